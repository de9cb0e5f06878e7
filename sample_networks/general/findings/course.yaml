# Model-written, for teaching. Not validated for care.
Onset and course:
  history:
    sudden_onset:
      name: Sudden onset
      words: abrupt onset; came on suddenly; started suddenly; acute onset; began abruptly; suddenly; sudden; out of the blue; all of a sudden; abruptly; in one moment; in an instant; from one moment to the next; almost overnight
      background: common
    gradual_onset:
      name: Gradual onset
      words: insidious onset; came on gradually; started slowly; gradually; developed slowly; crept up; insidious; slow onset
      background: common
    lasting_hours:
      name: Duration of hours
      words: since this morning; started today; since last night; for a few hours; for several hours; began this morning; earlier today; hours ago; minutes ago
      background: common
      measure:
      - names: duration
        unit: days
        below: 1
    lasting_days:
      name: Duration of days
      words: since yesterday; for a few days; for several days; for a couple of days; past few days; days ago; for a week; past week
      background: common
      measure:
      - names: duration
        unit: days
        from: 1
        below: 14
    lasting_weeks:
      name: Duration of weeks
      words: for a few weeks; for several weeks; for a fortnight; past few weeks; weeks ago; for a month; past month; subacute
      background: common
      measure:
      - names: duration
        unit: days
        from: 14
        below: 75
    lasting_months:
      name: Duration of months or years
      words: for several months; for many months; for years; long-standing; past few months; past year; for a long time; for many years; for a year
      background: common
      measure:
      - names: duration
        unit: days
        from: 75
    since_birth:
      name: Present since birth
      words: from birth; born with; since infancy; noticed at birth
    since_childhood:
      name: Present since childhood
      words: lifelong; since adolescence; all his life; all her life; since a young age; since teenage years
      background: occasional
    episodic:
      name: Comes and goes
      words: episodic; intermittent; on and off; in episodes; in attacks; paroxysmal; in bouts; from time to time; intermittently
      background: common
    constant:
      name: Constant
      words: continuous; persistent; unremitting; all the time; never goes away; constantly; unrelenting
      background: common
    progressive:
      name: Getting steadily worse
      words: progressive; worsening; getting worse; progressively; increasingly severe; deteriorating; steadily increasing
      background: common
    rapidly_progressive:
      name: Worsening rapidly
      words: rapidly progressive; rapid deterioration; spreading rapidly; quickly getting worse; fulminant
      under: progressive
      background: occasional
    recurrent:
      name: Similar episodes before
      words: recurrent; keeps coming back; previous similar episodes; has happened before; relapsing; flare-ups; recurring; repeated episodes; similar symptoms in the past
      background: common
    fluctuating:
      name: Fluctuating
      words: waxing and waning; varies from day to day; fluctuates; good days and bad days; varies through the day
      background: occasional
    seasonal:
      name: Seasonal
      words: every spring; every summer; same time each year; in the pollen season; in springtime; during spring; in the spring
      background: occasional
    biphasic_course:
      name: Improved and then relapsed
      words: biphasic illness; double sickening; got better then worse; initially improved then worsened; saddleback fever; worsening after a cold began to improve; double worsening
    attacks_lasting_seconds:
      name: Attacks lasting seconds
      words: lasts seconds; lasts a few seconds; lasting less than a minute; momentary; fleeting; split second; lasting 30 seconds
      under: episodic
      background: occasional
    attacks_lasting_minutes:
      name: Attacks lasting minutes
      words: lasts minutes; lasts a few minutes; lasting several minutes; resolves within minutes; lasting 5 minutes; lasting 10 minutes; lasting 15 minutes; lasting 20 minutes; lasting half an hour
      under: episodic
      background: occasional
    attacks_lasting_hours:
      name: Attacks lasting hours
      words: lasts hours; lasts several hours; lasting a few hours; lasting up to a day; episodes last an hour; resolves within hours
      under: episodic
      background: occasional
    attacks_lasting_days:
      name: Attacks lasting days
      words: attacks last several days; episodes last a few days; each episode lasts a week
      under: episodic
    complete_recovery_between_attacks:
      name: Complete recovery between attacks
      words: well between episodes; symptom-free between attacks; self-resolving; goes away on its own; back to normal between episodes; episodes resolve spontaneously
      background: occasional
      under: episodic
