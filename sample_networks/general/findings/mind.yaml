# Model-written, for teaching. Not validated for care.
Mood and anxiety:
  history:
    low_mood:
      name: Low mood
      words: depressed mood; feels down; sad; feeling low; feels depressed; unhappy; miserable; feeling blue; down in the dumps; feels empty; depressed; sadness; feels gloomy; low spirits; mood is low; feels flat; dejected; despondent; dysphoria; black cloud
      background: common
      complaint: low mood
      levels:
        mild: a bit low; mildly depressed; a little down
        severe: severely depressed; profoundly depressed; deep despair
    anhedonia:
      name: Anhedonia
      words: loss of interest; no longer enjoys; lost pleasure; nothing is fun; stopped hobbies; does not enjoy anything; no interest in activities; no longer enjoys hobbies; nothing is fun any more; stopped enjoying things; no pleasure in anything; no joy; lost interest in everything; lack of interest; gave up hobbies; uninterested in activities; little interest or pleasure; used to enjoy; given up hobbies; nothing seems worth the effort; nothing gives pleasure; does not feel like doing anything; no zest for life; does not care about anything; joyless
      background: occasional
      complaint: loss of interest in things
    hopelessness:
      name: Hopelessness
      words: hopeless; no future; life is pointless; sees no way out; despair; helplessness; pessimistic; things will never get better; no point in living; future looks bleak; nothing is worthwhile
    worthlessness:
      name: Worthlessness
      words: worthless; low self-esteem; feels a failure; feels like a burden; feels useless; feels inadequate; is a burden; lacks confidence; poor self-esteem; hates herself; hates himself; self-critical; feels not good enough; thinks she is stupid; good for nothing; is a failure; feels unlovable; feelings of inadequacy; low self-confidence
      background: occasional
    guilt:
      name: Guilt
      words: feels guilty; blames self; self-blame; ashamed; shame; disgusted with herself; has let everyone down; feels it is her fault; feels it is his fault; has ruined the family; deserves punishment; blaming herself; blaming himself; self-reproach; let his family down; let her family down
      background: occasional
    reliving_stressor:
      name: Preoccupation with a recent life change
      words: since the breakup; since the divorce; keeps dwelling on it; since being made redundant; since the separation; since moving away; ruminates about it; preoccupied with the event; since starting a new school; since the relationship ended; since being dismissed
    tearfulness:
      name: Tearfulness
      words: tearful; crying spells; cries easily; weepy; bursts into tears; crying a lot; frequent crying; cries daily; cries for no reason; cries all the time; weeping; cries often; sad and cries; feels like crying
      background: occasional
      complaint: tearfulness
    apathy:
      name: Apathy
      words: lack of motivation; unmotivated; cannot be bothered; apathetic; avolition; no drive; no motivation; lost motivation; lost initiative; indifferent; stays in bed all day; loss of drive; sits in his chair all day; cannot get out of bed; cannot drag herself out of bed; does nothing all day
      background: occasional
    suicidal_thoughts:
      name: Suicidal thoughts
      words: suicidal ideation; wants to die; thoughts of ending life; better off dead; thoughts of death; life not worth living; suicidal; thoughts of suicide; thinks of killing himself; thinks of killing herself; wishes to be dead; death wish; thoughts of self-harm; plans to end it all; wishes not to wake up; better off without him; better off without her; thoughts of taking pills; does not want to live; tired of living; wants to disappear; thinking about death; nobody would miss her; nobody would miss him; passive thoughts of dying; passive death wishes
      complaint: suicidal thoughts
    self_harm:
      name: Self-harm
      words: cuts self; self-injury; cutting wrists; suicide attempt; hurts self deliberately; self-inflicted cuts; cut her forearm; cut his forearm; cut her wrists; superficial cuts on the arms; self-mutilation; attempted suicide; burns herself with cigarettes; cuts her arms
      complaint: self-harm
    irritability:
      name: Irritability
      words: irritable; short-tempered; snaps at people; easily annoyed; cranky; grumpy; snappy; easily angered; easily irritated; easily frustrated; bad-tempered; short fuse; gets angry; grizzly; clingy; whiny; crabby
      background: occasional
      complaint: irritability
    mood_swings:
      name: Mood swings
      words: emotional lability; labile mood; moody; up and down moods; emotionally unstable; mood changes; mood shifts rapidly; mood fluctuations; unstable mood; laughing then crying; laughs or cries without reason
      background: occasional
      complaint: mood swings
    elevated_mood:
      name: Elevated mood
      words: euphoric; elated; on top of the world; unusually happy; expansive mood; manic; euphoria; overly cheerful; excessively happy; never felt better; high mood; elation; feels wonderful; over-cheerful; on a high
      background: very rare
      complaint: unusually high mood
    increased_energy:
      name: Increased energy
      words: full of energy; boundless energy; many new projects; increased goal-directed activity; unusually productive; very energetic; excess energy; high energy; bursting with energy; starts many projects; energetic; increased activity
      background: very rare
    reduced_need_for_sleep:
      name: Reduced need for sleep
      words: decreased need for sleep; barely sleeps but not tired; rested after few hours of sleep; up all night without tiring; needs little sleep; needs less sleep; sleeps only two hours; sleeps only three hours; sleeps two hours a night; does not need sleep; no need to sleep; hardly sleeps yet feels rested; sleeps 2 hours a night; sleeps 3 hours a night; up at all hours; stays up all night; has not slept for days and is not tired; sleeps 3 hours; sleeps 2 hours
      background: very rare
    grandiosity:
      name: Grandiosity
      words: grandiose; inflated self-esteem; believes has special powers; self-importance; feels invincible; will be a billionaire; believes he is god; special mission; chosen by god; believes is a genius; overconfident; grand plans; will change the world; believes is famous; special abilities; chosen to save; will end all wars; thinks he is a prophet; believes he is rich; believes is superior; boasting; boastful; makes big claims; has healing powers; has special powers; inflated sense of abilities
      background: very rare
    racing_thoughts:
      name: Racing thoughts
      words: mind racing; flight of ideas; thoughts too fast; jumping between topics; jumps from one idea to another; full of ideas; thoughts race; ideas tumble
    reckless_behaviour:
      name: Reckless behaviour
      words: spending sprees; risk-taking; reckless driving; excessive spending; sexual indiscretions; maxed out credit cards; spent his savings; spent her savings; impulsive spending; spending money recklessly; overspending; promiscuous; risky behaviour; shopping sprees; hypersexual; spent thousands; expensive purchases; giving away money; ran up debts; buying things she does not need; buying things he does not need; driving at high speed; gifts for strangers
    previous_high_periods:
      name: Earlier periods of high mood
      words: past manic episode; previous hypomania; periods of high energy; alternating highs and lows; episode of mania; history of mania; spells of elation
      background: very rare
    winter_pattern:
      name: Low mood returning each winter
      words: every winter; worse in dark months; lifts in spring; each autumn and winter; from November; better by April; when the days get shorter; every autumn; gets better in spring; during winter months
      background: very rare
    anxiety:
      name: Anxiety
      words: anxious; nervous; nervousness; on edge; tense; jittery; apprehensive; keyed up; butterflies in the stomach; fearful; uneasy; feels frightened; worried; nerves; nervous wreck; highly strung; feels scared
      background: common
      complaint: anxiety
      levels:
        mild: mildly anxious; a bit nervous; slightly on edge
        severe: severe anxiety; crippling anxiety; extremely anxious
    situational_avoidance_of_speech:
      name: Silence in certain settings
      words: does not speak at school; speaks only at home; refuses to speak to strangers
      background: very rare
    excessive_worry:
      name: Excessive worry
      under: anxiety
      words: worries about everything; constant worrying; cannot stop worrying; uncontrollable worry; worrier; expects the worst; overthinks; always expects the worst; frets; worries a lot; worries about money; worries about work; worries constantly; worries all the time; worries about minor things; cannot control the worry; catastrophises; worries about family; worrying thoughts; always worried; what-ifs; mind goes round and round; sure it is bad news; imagines the worst; something bad may happen; fears the worst; excessive concerns; concerns about everyday matters; difficult to control worry
      background: occasional
      complaint: constant worry
    panic_attacks:
      name: Panic attacks
      under: anxiety
      words: panic; sudden intense fear; anxiety attacks; episodes of terror; panicky; intense fear; overwhelming fear; surge of fear; waves of terror; rush of terror
      complaint: panic attacks
    sense_of_doom:
      name: Sense of doom
      words: impending doom; fear of dying; felt was going to die; fear of losing control; fear of going crazy; sure is going to die; thought was dying; thinks is having a heart attack; afraid of dying; something terrible will happen; feeling of dread
    fear_of_further_attacks:
      name: Fear of further attacks
      under: anxiety
      words: worries about another attack; anticipatory anxiety; afraid it will happen again; dreads the next attack; dreads the next one; fear of another episode; afraid of having another attack; worried about future attacks; lives in fear of it; scared it will come back
    social_anxiety:
      name: Fear of social situations
      under: anxiety
      words: fear of embarrassment; fear of being judged; fear of public speaking; extremely shy; dreads social situations; fear of scrutiny; self-conscious; fear of speaking in public; avoids social gatherings; fears people will judge; afraid of humiliation; anxious in social situations; avoids parties; dreads presentations; anxious meeting new people; fear of negative evaluation; afraid of embarrassing himself; afraid of embarrassing herself; anxious speaking to strangers; anxious when attention is on her; others think she is an idiot; dreads meetings; afraid of being laughed at; fear of blushing; painfully shy; fear of looking foolish; will not eat in front of people; afraid to speak in class
      complaint: fear of social situations
    fear_of_crowds:
      name: Fear of crowds
      under: anxiety
      words: afraid to leave the house; avoids crowded places; fear of public transport; fear of open spaces; fear of being unable to escape; avoids supermarkets; avoids public transport; avoids buses; avoids crowds; will not go out alone; anxious in crowded places; afraid of being trapped; avoids queues; barely left home; panicky in shops; will not be able to get out; only goes out accompanied; housebound by fear
      complaint: fear of going out
    specific_fear:
      name: Intense fear of one thing
      under: anxiety
      words: fear of flying; fear of heights; fear of needles; fear of spiders; terrified of dogs; fear of enclosed spaces; irrational fear; terrified of spiders; terrified of flying; terrified of needles; terrified of heights; fear of dogs; fear of snakes; fear of blood; fear of lifts; claustrophobia; fear of injections
      complaint: an intense fear
    health_anxiety:
      name: Fear of serious illness
      under: anxiety
      words: convinced has a serious illness; fears has cancer; worried about health; not reassured by normal tests; googles symptoms; checks body for disease; convinced has cancer; afraid of having a serious disease; despite reassurance; searches symptoms online; preoccupied with illness; convinced has a tumour; sure he has cancer; reads about it online; asks for more scans; worrying about the symptoms; checks for lumps; convinced something is seriously wrong
      complaint: fear of serious illness
    separation_fear:
      name: Fear of separation
      under: anxiety
      words: afraid to be away from parents; distress on separation; worries parents will be harmed; will not sleep alone; clings to mother; cries when mother leaves; fears something will happen to mother; refuses to sleep alone; afraid of being separated; follows her mother from room to room; scared mother will die
    avoidance:
      name: Avoidance
      words: avoids situations; avoidant behaviour; avoids reminders; avoids going out; avoids places; avoids talking about it; avoids driving; avoids the scene; avoids anything that reminds; goes to great lengths to avoid; takes detours; will not go near; stays away from anything
      background: occasional
    obsessions:
      name: Obsessions
      words: intrusive thoughts; obsessive thoughts; unwanted thoughts; fear of contamination; fear of germs; need for symmetry; thoughts of being contaminated; worries about germs; afraid of dirt; distressing repetitive thoughts; recurrent doubts; intrusive images; obsessed with cleanliness; contaminated hands thoughts; plagued by thoughts; knows it is irrational; thoughts he cannot get rid of; thoughts keep coming into her mind; knows it is silly; thoughts pop into her head; pictures pop into the head; horrible thoughts; disturbing thoughts; repeated thoughts; thoughts that hands are dirty; repetitive thoughts; tries to resist the thoughts; recurrent thoughts of dirt; knows it is excessive; never sure the door is locked; nagging doubts
      complaint: intrusive thoughts
    compulsions:
      name: Compulsions
      words: rituals; repeated hand washing; checks locks repeatedly; compulsive checking; counting rituals; compulsive cleaning; washes hands many times; checks the locks repeatedly; washes hands over and over; checks the door; checks the stove; checks the cooker; excessive hand washing; washes hands constantly; repeated checking; rechecks; arranges things symmetrically; compulsive behaviour; repeats actions until it feels right; taps and counts; counts in fours; has to count; lines things up exactly; must repeat things; goes back to make sure; says a prayer to cancel; has to check; must do it a set number of times; cleans again and again; hours in the bath; cleans door handles; repeated cleaning; checks again and again; spends hours cleaning; returns ten times; until they look right; rewrites repeatedly; makes sure the gas is off
      complaint: repetitive rituals
    flashbacks:
      name: Flashbacks
      words: relives the event; intrusive memories; re-experiencing; vivid memories of the trauma; reliving the trauma; relives the scene; relives the accident; relives; images of the accident; distressing memories; pictures come back; keeps seeing the scene; cannot get the images out of mind; memories keep coming back; keeps replaying; vivid recollections; intrusive recollections
      background: very rare
      complaint: flashbacks
    hypervigilance:
      name: Hypervigilance
      words: easily startled; jumpy; always on guard; exaggerated startle; hyperarousal; startles at noises; always alert; on high alert; jumps at loud noises; constantly watchful; sits facing the door; scans for danger; jumps at any sound; dives for cover; on the lookout
    emotional_numbing:
      name: Emotional numbing
      words: emotionally numb; feels detached from others; cannot feel emotions; estranged from others; feels cut off; emotionally detached; emotionally distant; feels distant from family; no feelings for family; cynical; feels numb inside; feels no emotions
    depersonalisation:
      name: Depersonalisation
      words: derealisation; feels unreal; outside own body; dissociation; like being in a dream; detached from self; everything seems far away; things seem unreal; watching herself from outside
    yearning_for_deceased:
      name: Yearning for someone who has died
      words: longing for the dead; cannot accept the death; intense grief; preoccupied with the deceased; misses her husband; misses his wife; misses him terribly; misses her terribly; pining; mourning; visits the grave
      background: very rare
    poor_bonding_with_baby:
      name: Poor bonding with baby
      words: not bonding with the baby; feels a bad mother; no interest in the baby; detached from the baby; no bond with the baby; difficulty bonding; is a bad mother; does not love the baby; feels nothing for the baby; disconnected from the baby
      background: very rare
    thoughts_of_harming_baby:
      name: Thoughts of harming baby
      words: fears hurting the baby; wants to harm the infant; believes the baby is evil
      background: very rare
    feeling_overwhelmed:
      name: Feeling overwhelmed
      words: overwhelmed; cannot cope; unable to cope; struggling to cope
      background: occasional
      complaint: trouble coping
    muscle_tension:
      name: Muscle tension
      words: tense muscles; tension in the shoulders; cannot relax; unable to unwind; tense shoulders; shoulders feel tight; tight neck muscles; difficulty relaxing; wound up; cannot switch off
      background: occasional
    multiple_unexplained_symptoms:
      name: Multiple unexplained symptoms
      words: medically unexplained symptoms; many doctors; extensive negative workup; multiple somatic complaints; repeated normal tests; frequent doctor visits; all tests normal; extensive investigations normal; no cause has been found; numerous physical complaints; shifting complaints; scans were all normal
