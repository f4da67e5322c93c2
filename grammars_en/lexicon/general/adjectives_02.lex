# Adjectives by the frequency of their English headword, from rank 1501.
suspicious.distrustful      adjective    suspicious (theme:of?)
optimistic.hopeful          adjective    optimistic (theme:about?)
profitable.lucrative        adjective    profitable
disastrous.terrible         adjective    disastrous
learned.erudite             adjective    learned:attributive
symbolic.token              adjective    symbolic
imperial.empire             adjective    imperial
nationalist.view            adjective    nationalist
procedural.process          adjective    procedural
gradual.slow                adjective    gradual
legendary.famous            adjective    legendary
anonymous.unnamed           adjective    anonymous
accountable.responsible     adjective    accountable (theme:for?)
outdoor.outside             adjective    outdoor:attributive
magical.magic               adjective    magical
agreed.settled              adjective    agreed:participial
automobile.relational       adjective    automobile:attributive
artistic.art                adjective    artistic
restrictive.limiting        adjective    restrictive
vocational.job              adjective    vocational:attributive
cuban.nation                adjective    Cuban
hybrid.mixed                adjective    hybrid
fatal.deadly                adjective    fatal
in_bloom.flowering          adjective    in bloom[predicative heavy]
viral.virus                 adjective    viral
cosmetic.beauty             adjective    cosmetic
intermediate.middle         adjective    intermediate
covered.coated              adjective    covered:participial (theme:with|in?)
forced.compelled            adjective    forced:participial
medicinal.healing           adjective    medicinal
gentle.soft                 adjective    gentle:graded
gentle.slight               adjective    gentle
selfish.egoistic            adjective    selfish
arbitrary.random            adjective    arbitrary
ideological.beliefs         adjective    ideological
problematic.difficult       adjective    problematic
hazardous.dangerous         adjective    hazardous
roast.cooked                adjective    roast:attributive
welsh.nation                adjective    Welsh
subsidiary.secondary        adjective    subsidiary
hostile.unfriendly          adjective    hostile (theme:to|towards?)
ritual.ceremonial           adjective    ritual
incorrect.wrong             adjective    incorrect
afghan.nation               adjective    Afghan
short_term.duration         adjective    short-term
definitive.final            adjective    definitive
fragile.delicate            adjective    fragile
mysterious.strange          adjective    mysterious
consecutive.successive      adjective    consecutive
congressional.congress      adjective    congressional:attributive
wireless.radio              adjective    wireless
countless.many              adjective    countless:attributive
trans_european.network      adjective    trans-European
romanian.nation             adjective    Romanian
unlimited.boundless         adjective    unlimited:participial
definite.certain            adjective    definite
slim.thin                   adjective    slim:graded
slim.slight                 adjective    slim:graded
savage.fierce               adjective    savage
unilateral.one_sided        adjective    unilateral
rental.relational           adjective    rental:attributive
sandy.sand                  adjective    sandy
deaf.hearing                adjective    deaf (theme:to?)
influential.powerful        adjective    influential
foul.vile                   adjective    foul
sore.painful                adjective    sore
faithful.loyal              adjective    faithful (theme:to?)
eager.keen                  adjective    eager (theme:to+inf?)
mock.fake                   adjective    mock:attributive
freezing.cold               adjective    freezing:participial
kidney.relational           adjective    kidney:attributive
metropolitan.city           adjective    metropolitan
passionate.ardent           adjective    passionate (theme:about?)
vintage.old                 adjective    vintage
immense.huge                adjective    immense
robust.strong               adjective    robust
autonomous.independent      adjective    autonomous
surrounding.nearby          adjective    surrounding:attributive tags=ADJ|GER|PAST
tense.strained              adjective    tense
kurdish.people              adjective    Kurdish
magnetic.force              adjective    magnetic
editorial.press             adjective    editorial
veterinary.animal           adjective    veterinary
irresponsible.careless      adjective    irresponsible
indie.independent           adjective    indie
notable.remarkable          adjective    notable
infinite.endless            adjective    infinite
miserable.unhappy           adjective    miserable
rocky.stony                 adjective    rocky
rocky.shaky                 adjective    rocky cost=4/0
reproductive.breeding       adjective    reproductive
bulgarian.nation            adjective    Bulgarian
northwest.relational        adjective    northwest:attributive ; north-west:attributive cost=0/never
beloved.dear                adjective    beloved:participial
theoretical.abstract        adjective    theoretical
extremist.view              adjective    extremist
radioactive.nuclear         adjective    radioactive
occasional.rare             adjective    occasional
irrelevant.unrelated        adjective    irrelevant
fortunate.lucky             adjective    fortunate
in_disguise.masked          adjective    in disguise[predicative heavy]
pragmatic.practical         adjective    pragmatic
unbelievable.incredible     adjective    unbelievable
excited.eager               adjective    excited:participial (theme:about|to+inf?)
cardinal.chief              adjective    cardinal
southeast.relational        adjective    southeast:attributive ; south-east:attributive cost=0/never
lengthy.long                adjective    lengthy
pathetic.pitiful            adjective    pathetic
stringent.strict            adjective    stringent
indonesian.nation           adjective    Indonesian
capitalist.system           adjective    capitalist
atomic.nuclear              adjective    atomic
magnificent.splendid        adjective    magnificent
spectacular.striking        adjective    spectacular
risky.dangerous             adjective    risky:graded
teenage.adolescent          adjective    teenage:attributive
understandable.clear        adjective    understandable
outermost.remote            adjective    outermost:attributive
underway.ongoing            adjective    underway ; under way[predicative heavy]
athletic.sporty             adjective    athletic
continental.land            adjective    continental
automotive.car              adjective    automotive:attributive
ignorant.unaware            adjective    ignorant
changing.shifting           adjective    changing:attributive
knowing.complicit           adjective    knowing:participial
cult.iconic                 adjective    cult:attributive
detrimental.harmful         adjective    detrimental (theme:to?)
nigerian.nation             adjective    Nigerian
deliberate.intended         adjective    deliberate
mighty.powerful             adjective    mighty:graded
preparatory.preliminary     adjective    preparatory
precautionary.careful       adjective    precautionary:attributive
adjacent.next               adjective    adjacent (theme:to?)
polite.courteous            adjective    polite (theme:to?)
nordic.north                adjective    Nordic
obscure.unclear             adjective    obscure
sunny.bright                adjective    sunny:graded
sunny.cheerful              adjective    sunny
void.invalid                adjective    void
crude.raw                   adjective    crude
crude.coarse                adjective    crude
eternal.endless             adjective    eternal
linear.straight             adjective    linear
rigorous.strict             adjective    rigorous
intimate.close              adjective    intimate
alcoholic.drink             adjective    alcoholic
invisible.unseen            adjective    invisible
concerned.worried           adjective    concerned:participial (theme:about|by|for|that?)
concerned.involved          adjective    concerned:participial
existing.present            adjective    existing:attributive tags=ADJ|GER|PAST
operating.business          adjective    operating:attributive
paying.profitable           adjective    paying:participial
cautious.careful            adjective    cautious
successive.consecutive      adjective    successive
steep.slope                 adjective    steep:graded
steep.price                 adjective    steep:graded cost=3.5/0
worthwhile.useful           adjective    worthwhile
provincial.region           adjective    provincial
victorian.era               adjective    Victorian
blonde.hair                 adjective    blonde ; blond
feasible.possible           adjective    feasible
confidential.secret         adjective    confidential
straightforward.simple      adjective    straightforward
inland.interior             adjective    inland:attributive
faint.weak                  adjective    faint:graded
courageous.brave            adjective    courageous
token.symbolic              adjective    token:attributive
synthetic.artificial        adjective    synthetic
instrumental.key            adjective    instrumental (theme:in?)
instrumental.music          adjective    instrumental
prepared.willing            adjective    prepared:participial (theme:to+inf|for?)
southwest.relational        adjective    southwest:attributive ; south-west:attributive cost=0/never
privileged.favoured         adjective    privileged:participial
paramount.supreme           adjective    paramount
large_scale.size            adjective    large-scale
euro_mediterranean.region   adjective    Euro-Mediterranean
subtle.fine                 adjective    subtle
kindly.benevolent           adjective    kindly
civic.citizen               adjective    civic
dental.teeth                adjective    dental
pakistani.nation            adjective    Pakistani
infectious.disease          adjective    infectious
naive.innocent              adjective    naive
petty.small_minded          adjective    petty
nationwide.national         adjective    nationwide:attributive
persistent.lasting          adjective    persistent
iconic.famous               adjective    iconic
splendid.great              adjective    splendid
cognitive.mental            adjective    cognitive
molecular.chemistry         adjective    molecular
ministerial.government      adjective    ministerial
pointless.futile            adjective    pointless
audiovisual.media           adjective    audiovisual
facial.face                 adjective    facial
stark.sharp                 adjective    stark:graded
wholesale.trade             adjective    wholesale:attributive
wholesale.sweeping          adjective    wholesale:attributive
authentic.genuine           adjective    authentic
erect.upright               adjective    erect
tricky.difficult            adjective    tricky:graded
shallow.depth               adjective    shallow:graded
shallow.superficial         adjective    shallow:graded {software} cost=0/never
shallow.superficial         adjective    shallow:graded cost=2/0
liable.responsible          adjective    liable (theme:for?)
liable.likely               adjective    liable (theme:to+inf|to?)
utter.complete              adjective    utter:attributive
optical.light               adjective    optical
fond.loving                 adjective    fond
tibetan.nation              adjective    Tibetan
derivative.derived          adjective    derivative
sleepy.drowsy               adjective    sleepy:graded
manifest.obvious            adjective    manifest
surgical.operation          adjective    surgical
geographic.spatial          adjective    geographic ; geographical
secular.lay                 adjective    secular
macroeconomic.economy       adjective    macroeconomic
fierce.ferocious            adjective    fierce:graded
indispensable.essential     adjective    indispensable (theme:to|for?)
ineffective.useless         adjective    ineffective
interactive.responsive      adjective    interactive
advanced.developed          adjective    advanced:participial
flying.airborne             adjective    flying:attributive
tired.weary                 adjective    tired:participial
tired.fed_up                adjective    tired:participial (theme:of?)
skinny.thin                 adjective    skinny:graded
compact.small               adjective    compact
homosexual.gay              adjective    homosexual
bizarre.odd                 adjective    bizarre
adorable.cute               adjective    adorable
median.middle               adjective    median
foolish.silly               adjective    foolish
destructive.harmful         adjective    destructive
fabulous.wonderful          adjective    fabulous
creepy.scary                adjective    creepy:graded
selective.choosy            adjective    selective
quantum.physics             adjective    quantum:attributive
offshore.sea                adjective    offshore
speedy.fast                 adjective    speedy:graded
inherent.intrinsic          adjective    inherent (theme:in|to?)
unreasonable.excessive      adjective    unreasonable
mathematical.math           adjective    mathematical
lively.animated             adjective    lively:graded
dating.romance              adjective    dating:attributive
filled.full                 adjective    filled:participial (theme:with?)
fixed.set                   adjective    fixed:participial
intended.meant              adjective    intended:participial (theme:for|to+inf?)
glorious.splendid           adjective    glorious
enthusiastic.keen           adjective    enthusiastic
neat.tidy                   adjective    neat:graded
neat.great                  adjective    neat:graded cost=1.5/0
aggregate.total             adjective    aggregate
sheer.pure                  adjective    sheer:attributive
sheer.steep                 adjective    sheer
landmark.historic           adjective    landmark:attributive
vicious.cruel               adjective    vicious
medieval.era                adjective    medieval ; mediaeval:british
mainland.relational         adjective    mainland:attributive
static.still                adjective    static
proactive.active            adjective    proactive
indoor.inside               adjective    indoor:attributive
tribal.tribe                adjective    tribal
balkan.region               adjective    Balkan
comparative.relative        adjective    comparative
occupational.work           adjective    occupational:attributive
sober.not_drunk             adjective    sober
premature.early             adjective    premature
nude.naked                  adjective    nude
listed.stock                adjective    listed:participial
noted.famous                adjective    noted:participial (theme:for?)
planned.scheduled           adjective    planned:participial (theme:for?)
younger.sibling             adjective    younger:attributive
dense.thick                 adjective    dense:graded
thermal.heat                adjective    thermal
optional.elective           adjective    optional
incompatible.conflicting    adjective    incompatible (theme:with?)
handy.useful                adjective    handy:graded
martial.war                 adjective    martial
seasonal.season             adjective    seasonal
thankful.grateful           adjective    thankful (theme:for?)
peripheral.outer            adjective    peripheral
northeast.relational        adjective    northeast:attributive ; north-east:attributive cost=0/never
endangered.threatened       adjective    endangered:participial
combined.joint              adjective    combined:participial
connected.related           adjective    connected:participial (theme:to|with?)
connected.linked            adjective    connected:participial (theme:to|with?)
increasing.growing          adjective    increasing:attributive tags=ADJ|GER|PAST
shared.common               adjective    shared:participial
shared.common_2             adjective    shared:participial
stuck.trapped               adjective    stuck
surprised.astonished        adjective    surprised:participial (theme:at|by|to+inf|that?)
topical.current             adjective    topical
aging.older                 adjective    aging:participial ; ageing:british:participial
socio_economic.society      adjective    socio-economic ; socioeconomic
norwegian.nation            adjective    Norwegian
fringe.marginal             adjective    fringe:attributive
redundant.superfluous       adjective    redundant
unaware.ignorant            adjective    unaware (theme:of?)
distinctive.typical         adjective    distinctive
intact.whole                adjective    intact
resistant.proof             adjective    resistant (theme:to?)
drastic.severe              adjective    drastic
vain.futile                 adjective    vain
vain.conceited              adjective    vain
pedestrian.relational       adjective    pedestrian:attributive
non_governmental.ngo        adjective    non-governmental
applied.practical           adjective    applied:attributive
grown.adult                 adjective    grown:attributive
testing.difficult           adjective    testing:participial
operative.working           adjective    operative
bent.crooked                adjective    bent
bent.determined             adjective    bent (theme:on?)
furious.angry               adjective    furious (theme:with|at?)
self_employed.freelance     adjective    self-employed:participial
incapable.unable            adjective    incapable (theme:of?)
shitty.bad                  adjective    shitty
composite.mixed             adjective    composite
substantive.real            adjective    substantive
developing.poor             adjective    developing:attributive tags=ADJ|GER|PAST
falling.declining           adjective    falling:attributive tags=ADJ|GER|PAST
rigid.stiff                 adjective    rigid
hollow.empty                adjective    hollow
antique.old                 adjective    antique
third_country.foreign       adjective    third-country:attributive
own_initiative.parliament   adjective    own-initiative:attributive
multiannual.years           adjective    multiannual
unstable.shaky              adjective    unstable
juvenile.young              adjective    juvenile
hopeful.optimistic          adjective    hopeful
unrealistic.impractical     adjective    unrealistic
incomprehensible.unclear    adjective    incomprehensible
dull.boring                 adjective    dull:graded cost=6/0
dull.dim                    adjective    dull:graded
dull.pain                   adjective    dull:graded cost=1.5/0
committed.dedicated         adjective    committed:participial (theme:to?)
focused.attentive           adjective    focused:participial (theme:on?)
reluctant.unwilling         adjective    reluctant (theme:to+inf?)
aesthetic.beauty            adjective    aesthetic
incomplete.partial          adjective    incomplete
therapeutic.healing         adjective    therapeutic
fruitful.productive         adjective    fruitful
needless.unnecessary        adjective    needless
tactical.strategy           adjective    tactical
stiff.rigid                 adjective    stiff:graded
stiff.harsh                 adjective    stiff:graded cost=6/0
metric.system               adjective    metric
buddhist.religion           adjective    Buddhist
analytic.logical            adjective    analytic ; analytical
affected.hit                adjective    affected:participial (theme:by?)
approved.authorized         adjective    approved:participial
determined.resolute         adjective    determined:participial (theme:to+inf?)
extended.long               adjective    extended:participial
mixed.varied                adjective    mixed:participial
mixed.ambivalent            adjective    mixed:participial
reduced.lower               adjective    reduced:participial
quarterly.periodic          adjective    quarterly
incoming.arriving           adjective    incoming:attributive
incoming.new                adjective    incoming:attributive
unconscious.senseless       adjective    unconscious
optimal.best                adjective    optimal
authoritarian.strict        adjective    authoritarian
shameful.disgraceful        adjective    shameful
serbian.nation              adjective    Serbian
recreational.leisure        adjective    recreational
questionable.doubtful       adjective    questionable
interstate.states           adjective    interstate:attributive
outrageous.shocking         adjective    outrageous
dimensional.space           adjective    dimensional
allergic.reaction           adjective    allergic (theme:to?)
dreadful.awful              adjective    dreadful
provisional.temporary       adjective    provisional
complementary.matching      adjective    complementary
dying.moribund              adjective    dying:participial
elected.chosen              adjective    elected:participial
experienced.skilled         adjective    experienced:participial
inspired.brilliant          adjective    inspired:participial
passing.brief               adjective    passing:attributive
remaining.left              adjective    remaining:attributive tags=ADJ|GER|PAST
worried.anxious             adjective    worried:participial (theme:about|that?)
discriminatory.unfair       adjective    discriminatory
conditional.dependent       adjective    conditional (theme:on|upon?)
inconsistent.contradictory  adjective    inconsistent (theme:with?)
statutory.legal             adjective    statutory
prone.liable                adjective    prone (theme:to|to+inf?)
fascist.view                adjective    fascist
circular.round              adjective    circular
renowned.famous             adjective    renowned:participial (theme:for?)
in_depth.thorough           adjective    in-depth
vegan.diet                  adjective    vegan
broadband.relational        adjective    broadband:attributive
blunt.frank                 adjective    blunt:graded
blunt.dull                  adjective    blunt:graded
parental.parents            adjective    parental
orthodox.traditional        adjective    orthodox
thirsty.dry                 adjective    thirsty
superb.excellent            adjective    superb
philosophical.thought       adjective    philosophical
unsatisfactory.poor         adjective    unsatisfactory
sweet_and_sour.taste        adjective    sweet and sour ; sweet-and-sour
sour.taste                  adjective    sour
verbal.spoken               adjective    verbal
prosperous.rich             adjective    prosperous
governmental.state          adjective    governmental
outright.total              adjective    outright:attributive
architectural.design        adjective    architectural
bankrupt.insolvent          adjective    bankrupt
explanatory.clarifying      adjective    explanatory
vigilant.watchful           adjective    vigilant
sectoral.industry           adjective    sectoral
high_quality.good           adjective    high-quality
protestant.religion         adjective    Protestant
lame.poor                   adjective    lame
lame.limping                adjective    lame
lethal.deadly               adjective    lethal
chosen.selected             adjective    chosen:participial
improved.better             adjective    improved:participial
obsolete.outdated           adjective    obsolete
differential.varying        adjective    differential
unpleasant.nasty            adjective    unpleasant
vegetarian.diet             adjective    vegetarian
counterfeit.fake            adjective    counterfeit
slovak.nation               adjective    Slovak
incumbent.sitting           adjective    incumbent:attributive
scared_to_death.afraid      adjective    scared to death
scared.afraid               adjective    scared:participial
dwarf.small                 adjective    dwarf:attributive
predictable.expected        adjective    predictable
amber.color                 adjective    amber
militant.combative          adjective    militant
memorable.notable           adjective    memorable
oval.shape                  adjective    oval
indicative.suggestive       adjective    indicative (theme:of?)
overhead.aerial             adjective    overhead:attributive
quantitative.amount         adjective    quantitative
enjoyable.pleasant          adjective    enjoyable
intolerable.unbearable      adjective    intolerable
goddamn.damned              adjective    goddamn:attributive
portable.mobile             adjective    portable
acoustic.sound              adjective    acoustic
contradictory.conflicting   adjective    contradictory
well_known.famous           adjective    well-known ; well known
armed.weapon                adjective    armed:participial (theme:with?)
supranational.international adjective    supranational
stressful.tense             adjective    stressful
yearly.annual               adjective    yearly
disciplinary.punishment     adjective    disciplinary
elder.older                 adjective    elder:attributive
rainy.wet                   adjective    rainy:graded
unchanged.same              adjective    unchanged:participial
systemic.system             adjective    systemic
polar.pole                  adjective    polar
mortal.deadly               adjective    mortal
partisan.biased             adjective    partisan
duplicate.copied            adjective    duplicate:attributive
articulate.fluent           adjective    articulate
humane.kind                 adjective    humane
notorious.infamous          adjective    notorious
disproportionate.excessive  adjective    disproportionate
elegant.graceful            adjective    elegant
exotic.foreign              adjective    exotic
staple.basic                adjective    staple:attributive
imperialist.empire          adjective    imperialist
vigorous.energetic          adjective    vigorous
dedicated.devoted           adjective    dedicated:participial
dedicated.assigned          adjective    dedicated:participial (theme:to?)
trained.skilled             adjective    trained:participial
unlawful.illegal            adjective    unlawful
terrific.great              adjective    terrific
aforementioned.cited        adjective    aforementioned:attributive
binary.two                  adjective    binary
biblical.bible              adjective    biblical
exemplary.model             adjective    exemplary
hardcore.extreme            adjective    hardcore
pre_accession.eu            adjective    pre-accession:attributive
catastrophic.disastrous     adjective    catastrophic
in_sync.together            adjective    in sync[predicative heavy]
sympathetic.caring          adjective    sympathetic
sympathetic.favorable       adjective    sympathetic (theme:to?)
unresolved.open             adjective    unresolved:participial
unwanted.undesired          adjective    unwanted:participial
albanian.nation             adjective    Albanian
imminent.near               adjective    imminent
stern.severe                adjective    stern:graded
aerial.air                  adjective    aerial
horrific.awful              adjective    horrific
yugoslav.nation             adjective    Yugoslav
subordinate.lower           adjective    subordinate (theme:to?)
overweight.heavy            adjective    overweight
stray.lost                  adjective    stray:attributive
ironic.wry                  adjective    ironic
transgender.identity        adjective    transgender
transnational.international adjective    transnational
stubborn.obstinate          adjective    stubborn
flagship.leading            adjective    flagship:attributive
eventual.final              adjective    eventual:attributive
grassroots.popular          adjective    grassroots:attributive
thematic.topic              adjective    thematic
totalitarian.regime         adjective    totalitarian
overdue.late                adjective    overdue
addicted.hooked             adjective    addicted:participial (theme:to?)
unsafe.dangerous            adjective    unsafe
arrogant.haughty            adjective    arrogant
mid_term.halfway            adjective    mid-term:attributive ; midterm:attributive
precarious.unstable         adjective    precarious
promotional.marketing       adjective    promotional
ample.plentiful             adjective    ample
suburban.outskirts          adjective    suburban
underwater.submerged        adjective    underwater
high_level.rank             adjective    high-level
insecure.unsafe             adjective    insecure
insecure.anxious            adjective    insecure
undergraduate.level         adjective    undergraduate:attributive
ginger.hair                 adjective    ginger
scandalous.shocking         adjective    scandalous
thoughtful.considerate      adjective    thoughtful
thoughtful.reflective       adjective    thoughtful
exterior.outer              adjective    exterior
anal.body                   adjective    anal
sceptical.doubtful          adjective    sceptical:british (theme:about|of?) ; skeptical (theme:about|of?)
unsuccessful.failed         adjective    unsuccessful
unsuccessful.rejected       adjective    unsuccessful
accidental.chance           adjective    accidental
checked.pattern             adjective    checked:participial
driven.motivated            adjective    driven:participial
linked.connected            adjective    linked:participial (theme:to|with?)
bald.hairless               adjective    bald
sonic.sound                 adjective    sonic
messy.untidy                adjective    messy:graded
failing.weak                adjective    failing:attributive
prospective.potential       adjective    prospective:attributive
charitable.charity          adjective    charitable
meaningless.senseless       adjective    meaningless
psychic.mental              adjective    psychic
dubious.doubtful            adjective    dubious
dubious.unsure              adjective    dubious
worthless.valueless         adjective    worthless
noisy.loud                  adjective    noisy:graded
abusive.violent             adjective    abusive
abusive.insulting           adjective    abusive
feminine.womanly            adjective    feminine
adolescent.teenage          adjective    adolescent
vacant.empty                adjective    vacant
reckless.rash               adjective    reckless
hidden.concealed            adjective    hidden:participial
inferior.lower              adjective    inferior (theme:to?)
inferior.shoddy             adjective    inferior
probable.likely             adjective    probable
psychiatric.mental          adjective    psychiatric
merry.cheerful              adjective    merry:graded
unjustified.groundless      adjective    unjustified:participial
prevalent.common            adjective    prevalent
equitable.fair              adjective    equitable
irregular.uneven            adjective    irregular
atmospheric.air             adjective    atmospheric
uncommon.rare               adjective    uncommon
lone.solitary               adjective    lone:attributive
armenian.nation             adjective    Armenian
rotten.decayed              adjective    rotten:participial
helpless.powerless          adjective    helpless
maiden.first                adjective    maiden:attributive
nonprofit.charitable        adjective    nonprofit ; non-profit
contractual.contract        adjective    contractual
unrelated.separate          adjective    unrelated:participial (theme:to?)
attached.fond               adjective    attached:participial (theme:to?)
attached.enclosed           adjective    attached:participial
engaged.betrothed           adjective    engaged:participial (theme:to?)
engaged.involved            adjective    engaged:participial (theme:in?)
recognized.accepted         adjective    recognized:participial ; recognised:british:participial
rising.growing              adjective    rising:attributive tags=ADJ|GER|PAST
fundamentalist.adj          adjective    fundamentalist
preferential.favoured       adjective    preferential
geopolitical.adj            adjective    geopolitical
scarce.rare                 adjective    scarce:graded
harmless.safe               adjective    harmless
unlucky.unfortunate         adjective    unlucky
hopeless.desperate          adjective    hopeless
energetic.lively            adjective    energetic
diagnostic.adj              adjective    diagnostic
noticeable.visible          adjective    noticeable
cellular.adj                adjective    cellular
heroic.brave                adjective    heroic
repressive.adj              adjective    repressive
mute.silent                 adjective    mute
adopted.child               adjective    adopted:attributive
exposed.unprotected         adjective    exposed:participial (theme:to?)
injured.hurt                adjective    injured:participial
opposed.against             adjective    opposed:participial (theme:to?)
organized.tidy              adjective    organized:participial ; organised:british:participial
protected.guarded           adjective    protected:participial
newborn.adj                 adjective    newborn
disgraceful.shameful        adjective    disgraceful
cynical.adj                 adjective    cynical
backward.undeveloped        adjective    backward
violet.colour               adjective    violet
unpredictable.adj           adjective    unpredictable
part_time.job               adjective    part-time
concerted.joint             adjective    concerted:participial
doubtful.uncertain          adjective    doubtful
doubtful.sceptical          adjective    doubtful
supernatural.adj            adjective    supernatural
tasty.flavour               adjective    tasty:graded
shiny.bright                adjective    shiny:graded
hypocritical.adj            adjective    hypocritical
lebanese.nation             adjective    Lebanese
subjective.adj              adjective    subjective
marginal.minor              adjective    marginal
downward.adj                adjective    downward
unequal.adj                 adjective    unequal
factual.adj                 adjective    factual
impatient.adj               adjective    impatient (theme:to+inf?)
aged.years                  adjective    aged:participial
marked.noticeable           adjective    marked:participial
vivid.bright                adjective    vivid
prestigious.adj             adjective    prestigious
powerless.adj               adjective    powerless (theme:to+inf?)
taboo.adj                   adjective    taboo
preferable.adj              adjective    preferable (theme:to?)
careless.adj                adjective    careless
spinal.adj                  adjective    spinal
hardy.robust                adjective    hardy:graded
naughty.bad                 adjective    naughty:graded
greedy.grasping             adjective    greedy:graded
qualitative.adj             adjective    qualitative
peculiar.odd                adjective    peculiar
damned.cursed               adjective    damned:participial
spicy.food                  adjective    spicy:graded
ambiguous.adj               adjective    ambiguous
obligatory.adj              adjective    obligatory
proportional.adj            adjective    proportional (theme:to?)
optimum.best                adjective    optimum
organizational.adj          adjective    organizational ; organisational:british
ruthless.adj                adjective    ruthless
pan_european.adj            adjective    pan-European
fatty.adj                   adjective    fatty
maternal.adj                adjective    maternal
prudent.adj                 adjective    prudent
penal.adj                   adjective    penal
geological.adj              adjective    geological ; geologic
cardiac.adj                 adjective    cardiac
workable.feasible           adjective    workable
traumatic.adj               adjective    traumatic
primitive.adj               adjective    primitive
volatile.unstable           adjective    volatile
fictional.adj               adjective    fictional
continuing.ongoing          adjective    continuing:attributive tags=ADJ|GER|PAST
abundant.adj                adjective    abundant
unfinished.adj              adjective    unfinished:participial
unavoidable.adj             adjective    unavoidable
spontaneous.adj             adjective    spontaneous
spatial.adj                 adjective    spatial
favorable.adj               adjective    favorable (theme:to?) ; favourable:british (theme:to?)
georgian.nation             adjective    Georgian
counterproductive.adj       adjective    counterproductive ; counter-productive
evolutionary.adj            adjective    evolutionary
approximate.rough           adjective    approximate
respectful.adj              adjective    respectful (theme:of|towards?)
immortal.adj                adjective    immortal
complicated.complex         adjective    complicated:participial
confused.puzzled            adjective    confused:participial
confused.puzzled_2          adjective    confused:participial
divided.split               adjective    divided:participial
loving.affectionate         adjective    loving:participial
southeastern.adj            adjective    southeastern ; south-eastern
dishonest.adj               adjective    dishonest
sticky.adj                  adjective    sticky:graded
behavioral.adj              adjective    behavioral ; behavioural:british
symphony.relational         adjective    symphony:attributive
invalid.not_valid           adjective    invalid
respectable.adj             adjective    respectable
uncontrolled.adj            adjective    uncontrolled:participial
alpine.adj                  adjective    alpine
cardiovascular.adj          adjective    cardiovascular
nutritional.adj             adjective    nutritional
illicit.adj                 adjective    illicit
neoliberal.adj              adjective    neoliberal ; neo-liberal
paranoid.adj                adjective    paranoid
aerospace.adj               adjective    aerospace:attributive
metallic.adj                adjective    metallic
unhealthy.adj               adjective    unhealthy
imaginary.adj               adjective    imaginary
pointed.sharp               adjective    pointed:participial
qualified.trained           adjective    qualified:participial (theme:to+inf|for?)
moroccan.nation             adjective    Moroccan
intermediary.adj            adjective    intermediary
homemade.adj                adjective    homemade ; home-made
blatant.flagrant            adjective    blatant
collaborative.adj           adjective    collaborative
filthy.dirty                adjective    filthy:graded
crisp.crunchy               adjective    crisp:graded
crisp.sharp                 adjective    crisp:graded
insignificant.adj           adjective    insignificant
unpopular.adj               adjective    unpopular
proportionate.adj           adjective    proportionate (theme:to?)
volcanic.adj                adjective    volcanic
tame.docile                 adjective    tame:graded
incompetent.adj             adjective    incompetent
speculative.adj             adjective    speculative
developmental.adj           adjective    developmental
undesirable.adj             adjective    undesirable
informed.knowing            adjective    informed:participial (theme:of|about?)
scheduled.planned           adjective    scheduled:participial (theme:for|to+inf?)
spoken.oral                 adjective    spoken:participial
captive.adj                 adjective    captive
federalist.adj              adjective    federalist
contagious.adj              adjective    contagious
mutant.adj                  adjective    mutant
indifferent.adj             adjective    indifferent (theme:to?)
lightweight.adj             adjective    lightweight
akin.similar                adjective    akin (theme:to?)
slovenian.nation            adjective    Slovenian ; Slovene
slick.smooth                adjective    slick:graded
slack.loose                 adjective    slack:graded
miniature.adj               adjective    miniature
northwestern.adj            adjective    northwestern ; north-western
leftover.adj                adjective    leftover:attributive
pleased.glad                adjective    pleased:participial (theme:with|about|to+inf|that?)
pleased.glad_2              adjective    pleased:participial (theme:with|to+inf|that?)
retired.pensioned           adjective    retired:participial
retired.adj                 adjective    retired:participial
honorable.worthy            adjective    honorable ; honourable:british
fraudulent.adj              adjective    fraudulent
chaotic.adj                 adjective    chaotic
cypriot.nation              adjective    Cypriot
woody.adj                   adjective    woody
colorful.adj                adjective    colorful ; colourful:british
righteous.adj               adjective    righteous
inefficient.adj             adjective    inefficient
leftist.adj                 adjective    leftist
dim.faint                   adjective    dim:graded
atheist.adj                 adjective    atheist
apt.fitting                 adjective    apt
apt.prone                   adjective    apt (theme:to+inf?)
cumulative.adj              adjective    cumulative
unsure.uncertain            adjective    unsure (theme:of|about?)
unused.adj                  adjective    unused:participial
susceptible.vulnerable      adjective    susceptible (theme:to?)
salty.adj                   adjective    salty:graded
inaccurate.adj              adjective    inaccurate
foreseeable.adj             adjective    foreseeable
pertinent.adj               adjective    pertinent
burmese.nation              adjective    Burmese
unequivocal.adj             adjective    unequivocal
idle.inactive               adjective    idle
contingent.dependent        adjective    contingent (theme:on|upon?)
populist.adj                adjective    populist
bodily.adj                  adjective    bodily:attributive
dire.terrible               adjective    dire
defective.adj               adjective    defective
hairy.adj                   adjective    hairy:graded
customary.usual             adjective    customary
protectionist.adj           adjective    protectionist
improper.adj                adjective    improper
patriotic.adj               adjective    patriotic
abnormal.adj                adjective    abnormal
grim.bleak                  adjective    grim:graded
phenomenal.adj              adjective    phenomenal
disappointed.sad            adjective    disappointed:participial (theme:with|by|in|that|to+inf?)
dressed.clothed             adjective    dressed:participial (theme:in?)
stylish.adj                 adjective    stylish
introductory.adj            adjective    introductory
infamous.adj                adjective    infamous
ripe.mature                 adjective    ripe:graded
formidable.daunting         adjective    formidable
duty_free.untaxed           adjective    duty-free
inhuman.adj                 adjective    inhuman
colombian.nation            adjective    Colombian
decorative.adj              adjective    decorative
delightful.adj              adjective    delightful
undemocratic.adj            adjective    undemocratic
null.void                   adjective    null
unconditional.adj           adjective    unconditional
upward.adj                  adjective    upward
nominal.adj                 adjective    nominal
unfounded.adj               adjective    unfounded:participial
rash.hasty                  adjective    rash
auxiliary.adj               adjective    auxiliary
forensic.adj                adjective    forensic
vibrant.lively              adjective    vibrant
collateral.adj              adjective    collateral
unofficial.adj              adjective    unofficial
reciprocal.adj              adjective    reciprocal
banned.forbidden            adjective    banned:participial
islamist.adj                adjective    Islamist
lunar.adj                   adjective    lunar
theological.adj             adjective    theological
bacterial.adj               adjective    bacterial
inflammatory.medical        adjective    inflammatory
inflammatory.provocative    adjective    inflammatory
aboriginal.adj              adjective    aboriginal
cubic.adj                   adjective    cubic
unbearable.adj              adjective    unbearable
responsive.adj              adjective    responsive (theme:to?)
inhumane.adj                adjective    inhumane
exhaustive.adj              adjective    exhaustive
deplorable.adj              adjective    deplorable
lawful.adj                  adjective    lawful
finite.limited              adjective    finite
skeptical.adj               adjective    skeptical (theme:about|of?) ; sceptical:british (theme:about|of?)
malicious.adj               adjective    malicious
fashionable.adj             adjective    fashionable
confederate.adj             adjective    confederate
belarusian.nation           adjective    Belarusian
childish.adj                adjective    childish
intentional.adj             adjective    intentional
dummy.fake                  adjective    dummy:attributive
abandoned.deserted          adjective    abandoned:participial
annoying.irritating         adjective    annoying:participial
convinced.sure              adjective    convinced:participial (theme:of|that?)
forgotten.adj               adjective    forgotten:participial
hourly.adj                  adjective    hourly
stainless.adj               adjective    stainless
airborne.adj                adjective    airborne
impartial.adj               adjective    impartial
queer.identity              adjective    queer
queer.odd                   adjective    queer:graded
intercultural.adj           adjective    intercultural
squat.stocky                adjective    squat
non_eu.adj                  adjective    non-EU:attributive
unjust.adj                  adjective    unjust
bisexual.adj                adjective    bisexual
mindful.aware               adjective    mindful (theme:of|that?)
stereo.adj                  adjective    stereo
solvent.finance             adjective    solvent
migratory.adj               adjective    migratory
moody.adj                   adjective    moody:graded
horny.aroused               adjective    horny:graded
shady.dubious               adjective    shady:graded
shady.shaded                adjective    shady:graded
unambiguous.adj             adjective    unambiguous
photographic.adj            adjective    photographic
climatic.adj                adjective    climatic
lithuanian.nation           adjective    Lithuanian
oriental.adj                adjective    oriental
durable.adj                 adjective    durable
cosmic.adj                  adjective    cosmic
damaged.adj                 adjective    damaged:participial
fallen.disgraced            adjective    fallen:attributive cost=4/0
trivial.minor               adjective    trivial
potent.strong               adjective    potent
five_year.adj               adjective    five-year:attributive
undercover.adj              adjective    undercover
sudanese.nation             adjective    Sudanese
tidy.neat                   adjective    tidy:graded
cohesive.adj                adjective    cohesive
tolerant.adj                adjective    tolerant (theme:of|towards?)
advantageous.adj            adjective    advantageous
invaluable.adj              adjective    invaluable
biometric.adj               adjective    biometric
tidal.adj                   adjective    tidal
literal.adj                 adjective    literal
commendable.adj             adjective    commendable
inspirational.adj           adjective    inspirational
entrepreneurial.adj         adjective    entrepreneurial
damp.moist                  adjective    damp:graded
singular.adj                adjective    singular
superficial.adj             adjective    superficial
eminent.adj                 adjective    eminent
dissident.adj               adjective    dissident
europe_wide.adj             adjective    Europe-wide
analog.adj                  adjective    analog ; analogue:british
shaped.formed               adjective    shaped:participial (theme:like?)
longtime.adj                adjective    longtime:attributive ; long-time:attributive
bare.naked                  adjective    bare
bare.minimal                adjective    bare:attributive
upright.vertical            adjective    upright
upright.honest              adjective    upright
economical.thrifty          adjective    economical
lateral.adj                 adjective    lateral
scandinavian.adj            adjective    Scandinavian
obese.adj                   adjective    obese
investigative.adj           adjective    investigative
inactive.adj                adjective    inactive
lucrative.adj               adjective    lucrative
dizzy.adj                   adjective    dizzy:graded
dizzy.height                adjective    dizzy:attributive ; dizzying:participial
unthinkable.adj             adjective    unthinkable
bumper.record               adjective    bumper:attributive
floral.adj                  adjective    floral
solitary.adj                adjective    solitary
simultaneous.adj            adjective    simultaneous
algerian.nation             adjective    Algerian
neural.adj                  adjective    neural
lax.adj                     adjective    lax
alleged.supposed            adjective    alleged:attributive tags=ADJ|GER|PAST
freelance.adj               adjective    freelance
dietary.adj                 adjective    dietary
justifiable.adj             adjective    justifiable
fertile.adj                 adjective    fertile
downstream.adj              adjective    downstream
heartfelt.adj               adjective    heartfelt
edible.adj                  adjective    edible
inaugural.adj               adjective    inaugural
focal.adj                   adjective    focal
ceramic.adj                 adjective    ceramic
irrational.adj              adjective    irrational
multimedia.adj              adjective    multimedia
comprehensible.adj          adjective    comprehensible
trojan.adj                  adjective    Trojan
corporal.bodily             adjective    corporal
needy.poor                  adjective    needy:graded
hydraulic.adj               adjective    hydraulic
societal.adj                adjective    societal
provocative.adj             adjective    provocative
classy.adj                  adjective    classy:graded
heavenly.adj                adjective    heavenly
stellar.star                adjective    stellar
stellar.excellent           adjective    stellar
cheerful.adj                adjective    cheerful
invasive.adj                adjective    invasive
informative.adj             adjective    informative
unreserved.adj              adjective    unreserved:participial
surrounded.encircled        adjective    surrounded:participial (theme:by?)
threatened.endangered       adjective    threatened:participial (theme:with|by?)
genital.adj                 adjective    genital
residual.adj                adjective    residual
guerrilla.relational        adjective    guerrilla:attributive
fugitive.adj                adjective    fugitive
affirmative.adj             adjective    affirmative
ottoman.adj                 adjective    Ottoman
numb.adj                    adjective    numb
communal.shared             adjective    communal
admirable.adj               adjective    admirable
drunken.adj                 adjective    drunken:attributive
immature.adj                adjective    immature
erotic.adj                  adjective    erotic
preferred.liked             adjective    preferred:participial
swine.relational            adjective    swine:attributive
achievable.adj              adjective    achievable
unsustainable.adj           adjective    unsustainable
advisable.adj               adjective    advisable
sham.adj                    adjective    sham:attributive
punctual.adj                adjective    punctual
pivotal.adj                 adjective    pivotal
folding.adj                 adjective    folding:attributive
rampant.adj                 adjective    rampant
gigantic.adj                adjective    gigantic
undeniable.adj              adjective    undeniable
managerial.adj              adjective    managerial
small_scale.size            adjective    small-scale
sturdy.strong               adjective    sturdy:graded
impressed.awed              adjective    impressed:participial (theme:by|with?)
aquatic.adj                 adjective    aquatic
corrective.adj              adjective    corrective
immoral.adj                 adjective    immoral
almighty.adj                adjective    almighty
superfluous.adj             adjective    superfluous
degenerate.adj              adjective    degenerate
auburn.colour               adjective    auburn
titanic.huge                adjective    titanic
deterrent.adj               adjective    deterrent
slippery.adj                adjective    slippery
disposable.throwaway        adjective    disposable
disposable.income           adjective    disposable
uneven.adj                  adjective    uneven:participial
tunisian.nation             adjective    Tunisian
unfamiliar.unknown          adjective    unfamiliar
conceptual.adj              adjective    conceptual
ambient.adj                 adjective    ambient
periodic.adj                adjective    periodic
disrespectful.adj           adjective    disrespectful
cardboard.relational        adjective    cardboard:attributive
upstream.adj                adjective    upstream
barbaric.adj                adjective    barbaric
fluent.adj                  adjective    fluent
millennial.adj              adjective    millennial
retro.adj                   adjective    retro
resolute.adj                adjective    resolute
juicy.adj                   adjective    juicy:graded
proven.tested               adjective    proven:participial
struggling.failing          adjective    struggling:attributive
masculine.adj               adjective    masculine
infrared.adj                adjective    infrared:participial
devoid.lacking              adjective    devoid (theme:of?)
suicidal.adj                adjective    suicidal
oppressive.adj              adjective    oppressive
plausible.adj               adjective    plausible
mountainous.adj             adjective    mountainous
extinct.adj                 adjective    extinct
daytime.adj                 adjective    daytime:attributive
concise.adj                 adjective    concise
deluxe.adj                  adjective    deluxe
hypothetical.adj            adjective    hypothetical
harmonious.adj              adjective    harmonious
synonymous.adj              adjective    synonymous (theme:with?)
intrinsic.adj               adjective    intrinsic
frozen.iced                 adjective    frozen:participial
frozen.food                 adjective    frozen:participial
occupied.taken              adjective    occupied:participial
wounded.hurt                adjective    wounded:participial
libertarian.adj             adjective    libertarian
moist.damp                  adjective    moist
poetic.adj                  adjective    poetic
eldest.adj                  adjective    eldest:attributive
trustworthy.adj             adjective    trustworthy
cloudy.sky                  adjective    cloudy:graded
cloudy.liquid               adjective    cloudy:graded
archaeological.adj          adjective    archaeological ; archeological
unavailable.adj             adjective    unavailable
unconstitutional.adj        adjective    unconstitutional
earnest.serious             adjective    earnest
honorary.adj                adjective    honorary
confederal.adj              adjective    confederal
medium_term.adj             adjective    medium-term
victorious.adj              adjective    victorious
sane.adj                    adjective    sane:graded
piercing.sharp              adjective    piercing:participial
theatrical.adj              adjective    theatrical
irreversible.adj            adjective    irreversible
vile.adj                    adjective    vile
unworthy.adj                adjective    unworthy (theme:of|to+inf?)
contingency.relational      adjective    contingency:attributive
packed.crowded              adjective    packed:participial (theme:with?)
pessimistic.adj             adjective    pessimistic (theme:about?)
mercenary.adj               adjective    mercenary
horrendous.adj              adjective    horrendous
wary.cautious               adjective    wary (theme:of?)
electromagnetic.adj         adjective    electromagnetic
gloomy.adj                  adjective    gloomy:graded
classified.secret           adjective    classified:participial
varsity.adj                 adjective    varsity:attributive
separated.apart             adjective    separated:participial
touched.moved               adjective    touched:participial
argentine.nation            adjective    Argentine ; Argentinian
sensory.adj                 adjective    sensory
crooked.bent                adjective    crooked:participial
crooked.dishonest           adjective    crooked:participial
temporal.adj                adjective    temporal
measurable.adj              adjective    measurable
scenic.adj                  adjective    scenic
proprietary.adj             adjective    proprietary
versatile.adj               adjective    versatile
up_to_date.adj              adjective    up-to-date ; up to date[predicative heavy]
windy.adj                   adjective    windy:graded
insurgent.adj               adjective    insurgent
solemn.adj                  adjective    solemn
covert.secret               adjective    covert
sarcastic.adj               adjective    sarcastic
restless.adj                adjective    restless
sinister.adj                adjective    sinister
embryonic.adj               adjective    embryonic
midterm.adj                 adjective    midterm:attributive ; mid-term:attributive
uneasy.adj                  adjective    uneasy
commuter.relational         adjective    commuter:attributive
simplistic.adj              adjective    simplistic
separatist.adj              adjective    separatist
attacking.offensive         adjective    attacking:attributive
dated.outmoded              adjective    dated:participial
disabled.handicapped        adjective    disabled:participial
disabled.off                adjective    disabled:participial
educated.learned            adjective    educated:participial
integrated.adj              adjective    integrated:participial
day_to_day.daily            adjective    day-to-day:attributive
pro_european.adj            adjective    pro-European
discreet.adj                adjective    discreet
unrestricted.adj            adjective    unrestricted:participial
inexpensive.adj             adjective    inexpensive
requisite.adj               adjective    requisite
unreliable.adj              adjective    unreliable
continual.adj               adjective    continual
antiviral.adj               adjective    antiviral
visionary.adj               adjective    visionary
attentive.adj               adjective    attentive (theme:to?)
cozy.snug                   adjective    cozy:graded ; cosy:british:graded
addictive.adj               adjective    addictive
chic.adj                    adjective    chic
dusty.adj                   adjective    dusty:graded
muscular.strong             adjective    muscular
muscular.of_muscle          adjective    muscular
divergent.adj               adjective    divergent
chechen.nation              adjective    Chechen:participial
equipped.fitted             adjective    equipped:participial (theme:with?)
repeated.recurring          adjective    repeated:participial
satisfied.content           adjective    satisfied:participial (theme:with?)
satisfied.convinced         adjective    satisfied:participial (theme:that?)
surprising.unexpected       adjective    surprising:participial
scarlet.colour              adjective    scarlet
poisonous.adj               adjective    poisonous
plural.adj                  adjective    plural
untenable.adj               adjective    untenable
untrue.false                adjective    untrue
hesitant.adj                adjective    hesitant (theme:to+inf?)
conducive.adj               adjective    conducive (theme:to?)
knockout.round              adjective    knockout:attributive
payable.adj                 adjective    payable
marital.adj                 adjective    marital
muddy.adj                   adjective    muddy:graded
bilingual.adj               adjective    bilingual
faulty.adj                  adjective    faulty
empirical.adj               adjective    empirical
stationary.adj              adjective    stationary
runaway.uncontrolled        adjective    runaway:attributive
runaway.fleeing             adjective    runaway:attributive
pagan.adj                   adjective    pagan
cost_effective.profitable   adjective    cost-effective
challenging.hard            adjective    challenging:participial
composed.calm               adjective    composed:participial
shocked.appalled            adjective    shocked:participial (theme:by|at|to+inf|that?)
stunning.beautiful          adjective    stunning:participial
stunning.adj                adjective    stunning:participial
traveling.itinerant         adjective    traveling:attributive ; travelling:british:attributive
commonplace.adj             adjective    commonplace
despicable.adj              adjective    despicable
inadmissible.adj            adjective    inadmissible
seaside.adj                 adjective    seaside:attributive
priceless.adj               adjective    priceless
fearful.afraid              adjective    fearful
mystic.adj                  adjective    mystic
endemic.adj                 adjective    endemic
avian.adj                   adjective    avian
unidentified.adj            adjective    unidentified:participial
relentless.adj              adjective    relentless
permissible.adj             adjective    permissible
tantamount.adj              adjective    tantamount (theme:to?)
imaginative.adj             adjective    imaginative
southwestern.adj            adjective    southwestern ; south-western
unnatural.adj               adjective    unnatural
manly.adj                   adjective    manly:graded
paramilitary.adj            adjective    paramilitary
eu_wide.adj                 adjective    EU-wide
long_standing.old           adjective    long-standing:participial ; longstanding:participial ; longtime:attributive
ruined.adj                  adjective    ruined:participial
worn_out.used               adjective    worn out ; worn-out
worn.adj                    adjective    worn
festive.adj                 adjective    festive
negligible.adj              adjective    negligible
sloppy.careless             adjective    sloppy:graded
humid.adj                   adjective    humid
breathtaking.adj            adjective    breathtaking:participial
conclusive.adj              adjective    conclusive
rusty.adj                   adjective    rusty:graded
adaptive.adj                adjective    adaptive
bipolar.adj                 adjective    bipolar
statewide.adj               adjective    statewide
limp.floppy                 adjective    limp
northeastern.adj            adjective    northeastern ; north-eastern
fuzzy.blurred               adjective    fuzzy:graded
fuzzy.downy                 adjective    fuzzy:graded
gothic.adj                  adjective    Gothic ; gothic
optic.adj                   adjective    optic
mural.adj                   adjective    mural
erroneous.adj               adjective    erroneous
illegitimate.adj            adjective    illegitimate
loaded.laden                adjective    loaded:participial (theme:with?)
loaded.rich                 adjective    loaded:participial
measured.moderate           adjective    measured:participial
pissed_off.angry            adjective    pissed off ; pissed:participial
pissed.angry                adjective    pissed:participial ; pissed off
pissed.drunk                adjective    pissed:british:participial
unfit.unsuitable            adjective    unfit (theme:for|to+inf?)
undue.excessive             adjective    undue:attributive
barbarian.adj               adjective    barbarian
vulgar.adj                  adjective    vulgar
tertiary.adj                adjective    tertiary
unanswered.adj              adjective    unanswered:participial
gracious.courteous          adjective    gracious
wartime.adj                 adjective    wartime:attributive
surreal.adj                 adjective    surreal
humorous.adj                adjective    humorous
curly.hair                  adjective    curly:graded
flawless.adj                adjective    flawless
exquisite.adj               adjective    exquisite
perpetual.adj               adjective    perpetual
compassionate.adj           adjective    compassionate
undefeated.adj              adjective    undefeated:participial
sexist.adj                  adjective    sexist
metabolic.adj               adjective    metabolic
implicit.adj                adjective    implicit
imperfect.adj               adjective    imperfect
funky.adj                   adjective    funky:graded
waterproof.adj              adjective    waterproof
rightful.adj                adjective    rightful:attributive
hysterical.adj              adjective    hysterical
anti_discrimination.adj     adjective    anti-discrimination:attributive
celebrated.famous           adjective    celebrated:participial
isolated.alone              adjective    isolated:participial
sneaky.adj                  adjective    sneaky:graded
outward.adj                 adjective    outward:attributive
jolly.cheerful              adjective    jolly:graded
heartbreaking.adj           adjective    heartbreaking:participial
noteworthy.adj              adjective    noteworthy
forceful.adj                adjective    forceful
orbital.adj                 adjective    orbital
stealth.adj                 adjective    stealth:attributive
contentious.adj             adjective    contentious
weary.tired                 adjective    weary:graded (theme:of?)
opaque.adj                  adjective    opaque
elastic.adj                 adjective    elastic
unreal.adj                  adjective    unreal
commensurate.adj            adjective    commensurate (theme:with?)
cowardly.adj                adjective    cowardly
congolese.nation            adjective    Congolese
unregulated.adj             adjective    unregulated:participial
evangelical.adj             adjective    evangelical
computational.adj           adjective    computational
comfy.adj                   adjective    comfy:graded
manageable.adj              adjective    manageable
blessed.holy                adjective    blessed:participial
certified.approved          adjective    certified:participial
disgusting.revolting        adjective    disgusting:participial
cumbersome.adj              adjective    cumbersome
lunatic.adj                 adjective    lunatic
nonexistent.adj             adjective    nonexistent ; non-existent
consultative.adj            adjective    consultative
usable.adj                  adjective    usable
blond.adj                   adjective    blond ; blonde
punitive.adj                adjective    punitive
futile.useless              adjective    futile
laudable.adj                adjective    laudable
wretched.adj                adjective    wretched:participial
reactive.adj                adjective    reactive
inconvenient.adj            adjective    inconvenient
turbulent.adj               adjective    turbulent
scholarly.adj               adjective    scholarly
cavalier.offhand            adjective    cavalier
unnoticed.adj               adjective    unnoticed:participial
compliant.adj               adjective    compliant (theme:with?)
diabetic.adj                adjective    diabetic
orderly.adj                 adjective    orderly
unscrupulous.adj            adjective    unscrupulous
pseudo.adj                  adjective    pseudo:attributive
rotary.adj                  adjective    rotary
fearless.adj                adjective    fearless
armored.protected           adjective    armored:participial ; armoured:british:participial
rectangular.adj             adjective    rectangular
insensitive.adj             adjective    insensitive (theme:to?)
socioeconomic.adj           adjective    socioeconomic ; socio-economic
herbal.adj                  adjective    herbal
touching.moving             adjective    touching:participial
discrete.separate           adjective    discrete
unwise.adj                  adjective    unwise
dictatorial.adj             adjective    dictatorial
indefinite.adj              adjective    indefinite
tart.sour                   adjective    tart
meagre.adj                  adjective    meagre:british ; meager
convertible.adj             adjective    convertible
reflective.shiny            adjective    reflective
reflective.thoughtful       adjective    reflective
deficient.adj               adjective    deficient
equatorial.adj              adjective    equatorial
perennial.lasting           adjective    perennial
perennial.botany            adjective    perennial
reactionary.adj             adjective    reactionary
retrospective.adj           adjective    retrospective
compensatory.adj            adjective    compensatory
icy.adj                     adjective    icy:graded
seismic.adj                 adjective    seismic
physiological.adj           adjective    physiological
adjustable.adj              adjective    adjustable
cerebral.adj                adjective    cerebral
prolific.adj                adjective    prolific
asymmetric.adj              adjective    asymmetric ; asymmetrical
punishable.adj              adjective    punishable (theme:by?)
benign.harmless             adjective    benign
intricate.adj               adjective    intricate
authoritative.adj           adjective    authoritative
tentative.adj               adjective    tentative
timid.adj                   adjective    timid
furry.adj                   adjective    furry:graded
terrestrial.adj             adjective    terrestrial
xenophobic.adj              adjective    xenophobic
farming.adj                 adjective    farming:attributive
repetitive.adj              adjective    repetitive
bogus.fake                  adjective    bogus
civilized.adj               adjective    civilized:participial ; civilised:british:participial
reliant.adj                 adjective    reliant (theme:on|upon?)
conscientious.adj           adjective    conscientious
diffuse.adj                 adjective    diffuse
knowledgeable.adj           adjective    knowledgeable
practicable.adj             adjective    practicable
abdominal.adj               adjective    abdominal
youthful.adj                adjective    youthful
multicultural.adj           adjective    multicultural
murderous.adj               adjective    murderous
fluffy.adj                  adjective    fluffy:graded
slender.adj                 adjective    slender
resilient.adj               adjective    resilient
chilly.adj                  adjective    chilly:graded
pulmonary.adj               adjective    pulmonary
homophobic.adj              adjective    homophobic
inflexible.adj              adjective    inflexible
descriptive.adj             adjective    descriptive
neurological.adj            adjective    neurological
underage.adj                adjective    underage
eccentric.adj               adjective    eccentric
cinematic.adj               adjective    cinematic
crimson.colour              adjective    crimson
untouched.adj               adjective    untouched:participial
conceivable.adj             adjective    conceivable
preschool.adj               adjective    preschool:attributive ; pre-school:attributive
luxurious.adj               adjective    luxurious
invincible.adj              adjective    invincible
enforceable.adj             adjective    enforceable
bored.weary                 adjective    bored:participial
bored.adj                   adjective    bored:participial (theme:with|of?)
caring.kind                 adjective    caring:participial
delayed.late                adjective    delayed:participial
distinguished.eminent       adjective    distinguished:participial
distinguished.adj           adjective    distinguished:participial
striking.remarkable         adjective    striking:participial
trusted.reliable            adjective    trusted:participial cost=0.5/0
self_evident.obvious        adjective    self-evident
perverse.adj                adjective    perverse
freshwater.adj              adjective    freshwater:attributive
mediocre.adj                adjective    mediocre
intuitive.adj               adjective    intuitive
unforgettable.adj           adjective    unforgettable
logistical.adj              adjective    logistical ; logistic
maverick.adj                adjective    maverick:attributive
conspicuous.adj             adjective    conspicuous
geometric.adj               adjective    geometric ; geometrical
tripartite.adj              adjective    tripartite
emerging.rising             adjective    emerging:attributive tags=ADJ|GER|PAST
participating.adj           adjective    participating:attributive
restricted.limited          adjective    restricted:participial
situated.placed             adjective    situated:participial
spotted.dotted              adjective    spotted:participial
sustained.continuous        adjective    sustained:participial
threatening.menacing        adjective    threatening:participial
trapped.stuck               adjective    trapped:participial
wasted.squandered           adjective    wasted:participial
marvellous.adj              adjective    marvellous:british ; marvelous
hind.rear                   adjective    hind:attributive
planetary.adj               adjective    planetary
reprehensible.adj           adjective    reprehensible
right_wing.politics         adjective    right-wing:participial
bleak.adj                   adjective    bleak:graded
unsuitable.adj              adjective    unsuitable (theme:for?)
unnamed.adj                 adjective    unnamed:participial
consular.adj                adjective    consular
illiterate.adj              adjective    illiterate
stormy.adj                  adjective    stormy:graded
obscene.adj                 adjective    obscene
sentimental.adj             adjective    sentimental
upbeat.adj                  adjective    upbeat
cheesy.corny                adjective    cheesy:graded
cheesy.cheese               adjective    cheesy:graded
holistic.adj                adjective    holistic
clumsy.adj                  adjective    clumsy:graded
bland.adj                   adjective    bland:graded
monumental.adj              adjective    monumental
grumpy.adj                  adjective    grumpy:graded
irresistible.adj            adjective    irresistible
balanced.even               adjective    balanced:participial
devoted.loyal               adjective    devoted:participial (theme:to?)
escaped.adj                 adjective    escaped:attributive
floating.drifting           adjective    floating:participial
reserved.shy                adjective    reserved:participial
stressed.anxious            adjective    stressed:participial ; stressed out
stressed.syllable           adjective    stressed:participial
anarchist.adj               adjective    anarchist
caretaker.interim           adjective    caretaker:attributive
faux.fake                   adjective    faux:attributive
doctoral.adj                adjective    doctoral
shaky.adj                   adjective    shaky:graded
mammoth.huge                adjective    mammoth:attributive
consequent.resulting        adjective    consequent:attributive
savvy.shrewd                adjective    savvy
witty.adj                   adjective    witty:graded
six_month.adj               adjective    six-month:attributive
coarse.adj                  adjective    coarse:graded
sensational.adj             adjective    sensational
fiery.adj                   adjective    fiery
goofy.adj                   adjective    goofy:graded
majestic.adj                adjective    majestic
astronomical.adj            adjective    astronomical
nautical.adj                adjective    nautical
lavish.adj                  adjective    lavish
clement.mild                adjective    clement
disruptive.adj              adjective    disruptive
playful.adj                 adjective    playful
timeless.adj                adjective    timeless
defeated.adj                adjective    defeated:participial
licensed.authorized         adjective    licensed:participial
underlying.basic            adjective    underlying:participial
attributable.adj            adjective    attributable (theme:to?)
twofold.adj                 adjective    twofold
indiscriminate.adj          adjective    indiscriminate
hazel.colour                adjective    hazel
sanitary.adj                adjective    sanitary
roundabout.indirect         adjective    roundabout
unwarranted.adj             adjective    unwarranted:participial
lite.adj                    adjective    lite
maltese.nation              adjective    Maltese
wildcat.strike              adjective    wildcat:attributive
considerate.adj             adjective    considerate
delusional.adj              adjective    delusional
wholesome.adj               adjective    wholesome
lush.adj                    adjective    lush
cunning.sly                 adjective    cunning:participial
unstoppable.adj             adjective    unstoppable
frontal.adj                 adjective    frontal
divisive.adj                adjective    divisive
husky.voice                 adjective    husky:graded
culinary.adj                adjective    culinary
case_by_case.adj            adjective    case-by-case:attributive
high_speed.fast             adjective    high-speed:attributive
anti_fraud.adj              adjective    anti-fraud:attributive
anti_european.adj           adjective    anti-European
desired.wanted              adjective    desired:participial
sporting.adj                adjective    sporting:attributive
chubby.adj                  adjective    chubby:graded
veritable.adj               adjective    veritable:attributive
hereditary.adj              adjective    hereditary
nasal.adj                   adjective    nasal
myriad.adj                  adjective    myriad:attributive
reputable.adj               adjective    reputable
spooky.adj                  adjective    spooky:graded
predatory.adj               adjective    predatory
senseless.adj               adjective    senseless
unimaginable.adj            adjective    unimaginable
colossal.adj                adjective    colossal
tedious.adj                 adjective    tedious
robotic.adj                 adjective    robotic
opportune.adj               adjective    opportune
unforeseen.adj              adjective    unforeseen:participial
mystical.adj                adjective    mystical
lofty.adj                   adjective    lofty:graded
greasy.adj                  adjective    greasy:graded
firsthand.adj               adjective    firsthand ; first-hand
rhetorical.adj              adjective    rhetorical
ballistic.adj               adjective    ballistic
upfront.frank               adjective    upfront
upfront.initial             adjective    upfront:attributive
accomplished.skilled        adjective    accomplished:participial
embarrassing.awkward        adjective    embarrassing:participial
embarrassing.adj            adjective    embarrassing:participial
smiling.cheerful            adjective    smiling:participial
suspected.alleged           adjective    suspected:attributive tags=ADJ|GER|PAST
matte.dull                  adjective    matte ; matt:british
carcinogenic.adj            adjective    carcinogenic
hateful.adj                 adjective    hateful
nil.adj                     adjective    nil
catchy.adj                  adjective    catchy:graded
hasty.adj                   adjective    hasty:graded
persuasive.adj              adjective    persuasive
collegiate.adj              adjective    collegiate
monstrous.adj               adjective    monstrous
groundbreaking.adj          adjective    groundbreaking:participial ; ground-breaking:participial
atypical.adj                adjective    atypical
quirky.adj                  adjective    quirky:graded
pediatric.adj               adjective    pediatric ; paediatric:british
exponential.adj             adjective    exponential
barefoot.adj                adjective    barefoot
interdisciplinary.adj       adjective    interdisciplinary
utopian.adj                 adjective    utopian
bohemian.adj                adjective    bohemian
antitrust.adj               adjective    antitrust:attributive
heterosexual.adj            adjective    heterosexual
glamorous.adj               adjective    glamorous
pastoral.adj                adjective    pastoral
yummy.adj                   adjective    yummy:graded
predominant.adj             adjective    predominant
unconventional.adj          adjective    unconventional
depressed.sad               adjective    depressed:participial
deserved.adj                adjective    deserved:participial
encouraging.hopeful         adjective    encouraging:participial
motivated.keen              adjective    motivated:participial
revised.adj                 adjective    revised:participial
cheeky.adj                  adjective    cheeky:graded
modular.adj                 adjective    modular
brute.adj                   adjective    brute:attributive
novice.adj                  adjective    novice
maroon.colour               adjective    maroon
charismatic.adj             adjective    charismatic
innate.adj                  adjective    innate
sterile.adj                 adjective    sterile
complacent.adj              adjective    complacent
symptomatic.adj             adjective    symptomatic (theme:of?)
concurrent.simultaneous     adjective    concurrent
readable.adj                adjective    readable
heartbroken.adj             adjective    heartbroken:participial
celestial.adj               adjective    celestial
mono.sound                  adjective    mono
intrusive.adj               adjective    intrusive
rife.widespread             adjective    rife
arduous.adj                 adjective    arduous
corresponding.matching      adjective    corresponding:participial
demanding.exacting          adjective    demanding:participial
engaging.attractive         adjective    engaging:participial
engaging.charming           adjective    engaging:participial
fitted.clothes              adjective    fitted:participial
infected.septic             adjective    infected:participial
manufactured.adj            adjective    manufactured:participial
skilled.adj                 adjective    skilled:participial
undocumented.migrant        adjective    undocumented:participial
undocumented.unrecorded     adjective    undocumented:participial
avid.keen                   adjective    avid
clueless.adj                adjective    clueless
crappy.adj                  adjective    crappy:graded
tonic.adj                   adjective    tonic
minimalist.adj              adjective    minimalist
unimportant.adj             adjective    unimportant
truthful.adj                adjective    truthful
reformist.adj               adjective    reformist
inaccessible.adj            adjective    inaccessible (theme:to?)
existent.adj                adjective    existent
arithmetic.adj              adjective    arithmetic
hideous.adj                 adjective    hideous
numerical.adj               adjective    numerical
colored.tinted              adjective    colored:participial ; coloured:british:participial
modified.adj                adjective    modified:participial
registered.enrolled         adjective    registered:participial