Character of pain:
  history:
    burning_pain:
      name: Burning pain
      words: burning; burning sensation; searing pain; scalding; stinging pain; feels on fire
      background: occasional
    sharp_pain:
      name: Sharp pain
      words: stabbing pain; knife-like; sharp; stabbing; piercing pain
      background: common
    dull_pain:
      name: Dull pain
      words: aching pain; dull ache; dull; achy; nagging pain; deep ache
      background: common
    throbbing_pain:
      name: Throbbing pain
      words: throbbing; pulsating pain; pounding pain; pulsatile pain; beats with the pulse; in time with the pulse
      background: occasional
    cramping_pain:
      name: Cramping pain
      words: crampy; cramping; cramp-like; griping pain
      background: occasional
    colicky_pain:
      name: Colicky pain
      words: colicky; comes in waves; waves of pain; spasmodic pain
      background: occasional
    pressure_like_pain:
      name: Pressure-like pain
      words: squeezing; crushing; tight band; band-like; vice-like; pressing pain; constricting pain; pressure sensation
      background: occasional
    shooting_pain:
      name: Shooting pain
      words: electric shock; lancinating; shock-like pain; shooting; jolts of pain; electric-shock pain; like an electric shock; lancinating pain; electric pain; lightning pains
      background: occasional
    tearing_pain:
      name: Tearing pain
      words: ripping pain; tearing sensation; ripping sensation; felt something rip
      background: very rare
    gnawing_pain:
      name: Gnawing pain
      words: gnawing; boring pain; hunger-like pain
    dragging_sensation:
      name: Dragging sensation
      words: dragging pain; dragging ache; feeling of heaviness; heavy sensation; pulling pain
    severe_pain:
      name: Severe pain
      words: excruciating; agonising; intense pain; unbearable pain; worst pain ever; 10/10 pain; 9/10 pain; 8/10 pain; extremely painful
      background: common
    mild_pain:
      name: Mild pain
      words: slight pain; mild discomfort; mild ache; minor discomfort; mildly painful
      background: common
    painless:
      name: Painless
      words: non-painful; does not hurt; pain-free
      background: occasional
    pain_out_of_proportion:
      name: Pain out of proportion to the signs
      words: pain out of proportion; disproportionate pain; far worse than expected; hurts far more than it looks; far more than it looks
      background: very rare
    one_sided:
      name: One side only
      words: unilateral; one-sided; on one side
      background: common
    both_sides:
      name: Both sides affected
      words: bilateral; symmetrical; on both sides; bilaterally
      background: common