Thought and behaviour:
  history:
    hallucinations:
      name: Hallucinations
      words: hallucinating; perceptual disturbance
      complaint: hallucinations
    auditory_hallucinations:
      name: Auditory hallucinations
      under: hallucinations
      words: hears voices; voices commenting; voices telling; hearing things; talks to unseen people; talks to himself; talks to herself; hears people talking; hears men commenting; voices in the head; hears a voice; running commentary; voices arguing; responding to unseen stimuli; hears whispers; mutters to himself; arguing in an empty room; talks to people who are not there; answers back to nobody; hearing voices; abusive voices; voices call his name; something nobody else hears; hears things others cannot; heard voices; hearing commands; command hallucinations; hears a woman ordering; hears a man talking
      background: very rare
      complaint: voices that no one else hears
    visual_hallucinations:
      name: Visual hallucinations
      under: hallucinations
      words: sees things that are not there; seeing things; sees people in the room; sees animals that are not there; sees insects; sees children who are not there; sees small children; sees spiders; sees animals; sees dead relatives; sees strangers in the house; sees bugs; sees people who are not there; picking at spiders; sees snakes
      complaint: visions of things that are not there
    tactile_hallucinations:
      name: Tactile hallucinations
      under: hallucinations
      words: formication; bugs crawling on the skin; insects under the skin; bugs under the skin; ants crawling on the skin
      background: very rare
    delusions:
      name: Delusions
      words: delusional; fixed false belief; strange beliefs; bizarre beliefs; psychotic; convinced despite evidence; unshakeable belief; false beliefs; believes organs are rotting; convinced wife is unfaithful; convinced husband is unfaithful; microchip implanted; despite no evidence; certain that wife is having an affair; baby has been swapped; possessed by the devil; firmly believes; none of it true; believes they are bankrupt; nihilistic ideas; neighbours are demons; irrational beliefs
      complaint: strange beliefs
    paranoia:
      name: Paranoia
      words: paranoid; persecutory ideas; believes is being followed; being watched; suspicious of others; people plotting; being spied on; mistrustful; thinks people are spying; thinks food is poisoned; spying on him; spying on her; being followed; plotting against; believes neighbours spy; spy on him; spy on her; believes phone is tapped; hidden cameras; government is monitoring; trying to poison; people want to harm; conspiracy against; suspiciousness; accuses family of stealing; being tracked; persecution; gangs are after; police are filming; covers windows with foil; thinks someone wants to kill; people are against; something is put in the food; thinks family is against; feels watched; felt persecuted; feels persecuted; being experimented upon
      complaint: paranoia
    ideas_of_reference:
      name: Ideas of reference
      words: messages from the television; special messages; radio talks about them; delusions of reference; television sends messages; hidden messages; thinks strangers are discussing him; newsreaders refer to her; television refers to him
      background: very rare
    thought_interference:
      name: Thought interference
      under: delusions
      words: thought insertion; thought broadcasting; thought withdrawal; thoughts being controlled; passivity phenomena; put thoughts in his head; put thoughts in her head; can read his mind; can read her mind; others can hear his thoughts; mind is being controlled; controlling his thoughts; body is moved by a machine; controlled by outside forces; thoughts are not his own; transmits his thoughts; thoughts are broadcast; thoughts are being stolen; controlling his actions; controlling her actions; controlling her thoughts
      background: very rare
    odd_beliefs:
      name: Odd beliefs
      words: magical thinking; eccentric; believes in telepathy; odd dress
      background: very rare
    social_withdrawal:
      name: Social withdrawal
      words: withdrawn; isolates self; stays in room; stopped seeing friends; avoids friends; keeps to self; withdrew to his room; withdrew from friends; isolating; rarely leaves the room; stopped socialising; reclusive; stopped going out; locks himself in his room; does not answer the phone; does not pick up the phone; avoids people; shuts herself away; avoids company; stopped meeting friends
      background: occasional
      complaint: social withdrawal
    self_neglect:
      name: Self-neglect
      words: poor hygiene; unkempt; dishevelled; stopped washing; poor self-care; stopped bathing; stopped showering; neglects hygiene; neglects washing; neglects appearance; does not shower; wears dirty clothes; neglects personal care; does not wash; does not change clothes; stopped shaving
    decline_at_work_or_school:
      name: Decline at work or school
      words: falling grades; struggling at work; missing work; dropped out; poor work performance; marks have dropped; grades have dropped; left college; trouble at school; academic decline; mistakes at work; quit his job; unable to work; falling behind in class; schoolwork has suffered; grades fell; marks have fallen
      background: occasional
    agitation:
      name: Agitation
      words: agitated; restless; restlessness; cannot settle; pacing
      background: occasional
      complaint: agitation
    inner_restlessness:
      name: Inner restlessness
      under: agitation
      words: akathisia; compelled to keep moving; constantly shifting legs; jump out of his skin; marches on the spot; feels restless inside; urge to keep moving
      background: very rare
    aggression:
      name: Aggression
      words: aggressive; violent; combative; gets into fights; hostile
      complaint: aggressive behaviour
    anger_outbursts:
      name: Anger outbursts
      words: temper tantrums; loses temper; fits of rage; angry outbursts; meltdowns; tantrums; rages
      complaint: anger outbursts
    disinhibition:
      name: Disinhibition
      words: disinhibited; socially inappropriate; inappropriate comments; tactless; loss of social graces; rude remarks; inappropriate jokes; sexual remarks; inappropriate behaviour; swears at strangers; undresses in public; overfamiliar; embarrassing behaviour; laughs at funerals; takes food from others' plates
    impulsivity:
      name: Impulsivity
      words: impulsive; acts without thinking; interrupts others; blurts out answers; cannot wait turn; butts in
    fabricated_symptoms:
      name: Signs of fabricated or self-induced illness
      words: feigning symptoms; tampering with samples; eager for invasive procedures; symptoms only when observed
      background: very rare
    repeated_consultations:
      name: Repeated consultations with normal tests
      words: seen many doctors; doctor shopping; seeks reassurance; seen many specialists; repeated visits to the emergency department; many second opinions
    sensitivity_to_criticism:
      name: Sensitivity to criticism
      words: fear of rejection; fear of criticism; cannot take criticism; enraged by criticism; easily slighted; bears grudges
    prefers_solitude:
      name: Lifelong preference for solitude
      words: loner; prefers to be alone; no interest in friendships; no close friends; has no friends
    attention_seeking:
      name: Attention-seeking, theatrical manner
      words: needs to be the centre of attention; theatrical; seductive behaviour; overly dramatic
    chronic_emptiness:
      name: Chronic feeling of emptiness
      words: feels empty inside; feelings of emptiness; inner void
    poor_concentration:
      name: Poor concentration
      words: difficulty concentrating; cannot focus; trouble focusing; brain fog; foggy head; indecisive; mind goes blank; lack of concentration; decreased concentration; cannot concentrate; feels foggy; mental fog; trouble concentrating; loses focus; foggy thinking; cannot think clearly; cannot think straight; cannot study; difficulty making decisions
      background: common
      complaint: poor concentration
    inattention:
      name: Inattention
      under: poor_concentration
      words: inattentive; easily distracted; short attention span; careless mistakes; does not finish tasks; distractible; does not seem to listen; does not listen to instructions; does not pay attention; cannot keep attention; cannot sustain attention; never finishes homework; difficulty paying attention; poor attention; cannot stay on task; mind wanders; drifts off in conversation; silly mistakes; anything distracts; does not follow instructions; dreamy in class
      complaint: trouble paying attention
    disorganisation:
      name: Disorganisation
      words: disorganised; loses homework; misses deadlines; procrastinates; poor time management; loses his things; loses belongings; forgets homework; always late; scatterbrained; chaotic; starts things and finishes none
    hyperactivity:
      name: Hyperactivity
      words: hyperactive; cannot sit still; fidgets; always on the go; leaves seat in class; driven by a motor; cannot stay in his seat; cannot stay seated; squirms; climbs on everything; overactive; runs around constantly; never stops moving; climbs on furniture
      complaint: hyperactivity
    defiance:
      name: Defiance
      words: defiant; argues with adults; refuses to follow rules; disobedient; deliberately annoys others; spiteful; argues with parents; refuses to do as told; blames others; talks back
      complaint: defiant behaviour
    rule_breaking:
      name: Serious rule-breaking
      words: stealing; vandalism; truancy; sets fires; cruelty to animals; trouble with the police; repeated arrests; bullies others; shoplifting; shoplifted; skips school; runs away from home; suspended from school; destroys property; criminal record; jail; fraud; in prison; breaks the law; convictions
      background: very rare
      complaint: trouble with the law
    lack_of_empathy:
      name: Lack of empathy
      words: no remorse; callous; disregard for others; uncaring; exploits others; no longer cares about feelings; emotionally cold; indifferent to others; lacks remorse; loss of empathy; victims deserved it; uses people; shows no regret; no guilt about hurting others
      background: very rare
    deceitfulness:
      name: Deceitfulness
      words: repeated lying; manipulative; cons people; tells lies; lies easily; habitual liar
      background: very rare
    need_for_admiration:
      name: Need for admiration
      words: sense of entitlement; arrogant; craves praise; expects special treatment; needs constant praise; demands special treatment
      background: very rare
    perfectionism:
      name: Perfectionism
      words: perfectionist; preoccupied with order; rigid about rules; cannot delegate; overly meticulous; must be flawless; must be perfect; preoccupied with lists and rules; will not let others do tasks
    unstable_relationships:
      name: Unstable relationships
      words: stormy relationships; intense relationships; idealises then devalues; turbulent relationships
    fear_of_abandonment:
      name: Fear of abandonment
      words: afraid of being left; fears rejection; cannot bear being alone
      background: very rare
    unstable_identity:
      name: Unstable identity
      words: unstable self-image; chronic emptiness; does not know who they are
      background: very rare
    school_refusal:
      name: School refusal
      words: refuses to go to school; avoids school; will not attend school
      complaint: school refusal
    poor_social_communication:
      name: Poor social communication
      words: poor eye contact; does not respond to name; prefers to play alone; misses social cues; difficulty making friends; no pretend play; does not point; avoids eye contact; no eye contact; plays alone; never points; no interest in other children; in his own world; does not look people in the eye; takes things literally; does not play with other children; does not understand jokes; does not understand others' feelings; socially awkward; does not look at faces; does not join other children; leads adults by the hand
      complaint: difficulty relating to others
    repetitive_behaviour:
      name: Repetitive behaviour
      words: hand flapping; lines up toys; stereotypies; repetitive movements; echolalia; spins objects; lining up cars; rocks back and forth; repeats phrases; repetitive play; echoes what is said; spins wheels; flaps his hands; flaps her hands
    insistence_on_sameness:
      name: Insistence on sameness
      words: upset by change in routine; rigid routines; restricted interests; narrow interests; fixated interests; screams if routine changes; insists on routine; dislikes change; same routine; obsessed with trains; upset when plans change; talks only about one topic
    sensory_sensitivity:
      name: Sensory sensitivity
      words: bothered by textures; covers ears; sensory overload; sensory issues; distressed by loud sounds; dislikes certain textures; dislikes clothing labels
    hair_pulling:
      name: Hair pulling
      words: pulls out hair; plucks eyelashes; urge to pull hair
      background: very rare
      complaint: hair pulling
    preoccupation_with_appearance:
      name: Preoccupation with appearance
      words: believes is ugly; mirror checking; perceived defect; obsessed with a flaw; seeks cosmetic surgery; hours at the mirror; thinks nose is too large; convinced looks hideous; hides perceived flaw; consulted cosmetic surgeons; believes is deformed
      background: very rare
      complaint: distress about appearance
    fear_of_weight_gain:
      name: Fear of weight gain
      words: afraid of getting fat; fear of fatness; preoccupied with weight; terrified of gaining weight; afraid to gain weight; terrified of putting on weight; preoccupied with her figure; obsessed with weight; weighs herself daily; worried about gaining weight; concerned about body shape
    distorted_body_image:
      name: Distorted body image
      words: believes is fat; feels fat despite being thin; body image disturbance; unhappy with body shape; thinks she is fat; sees herself as fat; thinks she is overweight; insists she is fat; feels fat; believes she is overweight
    food_restriction:
      name: Food restriction
      words: restricts food; counts calories; skips meals; strict dieting; starves self; eats very little to lose weight; restrictive diet; avoids fattening foods; calorie restriction; hides food
      complaint: restricted eating
    binge_eating:
      name: Binge eating
      words: binges on food; eats large amounts; loss of control over eating; eats in secret; eats until uncomfortably full; eats huge amounts; overeating episodes; stuffs himself with sweets; cannot stop eating; eats an enormous amount; eats when not hungry; eating binges; out of control when eating
      complaint: binge eating
    purging:
      name: Purging
      words: self-induced vomiting; laxative misuse; induces vomiting; goes to the bathroom after meals; forces herself to vomit; sticks fingers down throat; purges; laxatives to lose weight; intentional vomiting
      background: very rare
    excessive_exercise:
      name: Excessive exercise
      words: compulsive exercise; exercises for hours; over-exercising
    craving:
      name: Craving for a substance
      words: cravings; strong urge to drink; urge to use; craves the drug; can think of nothing else but drink; thinks about the drug all day; needs a drink
    loss_of_control_of_use:
      name: Loss of control over substance use
      words: cannot cut down; unable to stop drinking; failed attempts to quit; uses more than intended; cannot stop using; tried to cut down; tried to quit and failed; drinks more than intended; cannot control drinking; tried to stop and could not; unable to quit; promises to stop; failed detox; relapsed after rehab
      complaint: trouble cutting down
    substance_tolerance:
      name: Substance tolerance
      words: needs more for the same effect; escalating use; runs out of pills early; early refills; takes three times the dose; takes more than prescribed; runs out early; buys it on the street; needs ever higher doses; escalating doses
    morning_drinking:
      name: Morning drinking
      words: drinks first thing; drinks to steady nerves; drink in the morning to steady; needs a drink on waking; eye-opener drink; starts drinking before noon; drinks in the morning to steady his hands
      background: very rare
    use_despite_harm:
      name: Substance use despite harm
      words: drinking causing problems; drink-driving; DUI; family concerned about drinking; hides drinking; neglects responsibilities; lost driving licence; arguments about drinking; continues to drink despite; lost job because of drinking; complains about his drinking; hides the empties; hides bottles; drinks in secret
    recently_stopped_substance:
      name: Recent stopping of a substance
      words: last drink; ran out of pills; cold turkey; last used; last fix; stopped heroin; unable to get heroin; ran out of methadone; sudden discontinuation; last shot of heroin
    problem_gambling:
      name: Problem gambling
      words: gambling debts; chasing losses; cannot stop betting; gambles
      background: very rare
      complaint: problem gambling
    yawning:
      name: Yawning
      words: frequent yawning; keeps yawning
      background: very rare
