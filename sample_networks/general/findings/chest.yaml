# Model-written, for teaching. Not validated for care.
Heart and vessels:
  history:
    chest_pain:
      name: Chest pain
      words: chest discomfort; chest hurts; chest ache; thoracic pain; sore chest; CP; chest soreness; chest feels raw; ribs are sore; rib pain; chest cramps; ribs hurt; pain in the thorax; thoracalgia; pain in the rib cage; clutched his chest; clutched her chest
      background: occasional
      complaint: pain in the chest
    central_chest_pain:
      name: Central chest pain
      under: chest_pain
      words: retrosternal pain; substernal pain; substernal chest pain; retrosternal chest pain; pain behind the breastbone; pain in the middle of the chest; pain in the centre of the chest; precordial pain; midsternal pain; retrosternal discomfort; substernal discomfort; burning behind the sternum; squeezing behind the breastbone; pain behind the sternum; centre of the chest hurts; behind the sternum; behind the breastbone; mid-chest pain; pain in the heart area
      complaint: pain in the centre of the chest
    crushing_chest_pain:
      name: Crushing chest pain
      under: chest_pain
      words: chest pressure; chest heaviness; squeezing chest pain; heavy chest; weight on the chest; elephant sitting on chest; substernal pressure; retrosternal pressure; band around the chest; pressure-like chest pain; squeezing in the chest; like someone sitting on the chest; pressing in the chest; pressing chest pain; gripping chest pain; vice around the chest; stone on the chest; brick on the chest; compressing pain in the chest; oppressive chest pain; constricting chest pain; pressure behind the sternum; heaviness behind the breastbone; crushed chest; someone standing on the chest; something heavy on the chest; fist in the chest
      complaint: a heavy pain in the chest
    one_sided_chest_pain:
      name: One-sided chest pain
      under: chest_pain
      words: left-sided chest pain; right-sided chest pain; left chest pain; right chest pain; pain in the side of the chest; unilateral chest pain; lateral chest pain; stitch in the chest; pain under the left breast; pain left of the breastbone
      complaint: pain in one side of the chest
    pleuritic_chest_pain:
      name: Pleuritic chest pain
      under: chest_pain
      words: pleuritic pain; pain on deep breathing; pain worse on inspiration; pain when taking a deep breath; pain on breathing in; worse with deep breaths; chest pain on coughing; painful breathing; hurts to breathe; stitch on breathing
      complaint: chest pain on breathing in
    exertional_chest_pain:
      name: Exertional chest pain
      under: chest_pain
      words: chest pain on exertion; chest pain with exercise; chest pain when walking; chest pain climbing stairs; chest tightness on exertion; exertional angina; chest pain with activity; exertional chest discomfort; chest pain when hurrying; chest pain uphill; chest heaviness on effort; chest gets tight when rushing; chest gets tight on stairs; chest tightness when walking
      complaint: chest pain on exertion
    chest_pain_at_rest:
      name: Chest pain at rest
      under: chest_pain
      words: angina at rest; chest pain while sitting; chest pain while watching television; woken by chest pain; chest discomfort at rest
    crescendo_angina:
      name: Crescendo angina
      under: chest_pain
      words: chest pain with less exertion; worsening angina; more frequent chest pain; chest pain on minimal exertion; using more GTN; needs more nitroglycerin; attacks became longer and stronger; angina attacks more frequent; angina with less effort; chest pain comes more easily
    pain_radiating_to_arm:
      name: Pain radiating to the arm from the chest
      words: radiates to the left arm; chest pain radiating to the arm; spreads to the left arm; pain down the left arm; radiating to both arms; goes into the left arm; chest pain radiating to the left shoulder; radiates to the left shoulder; chest pain radiating to the shoulder; left arm gets heavy; irradiates to the left arm; left arm feels dead with the pain
    pain_radiating_to_jaw:
      name: Pain radiating to the jaw
      words: radiates to the jaw; spreads to the jaw; chest pain radiating to the neck; goes up into the jaw; radiates to the neck and jaw; goes up to the teeth
    interscapular_pain:
      name: Interscapular pain
      words: pain between the shoulder blades; pain between the scapulae; chest pain radiating to the back; chest pain going through to the back
    chest_tightness:
      name: Chest tightness
      words: tight chest; chest feels tight; chest constriction; constricted chest; chest feels bound; chest feels full; fullness in the chest; chest congestion; chest closed up; chest feels narrow; tight breathing; chest feels like in a corset
      background: occasional
      complaint: a tight chest
    palpitations:
      name: Palpitations
      words: heart pounding; aware of heartbeat; thumping heart; fluttering in the chest; heart fluttering; pounding in the chest; forceful heartbeat; heart pounds; heart jumps; flopping in the chest; heart is jumping out of the chest; heart hammering; butterflies in the chest; heart banging; heart jumping out of the chest; odd feeling of the heartbeat; can hear her heart; can hear his heart; quivering in the chest; conscious of the heartbeat; thumping heartbeat
      background: occasional
      complaint: palpitations
    racing_heart:
      name: Racing heart
      under: palpitations
      words: heart races; rapid palpitations; heart beating fast; fast heartbeat; rapid heartbeat; heart beating very quickly; heart takes off; heart galloping; heart going very fast; pulse races; accelerated heartbeat; heart goes fast; heart going fast; too quick to count; pulse is quick; heart beats quickly; heart speeds up; heart runs; heart is very fast
      complaint: a racing heart
    irregular_palpitations:
      name: Irregular palpitations
      under: palpitations
      words: irregular heartbeat; heart beating irregularly; erratic heartbeat; uneven heartbeat; heart out of rhythm; pulse is uneven; heart all over the place; chaotic heartbeat; heart beats unevenly; heart goes fast then slow; heart beats with no rhythm; heart is out of step; pulse jumping; heart is fast and irregular; irregular heart work; arrhythmic heartbeat; jumbled heartbeat; heart irregular
      complaint: an irregular heartbeat
    skipped_beats:
      name: Skipped beats
      under: palpitations
      words: missed beats; heart skips a beat; extra beats; heart flip-flops; heart misses a beat; heart stops for a moment; interruptions in the heart; heart stumbles; heart pauses; heart skips; heart turns over; heart sinks; flip-flop sensation in the chest
      complaint: skipped heartbeats
    abrupt_palpitations:
      name: Palpitations that start and stop abruptly
      under: palpitations
      words: starts and stops suddenly; palpitations stop suddenly; paroxysmal palpitations; sudden palpitations; stops with vagal manoeuvres; ends abruptly; stop just as abruptly; on and off like a switch
    neck_pulsation:
      name: Pounding in the neck
      words: neck pounding; pulsation in the neck; heartbeat in the neck; fluttering in the neck; throbbing in the neck; beating in the neck
      background: very rare
    stopped_by_vagal_manoeuvre:
      name: Palpitations stopped by a vagal manoeuvre
      words: terminated by Valsalva; stops with bearing down; terminated by carotid massage; reverted with adenosine; resolves with vagal maneuvers; stops when holding breath and bearing down; stops with cold water on the face
    syncope:
      name: Syncope
      words: fainted; fainting; passed out; blackout; blacked out; syncopal episode; transient loss of consciousness; collapsed; brief loss of consciousness; found himself on the floor; found herself on the floor; woke up on the floor; keeled over; was out for moments; came to on the floor; dropped unconscious; slid to the floor; fell unconscious
      background: occasional
      complaint: a faint
    exertional_syncope:
      name: Exertional syncope
      under: syncope
      words: fainted during exercise; syncope on exertion; collapsed while running; passed out while playing sport; collapse during exercise; dropped unconscious while running
      background: very rare
      complaint: a faint during exercise
    syncope_without_warning:
      name: Syncope without warning
      under: syncope
      words: fainted without warning; collapse without warning; no prodrome; sudden blackout; Stokes-Adams attack; syncope while sitting
    provoked_faint:
      name: Faint after a typical trigger
      under: syncope
      words: fainted after prolonged standing; fainted at the sight of blood; fainted in a hot room; fainted during a blood test; passed out while standing in line; fainted after an injection; fainted in a crowded place; fainted after urinating
    rapid_recovery:
      name: Rapid recovery after collapse
      words: came round quickly; recovered quickly; regained consciousness within seconds; regained consciousness quickly; recovered within a minute; spontaneous full recovery; awake again in seconds; awake again within a minute; came to quickly
    presyncope:
      name: Presyncope
      words: nearly fainted; near syncope; feels faint; almost passed out; about to pass out; near-fainting; faintness; almost blacked out; near-blackouts; dark before the eyes; darkening in the eyes; thought she would faint; vision greys out
      background: occasional
      complaint: faintness
    reduced_exercise_tolerance:
      name: Reduced exercise tolerance
      words: exercise intolerance; decreased exercise capacity; cannot walk as far; tires easily on exertion; poor stamina; cannot keep up with peers; decreased exercise tolerance; decreased stamina; reduced exercise capacity; poor endurance; no stamina; cannot keep up with others; cannot keep up with friends; cannot keep up on walks
      background: occasional
    leg_swelling:
      name: Leg swelling
      words: swollen leg; leg oedema; lower limb swelling; lower extremity edema; lower extremity swelling; puffy legs
      background: occasional
      complaint: leg swelling
    bilateral_leg_swelling:
      name: Bilateral leg swelling
      under: leg_swelling
      words: both legs swollen; swollen ankles on both sides; ankle oedema; peripheral oedema; pedal oedema; bilateral ankle swelling; bilateral leg oedema; both ankles swollen; bilateral lower extremity edema; swelling of both feet; swollen feet and ankles; shoes feel tight; socks leave marks; shoes no longer fit; swollen shins; ankles are thick; legs like logs; fat ankles; pastosity of the shins; pastosity of the legs
      background: occasional
      complaint: swollen ankles
    unilateral_leg_swelling:
      name: Unilateral leg swelling
      under: leg_swelling
      words: one leg swollen; swollen calf; left leg swelling; right leg swelling; one calf larger; unilateral leg oedema; asymmetric leg swelling; increased calf circumference; one leg fatter than the other; leg is fatter than the other; one leg bigger than the other; calf is thicker; one leg has become huge
      complaint: a swollen leg
    claudication:
      name: Claudication
      words: intermittent claudication; calf pain on walking; calf cramps when walking; leg pain on walking; calf pain after walking a distance; buttock pain on walking; stops walking because of calf pain; has to stop after two blocks; stops to look in shop windows; calf seizes up on walking; walking distance has shrunk; leg pain makes him stop walking
      complaint: calf pain on walking
    ischaemic_rest_pain:
      name: Ischaemic rest pain
      words: foot pain at night relieved by hanging the leg down; hangs leg out of bed; dangles foot; foot pain at rest; sleeps in a chair for foot pain; pain worse on raising the leg
      background: very rare
    cold_feet:
      name: Cold feet
      words: feet feel cold; feet are always cold; cold toes; cool feet
      background: occasional
    heavy_legs:
      name: Heavy legs
      words: legs feel heavy; leg heaviness; tired legs; dragging feeling in the legs; legs like lead; thighs go to lead; legs are leaden
      complaint: heavy, aching legs
    arm_swelling:
      name: Arm swelling
      words: swollen arm; upper limb oedema; upper extremity edema; arm has thickened; sleeve is tight
      complaint: a swollen arm
    raynaud_phenomenon:
      name: Raynaud's phenomenon
      words: Raynaud; fingers turn white; fingers go blue in the cold; fingers change colour; white then blue then red; fingers blanch in the cold; colour changes in fingers; fingers go white in the cold; bluish fingers in winter; fingertips blanch; fingers blanch
      complaint: fingers that turn white in the cold
    cyanotic_spells:
      name: Cyanotic spells
      words: tet spells; blue spells; turns blue when crying; turns blue when feeding; squats after exercise; hypercyanotic episodes
      background: very rare
    sweating_with_feeds:
      name: Sweating or tiring with feeds
      words: sweats while feeding; breathless with feeds; tires during feeding; diaphoresis with feeds; stops to pant during feeds; takes an hour to finish a bottle
  examination:
    heart_murmur:
      name: Heart murmur
      words: murmur; cardiac murmur; noise in the heart
      background: occasional
    systolic_murmur:
      name: Systolic murmur
      under: heart_murmur
      words: murmur in systole; systolic bruit over the heart
      background: occasional
    ejection_systolic_murmur:
      name: Ejection systolic murmur
      under: systolic_murmur
      words: crescendo-decrescendo murmur; ejection murmur; harsh systolic murmur; midsystolic murmur
    murmur_radiating_to_carotids:
      name: Murmur radiating to carotids
      under: systolic_murmur
      words: radiates to the carotids; murmur radiating to the neck; systolic murmur at right upper sternal border; systolic murmur in aortic area
    pulmonary_area_murmur:
      name: Systolic murmur in the pulmonary area
      under: systolic_murmur
      words: systolic murmur at left upper sternal border; pulmonary flow murmur; systolic murmur in second left intercostal space
    pansystolic_murmur:
      name: Pansystolic murmur
      under: systolic_murmur
      words: holosystolic murmur; blowing systolic murmur
    apical_systolic_murmur:
      name: Apical systolic murmur
      under: systolic_murmur
      words: murmur radiating to the axilla; holosystolic murmur at the apex; pansystolic murmur at the apex; mitral regurgitation murmur
    left_sternal_systolic_murmur:
      name: Systolic murmur at the lower left sternal edge
      under: systolic_murmur
      words: murmur at left lower sternal border; murmur in the tricuspid area; murmur at lower left sternal edge
    murmur_louder_with_valsalva:
      name: Murmur louder with Valsalva
      under: systolic_murmur
      words: murmur increases with Valsalva; murmur louder on standing; murmur decreases with squatting
      background: very rare
    diastolic_murmur:
      name: Diastolic murmur
      under: heart_murmur
      words: murmur in diastole
    early_diastolic_murmur:
      name: Early diastolic murmur
      under: diastolic_murmur
      words: decrescendo diastolic murmur; blowing diastolic murmur; aortic regurgitation murmur
    mid_diastolic_murmur:
      name: Mid-diastolic murmur
      under: diastolic_murmur
      words: diastolic rumble; rumbling murmur; apical diastolic murmur
      background: very rare
    continuous_murmur:
      name: Continuous murmur
      under: heart_murmur
      words: machinery murmur; machine-like murmur
      background: very rare
    midsystolic_click:
      name: Midsystolic click
      words: mid-systolic click; systolic click; late systolic murmur
    soft_musical_murmur:
      name: Soft, musical murmur
      words: vibratory murmur; musical murmur; murmur fades on standing; murmur varies with posture
      under: systolic_murmur
    pulsatile_liver:
      name: Pulsatile liver
      words: pulsating liver; hepatic pulsation
    precordial_thrill:
      name: Precordial thrill
      words: palpable thrill; systolic thrill; parasternal thrill
    cannon_waves:
      name: Cannon waves
      words: cannon a waves; intermittent cannon waves in the neck
    pericardial_knock:
      name: Pericardial knock
      words: early diastolic knock
    single_s2:
      name: Soft or single second heart sound
      words: soft S2; single S2; absent A2; quiet second heart sound
    loud_s1:
      name: Loud first heart sound
      words: loud S1; accentuated S1; tapping apex beat
    opening_snap:
      name: Opening snap
      words: snap after the second heart sound; diastolic snap
    third_heart_sound:
      name: Third heart sound
      words: S3; gallop rhythm; S3 gallop
    fourth_heart_sound:
      name: Fourth heart sound
      words: S4; S4 gallop; atrial gallop
    loud_p2:
      name: Loud pulmonary second sound
      words: loud P2; accentuated P2; loud second heart sound; prominent pulmonic component
    fixed_split_s2:
      name: Fixed split second heart sound
      words: fixed splitting; fixed split S2; widely split S2
      background: very rare
    muffled_heart_sounds:
      name: Muffled heart sounds
      words: distant heart sounds; quiet heart sounds; heart sounds are distant
      background: very rare
    pericardial_rub:
      name: Pericardial rub
      words: pericardial friction rub; friction rub over the heart; scratchy sound at the sternal border
      background: very rare
    raised_jvp:
      name: Raised jugular venous pressure
      words: raised JVP; elevated JVP; JVD; jugular venous distension; distended neck veins; elevated jugular venous pressure; engorged neck veins; bulging neck veins; swollen neck veins; neck veins stand out
    kussmaul_sign:
      name: Kussmaul's sign
      words: JVP rises on inspiration
      background: very rare
    displaced_apex_beat:
      name: Displaced apex beat
      words: displaced apical impulse; displaced PMI; laterally displaced point of maximal impulse
    parasternal_heave:
      name: Parasternal heave
      words: right ventricular heave; RV heave; parasternal lift
    irregular_pulse:
      name: Irregular pulse
      words: irregularly irregular; irregular rhythm; irregular heart rate; erratic pulse
      background: occasional
    slow_rising_pulse:
      name: Slow-rising pulse
      words: pulsus parvus et tardus; delayed carotid upstroke; narrow pulse pressure
      background: very rare
    collapsing_pulse:
      name: Collapsing pulse
      words: water-hammer pulse; bounding pulse; wide pulse pressure; Corrigan pulse
    pulsus_paradoxus:
      name: Pulsus paradoxus
      words: paradoxical pulse; blood pressure falls on inspiration
      background: very rare
    unequal_arm_pressures:
      name: Unequal blood pressure in the arms
      words: blood pressure difference between arms; unequal radial pulses; pulse deficit; asymmetric pulses; radio-radial delay
      background: very rare
    radiofemoral_delay:
      name: Radiofemoral delay
      words: radio-femoral delay; weak femoral pulses; delayed femoral pulses; blood pressure lower in the legs
      background: very rare
    weak_foot_pulses:
      name: Weak foot pulses
      words: absent foot pulses; diminished pedal pulses; absent dorsalis pedis; absent distal pulses; reduced peripheral pulses; pulseless leg; impalpable pulses; diminished distal pulses; weak peripheral pulses
    cold_pale_limb:
      name: Cold, pale limb
      words: cold leg; cold foot; pale leg; white leg; mottled leg; foot is cool; leg cool to touch; pale foot; leg is white and cold; icy leg; marble-white leg
      background: very rare
      complaint: a cold, pale leg
    trophic_leg_changes:
      name: Shiny, hairless leg skin
      words: hair loss on the legs; shiny skin on the legs; hairless shins; dependent rubor
    gangrene:
      name: Gangrene
      words: black toe; necrotic toe; blackened fingertips; gangrenous; digital necrosis; toe is going black; black fingertip
      background: very rare
    carotid_bruit:
      name: Carotid bruit
      words: bruit in the neck; bruit over the carotid
    pulsatile_abdominal_mass:
      name: Pulsatile abdominal mass
      words: expansile mass; pulsating mass in the abdomen; pulsation in the belly; widened aortic pulsation; beating in the belly; pulse in the abdomen; second heartbeat in the stomach; belly throbs; sees his belly pulsate
      background: very rare
      complaint: a pulsation in the abdomen
    pitting_oedema:
      name: Pitting oedema
      words: pitting; oedema that pits; leaves an indentation; ankles dent when pressed; finger leaves a dent
      background: occasional
    non_pitting_oedema:
      name: Non-pitting oedema
      words: nonpitting edema; brawny oedema; Stemmer sign; woody swelling
    calf_tenderness:
      name: Calf tenderness
      words: tender calf; Homans sign; tenderness along the deep veins
    varicose_veins:
      name: Visible varicose veins
      words: varicosities; bulging leg veins; tortuous veins; dilated leg veins; prominent veins in the legs; ropey veins; bulging veins; ropy veins; knotted veins; twisted veins on the legs; blue cords on the calves; swollen veins on the legs
      background: occasional
      complaint: bulging veins in the legs
    tender_venous_cord:
      name: Tender venous cord
      words: palpable cord; hard tender vein; cord-like vein; redness along a vein; hard string under the skin; sore hard vein; red cord along the vein; painful cord; hardened vein
      background: very rare
      complaint: a hard, tender vein
    venous_skin_changes:
      name: Venous skin changes
      words: haemosiderin staining; brown discoloration of the ankles; lipodermatosclerosis; stasis changes; brown pigmentation of the lower legs; brown skin above the ankles; skin of the ankles gone brown; brown staining of the shins
    dilated_chest_veins:
      name: Dilated chest veins
      words: distended chest wall veins; collateral veins on the chest; prominent veins over the chest; Pemberton sign; blue veins on the chest
      background: very rare
    splinter_haemorrhages:
      name: Splinter haemorrhages
      words: nail bed haemorrhages; subungual linear haemorrhages; dark lines under the nails; red streaks under the nails
    endocarditis_skin_lesions:
      name: Embolic lesions of the palms and fingers
      words: Janeway lesions; Osler nodes; tender nodules on the fingertips; painless macules on the palms; painful red spots on the fingertips; painful nodules on the fingertips
      background: very rare
  bedside:
    ecg_st_elevation:
      name: ST elevation in a territory
      words: ST elevation; ST-segment elevation; elevated ST segments
      background: very rare
      test: ECG
    ecg_widespread_st_elevation:
      name: Widespread concave ST elevation
      words: diffuse ST elevation; saddle-shaped ST elevation; PR depression; widespread ST elevation
      background: very rare
      test: ECG
    ecg_st_depression:
      name: ST depression
      words: ST-segment depression; depressed ST segments; ischaemic ECG changes
      test: ECG
    ecg_t_wave_inversion:
      name: T-wave inversion
      words: inverted T waves; TWI; flipped T waves
      background: occasional
      test: ECG
    ecg_atrial_fibrillation:
      name: Atrial fibrillation on ECG
      words: absent P waves; fibrillatory waves; no discernible P waves
      test: ECG
    ecg_flutter_waves:
      name: Flutter waves
      words: sawtooth pattern; saw-tooth waves; flutter with 2:1 block
      background: very rare
      test: ECG
    ecg_narrow_complex_tachycardia:
      name: Regular narrow-complex tachycardia
      words: narrow complex tachycardia; narrow QRS tachycardia
      background: very rare
      test: ECG
    ecg_broad_complex_tachycardia:
      name: Broad-complex tachycardia
      words: wide complex tachycardia; wide QRS tachycardia
      background: very rare
      test: ECG
    ecg_delta_wave:
      name: Delta wave
      words: short PR interval; pre-excitation; slurred QRS upstroke
      background: very rare
      test: ECG
    ecg_long_qt:
      name: Prolonged QT interval
      words: long QT; prolonged QTc; QT prolongation; torsades de pointes
      test: ECG
    ecg_av_block:
      name: High-grade atrioventricular block
      words: AV dissociation; dropped QRS complexes; Mobitz; third-degree block; P waves unrelated to QRS
      background: very rare
      test: ECG
    ecg_sinus_pauses:
      name: Sinus pauses
      words: sinus arrest; sinoatrial block; tachy-brady pattern
      background: very rare
      test: Ambulatory ECG
    ecg_ectopic_beats:
      name: Ectopic beats on ECG
      words: premature ventricular complexes; PVCs; premature atrial complexes; bigeminy
      background: occasional
      test: ECG
    ecg_lvh:
      name: Left ventricular hypertrophy on ECG
      words: LVH; left ventricular hypertrophy; LV strain pattern
      background: occasional
      test: ECG
    ecg_right_heart_strain:
      name: Right heart strain on ECG
      words: S1Q3T3; right axis deviation; right ventricular hypertrophy; right bundle branch block; P pulmonale
      test: ECG
    ecg_low_voltage:
      name: Low-voltage QRS complexes
      words: low voltage
      test: ECG
    ecg_brugada_pattern:
      name: Brugada pattern
      words: coved ST elevation; type 1 Brugada ECG
      background: very rare
      test: ECG
    ecg_electrical_alternans:
      name: Electrical alternans
      words: alternating QRS amplitude; beat-to-beat variation in QRS height
      test: ECG
    ecg_peaked_t_waves:
      name: Peaked T waves
      words: tall tented T waves; tented T waves
      background: very rare
      test: ECG
    ecg_u_waves:
      name: U waves
      words: prominent U waves; flattened T waves
      background: very rare
      test: ECG
    low_abpi:
      name: Low ankle-brachial pressure index
      words: low ABPI; reduced ankle-brachial index; low ABI
      test: Ankle-brachial pressure index
      measure:
        - {names: ABPI; ABI; ankle-brachial index, unit: "", below: [0.9]}
    high_ambulatory_bp:
      name: Raised ambulatory blood pressure
      words: high home blood pressure readings; elevated ABPM; repeatedly high blood pressure readings
      background: occasional
      test: Ambulatory blood pressure
  laboratory:
    raised_troponin:
      name: Raised troponin
      words: elevated troponin; troponin positive; high troponin; raised cardiac enzymes; elevated cardiac biomarkers
      test: Troponin
    raised_bnp:
      name: Raised natriuretic peptide
      words: raised BNP; elevated BNP; elevated NT-proBNP; high BNP
      test: BNP
      measure:
        - {names: BNP; NT-proBNP, unit: pg/mL, from: [400]}
  imaging:
    echo_reduced_ef:
      name: Reduced ejection fraction
      words: low ejection fraction; LV systolic dysfunction; reduced LVEF; global hypokinesis; dilated left ventricle
      test: Echocardiogram
      measure:
        - {names: ejection fraction; EF; LVEF, unit: "%", below: [45]}
    echo_diastolic_dysfunction:
      name: Diastolic dysfunction
      words: impaired ventricular relaxation; restrictive filling
      test: Echocardiogram
    echo_wall_motion_abnormality:
      name: Regional wall motion abnormality
      words: regional hypokinesis; akinetic segment
      test: Echocardiogram
    echo_apical_ballooning:
      name: Apical ballooning
      words: apical akinesis with basal hyperkinesis
      background: very rare
      test: Echocardiogram
    echo_septal_hypertrophy:
      name: Asymmetric septal hypertrophy
      words: systolic anterior motion; thickened interventricular septum; LVOT obstruction
      background: very rare
      test: Echocardiogram
    echo_infiltration:
      name: Infiltrated myocardium
      words: speckled myocardium; biatrial enlargement with thick walls; apical sparing
      background: very rare
      test: Echocardiogram
    echo_aortic_stenosis:
      name: Stenosed aortic valve
      words: calcified aortic valve; reduced aortic valve area; high aortic gradient
      test: Echocardiogram
    echo_aortic_regurgitation:
      name: Regurgitant aortic valve
      words: aortic regurgitant jet; leaking aortic valve
      test: Echocardiogram
    echo_mitral_stenosis:
      name: Stenosed mitral valve
      words: reduced mitral valve area; hockey-stick mitral leaflet
      background: very rare
      test: Echocardiogram
    echo_mitral_regurgitation:
      name: Regurgitant mitral valve
      words: mitral regurgitant jet; leaking mitral valve
      test: Echocardiogram
    echo_mitral_prolapse:
      name: Prolapsing mitral leaflet
      words: billowing mitral leaflet; myxomatous mitral valve
      test: Echocardiogram
    echo_tricuspid_regurgitation:
      name: Regurgitant tricuspid valve
      words: tricuspid regurgitant jet; leaking tricuspid valve
      test: Echocardiogram
    echo_pulmonary_stenosis:
      name: Stenosed pulmonary valve
      words: right ventricular outflow obstruction; doming pulmonary valve
      background: very rare
      test: Echocardiogram
    echo_vegetation:
      name: Valve vegetation
      words: vegetation; mobile mass on the valve
      background: very rare
      test: Echocardiogram
    echo_pericardial_effusion:
      name: Pericardial effusion
      words: pericardial fluid; fluid around the heart
      test: Echocardiogram
    echo_pericardial_thickening:
      name: Thickened pericardium
      words: pericardial calcification; septal bounce
      background: very rare
      test: Echocardiogram
    echo_pulmonary_hypertension:
      name: Raised pulmonary artery pressure
      words: elevated pulmonary artery pressure; dilated right ventricle; elevated RVSP
      test: Echocardiogram
    echo_atrial_shunt:
      name: Shunt across the atrial septum
      words: interatrial shunt; ostium secundum defect
      background: very rare
      test: Echocardiogram
    echo_ventricular_shunt:
      name: Shunt across the ventricular septum
      words: interventricular shunt; perimembranous defect
      background: very rare
      test: Echocardiogram
    echo_patent_duct:
      name: Flow through the arterial duct
      words: ductal shunt; ductal flow
      background: very rare
      test: Echocardiogram
    echo_overriding_aorta:
      name: Overriding aorta
      words: aortic override; boot-shaped heart
      background: very rare
      test: Echocardiogram
    echo_transposition:
      name: Transposed great arteries
      words: ventriculoarterial discordance; egg on a string
      background: very rare
      test: Echocardiogram
    echo_coarctation:
      name: Narrowed aortic isthmus
      words: rib notching; figure 3 sign
      background: very rare
      test: Echocardiogram
    echo_atrial_mass:
      name: Atrial mass
      words: pedunculated mass in the left atrium; left atrial tumour
      background: very rare
      test: Echocardiogram
    cardiomegaly:
      name: Cardiomegaly
      words: enlarged heart; enlarged cardiac silhouette; increased cardiothoracic ratio; globular heart
      background: occasional
      test: Chest X-ray
    cxr_widened_mediastinum:
      name: Widened mediastinum
      words: mediastinal widening; wide mediastinum
      background: very rare
      test: Chest X-ray
    ct_aortic_dissection:
      name: Aortic intimal flap
      words: intimal flap; false lumen; dissection flap
      background: very rare
      test: CT aortogram
    ct_thoracic_aneurysm:
      name: Dilated thoracic aorta
      words: dilated ascending aorta; aortic root dilatation
      background: very rare
      test: CT aortogram
    ct_aortic_leak:
      name: Leaking aortic aneurysm on CT
      words: retroperitoneal haematoma; periaortic haematoma
      background: very rare
      test: CT aortogram
    us_aortic_aneurysm:
      name: Dilated abdominal aorta
      words: infrarenal aortic dilatation; aneurysmal aorta
      test: Aortic ultrasound
    us_deep_vein_thrombus:
      name: Deep vein thrombus on ultrasound
      words: non-compressible vein; noncompressible femoral vein; thrombus in the popliteal vein
      background: very rare
      test: Venous duplex ultrasound
    us_superficial_thrombus:
      name: Superficial vein thrombus
      words: thrombus in the saphenous vein
      background: very rare
      test: Venous duplex ultrasound
    us_venous_reflux:
      name: Venous reflux
      words: incompetent venous valves; saphenofemoral incompetence
      test: Venous duplex ultrasound
    limb_artery_occlusion:
      name: Limb artery occlusion on angiography
      words: femoral artery occlusion; popliteal occlusion; corkscrew collaterals
      background: very rare
      test: CT angiogram of the limbs
    ct_svc_compression:
      name: Compressed superior vena cava
      words: SVC compression; SVC thrombus
      background: very rare
      test: CT chest
    mri_myocardial_inflammation:
      name: Myocardial inflammation on MRI
      words: late gadolinium enhancement; myocardial oedema
      background: very rare
      test: Cardiac MRI
  procedure:
    coronary_stenosis:
      name: Coronary stenosis on angiography
      words: coronary artery occlusion; LAD stenosis; obstructive coronary lesion
      test: Coronary angiography
    coronary_spasm:
      name: Provoked coronary spasm
      words: spasm with acetylcholine; transient ST elevation
      background: very rare
      test: Coronary angiography
    positive_stress_test:
      name: Positive stress test
      words: positive exercise test; inducible ischaemia; reversible perfusion defect
      test: Cardiac stress test
    positive_tilt_test:
      name: Positive tilt test
      words: positive tilt table test; symptoms reproduced on tilt
      test: Tilt-table test
    postural_tachycardia:
      name: Excessive rise in pulse on standing
      words: heart rate rises on standing; orthostatic tachycardia; heart races on standing
      background: very rare
      test: Tilt-table test