Triggers:
  history:
    worse_on_exertion:
      name: Worse on exertion
      words: worse with exertion; aggravated by exertion; brought on by exertion; triggered by exertion; exacerbated by exertion; worse with exercise; aggravated by exercise; brought on by exercise; triggered by exercise; exacerbated by exercise; worse with activity; aggravated by activity; brought on by activity; triggered by activity; exacerbated by activity; exertional; on exertion; during exercise; after exercise; worse with physical activity; while exercising; worse with running; when playing sport; walking uphill; hurries uphill; hurrying for the bus
      background: common
    worse_on_walking:
      name: Worse on walking
      words: worse with walking; aggravated by walking; brought on by walking; triggered by walking; exacerbated by walking; when walking; after walking; hurts to walk; painful to walk
      background: occasional
    worse_on_stairs:
      name: Worse on stairs
      words: worse with stairs; aggravated by stairs; brought on by stairs; triggered by stairs; exacerbated by stairs; climbing stairs; going upstairs; going down stairs; descending stairs; going downstairs
      background: occasional
    worse_on_movement:
      name: Worse on movement
      words: worse with movement; aggravated by movement; brought on by movement; triggered by movement; exacerbated by movement; worse on moving; hurts to move; pain on movement; worse with motion; worse on twisting; worse with use
      background: common
    worse_on_weight_bearing:
      name: Worse on weight bearing
      words: worse with weight bearing; aggravated by weight bearing; brought on by weight bearing; triggered by weight bearing; exacerbated by weight bearing; pain on weight bearing; hurts to put weight on; pain on weight-bearing; painful to stand on; pain when putting weight on it
      background: occasional
    worse_on_standing_up:
      name: Worse on standing up
      words: worse with standing up; aggravated by standing up; brought on by standing up; triggered by standing up; exacerbated by standing up; on standing up; when getting up from a chair; on rising from sitting; stands up quickly; when getting out of bed; upon standing; when getting up; after getting to her feet; after getting to his feet; when rising; on standing from the sofa; on getting off the sofa
      background: occasional
    worse_on_prolonged_standing:
      name: Worse on prolonged standing
      words: worse with prolonged standing; aggravated by prolonged standing; brought on by prolonged standing; triggered by prolonged standing; exacerbated by prolonged standing; worse with standing; after standing for long; standing for long periods; worse when upright
      background: occasional
    worse_on_sitting:
      name: Worse on sitting
      words: worse with sitting; aggravated by sitting; brought on by sitting; triggered by sitting; exacerbated by sitting; hurts to sit; painful to sit; after prolonged sitting; pain when sitting
      background: occasional
    worse_lying_down:
      name: Worse lying down
      words: worse with lying down; aggravated by lying down; brought on by lying down; triggered by lying down; exacerbated by lying down; worse lying flat; worse when supine; when lying down; worse on reclining; worse in bed; worse lying on the back; lying back is unbearable
      background: occasional
    worse_lying_on_affected_side:
      name: Worse lying on affected side
      words: worse lying on that side; cannot lie on that side; cannot sleep on that side; pain lying on the side; pain lying on affected side; hurts to lie on the shoulder; worse lying on the hip; pain lying on that side
    worse_on_bending:
      name: Worse on bending
      words: worse with bending; aggravated by bending; brought on by bending; triggered by bending; exacerbated by bending; worse bending forward; worse leaning forward; when bending over; worse on stooping; tilting the body forward
      background: occasional
    worse_on_lifting:
      name: Worse on lifting
      words: worse with lifting; aggravated by lifting; brought on by lifting; triggered by lifting; exacerbated by lifting; when lifting; worse with carrying
      background: occasional
    worse_on_reaching_overhead:
      name: Worse on reaching overhead
      words: worse with overhead activity; aggravated by overhead activity; brought on by overhead activity; triggered by overhead activity; exacerbated by overhead activity; reaching overhead; worse raising the arm; lifting the arm above the head; reaching up; pain on overhead reaching; hurts to raise the arm; pain reaching up; pain lifting the arm above the head; lifting the arm over the head; raising the arm above the head; cannot raise the arm; difficulty raising the arm; hanging washing; reaching for a shelf; reaching for the seat belt; arm goes above the head; arm above shoulder level
    worse_on_gripping:
      name: Worse on gripping
      words: worse with gripping; aggravated by gripping; brought on by gripping; triggered by gripping; exacerbated by gripping; when gripping; worse with grasping; opening jars; when shaking hands; pain on gripping; hurts to shake hands; pain turning a doorknob; pain with pinching; pain opening jars
    worse_on_kneeling:
      name: Worse on kneeling
      words: worse with kneeling; aggravated by kneeling; brought on by kneeling; triggered by kneeling; exacerbated by kneeling; when kneeling; worse with squatting; when squatting
    worse_on_head_movement:
      name: Worse on head movement
      words: worse with head movement; aggravated by head movement; brought on by head movement; triggered by head movement; exacerbated by head movement; turning the head; rolling over in bed; turning over in bed; when looking up; worse with neck movement; tipping the head back
    worse_on_coughing:
      name: Worse on coughing
      words: worse with coughing; aggravated by coughing; brought on by coughing; triggered by coughing; exacerbated by coughing; worse with sneezing; when coughing; hurts to cough
      background: occasional
    worse_on_straining:
      name: Worse on straining
      words: worse with straining; aggravated by straining; brought on by straining; triggered by straining; exacerbated by straining; worse with Valsalva; when bearing down; when straining
    worse_on_breathing_in:
      name: Worse on breathing in
      words: worse with deep breathing; aggravated by deep breathing; brought on by deep breathing; triggered by deep breathing; exacerbated by deep breathing; worse on inspiration; worse with a deep breath
      background: occasional
    worse_on_touch:
      name: Worse on touch
      words: worse with touch; aggravated by touch; brought on by touch; triggered by touch; exacerbated by touch; worse with pressure; worse when pressed; triggered by light touch; triggered by shaving; sore to touch; cannot touch it; hurts when pressed; can't bear the sheet; cannot bear the bedclothes; brought on by pressing
      background: occasional
    worse_on_chewing:
      name: Worse on chewing
      words: worse with chewing; aggravated by chewing; brought on by chewing; triggered by chewing; exacerbated by chewing; when chewing; hurts to chew; worse on biting; triggered by brushing teeth; pain on chewing; pain on biting; painful mastication; worse on eating steak; worse with hard food; chews on the other side; pain with mastication
    worse_on_swallowing:
      name: Worse on swallowing
      words: worse with swallowing; aggravated by swallowing; brought on by swallowing; triggered by swallowing; exacerbated by swallowing
    worse_on_talking:
      name: Worse on talking
      words: worse with talking; aggravated by talking; brought on by talking; triggered by talking; exacerbated by talking; worse with voice use; worse with speaking
    worse_after_meals:
      name: Worse after meals
      words: worse with eating; aggravated by eating; brought on by eating; triggered by eating; exacerbated by eating; worse with meals; aggravated by meals; brought on by meals; triggered by meals; exacerbated by meals; after meals; after eating; postprandial; worse with food; after a large meal; after a heavy meal; after large meals; after heavy meals
      background: occasional
    worse_after_fatty_food:
      name: Worse after fatty food
      words: worse with fatty food; aggravated by fatty food; brought on by fatty food; triggered by fatty food; exacerbated by fatty food; after fatty meals; after greasy food; after fried food; after rich food; fatty food intolerance; after a fatty meal
    worse_after_spicy_food:
      name: Worse after spicy food
      words: worse with spicy food; aggravated by spicy food; brought on by spicy food; triggered by spicy food; exacerbated by spicy food; after spicy meals; worse with acidic food
    worse_after_dairy:
      name: Worse after dairy
      words: worse with dairy; aggravated by dairy; brought on by dairy; triggered by dairy; exacerbated by dairy; worse with milk; aggravated by milk; brought on by milk; triggered by milk; exacerbated by milk; after drinking milk; after dairy products; after ice cream; after cheese; milk intolerance; after eating cheese; better without dairy; after milkshakes; after a glass of milk
    worse_when_fasting:
      name: Worse when fasting
      words: worse with fasting; aggravated by fasting; brought on by fasting; triggered by fasting; exacerbated by fasting; worse with hunger; aggravated by hunger; brought on by hunger; triggered by hunger; exacerbated by hunger; on an empty stomach; after skipping meals; after missing a meal; between meals; when hungry; worst before meals; hungry pain; hunger pains; worse before eating
    worse_with_alcohol:
      name: Worse with alcohol
      words: worse with alcohol; aggravated by alcohol; brought on by alcohol; triggered by alcohol; exacerbated by alcohol; after drinking alcohol; triggered by red wine; after drinking wine
    worse_with_caffeine:
      name: Worse with caffeine
      words: aggravated by caffeine; brought on by caffeine; triggered by caffeine; exacerbated by caffeine; aggravated by coffee; brought on by coffee; triggered by coffee; exacerbated by coffee; after coffee; worse with coffee
    worse_with_hot_or_cold_drinks:
      name: Worse with hot or cold drinks
      words: worse with cold drinks; aggravated by cold drinks; brought on by cold drinks; triggered by cold drinks; exacerbated by cold drinks; worse with hot drinks; aggravated by hot drinks; brought on by hot drinks; triggered by hot drinks; exacerbated by hot drinks; sensitive to hot and cold; worse with sweet food
    worse_at_night:
      name: Worse at night
      words: nocturnal; mostly at night; during the night; worse overnight; night-time symptoms; particularly at night; especially at night; night pain
      background: common
    wakes_from_sleep:
      name: Symptoms wake from sleep
      words: wakes him at night; wakes her at night; woken by pain; awakens from sleep; keeps awake at night; woke from sleep
      background: occasional
    worse_in_morning:
      name: Worse in the morning
      words: worse on waking; first thing in the morning; worst in the mornings; upon awakening; early morning symptoms; more in the morning
      background: occasional
    worse_in_evening:
      name: Worse in the evening
      words: worse at the end of the day; worse as the day goes on; worse late in the day; worse in the afternoon; towards evening
      background: occasional
    worse_after_rest:
      name: Worse after rest
      words: worse with inactivity; aggravated by inactivity; brought on by inactivity; triggered by inactivity; exacerbated by inactivity; worse with rest; aggravated by rest; brought on by rest; triggered by rest; exacerbated by rest; after periods of inactivity; worse after sitting still; first steps in the morning
    present_at_rest:
      name: Present at rest
      words: occurs at rest; even at rest; while resting; not relieved by rest
      background: occasional
    worse_with_repeated_use:
      name: Worse with repeated use
      words: worse with repetitive use; aggravated by repetitive use; brought on by repetitive use; triggered by repetitive use; exacerbated by repetitive use; worse with repetitive movement; aggravated by repetitive movement; brought on by repetitive movement; triggered by repetitive movement; exacerbated by repetitive movement; worse with typing; worse with sustained effort; worse with writing; worse with repeated activity; worse with sustained activity
    worse_in_cold:
      name: Worse in the cold
      words: worse with cold weather; aggravated by cold weather; brought on by cold weather; triggered by cold weather; exacerbated by cold weather; worse with cold air; aggravated by cold air; brought on by cold air; triggered by cold air; exacerbated by cold air; worse with cold exposure; aggravated by cold exposure; brought on by cold exposure; triggered by cold exposure; exacerbated by cold exposure; worse in winter; when exposed to cold; triggered by cold; in cold water
      background: occasional
    worse_in_heat:
      name: Worse in the heat
      words: worse with heat; aggravated by heat; brought on by heat; triggered by heat; exacerbated by heat; worse with hot weather; aggravated by hot weather; brought on by hot weather; triggered by hot weather; exacerbated by hot weather; after a hot shower; after a hot bath; worse with sweating; worse with warmth
    worse_in_sunlight:
      name: Worse in sunlight
      words: worse with sunlight; aggravated by sunlight; brought on by sunlight; triggered by sunlight; exacerbated by sunlight; worse with sun exposure; aggravated by sun exposure; brought on by sun exposure; triggered by sun exposure; exacerbated by sun exposure; worse in the sun; worse in summer
    worse_with_stress:
      name: Worse with stress
      words: worse with stress; aggravated by stress; brought on by stress; triggered by stress; exacerbated by stress; worse with emotion; aggravated by emotion; brought on by emotion; triggered by emotion; exacerbated by emotion; when stressed; when anxious; when upset; worse with anxiety; triggered by excitement; when nervous
      background: common
    worse_with_tiredness:
      name: Worse with tiredness
      words: worse with tiredness; aggravated by tiredness; brought on by tiredness; triggered by tiredness; exacerbated by tiredness; worse with lack of sleep; aggravated by lack of sleep; brought on by lack of sleep; triggered by lack of sleep; exacerbated by lack of sleep; worse when tired; triggered by sleep deprivation
      background: occasional
    worse_with_allergens:
      name: Worse with allergens
      words: worse with pollen; aggravated by pollen; brought on by pollen; triggered by pollen; exacerbated by pollen; worse with dust; aggravated by dust; brought on by dust; triggered by dust; exacerbated by dust; worse around cats; worse around pets; worse outdoors; triggered by smoke; triggered by perfume; worse around animals
    worse_at_work:
      name: Worse at work
      words: better at weekends; better on holiday; improves on vacation; better away from work; symptoms better away from work; improves on holiday; better on days off; fine on holiday; dreads going to work
    worse_around_periods:
      name: Worse around periods
      words: worse with menstruation; aggravated by menstruation; brought on by menstruation; triggered by menstruation; exacerbated by menstruation; worse before periods; worse during menses; worse premenstrually; cyclical with periods; often around her period
      only: female
    worse_with_intercourse:
      name: Worse with intercourse
      words: worse with intercourse; aggravated by intercourse; brought on by intercourse; triggered by intercourse; exacerbated by intercourse; worse with sex; aggravated by sex; brought on by sex; triggered by sex; exacerbated by sex; after intercourse; after sex
    worse_on_defecation:
      name: Worse on defecation
      words: worse with defecation; aggravated by defecation; brought on by defecation; triggered by defecation; exacerbated by defecation; worse with bowel movements; aggravated by bowel movements; brought on by bowel movements; triggered by bowel movements; exacerbated by bowel movements; when opening bowels; while passing stool
    worse_with_reading:
      name: Worse with reading
      words: worse with reading; aggravated by reading; brought on by reading; triggered by reading; exacerbated by reading; worse with screen use; aggravated by screen use; brought on by screen use; triggered by screen use; exacerbated by screen use; worse with close work; worse with computer use
    worse_with_water_contact:
      name: Worse with water contact
      words: worse with water; aggravated by water; brought on by water; triggered by water; exacerbated by water; worse with hand washing; aggravated by hand washing; brought on by hand washing; triggered by hand washing; exacerbated by hand washing; worse with soap; worse with detergents; after bathing
    worse_in_social_situations:
      name: Worse in social situations
      words: worse with crowds; aggravated by crowds; brought on by crowds; triggered by crowds; exacerbated by crowds; worse with public speaking; aggravated by public speaking; brought on by public speaking; triggered by public speaking; exacerbated by public speaking; in crowded places; in social situations
    worse_with_elevation:
      name: Worse with elevation
      words: worse with leg elevation; aggravated by leg elevation; brought on by leg elevation; triggered by leg elevation; exacerbated by leg elevation; worse when legs are raised
    worse_on_leaning_back:
      name: Worse on leaning back
      words: worse with back extension; aggravated by back extension; brought on by back extension; triggered by back extension; exacerbated by back extension; worse arching the back; worse leaning backwards; pain on back extension; worse with lumbar extension
    triggered_by_particular_food:
      name: Triggered by a particular food
      words: worse with certain foods; aggravated by certain foods; brought on by certain foods; triggered by certain foods; exacerbated by certain foods; after eating peanuts; after eating nuts; after eating shellfish; after eating eggs; within minutes of eating; triggered by chocolate
    triggered_by_pain_or_fright:
      name: Triggered by pain or fright
      words: sight of blood; during a blood draw; after a fright; after being startled; during venepuncture
    triggered_by_illness:
      name: Triggered by illness
      words: worse with infections; aggravated by infections; brought on by infections; triggered by infections; exacerbated by infections; worse with colds; aggravated by colds; brought on by colds; triggered by colds; exacerbated by colds; during intercurrent illness; worse when unwell; flares with viral illness