Sleep:
  history:
    insomnia:
      name: Insomnia
      words: trouble sleeping; cannot sleep; poor sleep; sleep disturbance; sleepless; difficulty sleeping; not sleeping well; sleeps badly; sleeping poorly; sleep problems; disturbed sleep; hardly sleeps; wants sleeping pills; gets four hours of sleep; wide awake in bed; lack of restful sleep; sleeplessness; impaired sleep; worsening of sleep
      background: common
      complaint: trouble sleeping
    difficulty_falling_asleep:
      name: Difficulty falling asleep
      under: insomnia
      words: lies awake; takes hours to fall asleep; cannot get to sleep; tosses and turns; initial insomnia; difficulty initiating sleep; takes long to fall asleep; trouble getting off to sleep; cannot drop off; tossing and turning
      background: occasional
    broken_sleep:
      name: Broken sleep
      under: insomnia
      words: wakes frequently; difficulty staying asleep; fragmented sleep; frequent awakenings; wakes often; wakes several times a night; wakes repeatedly; interrupted sleep; difficulty maintaining sleep
      background: occasional
    early_morning_waking:
      name: Early morning waking
      under: insomnia
      words: wakes early; early awakening; wakes at 4 am; cannot get back to sleep; terminal insomnia; wakes at 3 am; wakes at 5 am; wakes before dawn; awake from 4; awake in the early hours; wakes before the alarm
    unrefreshing_sleep:
      name: Unrefreshing sleep
      words: wakes unrefreshed; non-restorative sleep; wakes up tired; never feels rested; sleep does not recharge; tired on waking; groggy next day; feels unrefreshed; feels he has never slept; feels she has never slept
      background: occasional
    daytime_sleepiness:
      name: Daytime sleepiness
      words: sleepy during the day; falls asleep during the day; nods off; dozes off; daytime somnolence; falls asleep driving; falls asleep while driving; falls asleep at work; falls asleep in lectures; falls asleep in class; falls asleep in meetings; excessive sleepiness; struggles to stay awake; falls asleep watching television; overwhelmingly sleepy; dozed at traffic lights; naps every afternoon
      background: occasional
      complaint: daytime sleepiness
    sleep_attacks:
      name: Sleep attacks
      under: daytime_sleepiness
      words: suddenly falls asleep; irresistible sleep; falls asleep mid-conversation; falls asleep while eating; falls asleep while talking; uncontrollable urge to sleep; falls asleep without warning
      background: very rare
    hypersomnia:
      name: Hypersomnia
      words: sleeps too much; oversleeping; sleeps all day; sleeping more than usual; sleeps 11 hours; sleeps 12 hours; excessive sleep
    delayed_sleep_timing:
      name: Delayed sleep timing
      words: night owl; cannot wake for school; sleeps well at weekends; body clock shifted
    cataplexy:
      name: Cataplexy
      words: collapses when laughing; knees buckle with laughter; goes limp with emotion; laughs knees buckle; weak when laughing; jaw drops when laughing; loses muscle tone with emotion; falls when laughing; weakness triggered by laughter; goes slack with a joke; face goes slack when laughing
      background: very rare
    sleep_paralysis:
      name: Sleep paralysis
      words: cannot move on waking; paralysed when falling asleep
      background: very rare
    hypnagogic_hallucinations:
      name: Hypnagogic hallucinations
      words: hypnopompic hallucinations; vivid images on falling asleep; vivid dreams when dropping off; sees figures when falling asleep
      background: very rare
    nightmares:
      name: Nightmares
      words: bad dreams; frightening dreams; vivid dreams; distressing dreams; dreams of the event; dreams about the accident; terrifying dreams
      complaint: nightmares
    night_terrors:
      name: Screaming in sleep
      words: screams in sleep; wakes screaming; sits up terrified at night
      background: very rare
      complaint: screaming in sleep
    sleepwalking:
      name: Sleepwalking
      words: walks in sleep; somnambulism; wanders while asleep
      background: very rare
      complaint: sleepwalking
    dream_enactment:
      name: Dream enactment
      words: acts out dreams; punches in sleep; kicks and shouts in sleep; thrashes in sleep; shouts in his dreams; punched in his dreams; hits his wife in his sleep; REM sleep behaviour
      background: very rare
      complaint: violent movements during dreams