Lungs:
  history:
    shortness_of_breath:
      name: Shortness of breath
      words: dyspnoea; breathless; breathlessness; SOB; short of breath; difficulty breathing; trouble breathing; cannot catch breath; out of breath; winded; hard to breathe; struggling to breathe; gasping for air; air hunger; lacking air; lack of air; not enough air; cannot get enough air; suffocation; heavy breathing; fighting for breath; cannot get a full breath; puffed out; cannot fill the lungs; short of air; panting; less able to breathe; puffing; breathing difficulty; breathing problems; dyspnoeic; breathing discomfort; runs out of air
      background: common
      complaint: shortness of breath
      levels:
        mild: mild breathlessness; slightly short of breath; mild dyspnoea; a little breathless
        severe: severe breathlessness; severe dyspnoea; severe shortness of breath; gasping for air; unable to speak in full sentences
    exertional_dyspnoea:
      name: Breathlessness on exertion
      under: shortness_of_breath
      words: dyspnoea on exertion; exertional dyspnoea; short of breath on exertion; shortness of breath on exertion; DOE; SOBOE; breathless climbing stairs; short of breath when walking; shortness of breath with activity; out of breath on stairs; shortness of breath with exercise; winded on walking; shortness of breath climbing stairs; winded on stairs; out of breath walking uphill; puffed on walking; stops to catch breath; breathless on hills; breathless with housework; breath gives out; breath runs out; short of air on stairs; has to stop to catch breath; puffs on stairs
      background: occasional
      complaint: breathlessness on exertion
    dyspnoea_at_rest:
      name: Breathlessness at rest
      under: shortness_of_breath
      words: dyspnoea at rest; short of breath at rest; shortness of breath at rest; unable to speak in full sentences; too breathless to talk; cannot complete sentences
    orthopnoea:
      name: Orthopnoea
      under: shortness_of_breath
      words: breathless lying flat; short of breath lying down; shortness of breath when lying flat; sleeps propped up; needs extra pillows; sleeps on three pillows; sleeps in a recliner; cannot lie flat; extra pillows; sleeps sitting up; must sit up to breathe; sleeps in an armchair; cannot breathe lying down; sleeps half sitting; slept in the chair; moved to the recliner
      complaint: breathlessness when lying flat
    paroxysmal_nocturnal_dyspnoea:
      name: Paroxysmal nocturnal dyspnoea
      under: shortness_of_breath
      words: PND; wakes up breathless; wakes at night short of breath; wakes gasping for air; breathless at night; shortness of breath at night; opens the window at night to breathe; wakes up suffocating; wakes fighting for breath; jumps out of bed for air; wakes unable to breathe
    cough:
      name: Cough
      words: coughing; coughs; hacking
      background: common
      complaint: a cough
    dry_cough:
      name: Dry cough
      under: cough
      words: non-productive cough; nonproductive cough; tickly cough; unproductive cough; irritating cough; cough brings up nothing; nothing comes up with the cough; irritative cough
      background: occasional
      complaint: a dry cough
    productive_cough:
      name: Productive cough
      under: cough
      words: sputum; phlegm; wet cough; chesty cough; coughing up mucus; expectoration; moist cough; loose cough; brings up mucus; coughs up gunk; rattling cough; clears the chest in the morning; chesty; cough with mucus; cough with secretions; coughing up secretions
      background: occasional
      complaint: a cough with phlegm
    purulent_sputum:
      name: Purulent sputum
      under: productive_cough
      words: green sputum; yellow sputum; green phlegm; yellow phlegm; mucopurulent sputum; coughing up green mucus; coughing up yellow mucus; change in sputum colour; spit has turned green; hacks up green stuff; dirty phlegm; spits yellow; yellowish muck
    rusty_sputum:
      name: Rusty sputum
      under: productive_cough
      words: rust-coloured sputum; brown sputum; currant jelly sputum; brick-coloured sputum
      background: very rare
    copious_sputum:
      name: Copious sputum
      under: productive_cough
      words: large amounts of sputum; cupfuls of sputum; daily sputum production; increased sputum volume; more phlegm than usual; mouthfuls of sputum; lots of phlegm
    foul_sputum:
      name: Foul-smelling sputum
      under: productive_cough
      words: putrid sputum; foul-tasting sputum; malodorous sputum; fetid sputum; stinking sputum; rotten-smelling sputum; sputum with unpleasant odour; coughs up rotten-tasting pus
      background: very rare
    frothy_sputum:
      name: Frothy sputum
      under: productive_cough
      words: pink frothy sputum; foamy sputum; frothy phlegm; coughing up froth; pinkish froth; pink foam
      background: very rare
    chronic_cough:
      name: Chronic cough
      under: cough
      words: persistent cough; cough for months; long-standing cough; smoker's cough; cough that will not go away; lingering cough; cough for years
      background: occasional
      complaint: a persistent cough
    nocturnal_cough:
      name: Nocturnal cough
      under: cough
      words: cough at night; night-time cough; cough keeps awake; wakes up coughing; cough worse at night
    barking_cough:
      name: Barking cough
      under: cough
      words: seal-like cough; croupy cough; barky cough; brassy cough; cough like a dog; cough sounds like a seal; loud harsh cough; honking cough; metallic cough; like a dog barking; like a seal
      background: very rare
      complaint: a barking cough
    paroxysmal_cough:
      name: Paroxysmal cough
      under: cough
      words: coughing fits; coughing spells; bouts of coughing; coughing attacks; violent coughing; cough comes in bouts; cannot stop coughing; coughs until red in the face
    inspiratory_whoop:
      name: Inspiratory whoop
      words: whoop; whooping sound; gasps after coughing
      background: very rare
    post_tussive_vomiting:
      name: Vomiting after coughing
      words: post-tussive vomiting; posttussive emesis; coughs until vomits; coughing followed by vomiting
    haemoptysis:
      name: Haemoptysis
      words: coughing up blood; blood in sputum; blood-streaked sputum; blood-tinged sputum; bloody sputum; blood in phlegm; spitting blood; red streaks in the phlegm; coughed up clots; coughed up red threads; coughs up red streaks; sputum like raspberry jelly
      complaint: a cough that brings up blood
    wheeze:
      name: Wheeze
      words: wheezing; wheezy; whistling in the chest; expiratory wheeze; whistling when breathing; whistling breathing; squeaky breathing; hard to breathe out; noises from the chest; squeaking chest
      background: occasional
      complaint: wheezing
    recurrent_chest_infections:
      name: Recurrent chest infections
      words: recurrent pneumonia; frequent chest infections; repeated respiratory infections; frequent bronchitis; recurrent lung infections; chest infections every winter; two pneumonias; several chest infections; pneumonia twice; many chest colds; four pneumonias; three pneumonias
    snoring:
      name: Snoring
      words: snores; loud snoring; noisy breathing in sleep; heavy snorer; noisy at night; noisy sleeper
      background: common
      complaint: loud snoring
    witnessed_apnoeas:
      name: Witnessed apnoeas
      words: stops breathing during sleep; pauses in breathing at night; gasping in sleep; choking during sleep; snorts in sleep; goes quiet and then gasps; goes silent then snorts
  examination:
    crackles:
      name: Crackles
      words: rales; crepitations; creps; coarse crackles
      background: occasional
    bibasal_crackles:
      name: Bibasal crackles
      under: crackles
      words: bibasilar crackles; bilateral basal crepitations; crackles at both bases; bibasilar rales; bilateral crackles; crackles at the lung bases
    focal_crackles:
      name: Focal crackles
      under: crackles
      words: right lower lobe crackles; left lower lobe crackles; crackles at the right base; crackles at the left base; localised crackles; unilateral crackles
    fine_crackles:
      name: Fine end-inspiratory crackles
      under: crackles
      words: Velcro crackles; fine crackles; dry crackles; fine inspiratory crackles
    bronchial_breathing:
      name: Bronchial breathing
      words: bronchial breath sounds; egophony; increased tactile fremitus; increased vocal resonance; whispered pectoriloquy
    rhonchi:
      name: Rhonchi
      words: coarse breath sounds; rattly chest; transmitted upper airway sounds; rattling in the chest; gurgling in the chest; chest rattles
    reduced_breath_sounds:
      name: Reduced breath sounds
      words: decreased breath sounds; diminished breath sounds; reduced air entry; poor air entry; quiet chest; distant breath sounds
    unilateral_reduced_breath_sounds:
      name: Reduced breath sounds on one side
      under: reduced_breath_sounds
      words: absent breath sounds; decreased breath sounds on the right; decreased breath sounds on the left; reduced air entry on the right; reduced air entry on the left; asymmetric chest expansion
    dull_percussion:
      name: Dullness to chest percussion
      words: dull to percussion; stony dull; dullness to percussion; dullness at the lung base; decreased tactile fremitus; dull right base; dull left base
    hyperresonance:
      name: Hyperresonance
      words: hyperresonant; hyper-resonant percussion; hyperresonance to percussion
    tracheal_deviation:
      name: Tracheal deviation
      words: deviated trachea; trachea shifted; mediastinal shift
      background: very rare
    prolonged_expiration:
      name: Prolonged expiration
      words: prolonged expiratory phase; pursed-lip breathing
    barrel_chest:
      name: Barrel chest
      words: hyperinflated chest; increased anteroposterior diameter; hyperexpanded chest
    respiratory_distress:
      name: Respiratory distress
      words: accessory muscle use; increased work of breathing; laboured breathing; intercostal retractions; chest indrawing; subcostal recession; retractions; tracheal tug; skin sucks in under the ribs; ribs pulling in; sucking in between the ribs; tummy breathing; working hard to breathe; chest caves in; sucking in at the ribs
    stridor:
      name: Stridor
      words: inspiratory stridor; high-pitched noise on breathing in; harsh noise on inspiration; crowing breathing; noisy breathing; harsh noise breathing in; noise when pulling air in; crowing breath; rasping when breathing in; noisy inspiration
      complaint: noisy breathing
    pleural_rub:
      name: Pleural rub
      words: pleural friction rub; creaking sound on breathing
      background: very rare
    cyanosis:
      name: Cyanosis
      words: cyanotic; blue lips; bluish skin; turns blue; dusky; cyanosed; bluish discoloration of lips; lips turn purple; lips turned dusky; dusky lips
      complaint: blue lips
    clubbing:
      name: Clubbing
      words: finger clubbing; clubbed fingers; digital clubbing; clubbed nails; nails have curved over; fingertips are bulbous; ends of the fingers thickened; nails like watch glasses; drumstick fingers
    chest_wall_tenderness:
      name: Chest wall tenderness
      words: tender chest wall; chest pain reproduced by palpation; reproducible chest pain; rib tenderness; tender ribs; chest tender to touch; reproduced by pressing
    subcutaneous_emphysema:
      name: Subcutaneous emphysema
      words: surgical emphysema; crackling under the skin; subcutaneous crepitus; Hamman sign; neck feels crackly
      background: very rare
  bedside:
    obstructive_spirometry:
      name: Airflow obstruction on spirometry
      words: reduced FEV1/FVC; obstructive pattern; low FEV1; airflow limitation
      test: Spirometry
    bronchodilator_reversibility:
      name: Bronchodilator reversibility
      words: reversible airflow obstruction; FEV1 improves after bronchodilator; positive methacholine challenge
      test: Spirometry
    restrictive_spirometry:
      name: Restriction on spirometry
      words: restrictive pattern; reduced FVC; reduced total lung capacity
      test: Spirometry
    low_peak_flow:
      name: Low peak flow
      words: reduced peak flow; peak flow variability; reduced PEFR
      test: Peak flow
    low_gas_transfer:
      name: Low gas transfer
      words: reduced DLCO; decreased diffusing capacity; low transfer factor
      test: Gas transfer
  laboratory:
    sputum_afb:
      name: Acid-fast bacilli in sputum
      words: acid-fast bacilli; AFB positive; positive GeneXpert; Ziehl-Neelsen positive
      background: very rare
      test: Sputum test for tuberculosis
    positive_sputum_culture:
      name: Positive sputum culture
      words: sputum grew bacteria; pneumococcus in sputum; Pseudomonas in sputum
      test: Sputum culture
    pneumocystis_in_sputum:
      name: Pneumocystis in sputum
      words: positive silver stain; Pneumocystis PCR positive
      background: very rare
      test: Induced sputum
    positive_mycoplasma_test:
      name: Positive Mycoplasma test
      words: Mycoplasma PCR positive; cold agglutinins
      background: very rare
      test: Mycoplasma PCR
    legionella_antigen:
      name: Legionella urinary antigen
      words: positive Legionella antigen; Legionella PCR positive
      background: very rare
      test: Legionella urinary antigen
    aspergillus_antibodies:
      name: Aspergillus antibodies
      words: Aspergillus-specific IgE; Aspergillus precipitins; positive galactomannan
      background: very rare
      test: Aspergillus serology
    low_alpha_1_antitrypsin:
      name: Low alpha-1 antitrypsin
      words: PiZZ; reduced AAT level
      background: very rare
      test: Alpha-1 antitrypsin
  imaging:
    cxr_consolidation:
      name: Lung consolidation
      words: consolidation; lobar infiltrate; air bronchograms; lower lobe infiltrate; lobar opacity; airspace opacity
      test: Chest X-ray
    cxr_bilateral_infiltrates:
      name: Bilateral lung infiltrates
      words: patchy infiltrates; interstitial infiltrates; bilateral opacities; diffuse infiltrates; ground-glass opacities
      test: Chest X-ray
    cxr_pulmonary_oedema:
      name: Pulmonary oedema on X-ray
      words: Kerley B lines; pulmonary vascular congestion; bat-wing shadowing; upper lobe diversion
      test: Chest X-ray
    cxr_pleural_effusion:
      name: Pleural fluid on X-ray
      words: blunted costophrenic angle; pleural effusion; meniscus sign
      test: Chest X-ray
    cxr_pneumothorax:
      name: Pleural air on X-ray
      words: visible pleural line; absent lung markings; collapsed lung on X-ray
      background: very rare
      test: Chest X-ray
    cxr_hyperinflation:
      name: Hyperinflated lungs
      words: hyperinflation; flattened diaphragms; air trapping; emphysematous bullae
      test: Chest X-ray
    cxr_lung_mass:
      name: Lung mass
      words: pulmonary nodule; hilar mass; spiculated nodule; coin lesion; lung nodule
      test: Chest X-ray
    cxr_cavity:
      name: Lung cavity
      words: cavitation; cavitary lesion; cavity with air-fluid level
      background: very rare
      test: Chest X-ray
    cxr_upper_zone_shadowing:
      name: Upper zone shadowing
      words: apical infiltrate; upper lobe infiltrate; upper lobe nodules; apical opacity; upper lobe fibrosis
      test: Chest X-ray
    cxr_hilar_lymphadenopathy:
      name: Hilar lymphadenopathy
      words: bilateral hilar lymphadenopathy; hilar adenopathy; mediastinal lymphadenopathy; hilar enlargement
      test: Chest X-ray
    cxr_mediastinal_mass:
      name: Mediastinal mass
      words: anterior mediastinal mass; thymic mass
      background: very rare
      test: Chest X-ray
    cxr_collapse:
      name: Lobar collapse
      words: atelectasis; lung volume loss
      test: Chest X-ray
    cxr_rib_fracture:
      name: Broken rib on X-ray
      words: fractured ribs on X-ray; rib fractures on CT; displaced rib
      test: Chest X-ray
    cxr_pneumomediastinum:
      name: Mediastinal air
      words: pneumomediastinum; gas in the mediastinum
      background: very rare
      test: Chest X-ray
    ct_pulmonary_embolus:
      name: Pulmonary artery filling defect
      words: filling defect on CTPA; positive CTPA; ventilation-perfusion mismatch; saddle embolus
      background: very rare
      test: CT pulmonary angiogram
    ct_lung_fibrosis:
      name: Lung fibrosis on CT
      words: honeycombing; reticular opacities; subpleural reticulation; interstitial fibrosis
      test: CT chest
    ct_bronchiectasis:
      name: Dilated bronchi
      words: tram-track opacities; signet ring sign; bronchial dilatation
      test: CT chest
    ct_pleural_plaques:
      name: Pleural plaques
      words: calcified pleura; diaphragmatic plaques
      test: CT chest
    ct_pleural_thickening:
      name: Nodular pleural thickening
      words: pleural mass; pleural rind
      background: very rare
      test: CT chest
    ct_mosaic_nodules:
      name: Centrilobular nodules with mosaic attenuation
      words: centrilobular nodules; mosaic attenuation
      background: very rare
      test: CT chest
  procedure:
    lung_biopsy_cancer:
      name: Carcinoma on lung biopsy
      words: malignant cells on bronchoscopy; endobronchial tumour; malignant sputum cytology
      background: very rare
      test: Bronchoscopy and biopsy
    non_caseating_granulomas:
      name: Non-caseating granulomas on chest biopsy
      words: noncaseating granulomas; non-necrotising granulomas
      background: very rare
      test: Bronchoscopy and biopsy
    airway_foreign_body_seen:
      name: Object in the airway on bronchoscopy
      words: foreign body in the bronchus
      background: very rare
      test: Bronchoscopy and biopsy
    pleural_pus:
      name: Pus in the pleural fluid
      words: purulent pleural fluid; low pleural pH; loculated effusion
      background: very rare
      test: Pleural aspiration
    abnormal_sleep_study:
      name: Apnoeas on sleep study
      words: raised apnoea-hypopnoea index; elevated AHI; nocturnal desaturations
      test: Sleep study
