# Adjectives found missing by French frequency lists and by word alignment.
substantial.consequent      adjective    substantial
nondescript.quelconque      adjective    nondescript
native.originaire           adjective    native (theme:to?)
drunk.saoul                 adjective    drunk
unresolved.en_suspens       adjective    unresolved:participial ; pending:participial
colorimetric.colorimetrique adjective    colorimetric
toothed.dente               adjective    toothed:participial
packaged.empaquete          adjective    packaged:participial
moronic.debile              adjective    moronic ; dumb:graded
virological.virologique     adjective    virological
lyon.lyonnais               adjective    Lyon:attributive
descended.issu              adjective    descended:participial (theme:from?) ; originating:participial (theme:from?)
municipal.communal          adjective    municipal ; communal
saudi.saoudite              adjective    Saudi
thoracic.thoracique         adjective    thoracic ; chest:attributive
gay.homo                    adjective    gay
close_cropped.ras           adjective    close-cropped:participial
pre_existing.preexistant    adjective    pre-existing:participial
digital.digital             adjective    digital
fun.fun                     adjective    fun
malformed.malforme          adjective    malformed:participial
marseille.marseillais       adjective    Marseille:attributive
trans.trans                 adjective    trans
morning.matinal             adjective    morning:attributive
perceptual.perceptuel       adjective    perceptual
equivocal.equivoque         adjective    equivocal
pro_independence.independantiste adjective    pro-independence
absorbing.prenant           adjective    absorbing:participial
bedridden.alite             adjective    bedridden:participial
spelling.orthographique     adjective    spelling:attributive ; orthographic
serological.serologique     adjective    serological
funny.rigolo                adjective    funny:graded
attractive.attractif        adjective    attractive
structural.structural       adjective    structural
in_tears.en_pleurs          adjective    in tears
identity.identitaire        adjective    identity:attributive
suspicious.suspicieux       adjective    suspicious
epidemic.epidemique         adjective    epidemic
associative.associatif      adjective    associative ; community:attributive
security.securitaire        adjective    security:attributive
hydroalcoholic.hydroalcoolique adjective    hydroalcoholic
picard.picard               adjective    Picard
indebted.redevable          adjective    indebted:participial (theme:to?)
afro.afro                   adjective    Afro
deconfigured.deconfigure    adjective    deconfigured:participial
reachable.joignable         adjective    reachable
mediocre.pietre             adjective    mediocre ; poor:graded
joint.paritaire             adjective    joint:attributive
lame.naze                   adjective    lame:graded
flu.grippal                 adjective    flu:attributive ; flu-like
amending.rectificatif       adjective    amending:attributive
in_vitro.in_vitro           adjective    in vitro
striking.marquant           adjective    striking:participial ; memorable
ocular.oculaire             adjective    ocular ; eye:attributive
brussels.bruxellois         adjective    Brussels:attributive
in_contention.en_lice       adjective    in contention
excessive.demesure          adjective    excessive ; inordinate
employer.patronal           adjective    employer:attributive
toulouse.toulousain         adjective    Toulouse:attributive
clothing.vestimentaire      adjective    clothing:attributive
sine_qua_non.sine_qua_non   adjective    sine qua non
marxist.marxiste            adjective    Marxist
heritage.patrimonial        adjective    heritage:attributive
infernal.infernal           adjective    infernal ; hellish
agri_food.agroalimentaire   adjective    agri-food:attributive
fishery.halieutique         adjective    fishery:attributive
zen.zen                     adjective    zen:participial
undecided.indecis           adjective    undecided:participial ; indecisive
gaseous.gazeux              adjective    gaseous
fizzy.gazeux                adjective    fizzy:graded ; sparkling:participial
us.etasunien                adjective    US:attributive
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
premium.premium             adjective    premium:attributive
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
bearded.barbu               adjective    bearded:participial
syntactic.syntaxique        adjective    syntactic
cantonal.cantonal           adjective    cantonal
folk.folk                   adjective    folk:attributive
tiresome.relou              adjective    tiresome
tricolor.tricolore          adjective    tricolor ; tricolour:british
on_the_run.en_cavale        adjective    on the run
flimsy.inconsistant         adjective    flimsy:graded
paralympic.paralympique     adjective    Paralympic
rebellious.insoumis         adjective    rebellious
in_vivo.in_vivo             adjective    in vivo
royalist.royaliste          adjective    royalist
incalculable.incalculable   adjective    incalculable
montreal.montrealais        adjective    Montreal:attributive
riot.anti_emeute            adjective    riot:attributive
untruthful.mensonger        adjective    untruthful ; misleading:participial
nasopharyngeal.nasopharynge adjective    nasopharyngeal
nucleic.nucleique           adjective    nucleic
thermal.thermal             adjective    thermal ; spa:attributive
mortgage.hypothecaire       adjective    mortgage:attributive
forlorn.esseule             adjective    forlorn
lorraine.lorrain            adjective    Lorraine:attributive
eurosceptic.eurosceptique   adjective    Eurosceptic
scrawny.maigrichon          adjective    scrawny:graded
boreal.boreal               adjective    boreal
exempt.exempt               adjective    exempt (theme:from?)
bordeaux.bordelais          adjective    Bordeaux:attributive
gaga.gaga                   adjective    gaga
ovine.ovin                  adjective    ovine ; sheep:attributive
practicing.pratiquant       adjective    practicing:participial ; practising:british:participial
dockable.ancrable           adjective    dockable
cryptographic.cryptographique adjective    cryptographic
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
restorative.reparateur      adjective    restorative
loss_making.deficitaire     adjective    loss-making:participial
genevan.genevois            adjective    Genevan
disastrous.funeste          adjective    disastrous ; fateful
absurd.aberrant             adjective    absurd ; aberrant
moorish.maure               adjective    Moorish
lille.lillois               adjective    Lille:attributive
destructive.destructif      adjective    destructive
dodgy.chelou                adjective    dodgy:graded
gross.degueu                adjective    gross
posthumous.posthume         adjective    posthumous
nicois.nicois               adjective    Niçois
genealogical.genealogique   adjective    genealogical
gory.gore                   adjective    gory:graded
frosted.depoli              adjective    frosted:participial
enteric.enterique           adjective    enteric
human_to_human.interhumain  adjective    human-to-human:attributive
lipid.lipidique             adjective    lipid:attributive
multi_organ.multivisceral   adjective    multi-organ:attributive
murine.murin                adjective    murine
bibliographic.bibliographique adjective    bibliographic
clever.malin                adjective    clever ; cunning:participial
airport.aeroportuaire       adjective    airport:attributive
irrefutable.irrefutable     adjective    irrefutable
rustic.champetre            adjective    rustic
hazardous.hasardeux         adjective    hazardous ; risky:graded
foolish.sot                 adjective    foolish
immutable.immuable          adjective    immutable
incorrigible.incorrigible   adjective    incorrigible
intermunicipal.intercommunal adjective    intermunicipal
florentine.florentin        adjective    Florentine
lasting.perenne             adjective    lasting:participial ; perennial
prosperous.faste            adjective    prosperous
senatorial.senatorial       adjective    senatorial
rugged.accidente            adjective    rugged:participial
unattainable.inatteignable  adjective    unattainable
on_the_lookout.a_l_affut    adjective    on the lookout (theme:for?)
average.lambda              adjective    average:attributive
indiscreet.indiscret        adjective    indiscreet
mauve.mauve                 adjective    mauve
novelistic.romanesque       adjective    novelistic
laid_back.relax             adjective    laid-back
martian.martien             adjective    Martian
rennes.rennais              adjective    Rennes:attributive
eponymous.eponyme           adjective    eponymous
wildlife.animalier          adjective    wildlife:attributive ; animal:attributive
french_speaking_swiss.romand adjective    French-speaking Swiss
fond.friand                 adjective    fond (theme:of?)
execrable.execrable         adjective    execrable
extensive.extensif          adjective    extensive
benedictine.benedictin      adjective    Benedictine
prefectural.prefectoral     adjective    prefectural
edifying.edifiant           adjective    edifying:participial
cranial.cranien             adjective    cranial
liturgical.liturgique       adjective    liturgical
refundable.remboursable     adjective    refundable ; repayable
sugar.sucrier               adjective    sugar:attributive
gaullist.gaulliste          adjective    Gaullist
centuries_old.seculaire     adjective    centuries-old
catholic.catho              adjective    Catholic
mixed_race.metis            adjective    mixed-race
meteoric.fulgurant          adjective    meteoric ; dazzling:participial
savoyard.savoyard           adjective    Savoyard
of_yesteryear.d_antan       adjective    of yesteryear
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
bustling.affaire            adjective    bustling:participial ; busy:graded
mammary.mammaire            adjective    mammary ; breast:attributive
monoclonal.monoclonal       adjective    monoclonal
personable.avenant          adjective    personable
ill_intentioned.mal_intentionne adjective    ill-intentioned:participial
interstitial.interstitiel   adjective    interstitial
dazzling.eblouissant        adjective    dazzling:participial
demagogic.demagogique       adjective    demagogic
bituminous.bitumineux       adjective    bituminous
deleterious.deletere        adjective    deleterious
haughty.hautain             adjective    haughty:graded
game.partant                adjective    game (theme:for?)
presentable.presentable     adjective    presentable
astrological.astrologique   adjective    astrological
individualistic.individualiste adjective    individualistic
resigning.demissionnaire    adjective    resigning:attributive
rude.malpoli                adjective    rude:graded
contracting.contractant     adjective    contracting:attributive
uninteresting.ininteressant adjective    uninteresting:participial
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
hexagonal.hexagonal         adjective    hexagonal
multidisciplinary.pluridisciplinaire adjective    multidisciplinary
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
bitter.apre                 adjective    bitter ; harsh:graded
misogynistic.misogyne       adjective    misogynistic
well_off.nanti              adjective    well-off
shifting.mouvant            adjective    shifting:participial
out_and_about.en_vadrouille adjective    out and about
long_haired.chevelu         adjective    long-haired:participial
sunday.dominical            adjective    Sunday:attributive
feverish.fievreux           adjective    feverish
liege.liegeois              adjective    Liège:attributive
reproductive.genesique      adjective    reproductive
domineering.dominateur      adjective    domineering:participial
vendean.vendeen             adjective    Vendean
stalinist.stalinien         adjective    Stalinist
phytosanitary.phytosanitaire adjective    phytosanitary
jacobin.jacobin             adjective    Jacobin
cardiopulmonary.cardiopulmonaire adjective    cardiopulmonary
fecal_oral.oro_fecal        adjective    fecal-oral
phylogenetic.phylogenetique adjective    phylogenetic
pseudonymized.pseudonymise  adjective    pseudonymized:participial
transmembrane.transmembranaire adjective    transmembrane:attributive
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
topographic.topographique   adjective    topographic
reunionese.reunionnais      adjective    Reunionese
displayable.affichable      adjective    displayable
counterclockwise.anti_horaire adjective    counterclockwise
enclosing.englobant         adjective    enclosing:attributive
closing.fermant             adjective    closing:attributive
opening.ouvrant             adjective    opening:attributive
mountable.montable          adjective    mountable
multiline.multi_ligne       adjective    multiline
multibyte.multioctet        adjective    multibyte
preformatted.preformate     adjective    preformatted:participial
relocatable.readressable    adjective    relocatable
testable.testable           adjective    testable
topological.topologique     adjective    topological
caloric.calorique           adjective    caloric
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
succinct.succinct           adjective    succinct
vaud.vaudois                adjective    Vaud:attributive
all_out.tous_azimuts        adjective    all-out
anti_doping.antidopage      adjective    anti-doping:attributive
walking.pedestre            adjective    walking:attributive
carbonic.carbonique         adjective    carbonic
swiss.helvetique            adjective    Swiss
ambidextrous.ambidextre     adjective    ambidextrous
chubby.grassouillet         adjective    chubby:graded
freshly_graduated.frais_emoulu adjective    freshly graduated:participial
caricatural.caricatural     adjective    caricatural
referendum.referendaire     adjective    referendum:attributive
chestnut.chatain            adjective    chestnut
tumultuous.tumultueux       adjective    tumultuous
believable.croyable         adjective    believable
foul_smelling.nauseabond    adjective    foul-smelling:participial ; nauseating:participial
tactless.indelicat          adjective    tactless
seigneurial.seigneurial     adjective    seigneurial
unionized.syndique          adjective    unionized:participial
arbitral.arbitral           adjective    arbitral
ventral.ventral             adjective    ventral
lexical.lexical             adjective    lexical
recyclable.recyclable       adjective    recyclable
ostentatious.ostentatoire   adjective    ostentatious
projected.previsionnel      adjective    projected:participial ; forecast:attributive
interregional.interregional adjective    interregional
neolithic.neolithique       adjective    Neolithic
zoological.zoologique       adjective    zoological
franciscan.franciscain      adjective    Franciscan
self_centered.egocentrique  adjective    self-centered:participial ; self-centred:british:participial
technocratic.technocratique adjective    technocratic
diocesan.diocesain          adjective    diocesan
proactive.volontariste      adjective    proactive
milanese.milanais           adjective    Milanese
islamophobic.islamophobe    adjective    Islamophobic
pecuniary.pecuniaire        adjective    pecuniary
globalist.mondialiste       adjective    globalist
bay.bai                     adjective    bay:attributive
water.hydrique              adjective    water:attributive
impressionist.impressionniste adjective    impressionist
corporate.corporatif        adjective    corporate
bond.obligataire            adjective    bond:attributive
madrid.madrilene            adjective    Madrid:attributive
nominative.nominatif        adjective    nominative
enchanting.enchanteur       adjective    enchanting:participial
maoist.maoiste              adjective    Maoist
psychosocial.psychosocial   adjective    psychosocial
ochre.ocre                  adjective    ochre
venous.veineux              adjective    venous
neapolitan.napolitain       adjective    Neapolitan
gascon.gascon               adjective    Gascon
saint_etienne.stephanois    adjective    Saint-Étienne:attributive
carnal.charnel              adjective    carnal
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
soapy.savonneux             adjective    soapy
enzymatic.enzymatique       adjective    enzymatic
hebrew.hebraique            adjective    Hebrew
curative.curatif            adjective    curative
obvious.patent              adjective    obvious
intercity.interurbain       adjective    intercity
flamboyant.flamboyant       adjective    flamboyant ; blazing:participial
berlin.berlinois            adjective    Berlin:attributive
overqualified.surqualifie   adjective    overqualified:participial
napoleonic.napoleonien      adjective    Napoleonic
untimely.intempestif        adjective    untimely
telling.parlant             adjective    telling:participial
transboundary.transfrontiere adjective    transboundary
typographical.typographique adjective    typographical
event_driven.evenementiel   adjective    event-driven:participial
quranic.coranique           adjective    Quranic ; Koranic
prophylactic.prophylactique adjective    prophylactic
disaster_stricken.sinistre  adjective    disaster-stricken:participial
thracian.thrace             adjective    Thracian
agronomic.agronomique       adjective    agronomic
sickly.maladif              adjective    sickly
olympian.olympien           adjective    Olympian
exceptional.derogatoire     adjective    exceptional
psychoanalytic.psychanalytique adjective    psychoanalytic
organic.bio                 adjective    organic
anti_fascist.antifasciste   adjective    anti-fascist
interethnic.interethnique   adjective    interethnic
initiatory.initiatique      adjective    initiatory
admiring.admiratif          adjective    admiring:participial
pyramidal.pyramidal         adjective    pyramidal
comical.cocasse             adjective    comical
unrecoverable.irrecuperable adjective    unrecoverable ; irretrievable
stiff.ankylose              adjective    stiff:graded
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
in_sync.synchro             adjective    in sync
nowhere_to_be_found.introuvable adjective    nowhere to be found ; untraceable
inaudible.inaudible         adjective    inaudible
revisionist.revisionniste   adjective    revisionist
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
amniotic.amniotique         adjective    amniotic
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
monochrome.monochrome       adjective    monochrome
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
fleshy.charnu               adjective    fleshy
grumpy.bougon               adjective    grumpy
irritating.irritant         adjective    irritating:participial
landscaped.paysager         adjective    landscaped:participial
interprofessional.interprofessionnel adjective    interprofessional
pan_african.panafricain     adjective    pan-African
euro_mediterranean.euromediterraneen adjective    Euro-Mediterranean
radio.radioelectrique       adjective    radio:attributive
corinthian.corinthien       adjective    Corinthian
uninhibited.decomplexe      adjective    uninhibited:participial
extensible.extensible       adjective    extensible ; expandable
lymphatic.lymphatique       adjective    lymphatic
anti_missile.antimissile    adjective    anti-missile
olfactory.olfactif          adjective    olfactory
fearful.peureux             adjective    fearful
anachronistic.anachronique  adjective    anachronistic
single_parent.monoparental  adjective    single-parent:attributive
moisturizing.hydratant      adjective    moisturizing:participial
biliary.biliaire            adjective    biliary
compromising.compromettant  adjective    compromising:participial
disturbing.derangeant       adjective    disturbing:participial
clayey.argileux             adjective    clayey
agri_food.agro_alimentaire  adjective    agri-food:attributive
biotechnological.biotechnologique adjective    biotechnological
unrecognizable.meconnaissable adjective    unrecognizable
epizootic.epizootique       adjective    epizootic
dotted.pointille            adjective    dotted:participial
wine_growing.vitivinicole   adjective    wine-growing:participial ; wine:attributive
uterine.uterin              adjective    uterine
rolling.roulant             adjective    rolling:participial
adenoviral.adenoviral       adjective    adenoviral
anti_chinese.anti_chinois   adjective    anti-Chinese
avascular.avasculaire       adjective    avascular
bulbous.bulbeux             adjective    bulbous
out_of_school.descolarise   adjective    out-of-school:attributive
extracorporeal.extracorporel adjective    extracorporeal
fecal_oral.feco_oral        adjective    fecal-oral
membrane.membranaire        adjective    membrane:attributive
multicenter.multicentrique  adjective    multicenter
nucleotide.nucleotidique    adjective    nucleotide:attributive
syndromic.syndromique       adjective    syndromic
dreamlike.onirique          adjective    dreamlike
whitish.blanchatre          adjective    whitish
defamatory.diffamatoire     adjective    defamatory
dyslexic.dyslexique         adjective    dyslexic
viscous.visqueux            adjective    viscous ; slimy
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
greenish.verdatre           adjective    greenish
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
inexorable.inexorable       adjective    inexorable
nonchalant.nonchalant       adjective    nonchalant
jurassic.jurassique         adjective    Jurassic
carolingian.carolingien     adjective    Carolingian
hydrological.hydrologique   adjective    hydrological
bewitching.envoutant        adjective    bewitching:participial ; spellbinding:participial
devastating.foudroyant      adjective    devastating:participial
quick_tempered.colerique    adjective    quick-tempered:participial
gypsy.tzigane               adjective    Gypsy
iconoclastic.iconoclaste    adjective    iconoclastic
khaki.kaki                  adjective    khaki
sabbatical.sabbatique       adjective    sabbatical
perishable.perissable       adjective    perishable
sahrawi.sahraoui            adjective    Sahrawi
voracious.vorace            adjective    voracious
arabian.arabique            adjective    Arabian
ethnographic.ethnographique adjective    ethnographic
in_the_hot_seat.sur_la_sellette adjective    in the hot seat
regionalist.regionaliste    adjective    regionalist
refrigerated.frigorifique   adjective    refrigerated:participial
fanciful.chimerique         adjective    fanciful
deranged.detraque           adjective    deranged:participial
encyclopedic.encyclopedique adjective    encyclopedic
unstoppable.imparable       adjective    unstoppable
magenta.magenta             adjective    magenta
palatine.palatin            adjective    palatine
unmanageable.ingerable      adjective    unmanageable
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
resentful.rancunier         adjective    resentful
caribbean.caraibe           adjective    Caribbean
monarchical.monarchique     adjective    monarchical
laughing.rieur              adjective    laughing:participial
sioux.sioux                 adjective    Sioux
ingenuous.ingenu            adjective    ingenuous
iniquitous.inique           adjective    iniquitous
tenable.tenable             adjective    tenable
impressionable.influencable adjective    impressionable
irrepressible.irrepressible adjective    irrepressible
at_bay.aux_abois            adjective    at bay
amending.modificatif        adjective    amending:participial
contemptuous.meprisant      adjective    contemptuous ; scornful
buddhist.bouddhique         adjective    Buddhist
toxicological.toxicologique adjective    toxicological
cathar.cathare              adjective    Cathar
demonstrative.demonstratif  adjective    demonstrative
exhilarating.jouissif       adjective    exhilarating:participial
cantankerous.acariatre      adjective    cantankerous
conformist.conformiste      adjective    conformist
inviolable.inviolable       adjective    inviolable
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
impersonal.impersonnel      adjective    impersonal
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
bushy.touffu                adjective    bushy
gregorian.gregorien         adjective    Gregorian
heuristic.heuristique       adjective    heuristic
ligurian.ligure             adjective    Ligurian
expeditious.expeditif       adjective    expeditious
vaccine.vaccinal            adjective    vaccine:attributive
programmable.programmable   adjective    programmable
mitigating.attenuant        adjective    mitigating:participial ; extenuating:participial
in_the_crosshairs.dans_le_collimateur adjective    in the crosshairs
horned.cornu                adjective    horned:participial
ducal.ducal                 adjective    ducal
decadent.decadent           adjective    decadent
state_owned.domanial        adjective    state-owned:participial
underprivileged.desherite   adjective    underprivileged:participial
fratricidal.fratricide      adjective    fratricidal
calamitous.calamiteux       adjective    calamitous
circumcised.circoncis       adjective    circumcised:participial
iroquois.iroquois           adjective    Iroquois
siamese.siamois             adjective    Siamese
lactic.lactique             adjective    lactic
andean.andin                adjective    Andean
intermodal.intermodal       adjective    intermodal
chocolatey.chocolate        adjective    chocolatey
tight_fitting.moulant       adjective    tight-fitting:participial
healthy.bien_portant        adjective    healthy:graded
communicative.communicatif  adjective    communicative
piedmontese.piemontais      adjective    Piedmontese
goat.caprin                 adjective    goat:attributive
perfectible.perfectible     adjective    perfectible
barcelona.barcelonais       adjective    Barcelona:attributive
blackish.noiratre           adjective    blackish
apocryphal.apocryphe        adjective    apocryphal
degressive.degressif        adjective    degressive
cushy.peinard               adjective    cushy
granitic.granitique         adjective    granitic
obtuse.obtus                adjective    obtuse
dashing.fringant            adjective    dashing:participial
exuberant.exuberant         adjective    exuberant
senile.senile               adjective    senile
filthy.crade                adjective    filthy
legit.reglo                 adjective    legit
sulfuric.sulfurique         adjective    sulfuric
un.onusien                  adjective    UN:attributive
internationalist.internationaliste adjective    internationalist
inbred.consanguin           adjective    inbred:participial
hooked.crochu               adjective    hooked:participial
bolshevik.bolchevique       adjective    Bolshevik
mischievous.mutin           adjective    mischievous
in_good_taste.de_bon_aloi   adjective    in good taste
lucrative.remunerateur      adjective    lucrative
concentric.concentrique     adjective    concentric
old_fashioned.vieillot      adjective    old-fashioned:participial
chivalrous.chevaleresque    adjective    chivalrous
dancing.dansant             adjective    dancing:participial
hemorrhagic.hemorragique    adjective    hemorrhagic
colorless.incolore          adjective    colorless ; colourless:british
deadly.mortifere            adjective    deadly
placid.placide              adjective    placid
rechargeable.rechargeable   adjective    rechargeable
vote_catching.electoraliste adjective    vote-catching:participial
scalar.scalaire             adjective    scalar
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
caustic.caustique           adjective    caustic
supernumerary.surnumeraire  adjective    supernumerary
livable.vivable             adjective    livable
colorectal.colorectal       adjective    colorectal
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
doctrinal.doctrinal         adjective    doctrinal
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
amphibious.amphibie         adjective    amphibious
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
mismatched.depareille       adjective    mismatched:participial
tax_free.detaxe             adjective    tax-free
embedded.enchasse           adjective    embedded:participial
disreputable.mal_fame       adjective    disreputable
exasperating.horripilant    adjective    exasperating:participial
inveterate.invetere         adjective    inveterate
miscible.miscible           adjective    miscible
sated.repu                  adjective    sated:participial
overworked.surmene          adjective    overworked:participial
drawling.trainant           adjective    drawling:participial
scalded.echaude             adjective    scalded:participial
tipsy.emeche                adjective    tipsy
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
on_the_lookout.aux_aguets   adjective    on the lookout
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
concave.concave             adjective    concave
jazzy.jazzy                 adjective    jazzy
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
geophysical.geophysique     adjective    geophysical
malleable.malleable         adjective    malleable
teasing.taquin              adjective    teasing:participial
substantial.consistant      adjective    substantial
arable.cultivable           adjective    arable
marital.marital             adjective    marital
anorexic.anorexique         adjective    anorexic
effeminate.effemine         adjective    effeminate
bacteriological.bacteriologique adjective    bacteriological
centrifugal.centrifuge      adjective    centrifugal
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
in_a_meeting.en_reunion     adjective    in a meeting:participial
elderly.d_un_certain_age    adjective    elderly
confident.certain           adjective    confident (theme:of|that?)
outstanding.excellent_2     adjective    outstanding:participial ; splendid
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
under_warranty.sous_garantie adjective    under warranty
original.d_origine          adjective    original
ever_changing.en_constante_evolution adjective    ever-changing:participial
attractive.interessant      adjective    attractive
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
on_sale.en_promotion        adjective    on sale
immense.enorme              adjective    immense ; vast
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
adverse.negatif             adjective    adverse ; unfavorable
crucial.vital_2             adjective    crucial
unsatisfactory.insuffisant  adjective    unsatisfactory
justifiable.legitime        adjective    justifiable ; lawful
functional.operationnel     adjective    functional ; up and running:participial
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
non_alcoholic.sans_alcool   adjective    non-alcoholic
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
alarming.preoccupant        adjective    alarming:participial ; of concern
frontier.frontalier         adjective    frontier:attributive
pertinent.judicieux         adjective    pertinent
misguided.peu_judicieux     adjective    misguided:participial
categorical.formel          adjective    categorical
held.detenu                 adjective    held (theme:by?)
false.errone                adjective    false
advantageous.benefique      adjective    advantageous
essential.imperatif         adjective    essential
well_behaved.sage           adjective    well-behaved:participial
strict.rigoureux            adjective    strict ; harsh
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
harmful.prejudiciable       adjective    harmful (theme:to?)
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
vast.ecrasant               adjective    vast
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
elaborate.recherche         adjective    elaborate
workable.fonctionnel        adjective    workable
alert.eveille               adjective    alert
poor.maigre                 adjective    poor:graded
endowed.dote                adjective    endowed:participial (theme:with?)
exaggerated.exagere         adjective    exaggerated:participial ; excessive
posted.detache              adjective    posted:participial ; seconded:participial
damaging.nuisible           adjective    damaging:participial (theme:to?)
onerous.penible             adjective    onerous ; hard:graded
completed.acheve            adjective    completed:participial ; finished:participial
alternative.de_substitution adjective    alternative ; substitute:attributive
harmful.dommageable         adjective    harmful (theme:to?)
mountain.montagneux         adjective    mountain:attributive
appalling.effrayant         adjective    appalling:participial
ongoing.persistant          adjective    ongoing:participial ; lingering:participial
enshrined.inscrit           adjective    enshrined:participial (theme:in?)
enrolled.inscrit            adjective    enrolled:participial
oldest.aine                 adjective    oldest
proportional.proportionne   adjective    proportional (theme:to?)
worthy.noble                adjective    worthy:graded
unclear.ambigu              adjective    unclear
devoted.voue                adjective    devoted:participial (theme:to?)
profitable.lucratif         adjective    profitable
forthcoming.imminent        adjective    forthcoming:participial
presumed.presume            adjective    presumed:participial
counterterrorism.antiterroriste adjective    counterterrorism:attributive
aviation.aeronautique       adjective    aviation:attributive ; aerospace:attributive
accompanied.assorti         adjective    accompanied:participial (theme:by?)
anticipated.anticipe        adjective    anticipated:participial ; advance:attributive
dissenting.dissident        adjective    dissenting:participial
valuable.appreciable        adjective    valuable ; significant
lit.allume                  adjective    lit
barbarous.barbare           adjective    barbarous
illegal.irregulier          adjective    illegal
enchanted.enchante          adjective    enchanted:participial
passionate.fervent          adjective    passionate ; ardent
difficult.epineux           adjective    difficult ; sensitive
impressive.imposant         adjective    impressive
movable.mobilier            adjective    movable
feasible.envisageable       adjective    feasible ; possible
small_scale.artisanal       adjective    small-scale ; craft:attributive
dense.epais                 adjective    dense:graded ; heavy:graded
strong.vigoureux            adjective    strong:graded
cosmetic.superficiel        adjective    cosmetic
green.ecologiste            adjective    green:participial
modern.contemporain         adjective    modern
valid.recevable             adjective    valid
cultured.cultive            adjective    cultured:participial ; cultivated:participial
nutrition.nutritionnel      adjective    nutrition:attributive
close.intime                adjective    close:graded ; private
awful.atroce                adjective    awful ; appalling:participial
terrible.effroyable         adjective    terrible ; dreadful
scary.terrifiant            adjective    scary:graded
restful.reposant            adjective    restful
quick.prompt                adjective    quick:graded (theme:to+inf?)
annoying.genant             adjective    annoying:participial
telling.eloquent            adjective    telling:participial
minor.minime                adjective    minor ; tiny:graded
crossed.croise              adjective    crossed:participial ; folded:participial
sparsely_populated.peu_peuple adjective    sparsely populated:participial
heartening.rejouissant      adjective    heartening:participial
organizing.organisateur     adjective    organizing:participial
displeased.mecontent        adjective    displeased:participial (theme:with?)
shortened.raccourci         adjective    shortened:participial
pluralist.pluraliste        adjective    pluralist
cinema.cinematographique    adjective    cinema:attributive ; movie:attributive
acceptable.admissible       adjective    acceptable
unintentional.accidentel    adjective    unintentional
homeless.sans_abri          adjective    homeless
astonished.stupefait        adjective    astonished:participial ; astounded:participial
enclosed.joint              adjective    enclosed:participial
planned.programme           adjective    planned:participial ; programmed:participial
untenable.insoutenable      adjective    untenable
childhood.infantile         adjective    childhood:attributive
childish.infantile          adjective    childish
undisputed.indiscutable     adjective    undisputed:participial ; undeniable
indefensible.injustifiable  adjective    indefensible
delighted.comble            adjective    delighted:participial
hidden.dissimule            adjective    hidden:participial
inequitable.inequitable     adjective    inequitable ; unequal
wonderful.admirable         adjective    wonderful
thorough.consciencieux      adjective    thorough
false.illusoire             adjective    false ; unrealistic
indispensable.irremplacable adjective    indispensable
unbalanced.desequilibre     adjective    unbalanced:participial
occupying.occupant          adjective    occupying:participial
damning.accablant           adjective    damning:participial
oppressive.accablant        adjective    oppressive
wide.etendu                 adjective    wide:graded ; widespread
degrading.humiliant         adjective    degrading:participial
uncertain.aleatoire         adjective    uncertain ; unpredictable
stabilizing.stabilisateur   adjective    stabilizing:participial
due.imputable               adjective    due (theme:to?)
famous.repute               adjective    famous (theme:for?) ; well-known (theme:for?)
equal.egalitaire            adjective    equal
stray.egare                 adjective    stray ; misplaced:participial
crafty.astucieux            adjective    crafty:graded ; ingenious
menacing.menacant           adjective    menacing:participial
additional.en_supplement    adjective    additional
dead.defunt                 adjective    dead
acceptable.tolerable_2      adjective    acceptable ; bearable
degraded.degrade            adjective    degraded:participial ; run-down
urgent.imperieux            adjective    urgent ; overriding:participial
undetermined.indetermine    adjective    undetermined:participial
disheartening.decourageant  adjective    disheartening:participial
convincing.probant          adjective    convincing:participial
constant.incessant          adjective    constant ; ceaseless
contentious.conflictuel     adjective    contentious ; conflicting:participial
trivial.banal               adjective    trivial ; ordinary
packed.comble               adjective    packed:participial
consulting.consultant       adjective    consulting:participial
descending.descendant       adjective    descending:participial
fine.subtil                 adjective    fine:graded
ugly.vilain                 adjective    ugly:graded
intergovernmental.interetatique adjective    intergovernmental
intransigent.intransigeant  adjective    intransigent
prevailing.ambiant          adjective    prevailing:participial
unrestrained.debride        adjective    unrestrained:participial
activated.active            adjective    activated:participial
neighboring.environnant     adjective    neighboring:participial
harmful.pernicieux          adjective    harmful ; insidious
clever.habile               adjective    clever:graded
heavy.dense                 adjective    heavy:graded ; thick:graded
drenched.trempe             adjective    drenched:participial ; soaking wet
commendable.meritoire       adjective    commendable ; praiseworthy
inviolable.intangible       adjective    inviolable
charity.caritatif           adjective    charity:attributive
aggressive.offensif         adjective    aggressive
dangerous.perilleux         adjective    dangerous ; hazardous
scared.apeure               adjective    scared:participial
comprehensible.intelligible adjective    comprehensible ; understandable
unexploited.inexploite      adjective    unexploited:participial
wonderful.fabuleux          adjective    wonderful
straight.raide              adjective    straight
progressive.evolutif        adjective    progressive ; evolving:participial
old_fashioned.desuet        adjective    old-fashioned:participial
clad.vetu                   adjective    clad (theme:in?)
astounding.ahurissant       adjective    astounding:participial
oppressive.oppresseur       adjective    oppressive
defeated.defait             adjective    defeated:participial
startling.saisissant        adjective    startling:participial
likely.vraisemblable        adjective    likely
true.veridique              adjective    true:graded
working_class.ouvrier       adjective    working-class
deferred.differe            adjective    deferred:participial ; postponed:participial
pre_recorded.en_differe     adjective    pre-recorded:participial
puritanical.puritain        adjective    puritanical ; prudish
allergenic.allergene        adjective    allergenic
liver.hepatique             adjective    liver:attributive
ugly.hideux                 adjective    ugly:graded
exciting.captivant          adjective    exciting:participial ; captivating:participial
impertinent.impertinent     adjective    impertinent ; cheeky:graded
scrambled.brouille          adjective    scrambled:participial
blurred.brouille            adjective    blurred:participial
personalized.personnalise   adjective    personalized:participial ; customized:participial
liberating.liberateur       adjective    liberating:participial
careless.insouciant         adjective    careless
improper.indu               adjective    improper ; unwarranted:participial
distressing.navrant         adjective    distressing:participial ; dismal
adverse.adverse             adjective    adverse
grouchy.grognon             adjective    grouchy:graded
aspiring.aspirant           adjective    aspiring:participial
grisly.macabre              adjective    grisly:graded ; macabre
skewed.biaise               adjective    skewed:participial
laid_back.decontracte       adjective    laid-back ; cool:graded
funerary.funeraire          adjective    funerary ; mortuary:attributive
illegible.illisible         adjective    illegible
yawning.beant               adjective    yawning:participial
different.autre             adjective    different
huge.grand                  adjective    huge
broad.grand                 adjective    broad
vast.grand                  adjective    vast
late.dernier                adjective    late
welfare.social              adjective    welfare:attributive
diverse.different           adjective    diverse
protracted.long             adjective    protracted:participial
powerful.fort               adjective    powerful
forthcoming.futur           adjective    forthcoming:participial
state_of_the_art.dernier_cri adjective    state-of-the-art
high_risk.a_risque          adjective    high-risk
long_standing.ancien        adjective    long-standing:participial
advantageous.favorable      adjective    advantageous
harmful.dangereux           adjective    harmful
unqualified.total_2         adjective    unqualified:participial
applicable.en_vigueur       adjective    applicable
conceited.suffisant         adjective    conceited:participial
countryside.rural           adjective    countryside:attributive
second_class.de_second_ordre adjective    second-class ; second-rate
vital.crucial               adjective    vital
suitable.adequat            adjective    suitable
right.adequat               adjective    right
industry.industriel         adjective    industry:attributive
endangered.en_danger        adjective    endangered:participial
thorough.complet            adjective    thorough
airborne.aerien             adjective    airborne
aviation.aerien             adjective    aviation:attributive
terror.terroriste           adjective    terror:attributive
hardworking.applique        adjective    hardworking:participial ; diligent
tough.strict_2              adjective    tough
rigorous.strict_2           adjective    rigorous
scarce.limite               adjective    scarce
evenhanded.equilibre        adjective    evenhanded:participial
happy.ravi                  adjective    happy
gratified.ravi              adjective    gratified:participial
foreseeable.proche          adjective    foreseeable
domestic.interne            adjective    domestic
confidential.secret_2       adjective    confidential
chilly.froid                adjective    chilly
delicate.sensible           adjective    delicate
sore.sensible               adjective    sore
definite.ferme              adjective    definite
robust.ferme                adjective    robust
restrictive.contraignant    adjective    restrictive
mandatory.contraignant      adjective    mandatory
up_to_date.moderne          adjective    up-to-date
contemporary.moderne        adjective    contemporary
redundant.inutile           adjective    redundant
unhelpful.inutile           adjective    unhelpful
meaningless.inutile         adjective    meaningless
relevant.competent          adjective    relevant
responsible.competent       adjective    responsible (theme:for?)
respectable.honorable       adjective    respectable
esteemed.honorable          adjective    esteemed:participial
ready.dispose               adjective    ready (theme:to+inf?)
binding.obligatoire         adjective    binding:participial
comprehensive.detaille      adjective    comprehensive
thorough.detaille           adjective    thorough
deplorable.regrettable      adjective    deplorable
lamentable.regrettable      adjective    lamentable
definite.definitif          adjective    definite
conclusive.definitif        adjective    conclusive
ever_increasing.croissant   adjective    ever-increasing:participial
diminished.reduit           adjective    diminished:participial
small.reduit                adjective    small
people_s.populaire          adjective    people's:attributive
working_class.populaire     adjective    working-class
appropriate.pertinent       adjective    appropriate
minimal.minimum             adjective    minimal
driving.moteur              adjective    driving:attributive
outright.absolu             adjective    outright
natural.normal              adjective    natural
supported.soutenu           adjective    supported:participial
incorrect.faux              adjective    incorrect
preoccupied.preoccupe       adjective    preoccupied:participial
difficult.delicat           adjective    difficult
fitting.opportun            adjective    fitting:participial
routine.regulier            adjective    routine
gloomy.triste               adjective    gloomy
vital.primordial            adjective    vital
crucial.primordial          adjective    crucial
in_bloom.en_fleur           adjective    in bloom
passing_through.de_passage  adjective    passing through
hopeful.encourageant        adjective    hopeful
utmost.maximum              adjective    utmost
special.extraordinaire      adjective    special
tremendous.extraordinaire   adjective    tremendous
minor.leger                 adjective    minor
flimsy.leger                adjective    flimsy
small.leger                 adjective    small
vanished.disparu            adjective    vanished:participial
alarming.inquietant         adjective    alarming:participial
mature.adulte               adjective    mature
mindful.attentif            adjective    mindful
watchful.attentif           adjective    watchful
compulsory.force            adjective    compulsory
applicable.valable          adjective    applicable
defined.defini              adjective    defined:participial
set.defini                  adjective    set
migrant.immigre             adjective    migrant
used.habitue                adjective    used:participial (theme:to?)
enormous.immense            adjective    enormous
preventative.preventif      adjective    preventative
individual.isole            adjective    individual
petroleum.petrolier         adjective    petroleum:attributive
tragic.dramatique           adjective    tragic
beautiful.joli              adjective    beautiful
multi_annual.pluriannuel    adjective    multi-annual ; multi-year
afflicted.touche            adjective    afflicted:participial
uncovered.decouvert         adjective    uncovered:participial
bold.courageux              adjective    bold
heightened.accru            adjective    heightened:participial
crucial.determinant         adjective    crucial
booked.reserve              adjective    booked:participial
different.distinct          adjective    different
electricity.electrique      adjective    electricity:attributive
useful.precieux             adjective    useful
further.ulterieur           adjective    further
gene.genetique              adjective    gene:attributive
shameful.scandaleux         adjective    shameful
splendid.magnifique         adjective    splendid
superb.magnifique           adjective    superb
astonishing.incroyable      adjective    astonishing:participial
odd.curieux                 adjective    odd
breathing.respiratoire      adjective    breathing:attributive
similar.pareil              adjective    similar
astonishing.surprenant      adjective    astonishing:participial
startling.surprenant        adjective    startling:participial
recommended.recommande      adjective    recommended:participial
registered.recommande       adjective    registered:participial
forestry.forestier          adjective    forestry:attributive
harsh.cruel                 adjective    harsh
damaging.nefaste            adjective    damaging:participial
detrimental.nefaste         adjective    detrimental
negative.nefaste            adjective    negative
numerous.multiple           adjective    numerous
multifaceted.multiple       adjective    multifaceted:participial
various.multiple            adjective    various
blocked.bloque              adjective    blocked:participial
intensive.intense           adjective    intensive
mild.modere                 adjective    mild
tourism.touristique         adjective    tourism:attributive
praiseworthy.louable        adjective    praiseworthy
women_s.feminin             adjective    women's:attributive
differing.divergent         adjective    differing:participial
diverging.divergent         adjective    diverging:participial
conceived.concu             adjective    conceived:participial
halfhearted.timide          adjective    halfhearted:participial
lucrative.rentable          adjective    lucrative
unfounded.injustifie        adjective    unfounded:participial
nice.chouette               adjective    nice
concluded.clos              adjective    concluded:participial
overlooked.neglige          adjective    overlooked:participial
introductory.preliminaire   adjective    introductory
inappropriate.inadequat     adjective    inappropriate
improper.inadequat          adjective    improper
expert.specialise           adjective    expert
uncontrolled.sauvage        adjective    uncontrolled:participial
formidable.formidable       adjective    formidable
magnificent.formidable      adjective    magnificent
salary.salarial             adjective    salary:attributive ; pay:attributive
hopeful.prometteur          adjective    hopeful
early.premature_2           adjective    early
cross_border.transnational  adjective    cross-border
unacceptable.intolerable_2  adjective    unacceptable
unbearable.intolerable      adjective    unbearable
devoted.consacre            adjective    devoted:participial (theme:to?)
maximum.optimal             adjective    maximum
broken_down.en_panne        adjective    broken down
inadequate.inapproprie      adjective    inadequate
glaring.flagrant            adjective    glaring:participial
regrettable.deplorable      adjective    regrettable
lamentable.deplorable       adjective    lamentable
despairing.desespere        adjective    despairing:participial
forward_looking.progressiste adjective    forward-looking:participial
split.divise                adjective    split
squeezed.presse             adjective    squeezed:participial
synthetic.de_synthese       adjective    synthetic
ongoing.constant            adjective    ongoing:participial
informed.averti             adjective    informed:participial
anxious.desireux            adjective    anxious (theme:to+inf?)
willing.desireux            adjective    willing:participial (theme:to+inf?)
derived.derive              adjective    derived:participial (theme:from?)
enormous.gigantesque        adjective    enormous
drinking.potable            adjective    drinking:attributive
destructive.devastateur     adjective    destructive
disastrous.devastateur      adjective    disastrous
withdrawn.retire            adjective    withdrawn
considerable.non_negligeable adjective    considerable ; substantial
cut.coupe                   adjective    cut
cut_off.coupe               adjective    cut off (theme:from?)
crazy.insense               adjective    crazy
absurd.insense              adjective    absurd
filthy.sale                 adjective    filthy
wonderful.fantastique       adjective    wonderful
appropriate.adapte          adjective    appropriate (theme:to|for?)
adequate.adapte             adjective    adequate
adapted.adapte              adjective    adapted:participial (theme:to?)
final.ultime                adjective    final
agitated.excite             adjective    agitated:participial
local.municipal             adjective    local
sensible.avise              adjective    sensible
disturbed.derange           adjective    disturbed:participial
substantial.notable         adjective    substantial
considerable.notable        adjective    considerable
unqualified.inconditionnel  adjective    unqualified:participial
wholehearted.inconditionnel adjective    wholehearted:participial
nice.aimable                adjective    nice
unacceptable.insupportable  adjective    unacceptable
unquestionable.indeniable   adjective    unquestionable
diverted.detourne           adjective    diverted:participial
hijacked.detourne           adjective    hijacked:participial
foolish.bete                adjective    foolish
angry.enerve                adjective    angry
upset.enerve                adjective    upset
nuclear.atomique            adjective    nuclear
muddled.confus              adjective    muddled:participial
embarrassed.confus          adjective    embarrassed:participial
huge.geant                  adjective    huge
egotistical.egoiste         adjective    egotistical
enterprising.audacieux      adjective    enterprising:participial
difficult.ardu              adjective    difficult
tough.ardu                  adjective    tough ; hard
sympathetic.sympathique     adjective    sympathetic
anchored.ancre              adjective    anchored:participial
enshrined.ancre             adjective    enshrined:participial
immune.a_l_abri             adjective    immune (theme:from|to?)
successful.performant       adjective    successful
high_performance.performant adjective    high-performance
real.authentique            adjective    real
favorable.avantageux        adjective    favorable
innovative.innovateur       adjective    innovative
voluntary.facultatif        adjective    voluntary
bothered.gene               adjective    bothered:participial
bemused.perplexe            adjective    bemused:participial
nice.charmant               adjective    nice
indefinite.illimite         adjective    indefinite
sophisticated.elegant       adjective    sophisticated:participial
skilled.doue                adjective    skilled:participial
unified.unitaire            adjective    unified:participial
unit.unitaire               adjective    unit:attributive
unforeseeable.imprevisible  adjective    unforeseeable
substandard.mediocre        adjective    substandard
worried.soucieux            adjective    worried:participial
beneficial.profitable       adjective    beneficial
uncomfortable.desagreable   adjective    uncomfortable
unpalatable.desagreable     adjective    unpalatable
unwise.deraisonnable        adjective    unwise
cute.adorable               adjective    cute
lit.eclaire                 adjective    lit
uniform.homogene            adjective    uniform
consistent.homogene         adjective    consistent
extensive.pousse            adjective    extensive
promising.porteur           adjective    promising:participial
pernicious.pervers          adjective    pernicious
associated.connexe          adjective    associated:participial
unimaginable.inconcevable   adjective    unimaginable
vivid.frappant              adjective    vivid
long_winded.interminable    adjective    long-winded:participial
favorable.propice           adjective    favorable
disguised.deguise           adjective    disguised:participial
hidden.deguise              adjective    hidden:participial
reforming.reformateur       adjective    reforming:participial
practicable.faisable        adjective    practicable
well_earned.merite          adjective    well-earned:participial
race.racial                 adjective    race:attributive
dissuasive.dissuasif        adjective    dissuasive
pig.porcin                  adjective    pig:attributive
focused.centre              adjective    focused:participial (theme:on?)
controversial.polemique     adjective    controversial
beautiful.superbe           adjective    beautiful
wonderful.superbe           adjective    wonderful
huge.colossal               adjective    huge
enormous.colossal           adjective    enormous
massive.colossal            adjective    massive
imprudent.imprudent         adjective    imprudent
foolish.imprudent           adjective    foolish
missed.manque               adjective    missed:participial
lukewarm.mitige             adjective    lukewarm
qualified.mitige            adjective    qualified:participial
trial.experimental          adjective    trial:attributive
unclear.obscur              adjective    unclear
tried_and_tested.eprouve    adjective    tried and tested:participial
commercial.marchand         adjective    commercial
dreadful.lamentable         adjective    dreadful
collapsed.effondre          adjective    collapsed:participial
untidy.en_desordre          adjective    untidy
outermost.recule            adjective    outermost
trifling.insignifiant       adjective    trifling:participial
released.relache            adjective    released:participial
solid.robuste               adjective    solid
annoyed.ennuye              adjective    annoyed:participial
appointed.nomme             adjective    appointed:participial
named.nomme                 adjective    named:participial
successive.consecutif       adjective    successive
regulatory.normatif         adjective    regulatory
nice.chic                   adjective    nice
unworkable.irrealisable     adjective    unworkable
unachievable.irrealisable   adjective    unachievable
impossible.irrealisable     adjective    impossible
forward.effronte            adjective    forward
friendly.amiable            adjective    friendly
dispersed.disperse          adjective    dispersed:participial
sensationalist.a_sensation  adjective    sensationalist
