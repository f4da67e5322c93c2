# Adjectives found missing by French frequency lists and by word alignment.
incorporated.company        adjective    constitué* en société
unmerged.git                adjective    non fusionné*
reachable.accessible        adjective    accessible ; joignable ; atteignable
sized.of_size               adjective    dimensionné
manned.crewed               adjective    habité
inline.embedded             adjective    en ligne:invariable cost=0.5/0 ; intégré cost=0.5/0
perceptual.perception       adjective    perceptif ; perceptuel
toplevel.top                adjective    de premier niveau:invariable
enhanced.improved           adjective    renforcé ; amélioré
themed.thematic             adjective    thématique ; à thème:invariable
randy.lustful               adjective    émoustillé
renamable.software          adjective    renommable
genomic.genome              adjective    génomique
nasopharyngeal.anatomy      adjective    nasopharyngé ; rhinopharyngé
serological.serum           adjective    sérologique
maximal.greatest            adjective    maximal cost=0.5/0
phased.gradual              adjective    progressif ; échelonné
virological.virus           adjective    virologique
reminiscent.evoking         adjective    évocateur (theme:de?)
uncommitted.undecided       adjective    non engagé* ; non validé*
colorimetric.color          adjective    colorimétrique
multipart.parts             adjective    en plusieurs parties:invariable
unreferenced.software       adjective    non référencé*
unstaged.git                adjective    non indexé*
preventative.preventive     adjective    préventif
nucleic.acid                adjective    nucléique
scalar.math                 adjective    scalaire
unmarried.single            adjective    célibataire ; non marié*
in_vitro.lab                adjective    in vitro:invariable
in_vivo.lab                 adjective    in vivo:invariable
red_haired.hair             adjective    roux
dark_haired.hair            adjective    aux cheveux bruns:invariable
long_haired.hair            adjective    aux cheveux longs:invariable
gray_haired.hair            adjective    aux cheveux gris:invariable
hale.healthy                adjective    vigoureux
topmost.highest             adjective    supérieur cost=0.5/0
multi_organ.medical         adjective    multiviscéral
nonstructural.protein       adjective    non structural*
overworked.tired            adjective    surmené
extroverted.outgoing        adjective    extraverti
async.software              adjective    asynchrone
bottommost.lowest           adjective    inférieur cost=0.5/0
dockable.ui                 adjective    ancrable
multi_volume.volumes        adjective    en plusieurs volumes:invariable ; multivolume
relocatable.software        adjective    relogeable
monoclonal.antibody         adjective    monoclonal
wheeled.with_wheels         adjective    à roues:invariable
homologous.similar          adjective    homologue
untruthful.lying            adjective    mensonger
groggy.dazed                adjective    groggy:invariable ; sonné
famed.famous                adjective    célèbre (theme:pour?) cost=1.5/0 ; réputé (theme:pour?)
gaga.senile                 adjective    gaga:invariable
enteric.gut                 adjective    entérique
layered.in_layers           adjective    en couches:invariable ; stratifié
reborn.revived              adjective    ressuscité
sighted.seeing              adjective    voyant
pop_up.temporary            adjective    éphémère
unheard_of.unprecedented    adjective    inouï ; sans précédent:invariable
unheard.ignored             adjective    ignoré
cramped.small               adjective    exigu:feminine=exiguë:feminine_plural=exiguës ; à l'étroit:invariable
stricken.afflicted          adjective    sinistré ; frappé
spirited.lively             adjective    fougueux ; animé
pitted.stoned               adjective    dénoyauté
cultured.refined            adjective    cultivé
topological.math            adjective    topologique
de_facto.actual             adjective    de facto:invariable ; de fait:invariable
unsolved.open               adjective    non résolu* ; non élucidé*
unregistered.not_listed     adjective    non enregistré*
ambulatory.outpatient       adjective    ambulatoire
interstitial.between        adjective    interstitiel
mismatched.odd              adjective    dépareillé ; mal assorti*
walled.fortified            adjective    fortifié
angled.tilted               adjective    incliné
flaming.burning             adjective    enflammé
nonstandard.unusual         adjective    non standard:invariable
cryptographic.cipher        adjective    cryptographique
unwashed.dirty              adjective    non lavé*
causative.causing           adjective    causal
canned.tinned               adjective    en conserve:invariable
boisterous.noisy            adjective    turbulent ; tapageur
polygonal.shape             adjective    polygonal
unconverted.not_converted   adjective    non converti*
cardiopulmonary.medical     adjective    cardiopulmonaire
gated.closed                adjective    fermé
unopened.closed             adjective    non ouvert*
virulent.severe             adjective    virulent
stringed.instrument         adjective    à cordes:invariable
overconfident.too_sure      adjective    trop confiant* ; présomptueux
aqua.color                  adjective    turquoise:invariable
rumored.alleged             adjective    supposé ; présumé
dumbfounded.amazed          adjective    abasourdi ; sidéré
nosy.prying                 adjective    indiscret:feminine=indiscrète:feminine_plural=indiscrètes ; fouineur
pre_defined.preset          adjective    prédéfini
feverish.fever              adjective    fiévreux ; fébrile
art_deco.style              adjective    art déco:invariable
introverted.shy             adjective    introverti
multi_layer.layers          adjective    multicouche
pre_primary.school          adjective    préprimaire
transmembrane.biology       adjective    transmembranaire
builtin.software            adjective    intégré
misnamed.wrong_name         adjective    mal nommé*
monotonic.math              adjective    monotone
mountable.disk              adjective    montable
multi_line.text             adjective    multiligne
multi_window.ui             adjective    multifenêtre
nondestructive.safe         adjective    non destructif*
non_fatal.error             adjective    non fatal* ; non mortel*
non_interactive.software    adjective    non interactif*
non_visible.hidden          adjective    non visible*
unallocated.free            adjective    non alloué*
uneditable.locked           adjective    non modifiable*
unordered.no_order          adjective    non ordonné*
wooded.trees                adjective    boisé
demented.mad                adjective    dément
a_la_carte.menu             adjective    à la carte:invariable
non_native.foreign          adjective    non natif* ; non indigène*
overqualified.job           adjective    surqualifié
untalented.no_talent        adjective    sans talent:invariable
warring.fighting            adjective    belligérant ; en guerre:invariable
prized.valued               adjective    prisé ; précieux cost=1.5/0
landlocked.no_sea           adjective    enclavé ; sans littoral:invariable
bearded.beard               adjective    barbu
postpartum.birth            adjective    post-partum:invariable
jumpy.nervous               adjective    nerveux
patterned.design            adjective    à motifs:invariable
nuanced.subtle              adjective    nuancé
roofed.covered              adjective    couvert
venous.vein                 adjective    veineux
underpowered.weak           adjective    sous-motorisé
powdered.form               adjective    en poudre:invariable
muggy.humid                 adjective    moite
prophylactic.preventive     adjective    prophylactique
incorrigible.hopeless       adjective    incorrigible
bluish.color                adjective    bleuâtre ; bleuté
non_alcoholic.drink         adjective    sans alcool:invariable ; non alcoolisé*
snide.mocking               adjective    narquois ; sarcastique
woozy.dizzy                 adjective    étourdi ; dans les vapes:invariable
caged.confined              adjective    en cage:invariable
handcrafted.handmade        adjective    artisanal ; fait* à la main
ambidextrous.hands          adjective    ambidextre
non_compulsory.optional     adjective    non obligatoire*
bumbling.clumsy             adjective    maladroit ; empoté
indebted.owing              adjective    endetté
indebted.grateful           adjective    redevable (theme:à?)
towering.tall               adjective    imposant
uninteresting.dull          adjective    inintéressant ; sans intérêt:invariable
undiagnosed.medical         adjective    non diagnostiqué*
budding.novice              adjective    en herbe:invariable ; naissant
hooded.hood                 adjective    à capuche:invariable ; encapuchonné
reputed.known               adjective    réputé
musty.smell                 adjective    moisi
textured.surface            adjective    texturé
soapy.soap                  adjective    savonneux
drowsy.sleepy               adjective    somnolent
peeved.annoyed              adjective    agacé
presentable.decent          adjective    présentable
unsaid.unspoken             adjective    inexprimé
boyish.youthful             adjective    juvénile
damning.evidence            adjective    accablant
immunological.immune        adjective    immunologique
drenched.wet                adjective    trempé
strong_willed.determined    adjective    volontaire
grisly.gruesome             adjective    macabre
bulbous.round               adjective    bulbeux
onboard.carried             adjective    embarqué ; de bord:invariable
prognostic.medical          adjective    pronostique
principled.moral            adjective    de principe:invariable
injectable.drug             adjective    injectable
studded.nails               adjective    clouté
neurologic.medical          adjective    neurologique
efficacious.effective       adjective    efficace
murine.mouse                adjective    murin
hoarse.voice                adjective    enroué ; rauque
cobbled.paved               adjective    pavé
ragged.torn                 adjective    en lambeaux:invariable ; déguenillé
strewn.covered              adjective    jonché (theme:de?)
multi_annual.years          adjective    pluriannuel
disjoint.sets               adjective    disjoint
disjointed.incoherent       adjective    décousu
uniformed.in_uniform        adjective    en uniforme:invariable
stereotyped.cliched         adjective    stéréotypé
untidy.messy                adjective    désordonné ; en désordre:invariable
vaulted.arched              adjective    voûté
zealous.eager               adjective    zélé
grouchy.grumpy              adjective    grincheux ; grognon
versed.skilled              adjective    versé (theme:dans?)
monochrome.color            adjective    monochrome
nonspecific.general         adjective    non spécifique*
secretory.gland             adjective    sécrétoire
inquisitive.curious         adjective    curieux
bustling.busy               adjective    animé
fated.destined              adjective    destiné (theme:à+inf?)
interregional.regions       adjective    interrégional
nee.born                    adjective    né
halfhearted.weak            adjective    timide ; tiède
muddled.confused            adjective    confus
non_tariff.trade            adjective    non tarifaire*
undecided.unsure            adjective    indécis
alluring.attractive         adjective    séduisant
pretrial.law                adjective    préalable* au procès
dogged.tenacious            adjective    tenace ; acharné
smitten.in_love             adjective    épris (theme:de?)
colorectal.medical          adjective    colorectal
epizootic.disease           adjective    épizootique
non_human.other             adjective    non humain*
nth.umpteenth               adjective    énième:before
long_winded.verbose         adjective    verbeux ; interminable
winded.breathless           adjective    essoufflé
paneled.wood                adjective    lambrissé
onshore.land                adjective    terrestre cost=1.5/0
circadian.rhythm            adjective    circadien
amniotic.fluid              adjective    amniotique
non_food.goods              adjective    non alimentaire*
beaded.pearls               adjective    perlé
hackneyed.trite             adjective    rebattu ; éculé
tiered.levels               adjective    à plusieurs niveaux:invariable
psychosocial.social         adjective    psychosocial
heuristic.approximate       adjective    heuristique
forked.split                adjective    fourchu
avascular.medical           adjective    avasculaire
catarrhal.medical           adjective    catarrhal
coronavirus_related.linked  adjective    lié* au coronavirus
multilobar.lung             adjective    multilobaire
multinucleated.cell         adjective    multinucléé
physicochemical.science     adjective    physico-chimique
preterm.birth               adjective    prématuré
subgenomic.biology          adjective    sous-génomique
symptomless.medical         adjective    asymptomatique
widowed.bereaved            adjective    veuf
technocratic.politics       adjective    technocratique
crazed.mad                  adjective    fou
unconfirmed.unverified      adjective    non confirmé*
potted.in_pot               adjective    en pot:invariable
fireproof.safe              adjective    ignifuge
unsteady.shaky              adjective    instable cost=1.5/0 ; chancelant
homogenous.uniform          adjective    homogène
errant.straying             adjective    errant ; égaré
biotechnological.science    adjective    biotechnologique
non_attached.mep            adjective    non inscrit*
opinionated.dogmatic        adjective    dogmatique
nonpartisan.neutral         adjective    non partisan*
mushy.soft                  adjective    pâteux
mushy.sentimental           adjective    à l'eau de rose:invariable
ruddy.red                   adjective    rougeaud
egotistical.vain            adjective    égocentrique
icky.gross                  adjective    dégoûtant
colorblind.vision           adjective    daltonien
overemotional.feeling       adjective    trop émotif*
short_sleeved.shirt         adjective    à manches courtes:invariable
preexisting.prior           adjective    préexistant
diseased.sick               adjective    malade
homey.cozy                  adjective    douillet
disagreeable.unpleasant     adjective    désagréable
unsympathetic.cold          adjective    peu compatissant* ; antipathique
high_heeled.shoes           adjective    à talons hauts:invariable
multifunctional.versatile   adjective    multifonctionnel
unprotected.exposed         adjective    non protégé* ; sans protection:invariable
emblematic.symbolic         adjective    emblématique (theme:de?)
subservient.servile         adjective    soumis (theme:à?) ; inféodé (theme:à?)
non_binding.law             adjective    non contraignant*
pluralist.diverse           adjective    pluraliste
dyslexic.reading            adjective    dyslexique
minuscule.tiny              adjective    minuscule
ischemic.medical            adjective    ischémique
incarnate.embodied          adjective    incarné
farcical.absurd             adjective    grotesque
hangry.hungry               adjective    affamé* et grincheux*
salaried.paid               adjective    salarié
inexorable.relentless       adjective    inexorable
contributory.contributing   adjective    contributif
speckled.spotted            adjective    moucheté ; tacheté
forested.wooded             adjective    boisé
tinged.colored              adjective    teinté (theme:de?)
inhibitory.biology          adjective    inhibiteur
motoring.driving            adjective    automobile
amiable.friendly            adjective    aimable
far_sighted.wise            adjective    clairvoyant ; prévoyant
unaccountable.inexplicable  adjective    inexplicable ; irresponsable
inlaid.decorated            adjective    incrusté (theme:de?)
bitchy.nasty                adjective    vache
gendered.by_gender          adjective    genré
harrowing.painful           adjective    déchirant ; éprouvant
slimy.viscous               adjective    visqueux ; gluant
willful.deliberate          adjective    délibéré ; volontaire
interrelated.linked         adjective    interdépendant ; étroitement lié*
recombinant.biology         adjective    recombinant
aloof.distant               adjective    distant
premeditated.planned        adjective    prémédité
tattered.torn               adjective    en lambeaux:invariable
silvery.color               adjective    argenté
ulterior.hidden             adjective    caché
feisty.spirited             adjective    fougueux
pubic.body                  adjective    pubien
thoughtless.careless        adjective    irréfléchi
malign.harmful              adjective    néfaste
myocardial.heart            adjective    du myocarde:invariable ; myocardique
buoyant.thriving            adjective    dynamique ; florissant
buoyant.floating            adjective    flottant
ribbed.texture              adjective    côtelé ; nervuré
aortic.heart                adjective    aortique
dainty.delicate             adjective    délicat
oxidative.chemistry         adjective    oxydatif
planar.flat                 adjective    planaire
sparkly.shiny               adjective    scintillant
trashy.cheap                adjective    vulgaire
amphibious.land_water       adjective    amphibie
tumultuous.stormy           adjective    tumultueux
unkind.mean                 adjective    méchant (theme:avec?) ; désobligeant (theme:envers?)
lactating.nursing           adjective    allaitant
queasy.sick                 adjective    nauséeux ; barbouillé
ticklish.sensitive          adjective    chatouilleux
non_blocking.software       adjective    non bloquant*
anomalous.abnormal          adjective    anormal
inviolable.sacred           adjective    inviolable
serviceable.usable          adjective    utilisable
conductive.physics          adjective    conducteur
congregational.church       adjective    congrégationaliste
cortical.brain              adjective    cortical
curricular.school           adjective    scolaire
flamboyant.showy            adjective    flamboyant ; extravagant
serpentine.winding          adjective    sinueux
stylized.art                adjective    stylisé
ventral.belly               adjective    ventral
succinct.brief              adjective    succinct
moveable.mobile             adjective    mobile
embattled.troubled          adjective    en difficulté:invariable ; assiégé
lactic.acid                 adjective    lactique
anti_democratic.politics    adjective    antidémocratique
cyber.digital               adjective    informatique ; cybernétique
liturgical.church           adjective    liturgique
teeny.tiny                  adjective    minuscule
sobering.serious            adjective    préoccupant
appetizing.tasty            adjective    appétissant
barbarous.cruel             adjective    barbare
cloistered.secluded         adjective    cloîtré
immaterial.irrelevant       adjective    sans importance:invariable
immaterial.bodiless         adjective    immatériel
resentful.bitter            adjective    rancunier ; plein* de ressentiment
underpaid.pay               adjective    sous-payé
expandable.extend           adjective    extensible
eastbound.direction         adjective    en direction de l'est:invariable
westbound.direction         adjective    en direction de l'ouest:invariable
fiduciary.trust             adjective    fiduciaire
holographic.image           adjective    holographique
syndicated.media            adjective    syndiqué
thoracic.chest              adjective    thoracique
vehicular.vehicle           adjective    automobile
decadent.decline            adjective    décadent
sleazy.sordid               adjective    sordide ; louche
westerly.wind               adjective    d'ouest:invariable
easterly.wind               adjective    d'est:invariable
northerly.wind              adjective    du nord:invariable ; septentrional
southerly.wind              adjective    du sud:invariable ; méridional
nauseating.sickening        adjective    écœurant ; nauséabond
illegible.unreadable        adjective    illisible
quilted.padded              adjective    matelassé
fatigued.tired              adjective    fatigué
drab.dull                   adjective    terne ; morne
uncensored.full             adjective    non censuré*
motionless.still            adjective    immobile
genealogical.family         adjective    généalogique
horned.horns                adjective    cornu ; à cornes:invariable
interpretive.meaning        adjective    interprétatif
khaki.color                 adjective    kaki:invariable
mannered.affected           adjective    maniéré
well_mannered.polite        adjective    bien élevé*
obtuse.dull                 adjective    obtus
squishy.soft                adjective    spongieux
toothed.teeth               adjective    denté
intergenerational.age       adjective    intergénérationnel
fringed.edged               adjective    bordé (theme:de?) ; frangé (theme:de?)
unchallenged.undisputed     adjective    incontesté
refractory.resistant        adjective    réfractaire
affective.emotion           adjective    affectif
austere.severe              adjective    austère
blissful.happy              adjective    bienheureux ; béat
episodic.occasional         adjective    épisodique
infernal.hellish            adjective    infernal
exuberant.lively            adjective    exubérant
introspective.inward        adjective    introspectif
multidisciplinary.fields    adjective    pluridisciplinaire ; multidisciplinaire
evocative.suggestive        adjective    évocateur (theme:de?)
good_natured.kind           adjective    bon enfant:invariable
olfactory.smell             adjective    olfactif
petrified.scared            adjective    pétrifié
prickly.thorny              adjective    épineux ; piquant
sickly.weak                 adjective    maladif
trusty.reliable             adjective    fidèle:before
zoological.animals          adjective    zoologique
isopropyl.chemical          adjective    isopropylique
revisionist.history         adjective    révisionniste
somatic.body                adjective    somatique
flaky.pastry                adjective    feuilleté ; friable
flaky.unreliable            adjective    peu fiable*
phylogenetic.biology        adjective    phylogénétique
sanguine.optimistic         adjective    optimiste
diabolical.evil             adjective    diabolique
arcane.obscure              adjective    ésotérique ; obscur
ephemeral.brief             adjective    éphémère
disreputable.shady          adjective    peu recommandable*
lurid.shocking              adjective    scabreux ; criard
unprocessed.raw             adjective    non transformé* ; non traité*
unnerving.disturbing        adjective    déstabilisant ; troublant
colorless.clear             adjective    incolore
concave.shape               adjective    concave
geophysical.earth           adjective    géophysique
indistinct.vague            adjective    indistinct
intracellular.cell          adjective    intracellulaire
magenta.color               adjective    magenta:invariable
mythic.legend               adjective    mythique
sumptuous.lavish            adjective    somptueux
synaptic.brain              adjective    synaptique
topographic.map             adjective    topographique
unhinged.mad                adjective    déséquilibré ; dérangé
uterine.womb                adjective    utérin
incalculable.huge           adjective    incalculable
finicky.fussy               adjective    pointilleux
indentured.bound            adjective    sous contrat:invariable
concomitant.accompanying    adjective    concomitant
unclaimed.left              adjective    non réclamé*
humanistic.values           adjective    humaniste
cheery.happy                adjective    joyeux cost=1.5/0
deciduous.tree              adjective    à feuilles caduques:invariable
inanimate.lifeless          adjective    inanimé
untroubled.calm             adjective    serein
noxious.harmful             adjective    nocif
intermodal.transport        adjective    intermodal
concentric.circles          adjective    concentrique
unionized.labor             adjective    syndiqué
berserk.mad                 adjective    fou* furieux*
connective.tissue           adjective    conjonctif
crusty.bread                adjective    croustillant
granular.grainy             adjective    granulaire ; granuleux
greenish.color              adjective    verdâtre
headless.no_head            adjective    sans tête:invariable
meaty.fleshy                adjective    charnu
placid.calm                 adjective    placide
snappy.lively               adjective    vif cost=1.5/0 ; percutant
terraced.land               adjective    en terrasses:invariable
actionable.usable           adjective    exploitable
translational.research      adjective    translationnel
undiscovered.unknown        adjective    inconnu ; inexploré
unisex.both                 adjective    unisexe
posthumous.after_death      adjective    posthume
apathetic.indifferent       adjective    apathique
sunburned.skin              adjective    brûlé* par le soleil
demagogic.politics          adjective    démagogique
thrifty.frugal              adjective    économe
permissive.lax              adjective    permissif
royalist.politics           adjective    royaliste
subcutaneous.skin           adjective    sous-cutané
doctrinal.doctrine          adjective    doctrinal
gaseous.gas                 adjective    gazeux
macabre.grim                adjective    macabre
dutiful.obedient            adjective    dévoué ; consciencieux
double_breasted.jacket      adjective    croisé cost=4/0
foxy.sexy                   adjective    sexy:invariable
jazzy.style                 adjective    jazzy:invariable
loony.crazy                 adjective    cinglé
metastatic.cancer           adjective    métastatique
outbound.outgoing           adjective    sortant cost=-1/0
positional.position         adjective    positionnel
regimental.army             adjective    régimentaire
savory.salty                adjective    salé ; savoureux
tasteful.elegant            adjective    de bon goût:invariable
transcendental.philosophy   adjective    transcendantal
vengeful.revenge            adjective    vengeur:feminine=vengeresse:feminine_plural=vengeresses
foolproof.sure              adjective    infaillible
nitrous.chemical            adjective    nitreux
eponymous.name              adjective    éponyme
ethnographic.culture        adjective    ethnographique
extramarital.affair         adjective    extraconjugal
culpable.guilty             adjective    coupable cost=1.5/0
unaltered.same              adjective    inchangé
underhand.sly               adjective    sournois
unmodified.same             adjective    non modifié*
perceptible.noticeable      adjective    perceptible
replete.full                adjective    rempli (theme:de?)
subtropical.climate         adjective    subtropical
erectile.medical            adjective    érectile
adrenal.gland               adjective    surrénal
arty.artistic               adjective    bohème
cranial.skull               adjective    crânien
dielectric.physics          adjective    diélectrique
extracurricular.school      adjective    extrascolaire ; parascolaire
fleshy.plump                adjective    charnu
infrequent.rare             adjective    peu fréquent* ; rare cost=1.5/0
luscious.tasty              adjective    succulent ; pulpeux
luxe.luxury                 adjective    de luxe:invariable
neolithic.era               adjective    néolithique
recessed.sunk               adjective    encastré
senile.old                  adjective    sénile
storied.famous              adjective    légendaire
sultry.sensual              adjective    sensuel
sultry.hot                  adjective    étouffant
tearful.crying              adjective    en larmes:invariable ; larmoyant
unresponsive.inert          adjective    sans réaction:invariable ; inconscient
whitish.color               adjective    blanchâtre
nitric.acid                 adjective    nitrique
banal.trite                 adjective    banal
hapless.unlucky             adjective    infortuné ; malchanceux
unsubstantiated.unproven    adjective    non fondé* ; sans preuve:invariable
garbled.unclear             adjective    confus ; brouillé
voluminous.large            adjective    volumineux
experiential.experience     adjective    expérientiel
misogynistic.sexist         adjective    misogyne
tight_fisted.mean           adjective    radin
helical.spiral              adjective    hélicoïdal
seaworthy.ship              adjective    en état de naviguer:invariable
impressionist.art           adjective    impressionniste
anachronistic.dated         adjective    anachronique
actuarial.insurance         adjective    actuariel
cantankerous.grumpy         adjective    acariâtre
downcast.sad                adjective    abattu
communicative.talkative     adjective    communicatif
bushy.thick                 adjective    touffu ; broussailleux
caloric.energy              adjective    calorique
carmine.color               adjective    carmin:invariable
disordered.messy            adjective    désordonné
frigid.cold                 adjective    glacial
gory.bloody                 adjective    sanglant
lexical.words               adjective    lexical
orthogonal.math             adjective    orthogonal
quadratic.math              adjective    quadratique ; du second degré:invariable
senatorial.senate           adjective    sénatorial
unincorporated.law          adjective    non constitué* en société ; non incorporé*
vindictive.spiteful         adjective    vindicatif
malnourished.hungry         adjective    sous-alimenté ; mal nourri*
anaerobic.biology           adjective    anaérobie
profane.secular             adjective    profane ; blasphématoire
deadlocked.stuck            adjective    dans l'impasse:invariable
worrisome.worrying          adjective    inquiétant ; préoccupant
unshaven.beard              adjective    mal rasé*
unconvincing.weak           adjective    peu convaincant*
draconian.harsh             adjective    draconien
extensible.software         adjective    extensible
carnal.flesh                adjective    charnel
caustic.biting              adjective    caustique
centrifugal.force           adjective    centrifuge
elated.joyful               adjective    ravi ; euphorique
jaded.weary                 adjective    blasé
siamese.origin              adjective    siamois
fantastical.imaginary       adjective    fantastique
uncoordinated.disorganized  adjective    non coordonné*
non_transparent.opaque      adjective    opaque ; non transparent*
boastful.bragging           adjective    vantard
abysmal.awful               adjective    épouvantable ; lamentable
cursory.quick               adjective    superficiel ; rapide cost=1.5/0
impersonal.cold             adjective    impersonnel
malevolent.evil             adjective    malveillant
unsupervised.alone          adjective    sans surveillance:invariable ; non supervisé*
enzymatic.biology           adjective    enzymatique
perishable.food             adjective    périssable
tipsy.drunk                 adjective    éméché ; pompette
atrial.heart                adjective    auriculaire
bionic.artificial           adjective    bionique
hexagonal.shape             adjective    hexagonal
restorative.healing         adjective    réparateur
spacey.dreamy               adjective    dans la lune:invariable
tensile.physics             adjective    de traction:invariable
superlative.excellent       adjective    exceptionnel
amorphous.shapeless         adjective    amorphe
brash.bold                  adjective    effronté
hardline.strict             adjective    intransigeant ; radical
integrative.unifying        adjective    intégratif
multipurpose.versatile      adjective    polyvalent
gusty.wind                  adjective    en rafales:invariable
ruinous.costly              adjective    ruineux
mucous.membrane             adjective    muqueux
webbed.feet                 adjective    palmé
praiseworthy.good           adjective    louable ; digne* d'éloges
didactic.teaching           adjective    didactique
unmanageable.hard           adjective    ingérable
goddamned.damn              adjective    fichu:before ; foutu:before
impure.dirty                adjective    impur
perky.lively                adjective    guilleret
testicular.body             adjective    testiculaire
transcendent.sublime        adjective    transcendant
unending.endless            adjective    sans fin:invariable ; interminable
haggard.worn                adjective    hâve ; hagard
melodramatic.excessive      adjective    mélodramatique
viscous.thick               adjective    visqueux
riven.split                 adjective    déchiré (theme:par?)
substantial.consequent      adjective    conséquent
nondescript.quelconque      adjective    quelconque cost=5/0
native.originaire           adjective    originaire (theme:de?)
drunk.saoul                 adjective    saoul ; soûl
unresolved.en_suspens       adjective    en suspens:invariable
packaged.empaquete          adjective    empaqueté
moronic.debile              adjective    débile
lyon.lyonnais               adjective    lyonnais
descended.issu              adjective    issu (theme:de?)
municipal.communal          adjective    communal
saudi.saoudite              adjective    saoudite
gay.homo                    adjective    homo
close_cropped.ras           adjective    ras
digital.digital             adjective    digital
fun.fun                     adjective    fun:invariable
marseille.marseillais       adjective    marseillais
trans.trans                 adjective    trans:invariable
morning.matinal             adjective    matinal
perceptual.perceptuel       adjective    perceptuel
equivocal.equivoque         adjective    équivoque
pro_independence.independantiste adjective    indépendantiste
absorbing.prenant           adjective    prenant
bedridden.alite             adjective    alité
spelling.orthographique     adjective    orthographique
funny.rigolo                adjective    rigolo:feminine=rigolote:feminine_plural=rigolotes
attractive.attractif        adjective    attractif
structural.structural       adjective    structural
in_tears.en_pleurs          adjective    en pleurs:invariable
identity.identitaire        adjective    identitaire
suspicious.suspicieux       adjective    suspicieux
epidemic.epidemique         adjective    épidémique
associative.associatif      adjective    associatif
security.securitaire        adjective    sécuritaire
hydroalcoholic.hydroalcoolique adjective    hydroalcoolique ; hydro-alcoolique
picard.picard               adjective    picard
afro.afro                   adjective    afro:invariable
deconfigured.deconfigure    adjective    déconfiguré
reachable.joignable         adjective    joignable
mediocre.pietre             adjective    piètre:before
joint.paritaire             adjective    paritaire
lame.naze                   adjective    naze
flu.grippal                 adjective    grippal
amending.rectificatif       adjective    rectificatif
striking.marquant           adjective    marquant
ocular.oculaire             adjective    oculaire
brussels.bruxellois         adjective    bruxellois
in_contention.en_lice       adjective    en lice:invariable
excessive.demesure          adjective    démesuré
employer.patronal           adjective    patronal
toulouse.toulousain         adjective    toulousain
clothing.vestimentaire      adjective    vestimentaire
sine_qua_non.sine_qua_non   adjective    sine qua non:invariable
marxist.marxiste            adjective    marxiste
heritage.patrimonial        adjective    patrimonial
agri_food.agroalimentaire   adjective    agroalimentaire
fishery.halieutique         adjective    halieutique
zen.zen                     adjective    zen:invariable
fizzy.gazeux                adjective    gazeux
annoying.chiant             adjective    chiant
devolved.devolu             adjective    dévolu (theme:à?)
hotel.hotelier              adjective    hôtelier
polluting.polluant          adjective    polluant
zionist.sioniste            adjective    sioniste
multi_volume.multi_volume   adjective    multi-volume
persistent.remanent         adjective    rémanent
operative.operatoire        adjective    opératoire
wind.eolien                 adjective    éolien
latino.latino               adjective    latino
premium.premium             adjective    premium:invariable
tawny.fauve                 adjective    fauve
mind_blowing.hallucinant    adjective    hallucinant
polytechnic.polytechnique   adjective    polytechnique
minimum.minimum_a           adjective    minimum:invariable
bordering.limitrophe        adjective    limitrophe
right_handed.droitier       adjective    droitier
cytokine.cytokinique        adjective    cytokinique
pertaining.afferent         adjective    afférent (theme:à?)
romanesque.roman            adjective    roman
sturdy.costaud              adjective    costaud
nantes.nantais              adjective    nantais
wine_growing.viticole       adjective    viticole
null_and_void.caduc         adjective    caduc:feminine=caduque:feminine_plural=caduques
overflowing.debordant       adjective    débordant (theme:de?)
medicinal.medicamenteux     adjective    médicamenteux
usual.usuel                 adjective    usuel
nuts.tare                   adjective    taré ; zinzin:invariable
breastfeeding.allaitant     adjective    allaitant
syntactic.syntaxique        adjective    syntaxique
cantonal.cantonal           adjective    cantonal
folk.folk                   adjective    folk:invariable
tiresome.relou              adjective    relou:invariable
tricolor.tricolore          adjective    tricolore
on_the_run.en_cavale        adjective    en cavale:invariable
flimsy.inconsistant         adjective    inconsistant
paralympic.paralympique     adjective    paralympique
rebellious.insoumis         adjective    insoumis
montreal.montrealais        adjective    montréalais
riot.anti_emeute            adjective    anti-émeute:invariable
thermal.thermal             adjective    thermal
mortgage.hypothecaire       adjective    hypothécaire
forlorn.esseule             adjective    esseulé
lorraine.lorrain            adjective    lorrain
eurosceptic.eurosceptique   adjective    eurosceptique
scrawny.maigrichon          adjective    maigrichon
boreal.boreal               adjective    boréal
exempt.exempt               adjective    exempt (theme:de?)
bordeaux.bordelais          adjective    bordelais
ovine.ovin                  adjective    ovin
practicing.pratiquant       adjective    pratiquant
movable.deplacable          adjective    déplaçable
pseudorandom.pseudoaleatoire adjective    pseudoaléatoire
regionalized.regionalise    adjective    régionalisé
paschal.pascal              adjective    pascal
detestable.detestable       adjective    détestable
reductive.reducteur         adjective    réducteur
salutary.salutaire          adjective    salutaire
supplementary.d_appoint     adjective    d'appoint:invariable
mirthful.hilare             adjective    hilare
hollywood.hollywoodien      adjective    hollywoodien
oratorical.oratoire         adjective    oratoire
fairground.forain           adjective    forain
incentive.incitatif         adjective    incitatif
lombard.lombard             adjective    lombard
loss_making.deficitaire     adjective    déficitaire
genevan.genevois            adjective    genevois
disastrous.funeste          adjective    funeste
absurd.aberrant             adjective    aberrant
moorish.maure               adjective    maure
lille.lillois               adjective    lillois
destructive.destructif      adjective    destructif
dodgy.chelou                adjective    chelou:invariable
gross.degueu                adjective    dégueu:invariable
nicois.nicois               adjective    niçois
gory.gore                   adjective    gore:invariable
frosted.depoli              adjective    dépoli
human_to_human.interhumain  adjective    interhumain
lipid.lipidique             adjective    lipidique
bibliographic.bibliographique adjective    bibliographique
clever.malin                adjective    malin
airport.aeroportuaire       adjective    aéroportuaire
irrefutable.irrefutable     adjective    irréfutable
rustic.champetre            adjective    champêtre
hazardous.hasardeux         adjective    hasardeux
foolish.sot                 adjective    sot:feminine=sotte:feminine_plural=sottes
immutable.immuable          adjective    immuable
intermunicipal.intercommunal adjective    intercommunal
florentine.florentin        adjective    florentin
lasting.perenne             adjective    pérenne
prosperous.faste            adjective    faste
rugged.accidente            adjective    accidenté
unattainable.inatteignable  adjective    inatteignable
on_the_lookout.a_l_affut    adjective    à l'affût:invariable (theme:de?)
average.lambda              adjective    lambda:invariable
indiscreet.indiscret        adjective    indiscret:feminine=indiscrète:feminine_plural=indiscrètes
mauve.mauve                 adjective    mauve
novelistic.romanesque       adjective    romanesque
laid_back.relax             adjective    relax:invariable
martian.martien             adjective    martien
rennes.rennais              adjective    rennais
wildlife.animalier          adjective    animalier
french_speaking_swiss.romand adjective    romand
fond.friand                 adjective    friand (theme:de?)
execrable.execrable         adjective    exécrable
extensive.extensif          adjective    extensif
benedictine.benedictin      adjective    bénédictin
prefectural.prefectoral     adjective    préfectoral
edifying.edifiant           adjective    édifiant
refundable.remboursable     adjective    remboursable
sugar.sucrier               adjective    sucrier
gaullist.gaulliste          adjective    gaulliste
centuries_old.seculaire     adjective    séculaire
catholic.catho              adjective    catho
mixed_race.metis            adjective    métis:feminine=métisse:feminine_plural=métisses
meteoric.fulgurant          adjective    fulgurant
savoyard.savoyard           adjective    savoyard
of_yesteryear.d_antan       adjective    d'antan:invariable
sovereigntist.souverainiste adjective    souverainiste
fivefold.quintuple          adjective    quintuple
dialectical.dialectique     adjective    dialectique
paris_region.francilien     adjective    francilien
anti_establishment.contestataire adjective    contestataire
jihadist.djihadiste_a       adjective    djihadiste
tree_like.arborescent       adjective    arborescent
great.super                 adjective    super:invariable
interministerial.interministeriel adjective    interministériel
alarming.effarant           adjective    effarant
bustling.affaire            adjective    affairé
mammary.mammaire            adjective    mammaire
personable.avenant          adjective    avenant
ill_intentioned.mal_intentionne adjective    mal intentionné*
dazzling.eblouissant        adjective    éblouissant
bituminous.bitumineux       adjective    bitumineux
deleterious.deletere        adjective    délétère
haughty.hautain             adjective    hautain
game.partant                adjective    partant (theme:pour?)
astrological.astrologique   adjective    astrologique
individualistic.individualiste adjective    individualiste
resigning.demissionnaire    adjective    démissionnaire
rude.malpoli                adjective    malpoli
contracting.contractant     adjective    contractant
modest.modique              adjective    modique
israelite.israelite         adjective    israélite
distressing.desolant        adjective    désolant
ill_considered.inconsidere  adjective    inconsidéré
mocking.moqueur             adjective    moqueur
named.denomme               adjective    dénommé
one_eyed.borgne             adjective    borgne
prodigious.prodigieux       adjective    prodigieux
stingy.chiche               adjective    chiche
vector.vectoriel            adjective    vectoriel
articular.articulaire       adjective    articulaire
exhausted.extenue           adjective    exténué
cushy.pepere                adjective    pépère
princely.princier           adjective    princier
sulfurous.sulfureux         adjective    sulfureux
acrobatic.acrobatique       adjective    acrobatique
spring.printanier           adjective    printanier
radio.radiophonique         adjective    radiophonique
unsanitary.insalubre        adjective    insalubre
highway.autoroutier         adjective    autoroutier
bitter.apre                 adjective    âpre
well_off.nanti              adjective    nanti
shifting.mouvant            adjective    mouvant
out_and_about.en_vadrouille adjective    en vadrouille:invariable
long_haired.chevelu         adjective    chevelu
sunday.dominical            adjective    dominical
liege.liegeois              adjective    liégeois
reproductive.genesique      adjective    génésique
domineering.dominateur      adjective    dominateur
vendean.vendeen             adjective    vendéen
stalinist.stalinien         adjective    stalinien
phytosanitary.phytosanitaire adjective    phytosanitaire
jacobin.jacobin             adjective    jacobin
fecal_oral.oro_fecal        adjective    oro-fécal
pseudonymized.pseudonymise  adjective    pseudonymisé
ventilatory.ventilatoire    adjective    ventilatoire
stage.scenique              adjective    scénique
misunderstood.incompris     adjective    incompris
sensitive_to_the_cold.frileux adjective    frileux
overcautious.frileux        adjective    frileux
irreducible.irreductible    adjective    irréductible
half_baked.foireux          adjective    foireux
gifted.surdoue              adjective    surdoué
imbued.empreint             adjective    empreint (theme:de?)
thinking.pensant            adjective    pensant
reunionese.reunionnais      adjective    réunionnais
displayable.affichable      adjective    affichable
counterclockwise.anti_horaire adjective    anti-horaire
enclosing.englobant         adjective    englobant
multiline.multi_ligne       adjective    multi-ligne
multibyte.multioctet        adjective    multioctet
preformatted.preformate     adjective    préformaté
relocatable.readressable    adjective    réadressable
testable.testable           adjective    testable
rancid.rance                adjective    rance
approximate.approchant      adjective    approchant
calculating.calculateur     adjective    calculateur
multicolored.multicolore    adjective    multicolore
fluorescent.fluo            adjective    fluo:invariable
viewable.consultable        adjective    consultable
northern.nordiste           adjective    nordiste
parodic.parodique           adjective    parodique
named.prenomme              adjective    prénommé
gas.gazier                  adjective    gazier
tissue.tissulaire           adjective    tissulaire
vaud.vaudois                adjective    vaudois
all_out.tous_azimuts        adjective    tous azimuts:invariable
anti_doping.antidopage      adjective    antidopage:invariable
walking.pedestre            adjective    pédestre
carbonic.carbonique         adjective    carbonique
swiss.helvetique            adjective    helvétique
chubby.grassouillet         adjective    grassouillet
freshly_graduated.frais_emoulu adjective    frais émoulu*
caricatural.caricatural     adjective    caricatural
referendum.referendaire     adjective    référendaire
chestnut.chatain            adjective    châtain
believable.croyable         adjective    croyable
foul_smelling.nauseabond    adjective    nauséabond
tactless.indelicat          adjective    indélicat
seigneurial.seigneurial     adjective    seigneurial
arbitral.arbitral           adjective    arbitral
recyclable.recyclable       adjective    recyclable
ostentatious.ostentatoire   adjective    ostentatoire
projected.previsionnel      adjective    prévisionnel
franciscan.franciscain      adjective    franciscain
self_centered.egocentrique  adjective    égocentrique
diocesan.diocesain          adjective    diocésain
proactive.volontariste      adjective    volontariste
milanese.milanais           adjective    milanais
islamophobic.islamophobe    adjective    islamophobe
pecuniary.pecuniaire        adjective    pécuniaire
globalist.mondialiste       adjective    mondialiste
bay.bai                     adjective    bai
water.hydrique              adjective    hydrique
corporate.corporatif        adjective    corporatif
bond.obligataire            adjective    obligataire
madrid.madrilene            adjective    madrilène
nominative.nominatif        adjective    nominatif
enchanting.enchanteur       adjective    enchanteur:feminine=enchanteresse:feminine_plural=enchanteresses
maoist.maoiste              adjective    maoïste
ochre.ocre                  adjective    ocre:invariable
neapolitan.napolitain       adjective    napolitain
gascon.gascon               adjective    gascon
saint_etienne.stephanois    adjective    stéphanois
unlikeable.antipathique     adjective    antipathique
consenting.consentant       adjective    consentant
naive.candide               adjective    candide
recalcitrant.recalcitrant   adjective    récalcitrant
acerbic.acerbe              adjective    acerbe
transgenic.transgenique     adjective    transgénique
equestrian.hippique         adjective    hippique
steel.siderurgique          adjective    sidérurgique
rustic.campagnard           adjective    campagnard
coastal.littoral            adjective    littoral
candied.confit              adjective    confit
auvergne.auvergnat          adjective    auvergnat
hebrew.hebraique            adjective    hébraïque
curative.curatif            adjective    curatif
obvious.patent              adjective    patent
intercity.interurbain       adjective    interurbain
berlin.berlinois            adjective    berlinois
napoleonic.napoleonien      adjective    napoléonien
untimely.intempestif        adjective    intempestif
telling.parlant             adjective    parlant
transboundary.transfrontiere adjective    transfrontière
typographical.typographique adjective    typographique
event_driven.evenementiel   adjective    événementiel
quranic.coranique           adjective    coranique
disaster_stricken.sinistre  adjective    sinistré
thracian.thrace             adjective    thrace
agronomic.agronomique       adjective    agronomique
olympian.olympien           adjective    olympien
exceptional.derogatoire     adjective    dérogatoire
psychoanalytic.psychanalytique adjective    psychanalytique
organic.bio                 adjective    bio:invariable
anti_fascist.antifasciste   adjective    antifasciste
interethnic.interethnique   adjective    interethnique
initiatory.initiatique      adjective    initiatique
admiring.admiratif          adjective    admiratif
pyramidal.pyramidal         adjective    pyramidal
comical.cocasse             adjective    cocasse
unrecoverable.irrecuperable adjective    irrécupérable
stiff.ankylose              adjective    ankylosé
bruised.contusionne         adjective    contusionné
dressed_up.endimanche       adjective    endimanché
indisposed.indispose        adjective    indisposé
extremely_rare.rarissime    adjective    rarissime
strasbourg.strasbourgeois   adjective    strasbourgeois
impregnable.imprenable      adjective    imprenable
assyrian.assyrien           adjective    assyrien
marshy.marecageux           adjective    marécageux
lymphocytic.lymphocytaire   adjective    lymphocytaire
flood_prone.inondable       adjective    inondable
in_sync.synchro             adjective    synchro:invariable
nowhere_to_be_found.introuvable adjective    introuvable
inaudible.inaudible         adjective    inaudible
grenoble.grenoblois         adjective    grenoblois
sanctimonious.bigot         adjective    bigot
angevin.angevin             adjective    angevin
hydrographic.hydrographique adjective    hydrographique
mafia.mafieux               adjective    mafieux
cereal.cerealier            adjective    céréalier
multidisciplinary.multidisciplinaire adjective    multidisciplinaire
valiant.valeureux           adjective    valeureux
unhoped_for.inespere        adjective    inespéré
clammy.moite                adjective    moite
rectilinear.rectiligne      adjective    rectiligne
hospital_acquired.nosocomial adjective    nosocomial
outraged.outre              adjective    outré
enamored.epris              adjective    épris (theme:de?)
coral.corallien             adjective    corallien
allegorical.allegorique     adjective    allégorique
outbound.en_partance        adjective    en partance:invariable
commendable.recommandable   adjective    recommandable
chauvinistic.chauvin        adjective    chauvin
aryan.aryen                 adjective    aryen
chromatic.chromatique       adjective    chromatique
comparable.assimilable      adjective    assimilable (theme:à?)
proud.orgueilleux           adjective    orgueilleux
genoese.genois              adjective    génois
providential.providentiel   adjective    providentiel
mutualist.mutualiste        adjective    mutualiste
carefully_considered.murement_reflechi adjective    mûrement réfléchi*
taciturn.taciturne          adjective    taciturne
mortuary.mortuaire          adjective    mortuaire
graduated.gradue            adjective    gradué
salafist.salafiste          adjective    salafiste
metallurgical.metallurgique adjective    métallurgique
tanned.hale                 adjective    hâlé
yellowed.jauni              adjective    jauni
american.etatsunien         adjective    étatsunien
anti_racist.antiraciste     adjective    antiraciste
post_mortem.post_mortem     adjective    post mortem:invariable
vegetative.vegetatif        adjective    végétatif
grumpy.bougon               adjective    bougon
irritating.irritant         adjective    irritant
landscaped.paysager         adjective    paysager
interprofessional.interprofessionnel adjective    interprofessionnel
pan_african.panafricain     adjective    panafricain
euro_mediterranean.euromediterraneen adjective    euroméditerranéen
radio.radioelectrique       adjective    radioélectrique
corinthian.corinthien       adjective    corinthien
uninhibited.decomplexe      adjective    décomplexé
lymphatic.lymphatique       adjective    lymphatique
anti_missile.antimissile    adjective    antimissile
fearful.peureux             adjective    peureux
single_parent.monoparental  adjective    monoparental
moisturizing.hydratant      adjective    hydratant
biliary.biliaire            adjective    biliaire
compromising.compromettant  adjective    compromettant
disturbing.derangeant       adjective    dérangeant
clayey.argileux             adjective    argileux
agri_food.agro_alimentaire  adjective    agro-alimentaire
unrecognizable.meconnaissable adjective    méconnaissable
dotted.pointille            adjective    pointillé
wine_growing.vitivinicole   adjective    vitivinicole ; vinicole
rolling.roulant             adjective    roulant
adenoviral.adenoviral       adjective    adénoviral
anti_chinese.anti_chinois   adjective    anti-chinois
out_of_school.descolarise   adjective    déscolarisé
extracorporeal.extracorporel adjective    extracorporel
fecal_oral.feco_oral        adjective    féco-oral
membrane.membranaire        adjective    membranaire
multicenter.multicentrique  adjective    multicentrique
nucleotide.nucleotidique    adjective    nucléotidique
syndromic.syndromique       adjective    syndromique
dreamlike.onirique          adjective    onirique
defamatory.diffamatoire     adjective    diffamatoire
asthmatic.asthmatique       adjective    asthmatique
frothy.mousseux             adjective    mousseux
hefty.balaise               adjective    balaise
shitty.merdeux              adjective    merdeux
multiplayer.multijoueur     adjective    multijoueur
outdated.suranne            adjective    suranné
clear_sighted.clairvoyant   adjective    clairvoyant
epistolary.epistolaire      adjective    épistolaire
psychotropic.psychotrope    adjective    psychotrope
intimate.intimiste          adjective    intimiste
traditionalist.traditionaliste adjective    traditionaliste
creeping.rampant            adjective    rampant
permeable.permeable         adjective    perméable
choreographic.choregraphique adjective    chorégraphique
hellenic.hellenique         adjective    hellénique
guianese.guyanais           adjective    guyanais
studious.studieux           adjective    studieux
meat_based.carne            adjective    carné
gustatory.gustatif          adjective    gustatif
incredulous.incredule       adjective    incrédule
modest.pudique              adjective    pudique
nonchalant.nonchalant       adjective    nonchalant
jurassic.jurassique         adjective    jurassique
carolingian.carolingien     adjective    carolingien
hydrological.hydrologique   adjective    hydrologique
bewitching.envoutant        adjective    envoûtant
devastating.foudroyant      adjective    foudroyant
quick_tempered.colerique    adjective    colérique
gypsy.tzigane               adjective    tzigane
iconoclastic.iconoclaste    adjective    iconoclaste
sabbatical.sabbatique       adjective    sabbatique
sahrawi.sahraoui            adjective    sahraoui
voracious.vorace            adjective    vorace
arabian.arabique            adjective    arabique
in_the_hot_seat.sur_la_sellette adjective    sur la sellette:invariable
regionalist.regionaliste    adjective    régionaliste
refrigerated.frigorifique   adjective    frigorifique
fanciful.chimerique         adjective    chimérique
deranged.detraque           adjective    détraqué
encyclopedic.encyclopedique adjective    encyclopédique
unstoppable.imparable       adjective    imparable
palatine.palatin            adjective    palatin
coal.charbonnier            adjective    charbonnier
satellite.satellitaire      adjective    satellitaire
priestly.sacerdotal         adjective    sacerdotal
abyssal.abyssal             adjective    abyssal
ethical.deontologique       adjective    déontologique
impassive.impassible        adjective    impassible
disconcerting.deconcertant  adjective    déconcertant
bernese.bernois             adjective    bernois
consistent.concordant       adjective    concordant
persian.persique            adjective    persique
self_important.imbu_de_soi_meme adjective    imbu de soi-même:invariable
appropriate.idoine          adjective    idoine
cartesian.cartesien         adjective    cartésien
salacious.salace            adjective    salace
neo_nazi.neonazi            adjective    néonazi
aggravating.aggravant       adjective    aggravant
colonialist.colonialiste    adjective    colonialiste
indelible.indelebile        adjective    indélébile
avant_garde.avant_gardiste  adjective    avant-gardiste
indomitable.indomptable     adjective    indomptable
caribbean.caraibe           adjective    caraïbe
monarchical.monarchique     adjective    monarchique
laughing.rieur              adjective    rieur
sioux.sioux                 adjective    sioux:invariable
ingenuous.ingenu            adjective    ingénu
iniquitous.inique           adjective    inique
tenable.tenable             adjective    tenable
impressionable.influencable adjective    influençable
irrepressible.irrepressible adjective    irrépressible
at_bay.aux_abois            adjective    aux abois:invariable
amending.modificatif        adjective    modificatif
contemptuous.meprisant      adjective    méprisant
buddhist.bouddhique         adjective    bouddhique
toxicological.toxicologique adjective    toxicologique
cathar.cathare              adjective    cathare
demonstrative.demonstratif  adjective    démonstratif
exhilarating.jouissif       adjective    jouissif
conformist.conformiste      adjective    conformiste
irremediable.irremediable   adjective    irrémédiable
hallucinogenic.hallucinogene adjective    hallucinogène
terse.lapidaire             adjective    lapidaire
incongruous.incongru        adjective    incongru
epileptic.epileptique       adjective    épileptique
staggering.faramineux       adjective    faramineux
unifying.rassembleur        adjective    rassembleur ; fédérateur
controllable.controlable    adjective    contrôlable
fragmentary.parcellaire     adjective    parcellaire
monopolistic.monopolistique adjective    monopolistique
melting.fondant             adjective    fondant
calvinist.calviniste        adjective    calviniste
unequal.inegalitaire        adjective    inégalitaire
epistemological.epistemologique adjective    épistémologique
moribund.moribond           adjective    moribond
reactionary.reac            adjective    réac
amnesiac.amnesique          adjective    amnésique
hong_kong.hongkongais       adjective    hongkongais
multifunction.multifonction adjective    multifonction
tutsi.tutsi                 adjective    tutsi
bucolic.bucolique           adjective    bucolique
open_to_criticism.critiquable adjective    critiquable
apolitical.apolitique       adjective    apolitique
unsold.invendu              adjective    invendu
machiavellian.machiavelique adjective    machiavélique
mellow.suave                adjective    suave
subsequent.subsequent       adjective    subséquent
cartographic.cartographique adjective    cartographique
enforceable.opposable       adjective    opposable
bohemian.bohemien           adjective    bohémien
commonly_used.usite         adjective    usité
testamentary.testamentaire  adjective    testamentaire
contemplative.contemplatif  adjective    contemplatif
etymological.etymologique   adjective    étymologique
paleolithic.paleolithique   adjective    paléolithique
ergonomic.ergonomique       adjective    ergonomique
gregorian.gregorien         adjective    grégorien
ligurian.ligure             adjective    ligure
expeditious.expeditif       adjective    expéditif
vaccine.vaccinal            adjective    vaccinal
programmable.programmable   adjective    programmable
mitigating.attenuant        adjective    atténuant
in_the_crosshairs.dans_le_collimateur adjective    dans le collimateur:invariable
ducal.ducal                 adjective    ducal
state_owned.domanial        adjective    domanial
underprivileged.desherite   adjective    déshérité
fratricidal.fratricide      adjective    fratricide
calamitous.calamiteux       adjective    calamiteux
circumcised.circoncis       adjective    circoncis
iroquois.iroquois           adjective    iroquois
andean.andin                adjective    andin
chocolatey.chocolate        adjective    chocolaté
tight_fitting.moulant       adjective    moulant
healthy.bien_portant        adjective    bien portant*
piedmontese.piemontais      adjective    piémontais
goat.caprin                 adjective    caprin
perfectible.perfectible     adjective    perfectible
barcelona.barcelonais       adjective    barcelonais
blackish.noiratre           adjective    noirâtre
apocryphal.apocryphe        adjective    apocryphe
degressive.degressif        adjective    dégressif
cushy.peinard               adjective    peinard
granitic.granitique         adjective    granitique
dashing.fringant            adjective    fringant
filthy.crade                adjective    crade
legit.reglo                 adjective    réglo:invariable
sulfuric.sulfurique         adjective    sulfurique
un.onusien                  adjective    onusien
internationalist.internationaliste adjective    internationaliste
inbred.consanguin           adjective    consanguin
hooked.crochu               adjective    crochu
bolshevik.bolchevique       adjective    bolchevique
mischievous.mutin           adjective    mutin
in_good_taste.de_bon_aloi   adjective    de bon aloi:invariable
lucrative.remunerateur      adjective    rémunérateur
old_fashioned.vieillot      adjective    vieillot:feminine=vieillotte:feminine_plural=vieillottes
chivalrous.chevaleresque    adjective    chevaleresque
dancing.dansant             adjective    dansant
hemorrhagic.hemorragique    adjective    hémorragique
deadly.mortifere            adjective    mortifère
rechargeable.rechargeable   adjective    rechargeable
vote_catching.electoraliste adjective    électoraliste
blissful.beat               adjective    béat
pimply.boutonneux           adjective    boutonneux
permissible.loisible        adjective    loisible
shoddy.de_pacotille         adjective    de pacotille:invariable
peremptory.peremptoire      adjective    péremptoire
champagne.champenois        adjective    champenois
trotskyist.trotskiste       adjective    trotskiste
patchy.lacunaire            adjective    lacunaire
dogged.opiniatre            adjective    opiniâtre
lakeside.lacustre           adjective    lacustre
makeshift.de_bric_et_de_broc adjective    de bric et de broc:invariable
supernumerary.surnumeraire  adjective    surnuméraire
livable.vivable             adjective    vivable
super_rich.richissime       adjective    richissime
resplendent.resplendissant  adjective    resplendissant
anxiety_inducing.anxiogene  adjective    anxiogène
inimitable.inimitable       adjective    inimitable
ultra_powerful.surpuissant  adjective    surpuissant
freudian.freudien           adjective    freudien
prefabricated.prefabrique   adjective    préfabriqué
equipped.muni               adjective    muni (theme:de?)
trilingual.trilingue        adjective    trilingue
outrageous.outrancier       adjective    outrancier
far_fetched.rocambolesque   adjective    rocambolesque
fluorinated.fluore          adjective    fluoré
algorithmic.algorithmique   adjective    algorithmique
longish.longuet             adjective    longuet
quaternary.quaternaire      adjective    quaternaire
ventricular.ventriculaire   adjective    ventriculaire
football.footballistique    adjective    footballistique
impassable.infranchissable  adjective    infranchissable
francophile.francophile     adjective    francophile
monotheistic.monotheiste    adjective    monothéiste
reptilian.reptilien         adjective    reptilien
rhenish.rhenan              adjective    rhénan
stubborn.bute               adjective    buté
heady.entetant              adjective    entêtant
threadbare.elime            adjective    élimé
fetid.fetide                adjective    fétide
notarized.notarie           adjective    notarié
maneuverable.maniable       adjective    maniable
self_proclaimed.autoproclame adjective    autoproclamé
ferrous.ferreux             adjective    ferreux
herbivorous.herbivore       adjective    herbivore
halogen.halogene            adjective    halogène
magical.feerique            adjective    féerique
valiant.preux               adjective    preux:before
interstellar.intersideral   adjective    intersidéral
spoiled.avarie              adjective    avarié
boring.barbant              adjective    barbant
cursive.cursif              adjective    cursif
tax_free.detaxe             adjective    détaxé
embedded.enchasse           adjective    enchâssé
disreputable.mal_fame       adjective    mal famé*
exasperating.horripilant    adjective    horripilant
inveterate.invetere         adjective    invétéré
miscible.miscible           adjective    miscible
sated.repu                  adjective    repu
drawling.trainant           adjective    traînant
scalded.echaude             adjective    échaudé
fractal.fractal             adjective    fractal
tortuous.tortueux           adjective    tortueux
multitasking.multitache     adjective    multitâche
inextricable.inextricable   adjective    inextricable
hegemonic.hegemonique       adjective    hégémonique
draconian.liberticide       adjective    liberticide
ethyl.ethylique             adjective    éthylique
recoverable.recuperable     adjective    récupérable
albigensian.albigeois       adjective    albigeois
eucharistic.eucharistique   adjective    eucharistique
expeditionary.expeditionnaire adjective    expéditionnaire
hellenistic.hellenistique   adjective    hellénistique
plenipotentiary.plenipotentiaire adjective    plénipotentiaire
resinous.resineux           adjective    résineux
autonomist.autonomiste      adjective    autonomiste
sufi.soufi                  adjective    soufi
jet_black.noir_de_jais      adjective    noir de jais:invariable
hairless.glabre             adjective    glabre
corporatist.corporatiste    adjective    corporatiste
buildable.constructible     adjective    constructible
heated.chauffant            adjective    chauffant
immemorial.immemorial       adjective    immémorial
incorruptible.incorruptible adjective    incorruptible
hitlerian.hitlerien         adjective    hitlérien
legitimist.legitimiste      adjective    légitimiste
on_the_lookout.aux_aguets   adjective    aux aguets:invariable
anti_capitalist.anticapitaliste adjective    anticapitaliste
autumnal.automnal           adjective    automnal
deeply_moving.bouleversant  adjective    bouleversant
grayish.grisatre            adjective    grisâtre
intergalactic.intergalactique adjective    intergalactique
unlivable.invivable         adjective    invivable
buried.enseveli             adjective    enseveli
laconic.laconique           adjective    laconique
unusual.inusite             adjective    inusité
furious.rageur              adjective    rageur
belarusian.belarusse        adjective    bélarusse
mutagenic.mutagene          adjective    mutagène
rectal.rectal               adjective    rectal
private.privatif            adjective    privatif
manichaean.manicheen        adjective    manichéen
socio_professional.socioprofessionnel adjective    socioprofessionnel
lice_ridden.pouilleux       adjective    pouilleux
circumspect.circonspect     adjective    circonspect
carthaginian.carthaginois   adjective    carthaginois
miocene.miocene             adjective    miocène
velvety.veloute             adjective    velouté
insulated.isotherme         adjective    isotherme
bestial.bestial             adjective    bestial
discontinuous.discontinu    adjective    discontinu
winged.aile                 adjective    ailé
acetic.acetique             adjective    acétique
nightmarish.cauchemardesque adjective    cauchemardesque
passable.passable           adjective    passable
nagging.lancinant           adjective    lancinant
malleable.malleable         adjective    malléable
teasing.taquin              adjective    taquin
substantial.consistant      adjective    consistant
arable.cultivable           adjective    cultivable
marital.marital             adjective    marital
anorexic.anorexique         adjective    anorexique
effeminate.effemine         adjective    efféminé
bacteriological.bacteriologique adjective    bactériologique
semitic.semitique           adjective    sémitique
film.argentique             adjective    argentique
cozy.cosy                   adjective    cosy:invariable
empathetic.empathique       adjective    empathique
impetuous.impetueux         adjective    impétueux
occitan.occitan             adjective    occitan
ontological.ontologique     adjective    ontologique
syriac.syriaque             adjective    syriaque
upcoming.a_venir            adjective    à venir:invariable
finance.financier           adjective    financier
feasible.possible_2         adjective    possible
ongoing.actuel              adjective    actuel cost=1.5/0
promising.d_avenir          adjective    d'avenir:invariable
unconditional.sans_condition adjective    sans condition:invariable
minor.petit                 adjective    petit:before cost=1.5/0
tiny.tout_petit             adjective    tout petit*:before
self_employed.a_son_compte  adjective    à son compte:invariable
leading.de_premier_plan     adjective    de premier plan:invariable
flat.plan                   adjective    plan
unfamiliar.etranger         adjective    étranger (theme:à?) cost=1.5/0
overpriced.hors_de_prix     adjective    hors de prix:invariable
beneficial.positif          adjective    positif cost=1.5/0
fortunate.heureux           adjective    heureux cost=1.5/0
key.principal               adjective    principal cost=1.5/0
genuine.vrai                adjective    vrai:before
in_a_meeting.en_reunion     adjective    en réunion:invariable
elderly.d_un_certain_age    adjective    d'un certain âge:invariable
confident.certain           adjective    certain (theme:de|que?) cost=1.5/0
outstanding.excellent_2     adjective    excellent:before cost=1.5/0
special.specifique          adjective    spécifique
typical.type                adjective    type:invariable
related.relatif             adjective    relatif (theme:à?)
low_pitched.grave           adjective    grave cost=4/0
uneventful.sans_histoire    adjective    sans histoire:invariable
proper.veritable            adjective    véritable:before
atomic.nucleaire            adjective    nucléaire
reliable.serieux            adjective    sérieux
endangered.en_voie_de_disparition adjective    en voie de disparition:invariable
actual.concret              adjective    concret cost=1.5/0
deprived.prive              adjective    privé (theme:de?) cost=1.5/0
extensive.large             adjective    large cost=1.5/0
science.scientifique        adjective    scientifique cost=1.5/0
ancient.vieux               adjective    vieux:before
old_fashioned.vieux_jeu     adjective    vieux jeu:invariable
lovely.beau                 adjective    beau:before
unlimited.a_volonte         adjective    à volonté:invariable
under_warranty.sous_garantie adjective    sous garantie:invariable
original.d_origine          adjective    d'origine:invariable
ever_changing.en_constante_evolution adjective    en constante évolution:invariable
attractive.interessant      adjective    intéressant cost=1.5/0
not_applicable.sans_objet   adjective    sans objet:invariable
valuable.utile              adjective    utile cost=1.5/0
boundless.sans_limite       adjective    sans limite:invariable
reigning.en_titre           adjective    en titre:invariable
standard.de_serie           adjective    de série:invariable
crucial.indispensable       adjective    indispensable
enormous.considerable       adjective    considérable cost=1.5/0
sustained.suivi             adjective    suivi
final.sans_appel            adjective    sans appel:invariable
brief.court                 adjective    court
on_sale.en_promotion        adjective    en promotion:invariable
immense.enorme              adjective    énorme
illicit.illegal             adjective    illégal
continual.continu           adjective    continu
incorporated.integre        adjective    intégré
crucial.capital             adjective    capital
complicated.complexe        adjective    complexe cost=1.5/0
allowed.permis              adjective    permis
dependent.a_charge          adjective    à charge:invariable
constant.permanent          adjective    permanent
trendy.tendance             adjective    tendance:invariable
self_interested.interesse   adjective    intéressé
de_facto.de_fait            adjective    de fait:invariable
proper.correct              adjective    correct cost=2.5/0
personal.individuel         adjective    individuel
far_reaching.profond        adjective    profond
adverse.negatif             adjective    négatif
crucial.vital_2             adjective    vital
unsatisfactory.insuffisant  adjective    insuffisant
justifiable.legitime        adjective    légitime
functional.operationnel     adjective    opérationnel
further.complementaire      adjective    complémentaire {software} cost=0/never
further.complementaire      adjective    complémentaire cost=2.5/0
detailed.approfondi         adjective    approfondi
preliminary.prealable       adjective    préalable
fair.honnete                adjective    honnête
transitional.de_transition  adjective    de transition:invariable
handicapped.handicape       adjective    handicapé
bizarre.etrange             adjective    étrange
clear.precis                adjective    précis
allowed.autorise            adjective    autorisé
proactive.dynamique         adjective    dynamique
extraordinary.exceptionnel  adjective    exceptionnel
unrivaled.sans_egal         adjective    sans égal:invariable
complex.complique           adjective    compliqué cost=1.5/0
sentenced.condamne          adjective    condamné (theme:à?)
required.tenu               adjective    tenu (theme:de+inf?)
well_kept.bien_tenu         adjective    bien tenu*
necessary.requis            adjective    requis
interim.intermediaire       adjective    intermédiaire
key.central                 adjective    central cost=1.5/0
awful.terrible_2            adjective    terrible
not_great.pas_terrible      adjective    pas terrible*
dead_end.sans_issue         adjective    sans issue:invariable
two_tier.a_deux_vitesses    adjective    à deux vitesses:invariable
sitting.assis               adjective    assis
assigned.affecte            adjective    affecté (theme:à?)
typical.caracteristique     adjective    caractéristique (theme:de?)
excellent.remarquable       adjective    remarquable cost=1.5/0
profitable.beneficiaire     adjective    bénéficiaire
unfounded.sans_fondement    adjective    sans fondement:invariable
long_term.de_longue_duree   adjective    de longue durée:invariable
stringent.severe            adjective    sévère cost=1.5/0
pending.en_souffrance       adjective    en souffrance:invariable
dumb.idiot                  adjective    idiot
undesirable.peu_souhaitable adjective    peu souhaitable*
ridiculous.absurde          adjective    absurde
step_by_step.progressif     adjective    progressif
available.accessible        adjective    accessible
unsustainable.non_viable    adjective    non viable*
sure.persuade               adjective    persuadé (theme:de|que?)
alarming.preoccupant        adjective    préoccupant
frontier.frontalier         adjective    frontalier
pertinent.judicieux         adjective    judicieux
misguided.peu_judicieux     adjective    peu judicieux*
categorical.formel          adjective    formel
held.detenu                 adjective    détenu (theme:par?)
false.errone                adjective    erroné
advantageous.benefique      adjective    bénéfique
essential.imperatif         adjective    impératif
well_behaved.sage           adjective    sage
strict.rigoureux            adjective    rigoureux
sound.sense                 adjective    sensé
displaced.deplace           adjective    déplacé
improper.deplace            adjective    déplacé
relevant.correspondant      adjective    correspondant
local.du_coin               adjective    du coin:invariable
intelligible.comprehensible adjective    compréhensible
decent.digne                adjective    digne
anxious.impatient           adjective    impatient (theme:de+inf?)
independent.autonome        adjective    autonome cost=1.5/0
clear.manifeste             adjective    manifeste
equal.equivalent            adjective    équivalent (theme:à?) cost=1.5/0
intolerable.inadmissible    adjective    inadmissible
small.modeste               adjective    modeste cost=2.5/0
inconsistent.contradictoire adjective    contradictoire
blunt.franc                 adjective    franc
summarized.resume           adjective    résumé
dreadful.horrible           adjective    horrible
accountable.comptable       adjective    comptable (theme:de?)
northern.nordique           adjective    nordique
vulnerable.fragile          adjective    fragile cost=1.5/0
considered.reflechi         adjective    réfléchi
provincial.de_province      adjective    de province:invariable
harmful.prejudiciable       adjective    préjudiciable (theme:à?)
composed.compose            adjective    composé (theme:de?)
special.privilegie          adjective    privilégié
empty.vain                  adjective    vain
normal.habituel             adjective    habituel cost=1.5/0
losing.perdant              adjective    perdant
missed.rate                 adjective    raté
migration.migratoire        adjective    migratoire
amazing.genial              adjective    génial
wealthy.prospere            adjective    prospère
generalized.generalise      adjective    généralisé
astonished.etonne           adjective    étonné (theme:de|que+subj?)
notorious.fameux            adjective    fameux:before
outermost.peripherique      adjective    périphérique
law_enforcement.repressif   adjective    répressif
large_scale.d_envergure     adjective    d'envergure:invariable
unobstructed.degage         adjective    dégagé
unfailing.sans_faille       adjective    sans faille:invariable
contract.contractuel        adjective    contractuel
extinguished.eteint         adjective    éteint cost=1.5/0
alleged.suppose             adjective    supposé
vast.ecrasant               adjective    écrasant
old_fashioned.depasse       adjective    dépassé cost=1.5/0
overwhelmed.depasse         adjective    dépassé (theme:par?) cost=1.5/0
guaranteed.assure           adjective    assuré
geared.oriente              adjective    orienté (theme:vers?)
forced.oblige               adjective    obligé (theme:de+inf?)
far_off.lointain            adjective    lointain
lovely.delicieux            adjective    délicieux
opposed.hostile             adjective    hostile (theme:à?) cost=1.5/0
fair.impartial              adjective    impartial
strong.energique            adjective    énergique
creative.createur           adjective    créateur
undisputed.incontestable    adjective    incontestable
proportionate.proportionnel adjective    proportionnel (theme:à?)
sought_after.recherche      adjective    recherché
elaborate.recherche         adjective    recherché cost=4/0
workable.fonctionnel        adjective    fonctionnel
alert.eveille               adjective    éveillé
poor.maigre                 adjective    maigre:before
endowed.dote                adjective    doté (theme:de?)
exaggerated.exagere         adjective    exagéré
posted.detache              adjective    détaché
damaging.nuisible           adjective    nuisible (theme:à?)
onerous.penible             adjective    pénible
completed.acheve            adjective    achevé
alternative.de_substitution adjective    de substitution:invariable
opening.ouvrant             adjective    ouvrant
closing.fermant             adjective    fermant
