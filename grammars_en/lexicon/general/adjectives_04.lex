# Adjectives by the frequency of their English headword, from rank 4501.
win_win.mutual              adjective    win-win
light_hearted.cheerful      adjective    light-hearted:participial ; lighthearted:participial
easy_going.relaxed          adjective    easy-going:participial ; easygoing:participial
easy_to_use.handy           adjective    easy-to-use:attributive
flat_rate.fixed             adjective    flat-rate:attributive
best_selling.popular        adjective    best-selling:attributive
sports.relational           adjective    sports:attributive ; sporting:attributive
non_profit.charity          adjective    non-profit ; nonprofit
associated.linked           adjective    associated:participial (theme:with?)
high_profile.prominent      adjective    high-profile
customs.relational          adjective    customs:attributive
wide_ranging.broad          adjective    wide-ranging:participial
non_existent.absent         adjective    non-existent ; nonexistent
self_taught.learner         adjective    self-taught
best_known.known            adjective    best-known ; best known cost=0/1
nuclear_powered.propulsion  adjective    nuclear-powered:participial
blue_collar.worker          adjective    blue-collar
updated.current             adjective    updated:participial
iced.cold                   adjective    iced:participial ; ice-cold
for_profit.commercial       adjective    for-profit
well_earned.deserved        adjective    well-earned:participial ; well-deserved:participial
anti_semitic.prefix         adjective    anti-Semitic ; antisemitic
anti_terrorist.prefix       adjective    anti-terrorist ; anti-terrorism:attributive
anti_inflammatory.prefix    adjective    anti-inflammatory
locked.shut                 adjective    locked:participial
entry_level.beginner        adjective    entry-level
mouth_watering.tasty        adjective    mouth-watering:participial
energy_efficient.energy     adjective    energy-efficient
sugar_free.diet             adjective    sugar-free
medium_sized.middling       adjective    medium-sized:participial
nuts.crazy                  adjective    nuts[predicative] tags=ADJ|NOUN cost=1/0
slightest.least             adjective    slightest:attributive
competing.rival             adjective    competing:participial
implied.tacit               adjective    implied:participial
fulfilling.rewarding        adjective    fulfilling:participial
resigned.accepting          adjective    resigned:participial (theme:to?)
time_consuming.slow         adjective    time-consuming:participial
semi_detached.house         adjective    semi-detached:participial
labor_intensive.work        adjective    labor-intensive ; labour-intensive:british
devastated.distraught       adjective    devastated:participial
absent_minded.distracted    adjective    absent-minded:participial
tempted.inclined            adjective    tempted:participial (theme:to+inf?)
three_dimensional.space     adjective    three-dimensional
wide_ranging.broad_2        adjective    wide-ranging:participial
knowledge_based.economy     adjective    knowledge-based:attributive
pioneering.innovative       adjective    pioneering:participial
follow_up.later             adjective    follow-up:attributive
rotating.alternating        adjective    rotating:participial
long_haul.flight            adjective    long-haul:attributive
tailor_made.custom          adjective    tailor-made
overwhelmed.swamped         adjective    overwhelmed:participial
slated.scheduled            adjective    slated:participial (theme:for?)
top_notch.excellent         adjective    top-notch
forward_looking.adj         adjective    forward-looking:participial
antipersonnel.adj           adjective    anti-personnel ; antipersonnel
well_balanced.adj           adjective    well-balanced:participial
anti_dumping.adj            adjective    anti-dumping:attributive
adjoining.adj               adjective    adjoining:participial
overarching.adj             adjective    overarching:participial
ever_increasing.adj         adjective    ever-increasing:participial
overrated.adj               adjective    overrated:participial
overcrowded.adj             adjective    overcrowded:participial
much_needed.adj             adjective    much-needed:participial
one_sided.unilateral        adjective    one-sided:participial
headquartered.base          adjective    headquartered:participial
misspelled.mal_orthographie adjective    misspelled:participial ; misspelt:british
burgeoning.en_plein_essor   adjective    burgeoning:participial
mind_boggling.ahurissant    adjective    mind-boggling:participial
aggrieved.lese              adjective    aggrieved:participial
high.drugged                adjective    stoned:participial ; high cost=4/0
provoking.irritating        adjective    provoking:participial
built_in.integrated         adjective    built-in
ready_made.prepared         adjective    ready-made
appalling.awful             adjective    appalling:participial
flattering.kind             adjective    flattering:participial
horrifying.shocking         adjective    horrifying:participial
humiliating.shaming         adjective    humiliating:participial
soaring.rising              adjective    soaring:participial
booming.thriving            adjective    booming:participial
poised.ready                adjective    poised:participial (theme:to+inf?)
misguided.adj               adjective    misguided:participial
battered.damaged            adjective    battered:participial
lower_case.letters          adjective    lowercase ; lower-case
daunting.adj                adjective    daunting:participial
oversize.adj                adjective    oversized:participial ; oversize
reassuring.calming          adjective    reassuring:participial
far_right.relational        adjective    far-right
tiring.wearying             adjective    tiring:participial
undone.unfastened           adjective    undone
crippling.severe            adjective    crippling:participial
gripping.exciting           adjective    gripping:participial
degrading.humiliating       adjective    degrading:participial
dreaded.feared              adjective    dreaded:participial
intoxicated.drunk           adjective    intoxicated:participial
uplifting.adj               adjective    uplifting:participial
middle_aged.age             adjective    middle-aged:participial
down_to_earth.practical     adjective    down-to-earth
short_lived.brief           adjective    short-lived:participial
dissatisfied.adj            adjective    dissatisfied:participial (theme:with?)
prepaid.prepaye             adjective    prepaid
flourishing.thriving        adjective    flourishing:participial
dignified.adj               adjective    dignified:participial
esteemed.respected          adjective    esteemed:participial
puzzled.perplexed           adjective    puzzled:participial
unmanned.sans_pilote        adjective    unmanned:participial
protracted.adj              adjective    protracted:participial
veiled.hidden               adjective    veiled:participial
estranged.separe            adjective    estranged:participial
secluded.isole              adjective    secluded:participial
discouraging.disheartening  adjective    discouraging:participial
whopping.enorme             adjective    whopping:attributive
over_the_counter.drug       adjective    over-the-counter:attributive
high_grade.best             adjective    high-grade
long_range.far              adjective    long-range
illuminating.instructive    adjective    illuminating:participial
bespoke.sur_mesure          adjective    bespoke
deranged.derange            adjective    deranged:participial
distressing.upsetting       adjective    distressing:participial
copyrighted.protected       adjective    copyrighted:participial
debilitating.invalidant     adjective    debilitating:participial
gaping.beant                adjective    gaping:participial
unqualified.untrained       adjective    unqualified:participial
unqualified.total           adjective    unqualified:participial
disillusioned.desabuse      adjective    disillusioned:participial
congested.encombre          adjective    congested:participial
corrugated.ondule           adjective    corrugated:participial
dazed.hebete                adjective    dazed:participial
endearing.attachant         adjective    endearing:participial
tanned.brown                adjective    tanned:participial
exhilarating.exaltant       adjective    exhilarating:participial
industrialized.adj          adjective    industrialized:participial ; industrialised:british:participial
motorized.motorise          adjective    motorized:participial ; motorised:british:participial
overgrown.envahi_par_la_vegetation adjective    overgrown
disgruntled.mecontent       adjective    disgruntled:participial
condescending.condescendant adjective    condescending:participial
open_air.outdoor            adjective    open-air
stand_alone.independent     adjective    stand-alone ; standalone
ill_advised.unwise          adjective    ill-advised:participial ; ill advised:participial cost=0/1
all_inclusive.total         adjective    all-inclusive
enlightening.instructive    adjective    enlightening:participial
overriding.main             adjective    overriding:attributive tags=ADJ|GER|PAST
ailing.souffrant            adjective    ailing:participial
ingrained.enracine          adjective    ingrained:participial
gratifying.adj              adjective    gratifying:participial
harrowing.eprouvant         adjective    harrowing:participial
convoluted.alambique        adjective    convoluted:participial
dilapidated.delabre         adjective    dilapidated:participial
perplexed.perplexe          adjective    perplexed:participial
depraved.deprave            adjective    depraved:participial
hallowed.sacre              adjective    hallowed:participial
resounding.adj              adjective    resounding:participial
disorganized.desorganise    adjective    disorganized:participial ; disorganised:british:participial
agonizing.atroce            adjective    agonizing:participial
riveting.captivant          adjective    riveting:participial
underdeveloped.sous_developpe adjective    underdeveloped:participial
deafening.assourdissant     adjective    deafening:participial
overjoyed.ravi              adjective    overjoyed:participial (theme:to+inf|that?)
skimmed.milk                adjective    skimmed:british:participial ; skim:attributive
double_edged.ambiguous      adjective    double-edged:participial
award_winning.prized        adjective    award-winning:participial
self_service.shop           adjective    self-service
unheard_of.inoui            adjective    unheard-of
bereaved.endeuille          adjective    bereaved:participial
preconceived.preconcu       adjective    preconceived:participial
unbridled.debride           adjective    unbridled:participial
engrossed.absorbe           adjective    engrossed:participial (theme:in?)
undeclared.adj              adjective    undeclared:participial
color_blind.vision          adjective    color-blind ; colour-blind:british
low_key.discreet            adjective    low-key
low_budget.cheap            adjective    low-budget
heartening.encourageant     adjective    heartening:participial
chequered.a_damier          adjective    chequered:british:participial ; checkered:participial
hackneyed.ecule             adjective    hackneyed:participial