Relief:
  history:
    better_with_rest:
      name: Better with rest
      words: better with rest; relieved by rest; improves with rest; eases with rest; helped by rest; resolves with rest; goes away with rest; settles on stopping; stops when resting; subsides with rest; within minutes of resting; goes away on resting
      background: common
    better_with_movement:
      name: Better with movement
      words: better with movement; relieved by movement; improves with movement; eases with movement; helped by movement; better with exercise; relieved by exercise; improves with exercise; eases with exercise; helped by exercise; better with activity; relieved by activity; improves with activity; eases with activity; helped by activity; better with walking; loosens up during the day; relieved by moving around; better with stretching
      background: occasional
    better_lying_down:
      name: Better lying down
      words: better with lying down; relieved by lying down; improves with lying down; eases with lying down; helped by lying down; better lying flat; better when supine; disappears on lying down
      background: occasional
    better_lying_still:
      name: Better lying still
      words: better with lying still; relieved by lying still; improves with lying still; eases with lying still; helped by lying still; keeps still; lies motionless; better keeping the head still
    better_sitting_up:
      name: Better sitting up
      words: better with sitting up; relieved by sitting up; improves with sitting up; eases with sitting up; helped by sitting up; better when upright; better propped up
    better_leaning_forward:
      name: Better leaning forward
      words: better with leaning forward; relieved by leaning forward; improves with leaning forward; eases with leaning forward; helped by leaning forward; better bending forward; better sitting forward; leaning on a shopping trolley; leaning on a shopping cart
    better_with_sitting:
      name: Better with sitting
      words: better with sitting down; relieved by sitting down; improves with sitting down; eases with sitting down; helped by sitting down; eased by sitting; goes away on sitting; must find a bench; has to sit down
    better_with_elevation:
      name: Better with elevation
      words: better with elevation; relieved by elevation; improves with elevation; eases with elevation; helped by elevation; better with legs raised; better with feet up
    better_with_leg_hanging_down:
      name: Better with leg hanging down
      words: better with dangling the leg; relieved by dangling the leg; improves with dangling the leg; eases with dangling the leg; helped by dangling the leg; hangs the leg out of bed; better with dependency; sleeps in a chair with the foot down
      background: very rare
    better_after_eating:
      name: Better after eating
      words: better with eating; relieved by eating; improves with eating; eases with eating; helped by eating; better with food; relieved by food; improves with food; eases with food; helped by food; better after meals; relieved by a snack; better with sugar; resolves after juice; calmed by food; food takes the pain away
    better_with_fasting:
      name: Better with fasting
      words: better with fasting; relieved by fasting; improves with fasting; eases with fasting; helped by fasting; stops when not eating
    better_with_antacids:
      name: Better with antacids
      words: relieved by antacids; improves with antacids; eases with antacids; helped by antacids; relieved by Gaviscon; relieved by Tums; better with omeprazole; relieved by milk; antacids help; relieved by omeprazole; responds to proton pump inhibitor
    better_after_defecation:
      name: Better after defecation
      words: better with defecation; relieved by defecation; improves with defecation; eases with defecation; helped by defecation; better with bowel movement; relieved by bowel movement; improves with bowel movement; eases with bowel movement; helped by bowel movement; better after opening bowels; relieved by passing stool; relieved by passing wind; relieved by passing gas; pain relieved by defecation; better after a bowel movement; relieved by opening bowels; eased by passing stool; relieved by bowel movements; better after passing stool; eases once she has been to the loo; eases after the toilet; relieved by going to the loo
    better_after_vomiting:
      name: Better after vomiting
      words: better with vomiting; relieved by vomiting; improves with vomiting; eases with vomiting; helped by vomiting; vomiting relieves the pain; eased by vomiting
    better_after_urinating:
      name: Better after urinating
      words: better with urination; relieved by urination; improves with urination; eases with urination; helped by urination; better with voiding; relieved by voiding; improves with voiding; eases with voiding; helped by voiding; better after emptying the bladder
    better_with_nsaids:
      name: Better with anti-inflammatories
      words: better with ibuprofen; relieved by ibuprofen; improves with ibuprofen; eases with ibuprofen; helped by ibuprofen; better with NSAIDs; relieved by NSAIDs; improves with NSAIDs; eases with NSAIDs; helped by NSAIDs; relieved by naproxen; relieved by aspirin; responds to anti-inflammatories; marked relief with anti-inflammatories; naproxen helps
      background: occasional
    better_with_simple_painkillers:
      name: Better with simple painkillers
      words: better with paracetamol; relieved by paracetamol; improves with paracetamol; eases with paracetamol; helped by paracetamol; better with acetaminophen; relieved by acetaminophen; improves with acetaminophen; eases with acetaminophen; helped by acetaminophen; relieved by painkillers; relieved by Tylenol; responds to analgesia
      background: occasional
    better_with_nitrates:
      name: Better with nitrates
      words: better with nitroglycerin; relieved by nitroglycerin; improves with nitroglycerin; eases with nitroglycerin; helped by nitroglycerin; better with GTN; relieved by GTN; improves with GTN; eases with GTN; helped by GTN; relieved by nitrate spray; relieved by glyceryl trinitrate; relieved by nitrate; better with GTN spray; responds to sublingual nitroglycerin; eased by glyceryl trinitrate; tablet under the tongue helps; spray under the tongue helps
    better_with_inhaler:
      name: Better with inhaler
      words: relieved by inhaler; improves with inhaler; eases with inhaler; helped by inhaler; better with salbutamol; relieved by salbutamol; improves with salbutamol; eases with salbutamol; helped by salbutamol; better with albuterol; relieved by albuterol; improves with albuterol; eases with albuterol; helped by albuterol; responds to bronchodilator; relieved by bronchodilator
    better_with_antihistamines:
      name: Better with antihistamines
      words: better with antihistamines; relieved by antihistamines; improves with antihistamines; eases with antihistamines; helped by antihistamines; responds to cetirizine
    better_with_heat:
      name: Better with heat
      words: better with heat; relieved by heat; improves with heat; eases with heat; helped by heat; better with warmth; relieved by warmth; improves with warmth; eases with warmth; helped by warmth; relieved by hot baths; helped by a heating pad; hot water bottle helps
    better_with_cold:
      name: Better with cold
      words: better with ice; relieved by ice; improves with ice; eases with ice; helped by ice; better with cooling; relieved by cooling; improves with cooling; eases with cooling; helped by cooling; better with cold compress; better in cool air
    better_with_sleep:
      name: Better with sleep
      words: relieved by sleep; improves with sleep; eases with sleep; helped by sleep; better in a dark room; lies in a dark quiet room; sleeps it off
    better_with_alcohol:
      name: Better with alcohol
      words: relieved by alcohol; improves with alcohol; eases with alcohol; helped by alcohol; better after a drink; relieved by a drink; eases after wine; tremor better after drinking; steadier after a drink; better after a beer; glass of wine helps; alcohol settles it
      background: very rare
    not_relieved_by_painkillers:
      name: Painkillers give no relief
      words: unresponsive to analgesia; despite painkillers; despite paracetamol; despite ibuprofen; refractory to analgesics; despite morphine
      background: occasional
    not_relieved_by_antibiotics:
      name: Persists despite antibiotics
      words: unresponsive to antibiotics; despite a course of antibiotics; failed antibiotics; penicillin did not touch it; amoxicillin did nothing; antibiotics did nothing; worse despite antibiotics
