# Adjectives found missing by French frequency lists and by word alignment.
incorporated.company        adjective    incorporated:participial
unmerged.git                adjective    unmerged:participial
reachable.accessible        adjective    reachable
sized.of_size               adjective    sized:participial
manned.crewed               adjective    manned:participial
inline.embedded             adjective    inline
perceptual.perception       adjective    perceptual
toplevel.top                adjective    toplevel ; top-level
enhanced.improved           adjective    enhanced:participial
themed.thematic             adjective    themed:participial
randy.lustful               adjective    randy:graded
renamable.software          adjective    renamable
genomic.genome              adjective    genomic
nasopharyngeal.anatomy      adjective    nasopharyngeal
serological.serum           adjective    serological ; serologic
maximal.greatest            adjective    maximal
phased.gradual              adjective    phased:participial
virological.virus           adjective    virological
reminiscent.evoking         adjective    reminiscent (theme:of?)
uncommitted.undecided       adjective    uncommitted:participial
colorimetric.color          adjective    colorimetric
multipart.parts             adjective    multipart
unreferenced.software       adjective    unreferenced:participial
unstaged.git                adjective    unstaged:participial
preventative.preventive     adjective    preventative
nucleic.acid                adjective    nucleic
scalar.math                 adjective    scalar
unmarried.single            adjective    unmarried:participial
in_vitro.lab                adjective    in vitro[predicative heavy]
in_vivo.lab                 adjective    in vivo[predicative heavy]
red_haired.hair             adjective    red-haired:participial
dark_haired.hair            adjective    dark-haired:participial
long_haired.hair            adjective    long-haired:participial
gray_haired.hair            adjective    gray-haired:participial ; grey-haired:british:participial
hale.healthy                adjective    hale
topmost.highest             adjective    topmost:attributive
multi_organ.medical         adjective    multi-organ:attributive
nonstructural.protein       adjective    nonstructural
overworked.tired            adjective    overworked:participial
extroverted.outgoing        adjective    extroverted:participial
async.software              adjective    async
bottommost.lowest           adjective    bottommost:attributive
dockable.ui                 adjective    dockable
multi_volume.volumes        adjective    multi-volume
relocatable.software        adjective    relocatable
monoclonal.antibody         adjective    monoclonal
wheeled.with_wheels         adjective    wheeled:participial
homologous.similar          adjective    homologous
untruthful.lying            adjective    untruthful
groggy.dazed                adjective    groggy
famed.famous                adjective    famed:participial (theme:for?)
gaga.senile                 adjective    gaga
enteric.gut                 adjective    enteric
layered.in_layers           adjective    layered:participial
reborn.revived              adjective    reborn
sighted.seeing              adjective    sighted:participial
pop_up.temporary            adjective    pop-up:attributive
unheard_of.unprecedented    adjective    unheard of ; unheard-of
unheard.ignored             adjective    unheard
cramped.small               adjective    cramped:participial
stricken.afflicted          adjective    stricken:participial
spirited.lively             adjective    spirited:participial
pitted.stoned               adjective    pitted:participial
cultured.refined            adjective    cultured:participial
topological.math            adjective    topological
de_facto.actual             adjective    de facto
unsolved.open               adjective    unsolved:participial
unregistered.not_listed     adjective    unregistered:participial
ambulatory.outpatient       adjective    ambulatory
interstitial.between        adjective    interstitial
mismatched.odd              adjective    mismatched:participial
walled.fortified            adjective    walled:participial
angled.tilted               adjective    angled:participial
flaming.burning             adjective    flaming:participial
nonstandard.unusual         adjective    nonstandard ; non-standard
cryptographic.cipher        adjective    cryptographic
unwashed.dirty              adjective    unwashed:participial
causative.causing           adjective    causative
canned.tinned               adjective    canned:participial
boisterous.noisy            adjective    boisterous
polygonal.shape             adjective    polygonal
unconverted.not_converted   adjective    unconverted:participial
cardiopulmonary.medical     adjective    cardiopulmonary
gated.closed                adjective    gated:participial
unopened.closed             adjective    unopened:participial
virulent.severe             adjective    virulent
stringed.instrument         adjective    stringed:participial
overconfident.too_sure      adjective    overconfident
aqua.color                  adjective    aqua
rumored.alleged             adjective    rumored:participial ; rumoured:british:participial
dumbfounded.amazed          adjective    dumbfounded:participial
nosy.prying                 adjective    nosy:graded
pre_defined.preset          adjective    pre-defined:participial
feverish.fever              adjective    feverish
art_deco.style              adjective    art deco
introverted.shy             adjective    introverted:participial
multi_layer.layers          adjective    multi-layer ; multi-layered:participial
pre_primary.school          adjective    pre-primary
transmembrane.biology       adjective    transmembrane
builtin.software            adjective    builtin
misnamed.wrong_name         adjective    misnamed:participial
monotonic.math              adjective    monotonic
mountable.disk              adjective    mountable
multi_line.text             adjective    multi-line ; multiline
multi_window.ui             adjective    multi-window
nondestructive.safe         adjective    nondestructive ; non-destructive
non_fatal.error             adjective    non-fatal
non_interactive.software    adjective    non-interactive
non_visible.hidden          adjective    non-visible
unallocated.free            adjective    unallocated:participial
uneditable.locked           adjective    uneditable
unordered.no_order          adjective    unordered:participial
wooded.trees                adjective    wooded:participial
demented.mad                adjective    demented:participial
a_la_carte.menu             adjective    à la carte ; a la carte
non_native.foreign          adjective    non-native
overqualified.job           adjective    overqualified:participial
untalented.no_talent        adjective    untalented:participial
warring.fighting            adjective    warring:attributive tags=ADJ|GER|PAST
prized.valued               adjective    prized:participial
landlocked.no_sea           adjective    landlocked:participial
bearded.beard               adjective    bearded:participial
postpartum.birth            adjective    postpartum
jumpy.nervous               adjective    jumpy:graded
patterned.design            adjective    patterned:participial
nuanced.subtle              adjective    nuanced:participial
roofed.covered              adjective    roofed:participial
venous.vein                 adjective    venous
underpowered.weak           adjective    underpowered:participial
powdered.form               adjective    powdered:participial
muggy.humid                 adjective    muggy:graded
prophylactic.preventive     adjective    prophylactic
incorrigible.hopeless       adjective    incorrigible
bluish.color                adjective    bluish
non_alcoholic.drink         adjective    non-alcoholic
snide.mocking               adjective    snide
woozy.dizzy                 adjective    woozy
caged.confined              adjective    caged:participial
handcrafted.handmade        adjective    handcrafted:participial
ambidextrous.hands          adjective    ambidextrous
non_compulsory.optional     adjective    non-compulsory
bumbling.clumsy             adjective    bumbling:participial
indebted.owing              adjective    indebted:participial
indebted.grateful           adjective    indebted:participial (theme:to?)
towering.tall               adjective    towering:participial
uninteresting.dull          adjective    uninteresting:participial
undiagnosed.medical         adjective    undiagnosed:participial
budding.novice              adjective    budding:attributive
hooded.hood                 adjective    hooded:participial
reputed.known               adjective    reputed:participial
musty.smell                 adjective    musty:graded
textured.surface            adjective    textured:participial
soapy.soap                  adjective    soapy
drowsy.sleepy               adjective    drowsy:graded
peeved.annoyed              adjective    peeved:participial
presentable.decent          adjective    presentable
unsaid.unspoken             adjective    unsaid
boyish.youthful             adjective    boyish
damning.evidence            adjective    damning:participial
immunological.immune        adjective    immunological
drenched.wet                adjective    drenched:participial
strong_willed.determined    adjective    strong-willed:participial
grisly.gruesome             adjective    grisly
bulbous.round               adjective    bulbous
onboard.carried             adjective    onboard
prognostic.medical          adjective    prognostic
principled.moral            adjective    principled:participial
injectable.drug             adjective    injectable
studded.nails               adjective    studded:participial
neurologic.medical          adjective    neurologic
efficacious.effective       adjective    efficacious
murine.mouse                adjective    murine
hoarse.voice                adjective    hoarse:graded
cobbled.paved               adjective    cobbled:participial
ragged.torn                 adjective    ragged:participial
strewn.covered              adjective    strewn (theme:with?)
multi_annual.years          adjective    multi-annual
disjoint.sets               adjective    disjoint
disjointed.incoherent       adjective    disjointed:participial
uniformed.in_uniform        adjective    uniformed:participial
stereotyped.cliched         adjective    stereotyped:participial
untidy.messy                adjective    untidy:graded
vaulted.arched              adjective    vaulted:participial
zealous.eager               adjective    zealous
grouchy.grumpy              adjective    grouchy:graded
versed.skilled              adjective    versed:participial (theme:in?)
monochrome.color            adjective    monochrome
nonspecific.general         adjective    nonspecific ; non-specific
secretory.gland             adjective    secretory
inquisitive.curious         adjective    inquisitive
bustling.busy               adjective    bustling:participial
fated.destined              adjective    fated:participial (theme:to+inf?)
interregional.regions       adjective    interregional
nee.born                    adjective    née ; nee
halfhearted.weak            adjective    halfhearted:participial ; half-hearted:participial
muddled.confused            adjective    muddled:participial
non_tariff.trade            adjective    non-tariff
undecided.unsure            adjective    undecided:participial
alluring.attractive         adjective    alluring:participial
pretrial.law                adjective    pretrial:attributive ; pre-trial:attributive
dogged.tenacious            adjective    dogged:participial
smitten.in_love             adjective    smitten:participial (theme:with?)
colorectal.medical          adjective    colorectal
epizootic.disease           adjective    epizootic
non_human.other             adjective    non-human
nth.umpteenth               adjective    nth:attributive
long_winded.verbose         adjective    long-winded:participial
winded.breathless           adjective    winded:participial
paneled.wood                adjective    paneled:participial ; panelled:british:participial
onshore.land                adjective    onshore
circadian.rhythm            adjective    circadian
amniotic.fluid              adjective    amniotic
non_food.goods              adjective    non-food
beaded.pearls               adjective    beaded:participial
hackneyed.trite             adjective    hackneyed:participial
tiered.levels               adjective    tiered:participial
psychosocial.social         adjective    psychosocial
heuristic.approximate       adjective    heuristic
forked.split                adjective    forked:participial
avascular.medical           adjective    avascular
catarrhal.medical           adjective    catarrhal
coronavirus_related.linked  adjective    coronavirus-related:participial
multilobar.lung             adjective    multilobar
multinucleated.cell         adjective    multinucleated:participial
physicochemical.science     adjective    physicochemical
preterm.birth               adjective    preterm
subgenomic.biology          adjective    subgenomic
symptomless.medical         adjective    symptomless
widowed.bereaved            adjective    widowed:participial
technocratic.politics       adjective    technocratic
crazed.mad                  adjective    crazed:participial
unconfirmed.unverified      adjective    unconfirmed:participial
potted.in_pot               adjective    potted:participial
fireproof.safe              adjective    fireproof
unsteady.shaky              adjective    unsteady
homogenous.uniform          adjective    homogenous
errant.straying             adjective    errant
biotechnological.science    adjective    biotechnological
non_attached.mep            adjective    non-attached:participial
opinionated.dogmatic        adjective    opinionated:participial
nonpartisan.neutral         adjective    nonpartisan ; non-partisan
mushy.soft                  adjective    mushy:graded
mushy.sentimental           adjective    mushy:graded
ruddy.red                   adjective    ruddy
egotistical.vain            adjective    egotistical
icky.gross                  adjective    icky
colorblind.vision           adjective    colorblind ; colour-blind:british
overemotional.feeling       adjective    overemotional
short_sleeved.shirt         adjective    short-sleeved:participial
preexisting.prior           adjective    pre-existing:participial ; preexisting:participial
diseased.sick               adjective    diseased:participial
homey.cozy                  adjective    homey
disagreeable.unpleasant     adjective    disagreeable
unsympathetic.cold          adjective    unsympathetic
high_heeled.shoes           adjective    high-heeled:participial
multifunctional.versatile   adjective    multifunctional
unprotected.exposed         adjective    unprotected:participial
emblematic.symbolic         adjective    emblematic (theme:of?)
subservient.servile         adjective    subservient (theme:to?)
non_binding.law             adjective    non-binding:participial
pluralist.diverse           adjective    pluralist
dyslexic.reading            adjective    dyslexic
minuscule.tiny              adjective    minuscule ; miniscule cost=0/1
ischemic.medical            adjective    ischemic
incarnate.embodied          adjective    incarnate
farcical.absurd             adjective    farcical
hangry.hungry               adjective    hangry
salaried.paid               adjective    salaried:participial
inexorable.relentless       adjective    inexorable
contributory.contributing   adjective    contributory
speckled.spotted            adjective    speckled:participial
forested.wooded             adjective    forested:participial
tinged.colored              adjective    tinged:participial (theme:with?)
inhibitory.biology          adjective    inhibitory
motoring.driving            adjective    motoring:attributive
amiable.friendly            adjective    amiable
far_sighted.wise            adjective    far-sighted:participial
unaccountable.inexplicable  adjective    unaccountable
inlaid.decorated            adjective    inlaid (theme:with?)
bitchy.nasty                adjective    bitchy
gendered.by_gender          adjective    gendered:participial
harrowing.painful           adjective    harrowing:participial
slimy.viscous               adjective    slimy:graded
willful.deliberate          adjective    willful ; wilful:british
interrelated.linked         adjective    interrelated:participial
recombinant.biology         adjective    recombinant
aloof.distant               adjective    aloof
premeditated.planned        adjective    premeditated:participial
tattered.torn               adjective    tattered:participial ; in tatters[predicative heavy]
silvery.color               adjective    silvery
ulterior.hidden             adjective    ulterior
feisty.spirited             adjective    feisty:graded
pubic.body                  adjective    pubic
thoughtless.careless        adjective    thoughtless
malign.harmful              adjective    malign
myocardial.heart            adjective    myocardial
buoyant.thriving            adjective    buoyant
buoyant.floating            adjective    buoyant
ribbed.texture              adjective    ribbed:participial
aortic.heart                adjective    aortic
dainty.delicate             adjective    dainty:graded
oxidative.chemistry         adjective    oxidative
planar.flat                 adjective    planar
sparkly.shiny               adjective    sparkly
trashy.cheap                adjective    trashy:graded
amphibious.land_water       adjective    amphibious
tumultuous.stormy           adjective    tumultuous
unkind.mean                 adjective    unkind (theme:to?)
lactating.nursing           adjective    lactating:participial
queasy.sick                 adjective    queasy
ticklish.sensitive          adjective    ticklish
non_blocking.software       adjective    non-blocking:participial
anomalous.abnormal          adjective    anomalous
inviolable.sacred           adjective    inviolable
serviceable.usable          adjective    serviceable
conductive.physics          adjective    conductive
congregational.church       adjective    congregational
cortical.brain              adjective    cortical
curricular.school           adjective    curricular
flamboyant.showy            adjective    flamboyant
serpentine.winding          adjective    serpentine
stylized.art                adjective    stylized:participial ; stylised:british:participial
ventral.belly               adjective    ventral
succinct.brief              adjective    succinct
moveable.mobile             adjective    moveable
embattled.troubled          adjective    embattled:participial
lactic.acid                 adjective    lactic
anti_democratic.politics    adjective    anti-democratic
cyber.digital               adjective    cyber:attributive
liturgical.church           adjective    liturgical
teeny.tiny                  adjective    teeny
sobering.serious            adjective    sobering:participial
appetizing.tasty            adjective    appetizing:participial ; appetising:british:participial
barbarous.cruel             adjective    barbarous
cloistered.secluded         adjective    cloistered:participial
immaterial.irrelevant       adjective    immaterial
immaterial.bodiless         adjective    immaterial
resentful.bitter            adjective    resentful
underpaid.pay               adjective    underpaid
expandable.extend           adjective    expandable
eastbound.direction         adjective    eastbound
westbound.direction         adjective    westbound
fiduciary.trust             adjective    fiduciary
holographic.image           adjective    holographic
syndicated.media            adjective    syndicated:participial
thoracic.chest              adjective    thoracic
vehicular.vehicle           adjective    vehicular
decadent.decline            adjective    decadent
sleazy.sordid               adjective    sleazy:graded
westerly.wind               adjective    westerly
easterly.wind               adjective    easterly
northerly.wind              adjective    northerly
southerly.wind              adjective    southerly
nauseating.sickening        adjective    nauseating:participial
illegible.unreadable        adjective    illegible
quilted.padded              adjective    quilted:participial
fatigued.tired              adjective    fatigued:participial
drab.dull                   adjective    drab
uncensored.full             adjective    uncensored:participial
motionless.still            adjective    motionless
genealogical.family         adjective    genealogical
horned.horns                adjective    horned:participial
interpretive.meaning        adjective    interpretive ; interpretative
khaki.color                 adjective    khaki
mannered.affected           adjective    mannered:participial
well_mannered.polite        adjective    well-mannered:participial
obtuse.dull                 adjective    obtuse
squishy.soft                adjective    squishy
toothed.teeth               adjective    toothed:participial
intergenerational.age       adjective    intergenerational
fringed.edged               adjective    fringed:participial (theme:with?)
unchallenged.undisputed     adjective    unchallenged:participial
refractory.resistant        adjective    refractory
affective.emotion           adjective    affective
austere.severe              adjective    austere
blissful.happy              adjective    blissful
episodic.occasional         adjective    episodic
infernal.hellish            adjective    infernal
exuberant.lively            adjective    exuberant
introspective.inward        adjective    introspective
multidisciplinary.fields    adjective    multidisciplinary
evocative.suggestive        adjective    evocative (theme:of?)
good_natured.kind           adjective    good-natured:participial
olfactory.smell             adjective    olfactory
petrified.scared            adjective    petrified:participial
prickly.thorny              adjective    prickly
sickly.weak                 adjective    sickly
trusty.reliable             adjective    trusty:attributive
zoological.animals          adjective    zoological
isopropyl.chemical          adjective    isopropyl:attributive
revisionist.history         adjective    revisionist
somatic.body                adjective    somatic
flaky.pastry                adjective    flaky:graded
flaky.unreliable            adjective    flaky:graded
phylogenetic.biology        adjective    phylogenetic
sanguine.optimistic         adjective    sanguine
diabolical.evil             adjective    diabolical
arcane.obscure              adjective    arcane
ephemeral.brief             adjective    ephemeral
disreputable.shady          adjective    disreputable
lurid.shocking              adjective    lurid
unprocessed.raw             adjective    unprocessed:participial
unnerving.disturbing        adjective    unnerving:participial
colorless.clear             adjective    colorless ; colourless:british
concave.shape               adjective    concave
geophysical.earth           adjective    geophysical
indistinct.vague            adjective    indistinct
intracellular.cell          adjective    intracellular
magenta.color               adjective    magenta
mythic.legend               adjective    mythic
sumptuous.lavish            adjective    sumptuous
synaptic.brain              adjective    synaptic
topographic.map             adjective    topographic ; topographical
unhinged.mad                adjective    unhinged:participial
uterine.womb                adjective    uterine
incalculable.huge           adjective    incalculable
finicky.fussy               adjective    finicky
indentured.bound            adjective    indentured:participial
concomitant.accompanying    adjective    concomitant
unclaimed.left              adjective    unclaimed:participial
humanistic.values           adjective    humanistic
cheery.happy                adjective    cheery:graded
deciduous.tree              adjective    deciduous
inanimate.lifeless          adjective    inanimate
untroubled.calm             adjective    untroubled:participial
noxious.harmful             adjective    noxious
intermodal.transport        adjective    intermodal
concentric.circles          adjective    concentric
unionized.labor             adjective    unionized:participial ; unionised:british:participial
berserk.mad                 adjective    berserk
connective.tissue           adjective    connective
crusty.bread                adjective    crusty:graded
granular.grainy             adjective    granular
greenish.color              adjective    greenish
headless.no_head            adjective    headless
meaty.fleshy                adjective    meaty:graded
placid.calm                 adjective    placid
snappy.lively               adjective    snappy:graded
terraced.land               adjective    terraced:participial
actionable.usable           adjective    actionable
translational.research      adjective    translational
undiscovered.unknown        adjective    undiscovered:participial
unisex.both                 adjective    unisex
posthumous.after_death      adjective    posthumous
apathetic.indifferent       adjective    apathetic
sunburned.skin              adjective    sunburned:participial ; sunburnt
demagogic.politics          adjective    demagogic
thrifty.frugal              adjective    thrifty:graded
permissive.lax              adjective    permissive
royalist.politics           adjective    royalist
subcutaneous.skin           adjective    subcutaneous
doctrinal.doctrine          adjective    doctrinal
gaseous.gas                 adjective    gaseous
macabre.grim                adjective    macabre
dutiful.obedient            adjective    dutiful
double_breasted.jacket      adjective    double-breasted:participial
foxy.sexy                   adjective    foxy:graded
jazzy.style                 adjective    jazzy
loony.crazy                 adjective    loony ; looney
metastatic.cancer           adjective    metastatic
outbound.outgoing           adjective    outbound
positional.position         adjective    positional
regimental.army             adjective    regimental
savory.salty                adjective    savory ; savoury:british
tasteful.elegant            adjective    tasteful
transcendental.philosophy   adjective    transcendental
vengeful.revenge            adjective    vengeful
foolproof.sure              adjective    foolproof
nitrous.chemical            adjective    nitrous
eponymous.name              adjective    eponymous
ethnographic.culture        adjective    ethnographic
extramarital.affair         adjective    extramarital
culpable.guilty             adjective    culpable
unaltered.same              adjective    unaltered:participial
underhand.sly               adjective    underhand ; underhanded:participial
unmodified.same             adjective    unmodified:participial
perceptible.noticeable      adjective    perceptible
replete.full                adjective    replete (theme:with?)
subtropical.climate         adjective    subtropical
erectile.medical            adjective    erectile
adrenal.gland               adjective    adrenal
arty.artistic               adjective    arty
cranial.skull               adjective    cranial
dielectric.physics          adjective    dielectric
extracurricular.school      adjective    extracurricular
fleshy.plump                adjective    fleshy
infrequent.rare             adjective    infrequent
luscious.tasty              adjective    luscious
luxe.luxury                 adjective    luxe
neolithic.era               adjective    Neolithic ; neolithic
recessed.sunk               adjective    recessed:participial
senile.old                  adjective    senile
storied.famous              adjective    storied:participial
sultry.sensual              adjective    sultry
sultry.hot                  adjective    sultry
tearful.crying              adjective    tearful
unresponsive.inert          adjective    unresponsive
whitish.color               adjective    whitish
nitric.acid                 adjective    nitric
banal.trite                 adjective    banal
hapless.unlucky             adjective    hapless
unsubstantiated.unproven    adjective    unsubstantiated:participial
garbled.unclear             adjective    garbled:participial
voluminous.large            adjective    voluminous
experiential.experience     adjective    experiential
misogynistic.sexist         adjective    misogynistic
tight_fisted.mean           adjective    tight-fisted:participial
helical.spiral              adjective    helical
seaworthy.ship              adjective    seaworthy
impressionist.art           adjective    impressionist
anachronistic.dated         adjective    anachronistic
actuarial.insurance         adjective    actuarial
cantankerous.grumpy         adjective    cantankerous
downcast.sad                adjective    downcast
communicative.talkative     adjective    communicative
bushy.thick                 adjective    bushy:graded
caloric.energy              adjective    caloric
carmine.color               adjective    carmine
disordered.messy            adjective    disordered:participial
frigid.cold                 adjective    frigid
gory.bloody                 adjective    gory:graded
lexical.words               adjective    lexical
orthogonal.math             adjective    orthogonal
quadratic.math              adjective    quadratic
senatorial.senate           adjective    senatorial
unincorporated.law          adjective    unincorporated:participial
vindictive.spiteful         adjective    vindictive
malnourished.hungry         adjective    malnourished:participial
anaerobic.biology           adjective    anaerobic
profane.secular             adjective    profane
deadlocked.stuck            adjective    deadlocked:participial
worrisome.worrying          adjective    worrisome
unshaven.beard              adjective    unshaven:participial
unconvincing.weak           adjective    unconvincing:participial
draconian.harsh             adjective    draconian
extensible.software         adjective    extensible
carnal.flesh                adjective    carnal
caustic.biting              adjective    caustic
centrifugal.force           adjective    centrifugal
elated.joyful               adjective    elated:participial
jaded.weary                 adjective    jaded:participial
siamese.origin              adjective    Siamese
fantastical.imaginary       adjective    fantastical
uncoordinated.disorganized  adjective    uncoordinated:participial
non_transparent.opaque      adjective    non-transparent
boastful.bragging           adjective    boastful
abysmal.awful               adjective    abysmal
cursory.quick               adjective    cursory
impersonal.cold             adjective    impersonal
malevolent.evil             adjective    malevolent
unsupervised.alone          adjective    unsupervised:participial
enzymatic.biology           adjective    enzymatic
perishable.food             adjective    perishable
tipsy.drunk                 adjective    tipsy
atrial.heart                adjective    atrial
bionic.artificial           adjective    bionic
hexagonal.shape             adjective    hexagonal
restorative.healing         adjective    restorative
spacey.dreamy               adjective    spacey
tensile.physics             adjective    tensile:attributive
superlative.excellent       adjective    superlative
amorphous.shapeless         adjective    amorphous
brash.bold                  adjective    brash
hardline.strict             adjective    hardline ; hard-line
integrative.unifying        adjective    integrative
multipurpose.versatile      adjective    multipurpose ; multi-purpose
gusty.wind                  adjective    gusty
ruinous.costly              adjective    ruinous
mucous.membrane             adjective    mucous
webbed.feet                 adjective    webbed:participial
praiseworthy.good           adjective    praiseworthy
didactic.teaching           adjective    didactic
unmanageable.hard           adjective    unmanageable
goddamned.damn              adjective    goddamned:attributive
impure.dirty                adjective    impure
perky.lively                adjective    perky:graded
testicular.body             adjective    testicular
transcendent.sublime        adjective    transcendent
unending.endless            adjective    unending:participial
haggard.worn                adjective    haggard
melodramatic.excessive      adjective    melodramatic
viscous.thick               adjective    viscous
riven.split                 adjective    riven:participial (theme:by?)
substantial.consequent      adjective    substantial
nondescript.quelconque      adjective    nondescript
native.originaire           adjective    native (theme:to?) cost=1.5/0
drunk.saoul                 adjective    drunk
unresolved.en_suspens       adjective    unresolved:participial ; pending:participial
packaged.empaquete          adjective    packaged:participial
moronic.debile              adjective    moronic ; dumb:graded
lyon.lyonnais               adjective    Lyon:attributive
descended.issu              adjective    descended:participial (theme:from?) ; originating:participial (theme:from?)
municipal.communal          adjective    municipal ; communal
saudi.saoudite              adjective    Saudi cost=never/0
gay.homo                    adjective    gay cost=4/0
close_cropped.ras           adjective    close-cropped:participial
digital.digital             adjective    digital
fun.fun                     adjective    fun
marseille.marseillais       adjective    Marseille:attributive
trans.trans                 adjective    trans
morning.matinal             adjective    morning:attributive
perceptual.perceptuel       adjective    perceptual
equivocal.equivoque         adjective    equivocal
pro_independence.independantiste adjective    pro-independence
absorbing.prenant           adjective    absorbing:participial
bedridden.alite             adjective    bedridden:participial
spelling.orthographique     adjective    spelling:attributive ; orthographic
funny.rigolo                adjective    funny:graded
attractive.attractif        adjective    attractive cost=1.5/0
structural.structural       adjective    structural
in_tears.en_pleurs          adjective    in tears[predicative heavy]
identity.identitaire        adjective    identity:attributive
suspicious.suspicieux       adjective    suspicious
epidemic.epidemique         adjective    epidemic
associative.associatif      adjective    associative ; community:attributive
security.securitaire        adjective    security:attributive
hydroalcoholic.hydroalcoolique adjective    hydroalcoholic
picard.picard               adjective    Picard
afro.afro                   adjective    Afro
deconfigured.deconfigure    adjective    deconfigured:participial
reachable.joignable         adjective    reachable
mediocre.pietre             adjective    mediocre ; poor:graded
joint.paritaire             adjective    joint:attributive
lame.naze                   adjective    lame:graded
flu.grippal                 adjective    flu:attributive ; flu-like
amending.rectificatif       adjective    amending:attributive
striking.marquant           adjective    striking:participial ; memorable
ocular.oculaire             adjective    ocular ; eye:attributive
brussels.bruxellois         adjective    Brussels:attributive
in_contention.en_lice       adjective    in contention[predicative heavy]
excessive.demesure          adjective    excessive ; inordinate
employer.patronal           adjective    employer:attributive
toulouse.toulousain         adjective    Toulouse:attributive
clothing.vestimentaire      adjective    clothing:attributive
sine_qua_non.sine_qua_non   adjective    sine qua non
marxist.marxiste            adjective    Marxist
heritage.patrimonial        adjective    heritage:attributive
agri_food.agroalimentaire   adjective    agri-food:attributive
fishery.halieutique         adjective    fishery:attributive
zen.zen                     adjective    zen:participial
fizzy.gazeux                adjective    fizzy:graded ; sparkling:participial
annoying.chiant             adjective    annoying:participial ; boring:participial
devolved.devolu             adjective    devolved:participial (theme:to?)
hotel.hotelier              adjective    hotel:attributive
polluting.polluant          adjective    polluting:participial
zionist.sioniste            adjective    Zionist
multi_volume.multi_volume   adjective    multi-volume
persistent.remanent         adjective    persistent ; residual
operative.operatoire        adjective    operative ; surgical
wind.eolien                 adjective    wind:attributive
latino.latino               adjective    Latino
premium.premium             adjective    premium:attributive cost=1.5/0
tawny.fauve                 adjective    tawny
mind_blowing.hallucinant    adjective    mind-blowing:participial
polytechnic.polytechnique   adjective    polytechnic
minimum.minimum_a           adjective    minimum:attributive
bordering.limitrophe        adjective    bordering:participial ; adjacent
right_handed.droitier       adjective    right-handed:participial
cytokine.cytokinique        adjective    cytokine:attributive
pertaining.afferent         adjective    pertaining:participial (theme:to?)
romanesque.roman            adjective    Romanesque
sturdy.costaud              adjective    sturdy:graded ; burly:graded
nantes.nantais              adjective    Nantes:attributive
wine_growing.viticole       adjective    wine-growing:attributive
null_and_void.caduc         adjective    null and void ; obsolete
overflowing.debordant       adjective    overflowing:participial (theme:with?)
medicinal.medicamenteux     adjective    medicinal ; drug:attributive
usual.usuel                 adjective    usual ; customary
nuts.tare                   adjective    nuts
breastfeeding.allaitant     adjective    breastfeeding:attributive
syntactic.syntaxique        adjective    syntactic
cantonal.cantonal           adjective    cantonal
folk.folk                   adjective    folk:attributive
tiresome.relou              adjective    tiresome
tricolor.tricolore          adjective    tricolor ; tricolour:british
on_the_run.en_cavale        adjective    on the run[predicative heavy]
flimsy.inconsistant         adjective    flimsy:graded
paralympic.paralympique     adjective    Paralympic
rebellious.insoumis         adjective    rebellious
montreal.montrealais        adjective    Montreal:attributive
riot.anti_emeute            adjective    riot:attributive
thermal.thermal             adjective    thermal ; spa:attributive
mortgage.hypothecaire       adjective    mortgage:attributive
forlorn.esseule             adjective    forlorn
lorraine.lorrain            adjective    Lorraine:attributive
eurosceptic.eurosceptique   adjective    Eurosceptic
scrawny.maigrichon          adjective    scrawny:graded
boreal.boreal               adjective    boreal
exempt.exempt               adjective    exempt (theme:from?)
bordeaux.bordelais          adjective    Bordeaux:attributive
ovine.ovin                  adjective    ovine ; sheep:attributive
practicing.pratiquant       adjective    practicing:participial ; practising:british:participial
movable.deplacable          adjective    movable
pseudorandom.pseudoaleatoire adjective    pseudorandom
regionalized.regionalise    adjective    regionalized:participial
paschal.pascal              adjective    paschal
detestable.detestable       adjective    detestable
reductive.reducteur         adjective    reductive ; simplistic
salutary.salutaire          adjective    salutary
supplementary.d_appoint     adjective    supplementary
mirthful.hilare             adjective    mirthful
hollywood.hollywoodien      adjective    Hollywood:attributive
oratorical.oratoire         adjective    oratorical
fairground.forain           adjective    fairground:attributive
incentive.incitatif         adjective    incentive:attributive
lombard.lombard             adjective    Lombard
loss_making.deficitaire     adjective    loss-making:participial
genevan.genevois            adjective    Genevan
disastrous.funeste          adjective    disastrous ; fateful
absurd.aberrant             adjective    absurd ; aberrant
moorish.maure               adjective    Moorish
lille.lillois               adjective    Lille:attributive
destructive.destructif      adjective    destructive
dodgy.chelou                adjective    dodgy:graded
gross.degueu                adjective    gross
nicois.nicois               adjective    Niçois
gory.gore                   adjective    gory:graded
frosted.depoli              adjective    frosted:participial
human_to_human.interhumain  adjective    human-to-human:attributive
lipid.lipidique             adjective    lipid:attributive
bibliographic.bibliographique adjective    bibliographic
clever.malin                adjective    clever ; cunning:participial
airport.aeroportuaire       adjective    airport:attributive
irrefutable.irrefutable     adjective    irrefutable
rustic.champetre            adjective    rustic
hazardous.hasardeux         adjective    hazardous ; risky:graded
foolish.sot                 adjective    foolish
immutable.immuable          adjective    immutable
intermunicipal.intercommunal adjective    intermunicipal
florentine.florentin        adjective    Florentine
lasting.perenne             adjective    lasting:participial ; perennial
prosperous.faste            adjective    prosperous
rugged.accidente            adjective    rugged:participial
unattainable.inatteignable  adjective    unattainable
on_the_lookout.a_l_affut    adjective    on the lookout[predicative heavy] (theme:for?)
average.lambda              adjective    average:attributive
indiscreet.indiscret        adjective    indiscreet
mauve.mauve                 adjective    mauve
novelistic.romanesque       adjective    novelistic
laid_back.relax             adjective    laid-back
martian.martien             adjective    Martian
rennes.rennais              adjective    Rennes:attributive
wildlife.animalier          adjective    wildlife:attributive ; animal:attributive
french_speaking_swiss.romand adjective    French-speaking Swiss
fond.friand                 adjective    fond (theme:of?)
execrable.execrable         adjective    execrable
extensive.extensif          adjective    extensive
benedictine.benedictin      adjective    Benedictine
prefectural.prefectoral     adjective    prefectural
edifying.edifiant           adjective    edifying:participial
refundable.remboursable     adjective    refundable ; repayable
sugar.sucrier               adjective    sugar:attributive
gaullist.gaulliste          adjective    Gaullist
centuries_old.seculaire     adjective    centuries-old
catholic.catho              adjective    Catholic
mixed_race.metis            adjective    mixed-race
meteoric.fulgurant          adjective    meteoric ; dazzling:participial
savoyard.savoyard           adjective    Savoyard
of_yesteryear.d_antan       adjective    of yesteryear[predicative heavy]
sovereigntist.souverainiste adjective    sovereigntist
fivefold.quintuple          adjective    fivefold
dialectical.dialectique     adjective    dialectical
paris_region.francilien     adjective    Paris-region:attributive
anti_establishment.contestataire adjective    anti-establishment
jihadist.djihadiste_a       adjective    jihadist
tree_like.arborescent       adjective    tree-like
great.super                 adjective    great ; super
interministerial.interministeriel adjective    interministerial
alarming.effarant           adjective    alarming:participial ; staggering:participial
bustling.affaire            adjective    bustling:participial ; busy:graded cost=1.5/0
mammary.mammaire            adjective    mammary ; breast:attributive
personable.avenant          adjective    personable
ill_intentioned.mal_intentionne adjective    ill-intentioned:participial
dazzling.eblouissant        adjective    dazzling:participial
bituminous.bitumineux       adjective    bituminous
deleterious.deletere        adjective    deleterious
haughty.hautain             adjective    haughty:graded
game.partant                adjective    game (theme:for?)
astrological.astrologique   adjective    astrological
individualistic.individualiste adjective    individualistic
resigning.demissionnaire    adjective    resigning:attributive
rude.malpoli                adjective    rude:graded
contracting.contractant     adjective    contracting:attributive
modest.modique              adjective    modest
israelite.israelite         adjective    Israelite
distressing.desolant        adjective    distressing:participial
ill_considered.inconsidere  adjective    ill-considered:participial
mocking.moqueur             adjective    mocking:participial
named.denomme               adjective    named:participial
one_eyed.borgne             adjective    one-eyed:participial
prodigious.prodigieux       adjective    prodigious
stingy.chiche               adjective    stingy:graded
vector.vectoriel            adjective    vector:attributive
articular.articulaire       adjective    articular ; joint:attributive
exhausted.extenue           adjective    exhausted:participial
cushy.pepere                adjective    cushy:graded
princely.princier           adjective    princely
sulfurous.sulfureux         adjective    sulfurous ; sulphurous:british
acrobatic.acrobatique       adjective    acrobatic
spring.printanier           adjective    spring:attributive
radio.radiophonique         adjective    radio:attributive
unsanitary.insalubre        adjective    unsanitary
highway.autoroutier         adjective    highway:attributive ; motorway:british:attributive
bitter.apre                 adjective    bitter ; harsh:graded cost=1.5/0
well_off.nanti              adjective    well-off
shifting.mouvant            adjective    shifting:participial
out_and_about.en_vadrouille adjective    out and about[predicative heavy]
long_haired.chevelu         adjective    long-haired:participial
sunday.dominical            adjective    Sunday:attributive
liege.liegeois              adjective    Liège:attributive
reproductive.genesique      adjective    reproductive
domineering.dominateur      adjective    domineering:participial
vendean.vendeen             adjective    Vendean
stalinist.stalinien         adjective    Stalinist
phytosanitary.phytosanitaire adjective    phytosanitary
jacobin.jacobin             adjective    Jacobin
fecal_oral.oro_fecal        adjective    fecal-oral
pseudonymized.pseudonymise  adjective    pseudonymized:participial
ventilatory.ventilatoire    adjective    ventilatory
stage.scenique              adjective    stage:attributive
misunderstood.incompris     adjective    misunderstood
sensitive_to_the_cold.frileux adjective    sensitive to the cold
overcautious.frileux        adjective    overcautious
irreducible.irreductible    adjective    irreducible ; diehard
half_baked.foireux          adjective    half-baked:participial
gifted.surdoue              adjective    gifted:participial
imbued.empreint             adjective    imbued:participial (theme:with?)
thinking.pensant            adjective    thinking:attributive
reunionese.reunionnais      adjective    Reunionese
displayable.affichable      adjective    displayable
counterclockwise.anti_horaire adjective    counterclockwise
enclosing.englobant         adjective    enclosing:attributive
multiline.multi_ligne       adjective    multiline
multibyte.multioctet        adjective    multibyte
preformatted.preformate     adjective    preformatted:participial
relocatable.readressable    adjective    relocatable
testable.testable           adjective    testable
rancid.rance                adjective    rancid
approximate.approchant      adjective    approximate
calculating.calculateur     adjective    calculating:participial
multicolored.multicolore    adjective    multicolored:participial ; multicoloured:british:participial
fluorescent.fluo            adjective    fluorescent
viewable.consultable        adjective    viewable
northern.nordiste           adjective    northern
parodic.parodique           adjective    parodic
named.prenomme              adjective    named:participial
gas.gazier                  adjective    gas:attributive
tissue.tissulaire           adjective    tissue:attributive
vaud.vaudois                adjective    Vaud:attributive
all_out.tous_azimuts        adjective    all-out
anti_doping.antidopage      adjective    anti-doping:attributive
walking.pedestre            adjective    walking:attributive
carbonic.carbonique         adjective    carbonic
swiss.helvetique            adjective    Swiss
chubby.grassouillet         adjective    chubby:graded
freshly_graduated.frais_emoulu adjective    freshly graduated:participial
caricatural.caricatural     adjective    caricatural
referendum.referendaire     adjective    referendum:attributive
chestnut.chatain            adjective    chestnut
believable.croyable         adjective    believable
foul_smelling.nauseabond    adjective    foul-smelling:participial ; nauseating:participial
tactless.indelicat          adjective    tactless
seigneurial.seigneurial     adjective    seigneurial
arbitral.arbitral           adjective    arbitral
recyclable.recyclable       adjective    recyclable
ostentatious.ostentatoire   adjective    ostentatious
projected.previsionnel      adjective    projected:participial ; forecast:attributive
franciscan.franciscain      adjective    Franciscan
self_centered.egocentrique  adjective    self-centered:participial ; self-centred:british:participial
diocesan.diocesain          adjective    diocesan
proactive.volontariste      adjective    proactive
milanese.milanais           adjective    Milanese
islamophobic.islamophobe    adjective    Islamophobic
pecuniary.pecuniaire        adjective    pecuniary
globalist.mondialiste       adjective    globalist
bay.bai                     adjective    bay:attributive
water.hydrique              adjective    water:attributive
corporate.corporatif        adjective    corporate
bond.obligataire            adjective    bond:attributive
madrid.madrilene            adjective    Madrid:attributive
nominative.nominatif        adjective    nominative
enchanting.enchanteur       adjective    enchanting:participial
maoist.maoiste              adjective    Maoist
ochre.ocre                  adjective    ochre
neapolitan.napolitain       adjective    Neapolitan
gascon.gascon               adjective    Gascon
saint_etienne.stephanois    adjective    Saint-Étienne:attributive
unlikeable.antipathique     adjective    unlikeable ; unpleasant
consenting.consentant       adjective    consenting:participial
naive.candide               adjective    naive ; ingenuous
recalcitrant.recalcitrant   adjective    recalcitrant
acerbic.acerbe              adjective    acerbic ; scathing:participial
transgenic.transgenique     adjective    transgenic
equestrian.hippique         adjective    equestrian
steel.siderurgique          adjective    steel:attributive
rustic.campagnard           adjective    rustic
coastal.littoral            adjective    coastal
candied.confit              adjective    candied:participial
auvergne.auvergnat          adjective    Auvergne:attributive
hebrew.hebraique            adjective    Hebrew
curative.curatif            adjective    curative
obvious.patent              adjective    obvious cost=1.5/0
intercity.interurbain       adjective    intercity
berlin.berlinois            adjective    Berlin:attributive
napoleonic.napoleonien      adjective    Napoleonic
untimely.intempestif        adjective    untimely
telling.parlant             adjective    telling:participial
transboundary.transfrontiere adjective    transboundary
typographical.typographique adjective    typographical
event_driven.evenementiel   adjective    event-driven:participial
quranic.coranique           adjective    Quranic ; Koranic
disaster_stricken.sinistre  adjective    disaster-stricken:participial
thracian.thrace             adjective    Thracian
agronomic.agronomique       adjective    agronomic
olympian.olympien           adjective    Olympian
exceptional.derogatoire     adjective    exceptional
psychoanalytic.psychanalytique adjective    psychoanalytic
organic.bio                 adjective    organic cost=1.5/0
anti_fascist.antifasciste   adjective    anti-fascist
interethnic.interethnique   adjective    interethnic
initiatory.initiatique      adjective    initiatory
admiring.admiratif          adjective    admiring:participial
pyramidal.pyramidal         adjective    pyramidal
comical.cocasse             adjective    comical
unrecoverable.irrecuperable adjective    unrecoverable ; irretrievable
stiff.ankylose              adjective    stiff:graded cost=1.5/0
bruised.contusionne         adjective    bruised:participial
dressed_up.endimanche       adjective    dressed up
indisposed.indispose        adjective    indisposed:participial
extremely_rare.rarissime    adjective    extremely rare
strasbourg.strasbourgeois   adjective    Strasbourg:attributive
impregnable.imprenable      adjective    impregnable
assyrian.assyrien           adjective    Assyrian
marshy.marecageux           adjective    marshy ; swampy
lymphocytic.lymphocytaire   adjective    lymphocytic
flood_prone.inondable       adjective    flood-prone
in_sync.synchro             adjective    in sync[predicative heavy]
nowhere_to_be_found.introuvable adjective    nowhere to be found ; untraceable
inaudible.inaudible         adjective    inaudible
grenoble.grenoblois         adjective    Grenoble:attributive
sanctimonious.bigot         adjective    sanctimonious
angevin.angevin             adjective    Angevin
hydrographic.hydrographique adjective    hydrographic
mafia.mafieux               adjective    mafia:attributive
cereal.cerealier            adjective    cereal:attributive
multidisciplinary.multidisciplinaire adjective    multidisciplinary
valiant.valeureux           adjective    valiant
unhoped_for.inespere        adjective    unhoped-for ; unexpected:participial
clammy.moite                adjective    clammy
rectilinear.rectiligne      adjective    rectilinear ; straight
hospital_acquired.nosocomial adjective    hospital-acquired:participial ; nosocomial
outraged.outre              adjective    outraged:participial
enamored.epris              adjective    enamored:participial (theme:of?)
coral.corallien             adjective    coral:attributive
allegorical.allegorique     adjective    allegorical
outbound.en_partance        adjective    outbound
commendable.recommandable   adjective    commendable
chauvinistic.chauvin        adjective    chauvinistic
aryan.aryen                 adjective    Aryan
chromatic.chromatique       adjective    chromatic
comparable.assimilable      adjective    comparable (theme:to?)
proud.orgueilleux           adjective    proud:graded ; haughty
genoese.genois              adjective    Genoese
providential.providentiel   adjective    providential
mutualist.mutualiste        adjective    mutualist
carefully_considered.murement_reflechi adjective    carefully considered:participial
taciturn.taciturne          adjective    taciturn
mortuary.mortuaire          adjective    mortuary:attributive
graduated.gradue            adjective    graduated:participial
salafist.salafiste          adjective    Salafist
metallurgical.metallurgique adjective    metallurgical
tanned.hale                 adjective    tanned:participial
yellowed.jauni              adjective    yellowed:participial
american.etatsunien         adjective    American
anti_racist.antiraciste     adjective    anti-racist
post_mortem.post_mortem     adjective    post-mortem
vegetative.vegetatif        adjective    vegetative
grumpy.bougon               adjective    grumpy
irritating.irritant         adjective    irritating:participial
landscaped.paysager         adjective    landscaped:participial
interprofessional.interprofessionnel adjective    interprofessional
pan_african.panafricain     adjective    pan-African
euro_mediterranean.euromediterraneen adjective    Euro-Mediterranean
radio.radioelectrique       adjective    radio:attributive
corinthian.corinthien       adjective    Corinthian
uninhibited.decomplexe      adjective    uninhibited:participial
lymphatic.lymphatique       adjective    lymphatic
anti_missile.antimissile    adjective    anti-missile
fearful.peureux             adjective    fearful
single_parent.monoparental  adjective    single-parent:attributive
moisturizing.hydratant      adjective    moisturizing:participial
biliary.biliaire            adjective    biliary
compromising.compromettant  adjective    compromising:participial
disturbing.derangeant       adjective    disturbing:participial
clayey.argileux             adjective    clayey
agri_food.agro_alimentaire  adjective    agri-food:attributive
unrecognizable.meconnaissable adjective    unrecognizable
dotted.pointille            adjective    dotted:participial
wine_growing.vitivinicole   adjective    wine-growing:participial ; wine:attributive
rolling.roulant             adjective    rolling:participial
adenoviral.adenoviral       adjective    adenoviral
anti_chinese.anti_chinois   adjective    anti-Chinese
out_of_school.descolarise   adjective    out-of-school:attributive
extracorporeal.extracorporel adjective    extracorporeal
fecal_oral.feco_oral        adjective    fecal-oral
membrane.membranaire        adjective    membrane:attributive
multicenter.multicentrique  adjective    multicenter
nucleotide.nucleotidique    adjective    nucleotide:attributive
syndromic.syndromique       adjective    syndromic
dreamlike.onirique          adjective    dreamlike
defamatory.diffamatoire     adjective    defamatory
asthmatic.asthmatique       adjective    asthmatic
frothy.mousseux             adjective    frothy
hefty.balaise               adjective    hefty
shitty.merdeux              adjective    shitty
multiplayer.multijoueur     adjective    multiplayer
outdated.suranne            adjective    outdated:participial
clear_sighted.clairvoyant   adjective    clear-sighted:participial
epistolary.epistolaire      adjective    epistolary
psychotropic.psychotrope    adjective    psychotropic
intimate.intimiste          adjective    intimate
traditionalist.traditionaliste adjective    traditionalist
creeping.rampant            adjective    creeping:participial
permeable.permeable         adjective    permeable
choreographic.choregraphique adjective    choreographic
hellenic.hellenique         adjective    Hellenic
guianese.guyanais           adjective    Guianese
studious.studieux           adjective    studious
meat_based.carne            adjective    meat-based:participial
gustatory.gustatif          adjective    gustatory
incredulous.incredule       adjective    incredulous
modest.pudique              adjective    modest
nonchalant.nonchalant       adjective    nonchalant
jurassic.jurassique         adjective    Jurassic
carolingian.carolingien     adjective    Carolingian
hydrological.hydrologique   adjective    hydrological
bewitching.envoutant        adjective    bewitching:participial ; spellbinding:participial
devastating.foudroyant      adjective    devastating:participial
quick_tempered.colerique    adjective    quick-tempered:participial
gypsy.tzigane               adjective    Gypsy
iconoclastic.iconoclaste    adjective    iconoclastic
sabbatical.sabbatique       adjective    sabbatical
sahrawi.sahraoui            adjective    Sahrawi
voracious.vorace            adjective    voracious
arabian.arabique            adjective    Arabian
in_the_hot_seat.sur_la_sellette adjective    in the hot seat[predicative heavy]
regionalist.regionaliste    adjective    regionalist
refrigerated.frigorifique   adjective    refrigerated:participial
fanciful.chimerique         adjective    fanciful
deranged.detraque           adjective    deranged:participial
encyclopedic.encyclopedique adjective    encyclopedic
unstoppable.imparable       adjective    unstoppable
palatine.palatin            adjective    palatine
coal.charbonnier            adjective    coal:attributive
satellite.satellitaire      adjective    satellite:attributive
priestly.sacerdotal         adjective    priestly
abyssal.abyssal             adjective    abyssal
ethical.deontologique       adjective    ethical
impassive.impassible        adjective    impassive
disconcerting.deconcertant  adjective    disconcerting:participial
bernese.bernois             adjective    Bernese
consistent.concordant       adjective    consistent
persian.persique            adjective    Persian
self_important.imbu_de_soi_meme adjective    self-important
appropriate.idoine          adjective    appropriate
cartesian.cartesien         adjective    Cartesian
salacious.salace            adjective    salacious
neo_nazi.neonazi            adjective    neo-Nazi
aggravating.aggravant       adjective    aggravating:participial
colonialist.colonialiste    adjective    colonialist
indelible.indelebile        adjective    indelible
avant_garde.avant_gardiste  adjective    avant-garde
indomitable.indomptable     adjective    indomitable
caribbean.caraibe           adjective    Caribbean
monarchical.monarchique     adjective    monarchical
laughing.rieur              adjective    laughing:participial
sioux.sioux                 adjective    Sioux
ingenuous.ingenu            adjective    ingenuous
iniquitous.inique           adjective    iniquitous
tenable.tenable             adjective    tenable
impressionable.influencable adjective    impressionable
irrepressible.irrepressible adjective    irrepressible
at_bay.aux_abois            adjective    at bay[predicative heavy]
amending.modificatif        adjective    amending:participial
contemptuous.meprisant      adjective    contemptuous ; scornful
buddhist.bouddhique         adjective    Buddhist
toxicological.toxicologique adjective    toxicological
cathar.cathare              adjective    Cathar
demonstrative.demonstratif  adjective    demonstrative
exhilarating.jouissif       adjective    exhilarating:participial
conformist.conformiste      adjective    conformist
irremediable.irremediable   adjective    irremediable
hallucinogenic.hallucinogene adjective    hallucinogenic
terse.lapidaire             adjective    terse
incongruous.incongru        adjective    incongruous
epileptic.epileptique       adjective    epileptic
staggering.faramineux       adjective    staggering:participial
unifying.rassembleur        adjective    unifying:participial
controllable.controlable    adjective    controllable
fragmentary.parcellaire     adjective    fragmentary
monopolistic.monopolistique adjective    monopolistic
melting.fondant             adjective    melting:participial
calvinist.calviniste        adjective    Calvinist
unequal.inegalitaire        adjective    unequal
epistemological.epistemologique adjective    epistemological
moribund.moribond           adjective    moribund
reactionary.reac            adjective    reactionary
amnesiac.amnesique          adjective    amnesiac
hong_kong.hongkongais       adjective    Hong Kong:attributive
multifunction.multifonction adjective    multifunction
tutsi.tutsi                 adjective    Tutsi
bucolic.bucolique           adjective    bucolic
open_to_criticism.critiquable adjective    open to criticism
apolitical.apolitique       adjective    apolitical
unsold.invendu              adjective    unsold
machiavellian.machiavelique adjective    Machiavellian
mellow.suave                adjective    mellow ; suave
subsequent.subsequent       adjective    subsequent
cartographic.cartographique adjective    cartographic
enforceable.opposable       adjective    enforceable
bohemian.bohemien           adjective    Bohemian
commonly_used.usite         adjective    commonly used:participial
testamentary.testamentaire  adjective    testamentary
contemplative.contemplatif  adjective    contemplative
etymological.etymologique   adjective    etymological
paleolithic.paleolithique   adjective    Paleolithic
ergonomic.ergonomique       adjective    ergonomic
gregorian.gregorien         adjective    Gregorian
ligurian.ligure             adjective    Ligurian
expeditious.expeditif       adjective    expeditious
vaccine.vaccinal            adjective    vaccine:attributive
programmable.programmable   adjective    programmable
mitigating.attenuant        adjective    mitigating:participial ; extenuating:participial
in_the_crosshairs.dans_le_collimateur adjective    in the crosshairs[predicative heavy]
ducal.ducal                 adjective    ducal
state_owned.domanial        adjective    state-owned:participial
underprivileged.desherite   adjective    underprivileged:participial
fratricidal.fratricide      adjective    fratricidal
calamitous.calamiteux       adjective    calamitous
circumcised.circoncis       adjective    circumcised:participial
iroquois.iroquois           adjective    Iroquois
andean.andin                adjective    Andean
chocolatey.chocolate        adjective    chocolatey
tight_fitting.moulant       adjective    tight-fitting:participial
healthy.bien_portant        adjective    healthy:graded cost=1.5/0
piedmontese.piemontais      adjective    Piedmontese
goat.caprin                 adjective    goat:attributive
perfectible.perfectible     adjective    perfectible
barcelona.barcelonais       adjective    Barcelona:attributive
blackish.noiratre           adjective    blackish
apocryphal.apocryphe        adjective    apocryphal
degressive.degressif        adjective    degressive
cushy.peinard               adjective    cushy
granitic.granitique         adjective    granitic
dashing.fringant            adjective    dashing:participial
filthy.crade                adjective    filthy
legit.reglo                 adjective    legit
sulfuric.sulfurique         adjective    sulfuric
un.onusien                  adjective    UN:attributive
internationalist.internationaliste adjective    internationalist
inbred.consanguin           adjective    inbred:participial
hooked.crochu               adjective    hooked:participial
bolshevik.bolchevique       adjective    Bolshevik
mischievous.mutin           adjective    mischievous
in_good_taste.de_bon_aloi   adjective    in good taste[predicative heavy]
lucrative.remunerateur      adjective    lucrative
old_fashioned.vieillot      adjective    old-fashioned:participial
chivalrous.chevaleresque    adjective    chivalrous
dancing.dansant             adjective    dancing:participial
hemorrhagic.hemorragique    adjective    hemorrhagic
deadly.mortifere            adjective    deadly
rechargeable.rechargeable   adjective    rechargeable
vote_catching.electoraliste adjective    vote-catching:participial
blissful.beat               adjective    blissful
pimply.boutonneux           adjective    pimply
permissible.loisible        adjective    permissible
shoddy.de_pacotille         adjective    shoddy
peremptory.peremptoire      adjective    peremptory
champagne.champenois        adjective    Champagne:attributive
trotskyist.trotskiste       adjective    Trotskyist
patchy.lacunaire            adjective    patchy
dogged.opiniatre            adjective    dogged:participial
lakeside.lacustre           adjective    lakeside:attributive
makeshift.de_bric_et_de_broc adjective    makeshift
supernumerary.surnumeraire  adjective    supernumerary
livable.vivable             adjective    livable
super_rich.richissime       adjective    super-rich
resplendent.resplendissant  adjective    resplendent
anxiety_inducing.anxiogene  adjective    anxiety-inducing:participial
inimitable.inimitable       adjective    inimitable
ultra_powerful.surpuissant  adjective    ultra-powerful
freudian.freudien           adjective    Freudian
prefabricated.prefabrique   adjective    prefabricated:participial
equipped.muni               adjective    equipped:participial (theme:with?)
trilingual.trilingue        adjective    trilingual
outrageous.outrancier       adjective    outrageous
far_fetched.rocambolesque   adjective    far-fetched:participial
fluorinated.fluore          adjective    fluorinated:participial
algorithmic.algorithmique   adjective    algorithmic
longish.longuet             adjective    longish
quaternary.quaternaire      adjective    quaternary
ventricular.ventriculaire   adjective    ventricular
football.footballistique    adjective    football:attributive
impassable.infranchissable  adjective    impassable
francophile.francophile     adjective    Francophile
monotheistic.monotheiste    adjective    monotheistic
reptilian.reptilien         adjective    reptilian
rhenish.rhenan              adjective    Rhenish ; Rhine:attributive
stubborn.bute               adjective    stubborn
heady.entetant              adjective    heady
threadbare.elime            adjective    threadbare
fetid.fetide                adjective    fetid
notarized.notarie           adjective    notarized:participial
maneuverable.maniable       adjective    maneuverable
self_proclaimed.autoproclame adjective    self-proclaimed:participial
ferrous.ferreux             adjective    ferrous
herbivorous.herbivore       adjective    herbivorous
halogen.halogene            adjective    halogen:attributive
magical.feerique            adjective    magical
valiant.preux               adjective    valiant
interstellar.intersideral   adjective    interstellar
spoiled.avarie              adjective    spoiled:participial
boring.barbant              adjective    boring:participial
cursive.cursif              adjective    cursive
tax_free.detaxe             adjective    tax-free
embedded.enchasse           adjective    embedded:participial
disreputable.mal_fame       adjective    disreputable
exasperating.horripilant    adjective    exasperating:participial
inveterate.invetere         adjective    inveterate
miscible.miscible           adjective    miscible
sated.repu                  adjective    sated:participial
drawling.trainant           adjective    drawling:participial
scalded.echaude             adjective    scalded:participial
fractal.fractal             adjective    fractal
tortuous.tortueux           adjective    tortuous ; winding:participial
multitasking.multitache     adjective    multitasking:participial
inextricable.inextricable   adjective    inextricable
hegemonic.hegemonique       adjective    hegemonic
draconian.liberticide       adjective    draconian
ethyl.ethylique             adjective    ethyl:attributive
recoverable.recuperable     adjective    recoverable
albigensian.albigeois       adjective    Albigensian
eucharistic.eucharistique   adjective    Eucharistic
expeditionary.expeditionnaire adjective    expeditionary
hellenistic.hellenistique   adjective    Hellenistic
plenipotentiary.plenipotentiaire adjective    plenipotentiary
resinous.resineux           adjective    resinous
autonomist.autonomiste      adjective    autonomist
sufi.soufi                  adjective    Sufi
jet_black.noir_de_jais      adjective    jet-black
hairless.glabre             adjective    hairless
corporatist.corporatiste    adjective    corporatist
buildable.constructible     adjective    buildable
heated.chauffant            adjective    heated:participial
immemorial.immemorial       adjective    immemorial
incorruptible.incorruptible adjective    incorruptible
hitlerian.hitlerien         adjective    Hitlerian
legitimist.legitimiste      adjective    legitimist
on_the_lookout.aux_aguets   adjective    on the lookout[predicative heavy]
anti_capitalist.anticapitaliste adjective    anti-capitalist
autumnal.automnal           adjective    autumnal
deeply_moving.bouleversant  adjective    deeply moving:participial
grayish.grisatre            adjective    grayish ; greyish:british
intergalactic.intergalactique adjective    intergalactic
unlivable.invivable         adjective    unlivable
buried.enseveli             adjective    buried:participial
laconic.laconique           adjective    laconic
unusual.inusite             adjective    unusual
furious.rageur              adjective    furious
belarusian.belarusse        adjective    Belarusian
mutagenic.mutagene          adjective    mutagenic
rectal.rectal               adjective    rectal
private.privatif            adjective    private
manichaean.manicheen        adjective    Manichaean
socio_professional.socioprofessionnel adjective    socio-professional
lice_ridden.pouilleux       adjective    lice-ridden:participial
circumspect.circonspect     adjective    circumspect
carthaginian.carthaginois   adjective    Carthaginian
miocene.miocene             adjective    Miocene
velvety.veloute             adjective    velvety
insulated.isotherme         adjective    insulated:participial ; isothermal
bestial.bestial             adjective    bestial
discontinuous.discontinu    adjective    discontinuous
winged.aile                 adjective    winged:participial
acetic.acetique             adjective    acetic
nightmarish.cauchemardesque adjective    nightmarish
passable.passable           adjective    passable
nagging.lancinant           adjective    nagging:participial ; throbbing:participial
malleable.malleable         adjective    malleable
teasing.taquin              adjective    teasing:participial
substantial.consistant      adjective    substantial
arable.cultivable           adjective    arable
marital.marital             adjective    marital
anorexic.anorexique         adjective    anorexic
effeminate.effemine         adjective    effeminate
bacteriological.bacteriologique adjective    bacteriological
semitic.semitique           adjective    Semitic
film.argentique             adjective    film:attributive
cozy.cosy                   adjective    cozy ; cosy:british
empathetic.empathique       adjective    empathetic
impetuous.impetueux         adjective    impetuous
occitan.occitan             adjective    Occitan
ontological.ontologique     adjective    ontological
syriac.syriaque             adjective    Syriac
upcoming.a_venir            adjective    upcoming:participial ; forthcoming:participial
finance.financier           adjective    finance:attributive
feasible.possible_2         adjective    feasible
ongoing.actuel              adjective    ongoing:participial
promising.d_avenir          adjective    promising:participial
unconditional.sans_condition adjective    unconditional
minor.petit                 adjective    minor
tiny.tout_petit             adjective    tiny
self_employed.a_son_compte  adjective    self-employed:participial
leading.de_premier_plan     adjective    leading:participial
flat.plan                   adjective    flat
unfamiliar.etranger         adjective    unfamiliar (theme:to?)
overpriced.hors_de_prix     adjective    overpriced:participial
beneficial.positif          adjective    beneficial
fortunate.heureux           adjective    fortunate
key.principal               adjective    key:attributive ; core:attributive
genuine.vrai                adjective    genuine
in_a_meeting.en_reunion     adjective    in a meeting[predicative heavy]
elderly.d_un_certain_age    adjective    elderly
confident.certain           adjective    confident (theme:of|that?)
outstanding.excellent_2     adjective    outstanding:participial cost=6/0 ; splendid
special.specifique          adjective    special
typical.type                adjective    typical ; standard
related.relatif             adjective    related:participial (theme:to?)
low_pitched.grave           adjective    low-pitched:participial
uneventful.sans_histoire    adjective    uneventful
proper.veritable            adjective    proper
atomic.nucleaire            adjective    atomic
reliable.serieux            adjective    reliable
endangered.en_voie_de_disparition adjective    endangered:participial
actual.concret              adjective    actual
deprived.prive              adjective    deprived:participial (theme:of?)
extensive.large             adjective    extensive ; wide-ranging:participial
science.scientifique        adjective    science:attributive
ancient.vieux               adjective    ancient
old_fashioned.vieux_jeu     adjective    old-fashioned:participial
lovely.beau                 adjective    lovely ; splendid
unlimited.a_volonte         adjective    unlimited:participial
under_warranty.sous_garantie adjective    under warranty[predicative heavy]
original.d_origine          adjective    original {software} cost=0/never
original.d_origine          adjective    original cost=1.5/0
ever_changing.en_constante_evolution adjective    ever-changing:participial
attractive.interessant      adjective    attractive cost=1.5/0
not_applicable.sans_objet   adjective    not applicable
valuable.utile              adjective    valuable
boundless.sans_limite       adjective    boundless
reigning.en_titre           adjective    reigning:participial
standard.de_serie           adjective    standard
crucial.indispensable       adjective    crucial ; necessary
enormous.considerable       adjective    enormous ; tremendous
sustained.suivi             adjective    sustained:participial ; regular
final.sans_appel            adjective    final
brief.court                 adjective    brief
on_sale.en_promotion        adjective    on sale[predicative heavy]
immense.enorme              adjective    immense ; vast cost=1.5/0
illicit.illegal             adjective    illicit
continual.continu           adjective    continual
incorporated.integre        adjective    incorporated:participial
crucial.capital             adjective    crucial ; paramount
complicated.complexe        adjective    complicated:participial
allowed.permis              adjective    allowed:participial
dependent.a_charge          adjective    dependent
constant.permanent          adjective    constant ; ongoing:participial
trendy.tendance             adjective    trendy
self_interested.interesse   adjective    self-interested:participial
de_facto.de_fait            adjective    de facto
proper.correct              adjective    proper
personal.individuel         adjective    personal
far_reaching.profond        adjective    far-reaching:participial
adverse.negatif             adjective    adverse cost=1.5/0 ; unfavorable
crucial.vital_2             adjective    crucial
unsatisfactory.insuffisant  adjective    unsatisfactory
justifiable.legitime        adjective    justifiable ; lawful
functional.operationnel     adjective    functional ; up and running[predicative heavy]
further.complementaire      adjective    further:attributive
detailed.approfondi         adjective    detailed:participial
preliminary.prealable       adjective    preliminary
fair.honnete                adjective    fair ; decent
transitional.de_transition  adjective    transitional
handicapped.handicape       adjective    handicapped:participial
bizarre.etrange             adjective    bizarre
clear.precis                adjective    clear
allowed.autorise            adjective    allowed:participial ; permitted:participial
proactive.dynamique         adjective    proactive
extraordinary.exceptionnel  adjective    extraordinary
unrivaled.sans_egal         adjective    unrivaled:participial
complex.complique           adjective    complex ; difficult
sentenced.condamne          adjective    sentenced:participial (theme:to?)
required.tenu               adjective    required:participial (theme:to+inf?)
well_kept.bien_tenu         adjective    well-kept
necessary.requis            adjective    necessary
interim.intermediaire       adjective    interim:attributive
key.central                 adjective    key:attributive ; core:attributive
awful.terrible_2            adjective    awful ; horrible
not_great.pas_terrible      adjective    not great
dead_end.sans_issue         adjective    dead-end
two_tier.a_deux_vitesses    adjective    two-tier
sitting.assis               adjective    sitting:participial
assigned.affecte            adjective    assigned:participial (theme:to?) ; allocated:participial (theme:to?)
typical.caracteristique     adjective    typical (theme:of?)
excellent.remarquable       adjective    excellent
profitable.beneficiaire     adjective    profitable
unfounded.sans_fondement    adjective    unfounded:participial
long_term.de_longue_duree   adjective    long-term
stringent.severe            adjective    stringent
pending.en_souffrance       adjective    pending:participial
dumb.idiot                  adjective    dumb
undesirable.peu_souhaitable adjective    undesirable
ridiculous.absurde          adjective    ridiculous
step_by_step.progressif     adjective    step-by-step ; phased:participial
available.accessible        adjective    available ; approachable
unsustainable.non_viable    adjective    unsustainable
sure.persuade               adjective    sure (theme:of|that?) ; confident (theme:of|that?)
alarming.preoccupant        adjective    alarming:participial ; of concern[predicative heavy]
frontier.frontalier         adjective    frontier:attributive
pertinent.judicieux         adjective    pertinent
misguided.peu_judicieux     adjective    misguided:participial
categorical.formel          adjective    categorical
held.detenu                 adjective    held (theme:by?)
false.errone                adjective    false
advantageous.benefique      adjective    advantageous
essential.imperatif         adjective    essential
well_behaved.sage           adjective    well-behaved:participial
strict.rigoureux            adjective    strict ; harsh cost=1.5/0
sound.sense                 adjective    sound ; reasonable
displaced.deplace           adjective    displaced:participial
improper.deplace            adjective    improper ; uncalled-for
relevant.correspondant      adjective    relevant
local.du_coin               adjective    local
intelligible.comprehensible adjective    intelligible
decent.digne                adjective    decent
anxious.impatient           adjective    anxious (theme:to+inf?)
independent.autonome        adjective    independent ; self-governing:participial
clear.manifeste             adjective    clear ; apparent
equal.equivalent            adjective    equal (theme:to?)
intolerable.inadmissible    adjective    intolerable ; inexcusable
small.modeste               adjective    small:graded
inconsistent.contradictoire adjective    inconsistent
blunt.franc                 adjective    blunt:graded
summarized.resume           adjective    summarized:participial
dreadful.horrible           adjective    dreadful
accountable.comptable       adjective    accountable (theme:for?)
northern.nordique           adjective    northern ; Scandinavian
vulnerable.fragile          adjective    vulnerable ; delicate
considered.reflechi         adjective    considered:participial
provincial.de_province      adjective    provincial
harmful.prejudiciable       adjective    harmful (theme:to?) cost=1.5/0
composed.compose            adjective    composed:participial (theme:of?) ; made up (theme:of?)
special.privilegie          adjective    special ; preferential
empty.vain                  adjective    empty:graded
normal.habituel             adjective    normal
losing.perdant              adjective    losing:participial
missed.rate                 adjective    missed:participial ; botched:participial
migration.migratoire        adjective    migration:attributive
amazing.genial              adjective    amazing:participial ; fantastic
wealthy.prospere            adjective    wealthy:graded ; flourishing:participial
generalized.generalise      adjective    generalized:participial ; general
astonished.etonne           adjective    astonished:participial (theme:at|that?) ; astounded:participial (theme:at|that?)
notorious.fameux            adjective    notorious ; well-known
outermost.peripherique      adjective    outermost
law_enforcement.repressif   adjective    law enforcement:attributive
large_scale.d_envergure     adjective    large-scale ; far-reaching:participial
unobstructed.degage         adjective    unobstructed:participial
unfailing.sans_faille       adjective    unfailing:participial ; flawless
contract.contractuel        adjective    contract:attributive
extinguished.eteint         adjective    extinguished:participial
alleged.suppose             adjective    alleged:participial
vast.ecrasant               adjective    vast cost=1.5/0
old_fashioned.depasse       adjective    old-fashioned:participial
overwhelmed.depasse         adjective    overwhelmed:participial (theme:by?)
guaranteed.assure           adjective    guaranteed:participial ; certain
geared.oriente              adjective    geared:participial (theme:towards?)
forced.oblige               adjective    forced:participial (theme:to+inf?) ; compelled:participial (theme:to+inf?)
far_off.lointain            adjective    far-off
lovely.delicieux            adjective    lovely
opposed.hostile             adjective    opposed:participial (theme:to?)
fair.impartial              adjective    fair:graded ; unbiased:participial
strong.energique            adjective    strong:graded
creative.createur           adjective    creative
undisputed.incontestable    adjective    undisputed:participial
proportionate.proportionnel adjective    proportionate (theme:to?)
sought_after.recherche      adjective    sought-after
elaborate.recherche         adjective    elaborate cost=1.5/0
workable.fonctionnel        adjective    workable
alert.eveille               adjective    alert cost=1.5/0
poor.maigre                 adjective    poor:graded
endowed.dote                adjective    endowed:participial (theme:with?)
exaggerated.exagere         adjective    exaggerated:participial ; excessive
posted.detache              adjective    posted:participial ; seconded:participial
damaging.nuisible           adjective    damaging:participial (theme:to?)
onerous.penible             adjective    onerous ; hard:graded
completed.acheve            adjective    completed:participial ; finished:participial
alternative.de_substitution adjective    alternative cost=1.5/0 ; substitute:attributive
opening.ouvrant             adjective    opening:attributive
closing.fermant             adjective    closing:attributive