Mental state:
  examination:
    flat_affect:
      name: Flat affect
      words: blunted affect; restricted affect; emotionless; constricted affect; expressionless; shows little emotion
    psychomotor_retardation:
      name: Psychomotor retardation
      words: psychomotor slowing; slow speech; long pauses before answering
    pressured_speech:
      name: Pressured speech
      words: talks rapidly; very talkative; difficult to interrupt; rapid speech; talks a lot; talks too much; talkative; talks non-stop; talks incessantly; speaks very fast; talking fast; hard to interrupt; cannot get a word in; will not stop talking; speech is loud and fast; talks excessively
      background: very rare
    disorganised_speech:
      name: Disorganised speech
      words: thought disorder; tangential; loose associations; word salad; incoherent; rambling; speech hard to follow; illogical speech; derailment; disorganised thinking; answers are off the point; vague answers; talking incoherently
      background: very rare
    poor_insight:
      name: Poor insight
      words: lacks insight; denies anything is wrong; unaware of the problem; thinks nothing is wrong; does not think he is ill; denies any problem; no insight
    catatonia:
      name: Catatonia
      words: waxy flexibility; mutism; catatonic; negativism
      background: very rare
    smell_of_alcohol:
      name: Smell of alcohol
      words: alcohol on the breath; smells of drink; appears intoxicated; inebriated
    lanugo:
      name: Lanugo
      words: fine downy hair; soft body hair
      background: very rare
    knuckle_calluses:
      name: Knuckle calluses
      words: Russell sign; calluses on the knuckles; scarred knuckles
      background: very rare
    gooseflesh:
      name: Gooseflesh
      words: piloerection; goosebumps; goose pimples
      background: very rare
    needle_marks:
      name: Needle marks
      words: track marks; injection marks; needle tracks
      background: very rare
  bedside:
    raised_depression_score:
      name: Raised depression score
      words: high PHQ-9; positive Edinburgh scale; positive depression screen
      background: occasional
      test: Depression questionnaire
    raised_anxiety_score:
      name: Raised anxiety score
      words: high GAD-7; positive anxiety screen
      background: occasional
      test: Anxiety questionnaire
    raised_alcohol_score:
      name: Raised alcohol score
      words: high AUDIT score; positive CAGE
      background: occasional
      test: Alcohol questionnaire
  laboratory:
    raised_blood_alcohol:
      name: Raised blood alcohol
      words: elevated ethanol level; positive breathalyser
      test: Blood alcohol
    urine_opioids:
      name: Opioids in urine
      words: opiates on drug screen; toxicology positive for opioids
      test: Urine drug screen
    urine_stimulants:
      name: Stimulants in urine
      words: cocaine on drug screen; amphetamines on drug screen
      test: Urine drug screen
    urine_cannabis:
      name: Cannabis in urine
      words: THC on drug screen; cannabinoids positive
      background: occasional
      test: Urine drug screen
    urine_benzodiazepines:
      name: Benzodiazepines in urine
      words: benzodiazepines on drug screen; toxicology positive for benzodiazepines
      test: Urine drug screen
