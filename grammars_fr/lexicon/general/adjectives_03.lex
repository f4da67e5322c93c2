# Adjectives by the frequency of their English headword, from rank 3001.
cervical.adj                adjective    cervical ; du col de l'utérus:invariable
admissible.adj              adjective    recevable ; admissible
adventurous.adj             adjective    aventureux ; audacieux
inseparable.adj             adjective    inséparable (theme:de?) ; indissociable (theme:de?)
lyrical.adj                 adjective    lyrique
poignant.adj                adjective    poignant
schizophrenic.adj           adjective    schizophrène ; schizophrénique
authorized.adj              adjective    autorisé ; agréé
governing.ruling            adjective    au pouvoir:invariable ; dirigeant
oriented.directed           adjective    orienté (theme:vers?) ; axé (theme:sur?)
sealed.adj                  adjective    scellé ; hermétique
worrying.alarming           adjective    inquiétant ; préoccupant
unpunished.adj              adjective    impuni
ecclesiastical.adj          adjective    ecclésiastique
populous.adj                adjective    peuplé ; populeux
recurrent.adj               adjective    récurrent
meek.adj                    adjective    docile ; doux
identifiable.adj            adjective    identifiable
unborn.adj                  adjective    à naître:invariable
affluent.rich               adjective    aisé ; riche ; prospère
undisputed.adj              adjective    incontesté
milky.adj                   adjective    laiteux ; lacté
picturesque.adj             adjective    pittoresque
inexperienced.adj           adjective    inexpérimenté
asymptomatic.adj            adjective    asymptomatique
elusive.adj                 adjective    insaisissable
existential.adj             adjective    existentiel
sizeable.adj                adjective    considérable cost=1.5/0 ; important cost=1.5/0
hearty.meal                 adjective    copieux
hearty.warm                 adjective    chaleureux ; cordial
paradoxical.adj             adjective    paradoxal
inconceivable.adj           adjective    inconcevable
angular.adj                 adjective    angulaire ; anguleux
anterior.adj                adjective    antérieur
instructional.adj           adjective    pédagogique ; didactique
vascular.adj                adjective    vasculaire
nostalgic.adj               adjective    nostalgique (theme:de?)
botanical.adj               adjective    botanique
receptive.adj               adjective    réceptif (theme:à?)
ludicrous.adj               adjective    ridicule ; grotesque
cooked.done                 adjective    cuit
deciding.decisive           adjective    décisif ; déterminant
entertaining.fun            adjective    divertissant ; amusant
lasting.durable             adjective    durable
promising.hopeful           adjective    prometteur:feminine=prometteuse:feminine_plural=prometteuses
respected.adj               adjective    respecté
hefty.adj                   adjective    lourd ; considérable cost=1.5/0
adhesive.adj                adjective    adhésif
deductible.adj              adjective    déductible
envious.adj                 adjective    envieux (theme:de?) ; jaloux:feminine=jalouse:feminine_plural=jalouses (theme:de?)
acrylic.adj                 adjective    acrylique
ancestral.adj               adjective    ancestral
glossy.adj                  adjective    brillant cost=1.5/0 ; lustré
emphatic.adj                adjective    catégorique ; énergique
bovine.adj                  adjective    bovin
supplemental.adj            adjective    supplémentaire ; complémentaire cost=1.5/0
hardworking.adj             adjective    travailleur
substandard.adj             adjective    de qualité inférieure:invariable ; non conforme*
ovarian.adj                 adjective    ovarien ; de l'ovaire:invariable
moot.debatable              adjective    discutable ; sans objet:invariable
unethical.adj               adjective    contraire* à l'éthique ; immoral
negligent.adj               adjective    négligent
eloquent.adj                adjective    éloquent
nonstop.adj                 adjective    sans escale:invariable ; ininterrompu
disparate.adj               adjective    disparate
renal.adj                   adjective    rénal
bridal.adj                  adjective    nuptial ; de mariée:invariable
biomedical.adj              adjective    biomédical
participatory.adj           adjective    participatif
impractical.adj             adjective    peu pratique* ; irréalisable
assisted.adj                adjective    assisté
calculated.deliberate       adjective    calculé
honored.proud               adjective    honoré (theme:de+inf?)
matching.coordinated        adjective    assorti ; correspondant
resolved.determined         adjective    résolu (theme:à+inf?)
shocking.appalling          adjective    choquant ; scandaleux
inverse.adj                 adjective    inverse
pressing.urgent             adjective    urgent ; pressant
pressing.urgent_2           adjective    pressant ; urgent
candid.frank                adjective    franc ; sincère
nightly.nocturne            adjective    nocturne
sublime.sublime             adjective    sublime
unattractive.peu_attrayant  adjective    peu attrayant*
sectional.sectoriel         adjective    sectoriel
antisocial.antisocial       adjective    antisocial ; asocial
non_discriminatory.non_discriminatoire adjective    non discriminatoire*
interparliamentary.interparlementaire adjective    interparlementaire
cyclical.cyclique           adjective    cyclique ; conjoncturel
stale.rassis                adjective    rassis
unprepared.mal_prepare      adjective    mal préparé*
flagrant.flagrant           adjective    flagrant
stateless.apatride          adjective    apatride
ceremonial.ceremoniel       adjective    cérémoniel
galactic.galactique         adjective    galactique
gravitational.gravitationnel adjective    gravitationnel
radiant.radieux             adjective    radieux ; rayonnant
snowy.enneige               adjective    enneigé ; neigeux
pitiful.pitoyable           adjective    pitoyable
consensual.consensuel       adjective    consensuel ; consenti
manifold.multiple           adjective    multiple cost=1.5/0
delighted.glad              adjective    ravi (theme:de|de+inf|que+subj?) ; enchanté (theme:de|de+inf|que+subj?)
heated.angry                adjective    houleux ; animé
frantic.frenetique          adjective    frénétique ; affolé
tireless.infatigable        adjective    infatigable ; inlassable
inward.interieur            adjective    intérieur
soluble.soluble             adjective    soluble
daft.bete                   adjective    bête ; idiot
mythical.mythique           adjective    mythique
paranormal.paranormal       adjective    paranormal
ubiquitous.omnipresent      adjective    omniprésent
multilingual.multilingue    adjective    multilingue
transient.transitoire       adjective    transitoire ; passager
semantic.semantique         adjective    sémantique
ominous.inquietant          adjective    inquiétant ; de mauvais augure:invariable
thorny.epineux              adjective    épineux
uninterrupted.ininterrompu  adjective    ininterrompu
abrupt.brusque              adjective    brusque ; abrupt
astute.astucieux            adjective    astucieux ; avisé
motivational.motivant       adjective    motivant
deceptive.trompeur          adjective    trompeur
ornamental.ornemental       adjective    ornemental
unitary.unitaire            adjective    unitaire
debatable.discutable        adjective    discutable
ten_year.decennal           adjective    décennal ; de dix ans:invariable
three_year.de_trois_ans     adjective    de trois ans:invariable cost=3/0 ; triennal
free_trade.de_libre_echange adjective    de libre-échange:invariable
intra_community.intracommunautaire adjective    intracommunautaire
miraculous.miraculeux       adjective    miraculeux
apocalyptic.apocalyptique   adjective    apocalyptique
mundane.banal               adjective    banal
agreeable.agreable          adjective    agréable cost=1.5/0
unfavourable.defavorable    adjective    défavorable
acknowledged.reconnu        adjective    reconnu
anticipated.attendu         adjective    attendu
enhanced.better             adjective    amélioré ; renforcé ; accru
exhausted.tired             adjective    épuisé
frustrated.annoyed          adjective    frustré
obsessed.fixated            adjective    obsédé (theme:par?)
organised.organise          adjective    organisé
torn.divided                adjective    partagé (theme:entre?) ; déchiré (theme:entre?) ; tiraillé (theme:entre?)
torn.dechire                adjective    déchiré
merciful.misericordieux     adjective    miséricordieux ; clément cost=1.5/0
retrograde.retrograde       adjective    rétrograde
indisputable.incontestable  adjective    incontestable ; indiscutable
proficient.competent        adjective    compétent
sporadic.sporadique         adjective    sporadique
barren.sterile              adjective    stérile ; aride
arable.arable               adjective    arable
coronary.coronarien         adjective    coronarien ; coronaire
privy.au_courant            adjective    au courant:invariable (theme:de?)
digestive.digestif          adjective    digestif
meticulous.meticuleux       adjective    méticuleux ; minutieux
appreciative.reconnaissant  adjective    reconnaissant
canine.canin                adjective    canin
inalienable.inalienable     adjective    inaliénable
pious.pieux                 adjective    pieux
seamless.fluide             adjective    fluide cost=1.5/0 ; sans couture:invariable
pervasive.omnipresent       adjective    omniprésent
shameless.ehonte            adjective    éhonté ; effronté
meteorological.meteorologique adjective    météorologique
clandestine.clandestin      adjective    clandestin
outspoken.franc             adjective    franc
nationalistic.nationaliste  adjective    nationaliste
resourceful.debrouillard    adjective    débrouillard ; ingénieux
discretionary.discretionnaire adjective    discrétionnaire
episcopal.episcopal         adjective    épiscopal
everlasting.eternel         adjective    éternel
staunch.fervent             adjective    fervent
trendy.branche              adjective    branché ; à la mode:invariable
virtuous.vertueux           adjective    vertueux
defenceless.sans_defense    adjective    sans défense:invariable
triangular.triangulaire     adjective    triangulaire
radial.radial               adjective    radial
allied.united               adjective    allié
animated.lively             adjective    animé
assured.assure              adjective    assuré
charming.lovely             adjective    charmant
specialized.expert          adjective    spécialisé
valued.apprecie             adjective    apprécié
joyful.joyeux               adjective    joyeux
stout.corpulent             adjective    corpulent ; robuste
audible.audible             adjective    audible
recognizable.reconnaissable adjective    reconnaissable
intolerant.intolerant       adjective    intolérant
behavioural.comportemental  adjective    comportemental
obnoxious.odieux            adjective    odieux
uphill.ardu                 adjective    ardu
epidemiological.epidemiologique adjective    épidémiologique
picky.difficile             adjective    difficile cost=4/0
textual.textuel             adjective    textuel
unbeaten.invaincu           adjective    invaincu
pathological.pathologique   adjective    pathologique
incidental.accessoire       adjective    accessoire
catalytic.catalytique       adjective    catalytique
public_private.public_prive adjective    public-privé:invariable
visa_free.sans_visa         adjective    sans visa:invariable
present_day.actuel          adjective    actuel cost=1.5/0
correctional.penitentiaire  adjective    pénitentiaire ; correctionnel
posterior.posterieur        adjective    postérieur
obsessive.obsessionnel      adjective    obsessionnel
assertive.assure            adjective    assuré ; affirmé
sectarian.sectaire          adjective    sectaire ; confessionnel
watchful.vigilant           adjective    vigilant
evergreen.a_feuilles_persistantes adjective    à feuilles persistantes:invariable
improbable.improbable       adjective    improbable ; invraisemblable
insightful.perspicace       adjective    perspicace
graphical.graphique         adjective    graphique {software} cost=0/never
graphical.graphique         adjective    graphique cost=1.5/0
spectral.spectral           adjective    spectral
fried.cooked                adjective    frit
guided.guide                adjective    guidé
pronounced.marked           adjective    prononcé ; marqué
specified.specifie          adjective    spécifié
strenuous.eprouvant         adjective    éprouvant ; ardu
aromatic.aromatique         adjective    aromatique
stagnant.stagnant           adjective    stagnant
hectic.mouvemente           adjective    mouvementé ; trépidant
graceful.gracieux           adjective    gracieux
troublesome.genant          adjective    gênant ; pénible
crafty.ruse                 adjective    rusé
ingenious.ingenieux         adjective    ingénieux
contraceptive.contraceptif_a adjective    contraceptif
secretive.secret            adjective    secret:feminine=secrète:feminine_plural=secrètes cost=1.5/0 ; cachottier
unintended.involontaire     adjective    involontaire ; imprévu
grotesque.grotesque         adjective    grotesque
diligent.assidu             adjective    assidu ; diligent
callous.insensible          adjective    insensible
unparalleled.inegale        adjective    inégalé ; sans précédent:invariable
petite.menu                 adjective    menu
sly.sournois                adjective    sournois ; rusé
fetal.foetal                adjective    fœtal
bourgeois.bourgeois         adjective    bourgeois
humanist.humaniste          adjective    humaniste
dorsal.dorsal               adjective    dorsal
fictitious.fictif           adjective    fictif
incremental.progressif      adjective    progressif ; incrémental
cosmopolitan.cosmopolite    adjective    cosmopolite
archaic.archaique           adjective    archaïque
sparse.clairseme            adjective    clairsemé ; épars
analogous.analogue          adjective    analogue (theme:à?)
communicable.transmissible  adjective    transmissible
gritty.granuleux            adjective    granuleux ; cru
fully_booked.full           adjective    complet:feminine=complète:feminine_plural=complètes cost=4/0
disturbing.worrying         adjective    inquiétant ; troublant
embarrassed.ashamed         adjective    gêné ; embarrassé
sophisticated.advanced      adjective    sophistiqué ; raffiné
regal.royal                 adjective    royal cost=1.5/0 ; majestueux
psychotic.psychotique       adjective    psychotique
edgy.nerveux                adjective    nerveux
autistic.autiste            adjective    autiste
expressive.expressif        adjective    expressif
harmonic.harmonique         adjective    harmonique
agile.agile                 adjective    agile
dormant.dormant             adjective    dormant ; en sommeil:invariable
wholehearted.sans_reserve   adjective    sans réserve:invariable
untreated.non_traite        adjective    non traité*
fab.genial                  adjective    génial
intermittent.intermittent   adjective    intermittent
subconscious.subconscient   adjective    subconscient
grammatical.grammatical     adjective    grammatical
taxable.imposable           adjective    imposable
complimentary.gratuit       adjective    gratuit ; élogieux
microscopic.microscopique   adjective    microscopique
divorced.separated          adjective    divorcé
dried.preserved             adjective    séché
inspiring.uplifting         adjective    inspirant
opposing.rival              adjective    adverse ; opposé
opposing.oppose             adjective    opposé ; adverse
renewed.fresh               adjective    renouvelé
kinetic.cinetique           adjective    cinétique
vaginal.vaginal             adjective    vaginal
elective.electif            adjective    électif ; facultatif
adept.habile                adjective    habile (theme:à+inf?)
postgraduate.de_troisieme_cycle adjective    de troisième cycle:invariable
ardent.ardent               adjective    ardent
prehistoric.prehistorique   adjective    préhistorique
rosy.rose                   adjective    rose
extravagant.extravagant     adjective    extravagant
posh.chic                   adjective    chic:invariable ; huppé
chronological.chronologique adjective    chronologique
elemental.elementaire       adjective    élémentaire
itchy.qui_demange           adjective    qui démange:invariable
unaffected.non_affecte      adjective    non affecté*
armoured.blinde             adjective    blindé
involuntary.involontaire    adjective    involontaire
idiotic.idiot               adjective    idiot
negotiable.negociable       adjective    négociable
low_carbon.bas_carbone      adjective    bas carbone:invariable
well_founded.fonde          adjective    fondé
sub_saharan.subsaharien     adjective    subsaharien
second_class.de_seconde_classe adjective    de seconde classe:invariable
creamy.cremeux              adjective    crémeux
imaginable.imaginable       adjective    imaginable
wasteful.gaspilleur         adjective    gaspilleur ; dispendieux
incoherent.incoherent       adjective    incohérent
illogical.illogique         adjective    illogique
irreplaceable.irremplacable adjective    irremplaçable
unauthorised.non_autorise   adjective    non autorisé*
believable.credible         adjective    crédible
ineligible.ineligible       adjective    inéligible
burnt.scorched              adjective    brûlé
elevated.high               adjective    élevé cost=1.5/0 ; surélevé
suited.fit                  adjective    adapté (theme:à?) cost=1.5/0
surviving.living            adjective    survivant
varied.diverse              adjective    varié
spacious.spacieux           adjective    spacieux
phony.bidon                 adjective    bidon:invariable
ultraviolet.ultraviolet     adjective    ultraviolet
heartless.sans_coeur        adjective    sans cœur:invariable
wrongful.injustifie         adjective    injustifié ; abusif
cocky.arrogant              adjective    arrogant
melancholy.melancolique     adjective    mélancolique
feeble.faible               adjective    faible
fluorescent.fluorescent     adjective    fluorescent
interpersonal.interpersonnel adjective    interpersonnel
nutritious.nutritif         adjective    nutritif ; nourrissant
speechless.sans_voix        adjective    sans voix:invariable
sociological.sociologique   adjective    sociologique
adamant.categorique         adjective    catégorique ; inflexible
miscellaneous.divers        adjective    divers {software} cost=0.5/never
miscellaneous.divers        adjective    divers cost=1.5/0
wearable.portable           adjective    portable
confusing.puzzling          adjective    déroutant ; confus
confusing.unclear           adjective    confus
disappointing.poor          adjective    décevant
justified.warranted         adjective    justifié
pending.waiting             adjective    en attente:invariable ; en suspens:invariable
objectionable.reprehensible adjective    répréhensible ; contestable
courteous.courtois          adjective    courtois
diagonal.diagonal           adjective    diagonal
heinous.odieux              adjective    odieux
sluggish.lent               adjective    lent ; léthargique
expansive.vaste             adjective    vaste cost=1.5/0 ; expansif
attainable.realisable       adjective    réalisable ; atteignable
belated.tardif              adjective    tardif
plentiful.abondant          adjective    abondant
feudal.feodal               adjective    féodal
modal.modal                 adjective    modal
lenient.indulgent           adjective    indulgent ; clément cost=1.5/0
homogeneous.homogene        adjective    homogène
macro_financial.macrofinancier adjective    macrofinancier
natal.natal                 adjective    natal
postwar.d_apres_guerre      adjective    d'après-guerre:invariable
fraught.tendu               adjective    tendu
decimal.decimal             adjective    décimal
temperate.tempere           adjective    tempéré
causal.causal               adjective    causal
spherical.spherique         adjective    sphérique
glacial.glaciaire           adjective    glaciaire ; glacial
misty.brumeux               adjective    brumeux
judicious.judicieux         adjective    judicieux
affectionate.affectueux     adjective    affectueux
intangible.immateriel       adjective    immatériel ; intangible ; incorporel
qualifying.sport            adjective    de qualification:invariable ; qualificatif
qualifying.qualificatif     adjective    qualificatif
relaxed.calm                adjective    détendu ; décontracté
futuristic.futuriste        adjective    futuriste
porous.poreux               adjective    poreux
triumphant.triomphant       adjective    triomphant ; triomphal
arid.aride                  adjective    aride
prudential.prudentiel       adjective    prudentiel
laughable.risible           adjective    risible
indefensible.indefendable   adjective    indéfendable
lawless.sans_loi            adjective    sans loi:invariable ; anarchique
atrocious.atroce            adjective    atroce
basal.basal                 adjective    basal
papal.papal                 adjective    papal ; pontifical
playable.jouable            adjective    jouable
nonsensical.absurde         adjective    absurde ; insensé
dependable.fiable           adjective    fiable
antimicrobial.antimicrobien adjective    antimicrobien
reversible.reversible       adjective    réversible
dodgy.douteux               adjective    douteux ; louche
flimsy.fragile              adjective    fragile cost=1.5/0 ; peu solide*
scant.maigre                adjective    maigre:before
fledgling.naissant          adjective    naissant
tacit.tacite                adjective    tacite
borderline.limite           adjective    limite
erratic.erratique           adjective    erratique ; imprévisible
abused.maltraite            adjective    maltraité
unworkable.inapplicable     adjective    inapplicable ; impraticable
rebellious.rebelle          adjective    rebelle
endocrine.endocrinien       adjective    endocrinien
transferable.transferable   adjective    transférable ; cessible
pricey.cher                 adjective    cher ; coûteux
mellow.doux                 adjective    doux ; moelleux
lucid.lucide                adjective    lucide
gastrointestinal.gastro_intestinal adjective    gastro-intestinal
bulky.volumineux            adjective    volumineux ; encombrant
subversive.subversif        adjective    subversif
unreported.non_declare      adjective    non déclaré* ; non signalé*
retaliatory.de_represailles adjective    de représailles:invariable
weighty.lourd               adjective    lourd ; de poids:invariable
lousy.nul                   adjective    nul ; minable
oblivious.inconscient       adjective    inconscient (theme:de?)
cosy.douillet               adjective    douillet ; confortable
smoky.enfume                adjective    enfumé ; fumé
malignant.malin             adjective    malin
afloat.a_flot               adjective    à flot:invariable
freaky.flippant             adjective    flippant ; bizarre
oceanic.oceanique           adjective    océanique
reddish.rougeatre           adjective    rougeâtre
rhythmic.rythmique          adjective    rythmique
skeletal.squelettique       adjective    squelettique
oily.huileux                adjective    huileux ; gras cost=1.5/0
sizable.considerable        adjective    considérable cost=1.5/0
bipartisan.bipartite        adjective    bipartite ; bipartisan
untouchable.intouchable     adjective    intouchable
geothermal.geothermique     adjective    géothermique
centered.centre             adjective    centré (theme:sur?)
cracked.fissure             adjective    fissuré ; fêlé
founding.original           adjective    fondateur
prohibited.banned           adjective    interdit
projected.prevu             adjective    prévu
wicked.evil                 adjective    méchant ; maléfique
neighbourly.de_bon_voisinage adjective    de bon voisinage:invariable
expedient.opportun          adjective    opportun
extrajudicial.extrajudiciaire adjective    extrajudiciaire
psychedelic.psychedelique   adjective    psychédélique
momentous.capital           adjective    capital ; historique cost=-1/0
shabby.miteux               adjective    miteux ; minable
insurmountable.insurmontable adjective    insurmontable
categorical.categorique     adjective    catégorique
steadfast.inebranlable      adjective    inébranlable
unspecified.non_precise     adjective    non précisé* ; indéterminé
hurtful.blessant            adjective    blessant
outpatient.ambulatoire      adjective    ambulatoire
fleeting.fugace             adjective    fugace ; éphémère
biographical.biographique   adjective    biographique
directional.directionnel    adjective    directionnel
jumbo.geant                 adjective    géant cost=1.5/0
palliative.palliatif        adjective    palliatif
benevolent.bienveillant     adjective    bienveillant
gourmet.gastronomique       adjective    gastronomique
topless.seins_nus           adjective    seins nus:invariable
dysfunctional.dysfonctionnel adjective    dysfonctionnel
compelling.convincing       adjective    convaincant ; impérieux ; captivant
crowded.full                adjective    bondé ; surpeuplé
mistaken.wrong              adjective    erroné
regulated.reglemente        adjective    réglementé
rounded.arrondi             adjective    arrondi
rushed.precipite            adjective    précipité
shifting.changeant          adjective    changeant
shining.bright              adjective    brillant cost=1.5/0 ; éclatant
twisted.warped              adjective    tordu
onerous.lourd               adjective    lourd ; onéreux
resultant.resultant         adjective    résultant
adoptive.adoptif            adjective    adoptif
full_time.job               adjective    à temps plein:invariable ; à plein temps:invariable
self_sufficient.autonomous  adjective    autosuffisant ; autonome cost=1.5/0
long_distance.far           adjective    longue distance:invariable ; à distance:invariable
high_risk.danger            adjective    à haut risque:invariable
one_off.ponctuel            adjective    ponctuel
literate.alphabetise        adjective    alphabétisé ; lettré
limitless.illimite          adjective    illimité
impulsive.impulsif          adjective    impulsif
barbed.barbele              adjective    barbelé
gruesome.macabre            adjective    macabre ; horrible
sleek.elegant               adjective    élégant ; lisse
inshore.cotier              adjective    côtier
unskilled.non_qualifie      adjective    non qualifié*
patriarchal.patriarcal      adjective    patriarcal
salient.saillant            adjective    saillant
valiant.vaillant            adjective    vaillant
overt.manifeste             adjective    manifeste
eerie.sinistre              adjective    sinistre ; étrange
microbial.microbien         adjective    microbien
hormonal.hormonal           adjective    hormonal
handwritten.manuscrit       adjective    manuscrit
clerical.administratif      adjective    administratif cost=1.5/0 ; clérical
butch.viril                 adjective    viril
crispy.croustillant         adjective    croustillant
eclectic.eclectique         adjective    éclectique
ecstatic.extatique          adjective    extatique ; aux anges:invariable
immaculate.immacule         adjective    immaculé ; impeccable
interracial.interracial     adjective    interracial
kinky.coquin                adjective    coquin
longitudinal.longitudinal   adjective    longitudinal
pelvic.pelvien              adjective    pelvien
predictive.predictif        adjective    prédictif
rustic.rustique             adjective    rustique
spartan.spartiate           adjective    spartiate
makeshift.de_fortune        adjective    de fortune:invariable ; improvisé
pornographic.pornographique adjective    pornographique
perilous.perilleux          adjective    périlleux
inventive.inventif          adjective    inventif
convincing.persuasive       adjective    convaincant
determining.determinant     adjective    déterminant
frustrating.annoying        adjective    frustrant
revealing.telling           adjective    révélateur
scattered.dispersed         adjective    épars ; dispersé
scattered.disperse          adjective    dispersé ; épars
varying.variable            adjective    variable
tolerable.tolerable         adjective    tolérable ; supportable
hydroelectric.hydroelectrique adjective    hydroélectrique
fishy.louche                adjective    louche
assorted.assorti            adjective    assorti ; divers cost=1.5/0
verifiable.verifiable       adjective    vérifiable
piecemeal.fragmentaire      adjective    fragmentaire
nauseous.nauseeux           adjective    nauséeux
purposeful.determine        adjective    déterminé ; résolu
pastel.pastel               adjective    pastel:invariable
manipulative.manipulateur   adjective    manipulateur
earthly.terrestre           adjective    terrestre cost=1.5/0
sinful.coupable             adjective    coupable cost=1.5/0 ; immoral
acidic.acide                adjective    acide
devout.pieux                adjective    pieux ; dévot
appellate.d_appel           adjective    d'appel:invariable
handheld.portatif           adjective    portatif
satirical.satirique         adjective    satirique
sensual.sensuel             adjective    sensuel
nonviolent.non_violent      adjective    non violent*
breakaway.dissident         adjective    dissident ; séparatiste
inexplicable.inexplicable   adjective    inexplicable
preposterous.absurde        adjective    absurde ; grotesque
alphabetical.alphabetique   adjective    alphabétique
avoidable.evitable          adjective    évitable
affiliated.linked           adjective    affilié (theme:à?)
concentrated.concentre      adjective    concentré
deceased.dead               adjective    décédé ; défunt
defining.determinant        adjective    déterminant
forbidden.banned            adjective    interdit ; défendu
processed.transforme        adjective    transformé
stuffed.farci               adjective    farci ; en peluche:invariable
left_wing.politics          adjective    de gauche:invariable
latent.latent               adjective    latent
irreparable.irreparable     adjective    irréparable
appreciable.appreciable     adjective    appréciable ; sensible cost=1.5/0
compulsive.compulsif        adjective    compulsif
insistent.insistant         adjective    insistant
derogatory.desobligeant     adjective    désobligeant ; péjoratif
insidious.insidieux         adjective    insidieux
adaptable.adaptable         adjective    adaptable
smug.suffisant              adjective    suffisant cost=4/0
autocratic.autocratique     adjective    autocratique
uncanny.troublant           adjective    troublant
plaid.a_carreaux            adjective    à carreaux:invariable
azure.azur                  adjective    azur:invariable
merciless.impitoyable       adjective    impitoyable ; sans pitié:invariable
unprofessional.peu_professionnel adjective    peu professionnel*
annoyed.irritated           adjective    agacé (theme:par?) ; énervé (theme:contre?) ; contrarié
appealing.attractive        adjective    attrayant ; séduisant
imported.importe            adjective    importé
limiting.limitatif          adjective    limitatif ; restrictif
relieved.reassured          adjective    soulagé (theme:de+inf|que+subj?)
terrifying.scary            adjective    terrifiant
inbound.entrant             adjective    entrant cost=0.5/0
defunct.disparu             adjective    disparu ; défunt
generational.generationnel  adjective    générationnel
innumerable.innombrable     adjective    innombrable
umpteenth.enieme            adjective    énième:before
quantifiable.quantifiable   adjective    quantifiable
brisk.vif                   adjective    vif cost=1.5/0 ; rapide cost=1.5/0
unsolicited.non_sollicite   adjective    non sollicité*
dogmatic.dogmatique         adjective    dogmatique
biennial.biennal            adjective    biennal ; bisannuel
submissive.soumis           adjective    soumis
intestinal.intestinal       adjective    intestinal
manic.maniaque              adjective    maniaque ; frénétique
baroque.baroque             adjective    baroque
coloured.colore             adjective    coloré
cylindrical.cylindrique     adjective    cylindrique
interstellar.interstellaire adjective    interstellaire
pancreatic.pancreatique     adjective    pancréatique
worldly.mondain             adjective    mondain ; terrestre cost=1.5/0
multifaceted.multiforme     adjective    multiforme ; à multiples facettes:invariable
offside.hors_jeu            adjective    hors-jeu:invariable
terrified.scared            adjective    terrifié
thrilled.delighted          adjective    ravi (theme:de|de+inf?)
low_cost.cheap              adjective    à bas prix:invariable ; à faible coût:invariable
low_cost.a_bas_cout         adjective    à bas coût:invariable ; à bas prix:invariable
labour_intensive.a_forte_intensite_de_main_d_oeuvre adjective    à forte intensité de main-d'œuvre:invariable
two_way.bidirectionnel      adjective    bidirectionnel ; à double sens:invariable
uncontrollable.incontrolable adjective    incontrôlable
departmental.departemental  adjective    départemental ; ministériel
unjustifiable.injustifiable adjective    injustifiable
wacky.farfelu               adjective    farfelu ; loufoque
journalistic.journalistique adjective    journalistique
woolly.laineux              adjective    laineux
nigh.proche                 adjective    proche cost=4/0
unintentional.involontaire  adjective    involontaire
plump.dodu                  adjective    dodu ; potelé
chunky.epais                adjective    épais ; trapu
demonic.demoniaque          adjective    démoniaque
joyous.joyeux               adjective    joyeux cost=1.5/0
molten.en_fusion            adjective    en fusion:invariable ; fondu
plush.somptueux             adjective    somptueux ; en peluche:invariable
pristine.immacule           adjective    immaculé ; intact
saline.salin                adjective    salin
turquoise.turquoise         adjective    turquoise:invariable
ungrateful.ingrat           adjective    ingrat
indecent.indecent           adjective    indécent
fervent.fervent             adjective    fervent
preventable.evitable        adjective    évitable
inexcusable.inexcusable     adjective    inexcusable
pluralistic.pluraliste      adjective    pluraliste
heterogeneous.heterogene    adjective    hétérogène
uncompromising.intransigeant adjective    intransigeant
repulsive.repugnant         adjective    répugnant ; repoussant
kosher.casher               adjective    casher:invariable
dismal.lugubre              adjective    lugubre ; lamentable
macho.macho                 adjective    macho:invariable ; machiste
offended.hurt               adjective    offensé ; vexé
satisfying.pleasing         adjective    satisfaisant
brittle.cassant             adjective    cassant ; fragile cost=1.5/0
symmetrical.symetrique      adjective    symétrique
frail.frele                 adjective    frêle ; fragile cost=1.5/0
unexplained.inexplique      adjective    inexpliqué
loco.cingle                 adjective    cinglé
feline.felin                adjective    félin
incurable.incurable         adjective    incurable
unwelcome.malvenu           adjective    malvenu ; importun
gastric.gastrique           adjective    gastrique
beige.beige                 adjective    beige
depressive.depressif        adjective    dépressif
selfless.desinteresse       adjective    désintéressé ; altruiste
leafy.feuillu               adjective    feuillu ; verdoyant
satanic.satanique           adjective    satanique
homesick.nostalgique        adjective    nostalgique
impeccable.impeccable       adjective    impeccable
canonical.canonique         adjective    canonique
primal.primitif             adjective    primitif ; primal
treacherous.traitre         adjective    traître:feminine=traîtresse:feminine_plural=traîtresses ; perfide
gullible.credule            adjective    crédule
absorbed.engrossed          adjective    absorbé (theme:par?)
baked.cooked                adjective    cuit* au four
hooked.addicted             adjective    accro (theme:à?)
smoked.cured                adjective    fumé
giddy.etourdi               adjective    étourdi
mindless.insense            adjective    insensé ; stupide
painless.indolore           adjective    indolore
foggy.brumeux               adjective    brumeux
blurry.flou                 adjective    flou
formative.formateur         adjective    formateur
parasitic.parasitaire       adjective    parasitaire ; parasite
lowly.humble                adjective    humble ; modeste cost=1.5/0
indulgent.indulgent         adjective    indulgent
lamentable.lamentable       adjective    lamentable
upscale.haut_de_gamme       adjective    haut de gamme:invariable
congenital.congenital       adjective    congénital
obstructive.obstructif      adjective    obstructif
pathogenic.pathogene        adjective    pathogène
nocturnal.nocturne          adjective    nocturne
shadowy.obscur              adjective    obscur ; ténébreux
unspeakable.indicible       adjective    indicible ; innommable
fungal.fongique             adjective    fongique
illustrious.illustre        adjective    illustre
indigo.indigo               adjective    indigo:invariable
urinary.urinaire            adjective    urinaire
ecumenical.oecumenique      adjective    œcuménique
septic.septique             adjective    septique
amazed.astonished           adjective    stupéfait ; étonné ; émerveillé (theme:par?)
automated.automatic         adjective    automatisé
damaging.harmful            adjective    préjudiciable (theme:à?) ; dommageable (theme:pour?)
inherited.hereditaire       adjective    héréditaire ; hérité
troubled.unsettled          adjective    troublé ; agité ; en difficulté:invariable
intercontinental.intercontinental adjective    intercontinental
enterprising.entreprenant   adjective    entreprenant
prohibitive.prohibitif      adjective    prohibitif
tiresome.fastidieux         adjective    fastidieux ; pénible
unbeatable.imbattable       adjective    imbattable
sunken.englouti             adjective    englouti
hierarchical.hierarchique   adjective    hiérarchique
ineffectual.inefficace      adjective    inefficace
indivisible.indivisible     adjective    indivisible
sombre.sombre               adjective    sombre
mounting.growing            adjective    croissant
uninsured.non_assure        adjective    non assuré*
idealistic.idealiste        adjective    idéaliste
pasty.pateux                adjective    pâteux ; blafard
stony.pierreux              adjective    pierreux ; caillouteux
uncharted.inexplore         adjective    inexploré
agrarian.agraire            adjective    agraire
interdependent.interdependant adjective    interdépendant
instructive.instructif      adjective    instructif
bulletproof.pare_balles     adjective    pare-balles:invariable
inflatable.gonflable        adjective    gonflable
alkaline.alcalin            adjective    alcalin
arterial.arteriel           adjective    artériel
unfriendly.inamical         adjective    inamical ; hostile cost=1.5/0
normative.normatif          adjective    normatif
misleading.deceptive        adjective    trompeur
relaxing.restful            adjective    relaxant ; reposant
sworn.jure                  adjective    juré ; assermenté
withdrawn.reserved          adjective    renfermé
photovoltaic.photovoltaique adjective    photovoltaïque
laborious.laborieux         adjective    laborieux
uncompetitive.non_competitif adjective    non compétitif*
proverbial.proverbial       adjective    proverbial
sketchy.sommaire            adjective    sommaire ; louche
frivolous.frivole           adjective    frivole ; futile
allowable.admissible        adjective    admissible
amicable.amiable            adjective    amiable ; amical
user_friendly.easy          adjective    convivial
long_lasting.durable        adjective    durable
rowdy.chahuteur             adjective    chahuteur:feminine=chahuteuse:feminine_plural=chahuteuses ; turbulent
obedient.obeissant          adjective    obéissant
serene.serein               adjective    serein
transverse.transversal      adjective    transversal
quaint.pittoresque          adjective    pittoresque ; désuet:feminine=désuète:feminine_plural=désuètes
venerable.venerable         adjective    vénérable
baseless.sans_fondement     adjective    sans fondement:invariable ; infondé
unprofitable.non_rentable   adjective    non rentable*
unwavering.indefectible     adjective    indéfectible ; inébranlable
feral.sauvage               adjective    sauvage
occult.occulte              adjective    occulte
perpendicular.perpendiculaire adjective    perpendiculaire (theme:à?)
removable.amovible          adjective    amovible
sequential.sequentiel       adjective    séquentiel
smelly.malodorant           adjective    malodorant
undivided.entier            adjective    entier ; indivis
bittersweet.doux_amer       adjective    doux-amer:feminine=douce-amère:feminine_plural=douce-amères
murky.trouble               adjective    trouble ; obscur
embedded.integre            adjective    intégré cost=0.5/0 ; embarqué
gifted.talented             adjective    doué
seated.sitting              adjective    assis
dank.humide                 adjective    humide cost=1.5/0
abrasive.abrasif            adjective    abrasif
unspent.non_depense         adjective    non dépensé*
ferocious.feroce            adjective    féroce
reusable.reutilisable       adjective    réutilisable
fruitless.infructueux       adjective    infructueux ; vain
mischievous.espiegle        adjective    espiègle ; malicieux
emergent.emergent           adjective    émergent
sacrosanct.sacro_saint      adjective    sacro-saint
schematic.schematique       adjective    schématique
silky.soyeux                adjective    soyeux
orchestral.orchestral       adjective    orchestral
morbid.morbide              adjective    morbide
hilly.vallonne              adjective    vallonné
homeopathic.homeopathique   adjective    homéopathique
inflationary.inflationniste adjective    inflationniste
logistic.logistique         adjective    logistique
centrist.centriste          adjective    centriste
archival.d_archives         adjective    d'archives:invariable ; archivistique
horrid.affreux              adjective    affreux
interchangeable.interchangeable adjective    interchangeable
mayoral.municipal           adjective    municipal cost=4/0
commemorative.commemoratif  adjective    commémoratif
seductive.seduisant         adjective    séduisant ; séducteur
comical.comique             adjective    comique
cryptic.enigmatique         adjective    énigmatique ; sibyllin
stingy.radin                adjective    radin ; avare
carved.sculpte              adjective    sculpté
distracted.distrait         adjective    distrait
impenetrable.impenetrable   adjective    impénétrable
outlying.peripherique       adjective    périphérique
anecdotal.anecdotique       adjective    anecdotique
rudimentary.rudimentaire    adjective    rudimentaire
stereotypical.stereotype    adjective    stéréotypé
coercive.coercitif          adjective    coercitif
unaccompanied.non_accompagne adjective    non accompagné*
floppy.mou                  adjective    mou
flashy.tape_a_l_oeil        adjective    tape-à-l'œil:invariable ; voyant
extant.existant             adjective    existant ; subsistant
cordial.cordial             adjective    cordial
pernicious.pernicieux       adjective    pernicieux
antiquated.vetuste          adjective    vétuste ; désuet:feminine=désuète:feminine_plural=désuètes
preemptive.preventif        adjective    préventif
inconclusive.peu_concluant  adjective    peu concluant*
antisemitic.antisemite      adjective    antisémite
one_way.street              adjective    à sens unique:invariable
tax_free.exempt             adjective    exonéré* d'impôt ; hors taxes:invariable
evenhanded.impartial        adjective    impartial ; équitable
well_intentioned.bien_intentionne adjective    bien intentionné*
palpable.palpable           adjective    palpable
distal.distal               adjective    distal
divisional.divisionnaire    adjective    divisionnaire
nighttime.nocturne          adjective    nocturne
nonlinear.non_lineaire      adjective    non linéaire*
seminal.fondateur           adjective    fondateur ; séminal
wandering.errant            adjective    errant
modernist.moderniste        adjective    moderniste
haunted.ghostly             adjective    hanté
inclined.disposed           adjective    enclin (theme:à+inf?)
neighboring.adjacent        adjective    voisin ; avoisinant
sliding.moving              adjective    coulissant
unified.unifie              adjective    unifié
aeronautical.aeronautique   adjective    aéronautique
exploitative.abusif         adjective    abusif
regressive.regressif        adjective    régressif
inescapable.ineluctable     adjective    inéluctable ; incontournable
answerable.responsable      adjective    responsable (theme:devant?)
abject.abject               adjective    abject ; extrême
suggestive.suggestif        adjective    suggestif ; évocateur
sleepless.sans_sommeil      adjective    sans sommeil:invariable
grievous.grave              adjective    grave cost=1.5/0
informational.informatif    adjective    informatif ; informationnel
convex.convexe              adjective    convexe
fruity.fruite               adjective    fruité
godly.pieux                 adjective    pieux
paternal.paternel           adjective    paternel
visceral.visceral           adjective    viscéral
bygone.revolu               adjective    révolu
zoonotic.zoonotique         adjective    zoonotique
lifesaving.salvateur        adjective    salvateur ; vital
inviting.accueillant        adjective    accueillant ; engageant
lovable.adorable            adjective    adorable ; attachant
lacy.en_dentelle            adjective    en dentelle:invariable
relational.relationnel      adjective    relationnel
inorganic.inorganique       adjective    inorganique
dreamy.reveur               adjective    rêveur
aristocratic.aristocratique adjective    aristocratique
lifeless.sans_vie           adjective    sans vie:invariable ; inanimé
vernacular.vernaculaire     adjective    vernaculaire
superstitious.superstitieux adjective    superstitieux
horticultural.horticole     adjective    horticole
unsuspecting.sans_mefiance  adjective    sans méfiance:invariable
hazy.brumeux                adjective    brumeux ; flou
flammable.inflammable       adjective    inflammable
unwieldy.peu_maniable       adjective    peu maniable* ; lourd
auditory.auditif            adjective    auditif
bony.osseux                 adjective    osseux cost=4/0
emeritus.emerite            adjective    émérite
geologic.geologique         adjective    géologique
teal.bleu_canard            adjective    bleu canard:invariable
uncut.non_coupe             adjective    non coupé* ; intégral
fanatic.adj                 adjective    fanatique
homegrown.local             adjective    local cost=1.5/0
accompanying.d_accompagnement adjective    d'accompagnement:invariable
devastating.ruinous         adjective    dévastateur
possessed.haunted           adjective    possédé
secretarial.de_secretariat  adjective    de secrétariat:invariable
hygienic.hygienique         adjective    hygiénique
underprivileged.defavorise  adjective    défavorisé
intravenous.intraveineux    adjective    intraveineux
prosthetic.prothetique      adjective    prothétique
metaphysical.metaphysique   adjective    métaphysique
abhorrent.odieux            adjective    odieux
man_made.artificial         adjective    artificiel ; d'origine humaine:invariable
geostrategic.geostrategique adjective    géostratégique
nonmilitary.non_militaire   adjective    non militaire*
rundown.delabre             adjective    délabré
impromptu.impromptu         adjective    impromptu ; improvisé
bossy.autoritaire           adjective    autoritaire
lukewarm.tiede              adjective    tiède
skilful.habile              adjective    habile ; adroit
unforgivable.impardonnable  adjective    impardonnable
prejudicial.prejudiciable   adjective    préjudiciable (theme:à?)
burdensome.pesant           adjective    pesant ; contraignant
abominable.abominable       adjective    abominable
crystalline.cristallin      adjective    cristallin
grassy.herbeux              adjective    herbeux
luminous.lumineux           adjective    lumineux
melodic.melodique           adjective    mélodique
tubular.tubulaire           adjective    tubulaire
uneducated.sans_instruction adjective    sans instruction:invariable ; inculte
unreleased.inedit           adjective    inédit
wavy.ondule                 adjective    ondulé
unharmed.indemne            adjective    indemne
sentient.sensible           adjective    sensible cost=4/0 ; conscient cost=4/0
overpriced.trop_cher        adjective    trop cher* ; hors de prix:invariable
neonatal.neonatal           adjective    néonatal
branded.de_marque           adjective    de marque:invariable
commanding.imposant         adjective    imposant
observable.observable       adjective    observable
intelligible.intelligible   adjective    intelligible
defiant.provocateur         adjective    provocateur ; rebelle
biochemical.biochimique     adjective    biochimique
gallant.vaillant            adjective    vaillant ; galant
apostolic.apostolique       adjective    apostolique
mercantile.marchand         adjective    marchand ; mercantile
fussy.difficile             adjective    difficile cost=4/0 ; tatillon
shoddy.de_mauvaise_qualite  adjective    de mauvaise qualité:invariable ; bâclé
cranky.grincheux            adjective    grincheux
dreary.morne                adjective    morne ; maussade
unmistakable.caracteristique adjective    caractéristique ; indubitable
remedial.correctif          adjective    correctif ; de rattrapage:invariable
neurotic.nevrose            adjective    névrosé ; névrotique
bumpy.cahoteux              adjective    cahoteux ; bosselé
exploratory.exploratoire    adjective    exploratoire
sadistic.sadique            adjective    sadique
conciliatory.conciliant     adjective    conciliant
fragmentary.fragmentaire    adjective    fragmentaire
antibacterial.antibacterien adjective    antibactérien
craven.lache                adjective    lâche cost=1.5/0
frugal.frugal               adjective    frugal ; économe
shrewd.avise                adjective    avisé ; perspicace
perceptive.perspicace       adjective    perspicace
unhelpful.peu_utile         adjective    peu utile* ; peu serviable*
corny.ringard               adjective    ringard
gubernatorial.de_gouverneur adjective    de gouverneur:invariable
rotational.de_rotation      adjective    de rotation:invariable ; rotatif
untitled.sans_titre         adjective    sans titre:invariable
alight.en_feu               adjective    en feu:invariable
apprehensive.inquiet        adjective    inquiet
methodological.methodologique adjective    méthodologique
consequential.important     adjective    important cost=4/0 ; consécutif
conceited.vaniteux          adjective    vaniteux ; prétentieux
unattainable.inaccessible   adjective    inaccessible ; irréalisable
stoic.stoique               adjective    stoïque
unwell.souffrant            adjective    souffrant
jobless.sans_emploi         adjective    sans emploi:invariable
newfound.nouveau            adjective    nouveau:before cost=4/0 ; retrouvé
circumstantial.circonstanciel adjective    circonstanciel ; indirect
sedentary.sedentaire        adjective    sédentaire
crushing.overwhelming       adjective    écrasant
curved.bent                 adjective    courbe ; incurvé
depressing.gloomy           adjective    déprimant
refined.elegant             adjective    raffiné
refreshing.cool             adjective    rafraîchissant
reinforced.renforce         adjective    renforcé
contiguous.contigu          adjective    contigu:feminine=contiguë:feminine_plural=contiguës
frosty.glacial              adjective    glacial ; givré
ethereal.ethere             adjective    éthéré
platonic.platonique         adjective    platonique
noncommercial.non_commercial adjective    non commercial*
patchy.inegal               adjective    inégal
belligerent.belliqueux      adjective    belliqueux ; belligérant
custodial.privatif_de_liberte adjective    privatif* de liberté
forgetful.distrait          adjective    distrait ; oublieux
fateful.fatidique           adjective    fatidique
convergent.convergent       adjective    convergent
elitist.elitiste            adjective    élitiste
consummate.accompli         adjective    accompli ; consommé
nomadic.nomade              adjective    nomade
inept.incompetent           adjective    incompétent ; inepte
reticent.reticent           adjective    réticent ; réservé
choral.choral               adjective    choral
cretaceous.cretace          adjective    crétacé
familial.familial           adjective    familial
menstrual.menstruel         adjective    menstruel
narcissistic.narcissique    adjective    narcissique
pictorial.pictural          adjective    pictural ; illustré
southbound.en_direction_du_sud adjective    en direction du sud:invariable
fanciful.fantaisiste        adjective    fantaisiste
clear_cut.sharp             adjective    net cost=1.5/0 ; tranché
open_ended.ouvert           adjective    ouvert cost=1.5/0 ; à durée indéterminée:invariable
unorthodox.peu_orthodoxe    adjective    peu orthodoxe*
indistinguishable.indiscernable adjective    indiscernable (theme:de?)
bloodthirsty.sanguinaire    adjective    sanguinaire
watery.aqueux               adjective    aqueux ; larmoyant
philharmonic.philharmonique adjective    philharmonique
scholastic.scolaire         adjective    scolaire ; scolastique
aerodynamic.aerodynamique   adjective    aérodynamique
mammalian.mammalien         adjective    mammalien
watertight.etanche          adjective    étanche
confined.cramped            adjective    confiné
consolidated.consolide      adjective    consolidé
rooted.anchored             adjective    enraciné (theme:dans?) ; ancré (theme:dans?)
structured.structure        adjective    structuré
outgoing.departing          adjective    sortant cost=-1/0
outgoing.sociable           adjective    extraverti ; sociable
inert.inerte                adjective    inerte
pleasurable.agreable        adjective    agréable cost=1.5/0
exorbitant.exorbitant       adjective    exorbitant
forthright.direct           adjective    direct cost=1.5/0 ; franc
observant.observateur       adjective    observateur
dismissive.dedaigneux       adjective    dédaigneux
unannounced.inopine         adjective    inopiné
spurious.fallacieux         adjective    fallacieux
fickle.inconstant           adjective    inconstant ; capricieux
untimely.premature          adjective    prématuré ; inopportun
fallow.en_jachere           adjective    en jachère:invariable
odious.odieux               adjective    odieux
deviant.deviant             adjective    déviant
extraterritorial.extraterritorial adjective    extraterritorial
anatomical.anatomique       adjective    anatomique
elliptical.elliptique       adjective    elliptique
fragrant.parfume            adjective    parfumé ; odorant
ionic.ionique               adjective    ionique
medial.medial               adjective    médial ; médian
panoramic.panoramique       adjective    panoramique
philanthropic.philanthropique adjective    philanthropique
sassy.impertinent           adjective    impertinent ; effronté
translucent.translucide     adjective    translucide
yellowish.jaunatre          adjective    jaunâtre
imprecise.imprecis          adjective    imprécis
impotent.impuissant         adjective    impuissant
instinctive.instinctif      adjective    instinctif
unsecured.non_garanti       adjective    non garanti* ; non sécurisé*
cancerous.cancereux         adjective    cancéreux
nameless.sans_nom           adjective    sans nom:invariable ; anonyme
disorderly.desordonne       adjective    désordonné
expired.out_of_date         adjective    périmé ; expiré
expired.expire              adjective    expiré ; périmé
prolonged.prolonge          adjective    prolongé
spoiled.pampered            adjective    gâté
extraterrestrial.extraterrestre adjective    extraterrestre
shaggy.hirsute              adjective    hirsute
insoluble.insoluble         adjective    insoluble
corrosive.corrosif          adjective    corrosif
materialistic.materialiste  adjective    matérialiste
tasteless.insipide          adjective    insipide ; de mauvais goût:invariable
confrontational.conflictuel adjective    conflictuel ; agressif cost=1.5/0
incessant.incessant         adjective    incessant
touchy.susceptible          adjective    susceptible cost=4/0 ; délicat
stylistic.stylistique       adjective    stylistique
opportunistic.opportuniste  adjective    opportuniste
autoimmune.auto_immun       adjective    auto-immun
desolate.desole             adjective    désolé ; désert
esoteric.esoterique         adjective    ésotérique
pretentious.pretentieux     adjective    prétentieux
airy.aere                   adjective    aéré ; aérien cost=4/0
bubbly.petillant            adjective    pétillant
equestrian.equestre         adjective    équestre
judgmental.moralisateur     adjective    moralisateur ; critique cost=1.5/0
northbound.en_direction_du_nord adjective    en direction du nord:invariable
oblique.oblique             adjective    oblique
disturbed.troubled          adjective    perturbé ; troublé
wan.bleme                   adjective    blême
wired.filaire               adjective    filaire ; câblé
unfulfilled.inassouvi       adjective    inassouvi ; non tenu*
painstaking.minutieux       adjective    minutieux
humanoid.humanoide          adjective    humanoïde
brazen.effronte             adjective    effronté ; éhonté
copious.copieux             adjective    copieux ; abondant
infallible.infaillible      adjective    infaillible
antagonistic.antagoniste    adjective    antagoniste ; hostile cost=1.5/0
marketable.commercialisable adjective    commercialisable
pompous.pompeux             adjective    pompeux
celebratory.festif          adjective    festif
winding.twisting            adjective    sinueux
bootleg.pirate              adjective    pirate ; de contrebande:invariable
unimpressed.peu_impressionne adjective    peu impressionné*
unrelenting.implacable      adjective    implacable ; incessant
rabid.enrage                adjective    enragé
sugary.sucre                adjective    sucré
puffy.bouffi                adjective    bouffi ; gonflé
habitable.habitable         adjective    habitable
impolite.impoli             adjective    impoli
unquestionable.incontestable adjective    incontestable ; indiscutable
talkative.bavard            adjective    bavard
tyrannical.tyrannique       adjective    tyrannique
two_year.de_deux_ans        adjective    de deux ans:invariable cost=3/0
modern_day.moderne          adjective    moderne cost=1.5/0 ; contemporain
curt.sec                    adjective    sec cost=1.5/0 ; cassant
prenatal.prenatal           adjective    prénatal
presumptuous.presomptueux   adjective    présomptueux
aerobic.aerobie             adjective    aérobie
algebraic.algebrique        adjective    algébrique
breathless.essouffle        adjective    essoufflé ; à bout de souffle:invariable
carefree.insouciant         adjective    insouciant
dystopian.dystopique        adjective    dystopique
lewd.obscene                adjective    obscène ; lubrique
nutty.cingle                adjective    cinglé
ornate.orne                 adjective    orné
prophetic.prophetique       adjective    prophétique
coordinated.coordonne       adjective    coordonné
destined.meant              adjective    destiné (theme:à|à+inf?) ; voué (theme:à|à+inf?)
detached.aloof              adjective    détaché
enforced.force              adjective    forcé
flooded.inonde              adjective    inondé
populated.inhabited         adjective    peuplé
stained.tache               adjective    taché
starving.hungry             adjective    affamé
sweeping.wide               adjective    radical ; de grande ampleur:invariable ; de grande envergure:invariable
irritable.irritable         adjective    irritable
auspicious.propice          adjective    propice ; de bon augure:invariable
motley.heteroclite          adjective    hétéroclite ; bigarré
wayward.rebelle             adjective    rebelle ; indocile
penultimate.avant_dernier   adjective    avant-dernier:before
claustrophobic.claustrophobe adjective    claustrophobe
doable.faisable             adjective    faisable
secondhand.d_occasion       adjective    d'occasion:invariable
asymmetrical.asymetrique    adjective    asymétrique
prescriptive.normatif       adjective    normatif ; prescriptif
disloyal.deloyal            adjective    déloyal
biodegradable.biodegradable adjective    biodégradable
tenacious.tenace            adjective    tenace
evasive.evasif              adjective    évasif
insatiable.insatiable       adjective    insatiable
kindred.apparente           adjective    apparenté
movable.mobile              adjective    mobile
distraught.desempare        adjective    désemparé ; bouleversé
halal.halal                 adjective    halal:invariable
audacious.audacieux         adjective    audacieux
disingenuous.hypocrite      adjective    hypocrite ; de mauvaise foi:invariable
tacky.kitsch                adjective    kitsch:invariable ; de mauvais goût:invariable
unattended.sans_surveillance adjective    sans surveillance:invariable
amended.modifie             adjective    modifié
chopped.hache               adjective    haché
departed.defunt             adjective    défunt
melted.fondu                adjective    fondu
neglected.abandoned         adjective    négligé ; délaissé
afoot.en_preparation        adjective    en préparation:invariable
enigmatic.enigmatique       adjective    énigmatique
undeveloped.non_amenage     adjective    non aménagé* ; inexploité
geriatric.geriatrique       adjective    gériatrique
unscathed.indemne           adjective    indemne
faraway.lointain            adjective    lointain
undisturbed.tranquille      adjective    tranquille ; intact
uninformed.mal_informe      adjective    mal informé*
distasteful.deplaisant      adjective    déplaisant
untapped.inexploite         adjective    inexploité
insular.insulaire           adjective    insulaire
radiological.radiologique   adjective    radiologique
cuddly.calin                adjective    câlin
ghostly.fantomatique        adjective    fantomatique
soggy.detrempe              adjective    détrempé ; ramolli
instantaneous.instantane    adjective    instantané
habitual.habituel           adjective    habituel cost=1.5/0
outlandish.extravagant      adjective    extravagant ; saugrenu
ghastly.epouvantable        adjective    épouvantable ; affreux
equine.equin                adjective    équin
primordial.primordial       adjective    primordial
bouncy.rebondissant         adjective    rebondissant ; plein* d'entrain
nifty.astucieux             adjective    astucieux ; chouette
possessive.possessif        adjective    possessif
proximal.proximal           adjective    proximal
transmissible.transmissible adjective    transmissible
defensible.defendable       adjective    défendable
unsatisfied.insatisfait     adjective    insatisfait
ablaze.en_flammes           adjective    en flammes:invariable
biting.mordant              adjective    mordant
contested.conteste          adjective    contesté
cursed.maudit               adjective    maudit
doomed.fated                adjective    condamné (theme:à|à+inf?) ; voué (theme:à?)
favored.privilegie          adjective    privilégié ; favori
fulfilled.epanoui           adjective    épanoui ; comblé
obliged.bound               adjective    obligé (theme:de+inf?) ; tenu (theme:de+inf?)
welcoming.friendly          adjective    accueillant
derelict.a_l_abandon        adjective    à l'abandon:invariable ; délabré
unproductive.improductif    adjective    improductif
lacklustre.terne            adjective    terne
uninterested.indifferent    adjective    indifférent
methodical.methodique       adjective    méthodique
umbilical.ombilical         adjective    ombilical
eventful.mouvemente         adjective    mouvementé
tenuous.tenu                adjective    ténu
demonstrable.demontrable    adjective    démontrable
excruciating.atroce         adjective    atroce ; insoutenable
adrift.a_la_derive          adjective    à la dérive:invariable
palatable.acceptable        adjective    acceptable ; agréable* au goût
egalitarian.egalitaire      adjective    égalitaire
mythological.mythologique   adjective    mythologique
ancillary.auxiliaire        adjective    auxiliaire ; accessoire
alveolar.alveolaire         adjective    alvéolaire
transsexual.transsexuel     adjective    transsexuel
retroactive.retroactif      adjective    rétroactif
hypnotic.hypnotique         adjective    hypnotique
unbreakable.incassable      adjective    incassable
angelic.angelique           adjective    angélique
tectonic.tectonique         adjective    tectonique
militaristic.militariste    adjective    militariste
unusable.inutilisable       adjective    inutilisable
grandiose.grandiose         adjective    grandiose
old_fashioned.dated         adjective    démodé ; vieux jeu:invariable ; à l'ancienne:invariable
unambitious.peu_ambitieux   adjective    peu ambitieux*
top_down.descendant         adjective    descendant
all_time.de_tous_les_temps  adjective    de tous les temps:invariable ; historique cost=-1/0
fact_finding.d_enquete      adjective    d'enquête:invariable ; d'information:invariable
baggy.ample                 adjective    ample
cyclic.cyclique             adjective    cyclique
devotional.de_devotion      adjective    de dévotion:invariable
gabby.bavard                adjective    bavard
invitational.sur_invitation adjective    sur invitation:invariable
indignant.indigne           adjective    indigné
multidimensional.multidimensionnel adjective    multidimensionnel
illusory.illusoire          adjective    illusoire
amusing.funny               adjective    amusant
biased.partial              adjective    partial ; biaisé
disputed.conteste           adjective    contesté
polished.poli               adjective    poli ; soigné
lonesome.solitaire          adjective    solitaire cost=1.5/0
anthropological.anthropologique adjective    anthropologique
disinterested.desinteresse  adjective    désintéressé
multiethnic.multiethnique   adjective    multiethnique
dissimilar.different        adjective    différent (theme:de?) ; dissemblable
gilt.dore                   adjective    doré
heartwarming.reconfortant   adjective    réconfortant ; touchant
parochial.paroissial        adjective    paroissial ; étriqué
utilitarian.utilitaire      adjective    utilitaire ; utilitariste
toothless.edente            adjective    édenté
spotless.impeccable         adjective    impeccable ; immaculé
stinky.puant                adjective    puant
breezy.venteux              adjective    venteux ; désinvolte
wondrous.merveilleux        adjective    merveilleux
phonetic.phonetique         adjective    phonétique
preset.predefini            adjective    prédéfini ; préréglé
matrimonial.matrimonial     adjective    matrimonial
monolithic.monolithique     adjective    monolithique
apologetic.contrit          adjective    contrit ; désolé
detectable.detectable       adjective    détectable ; décelable
aqueous.aqueux              adjective    aqueux
axial.axial                 adjective    axial
curvy.pulpeux               adjective    pulpeux ; sinueux
hyperbolic.hyperbolique     adjective    hyperbolique
morphological.morphologique adjective    morphologique
starry.etoile               adjective    étoilé
supersonic.supersonique     adjective    supersonique
monotonous.monotone         adjective    monotone
nascent.naissant            adjective    naissant
accelerated.accelere        adjective    accéléré
boiling.hot                 adjective    bouillant
glowing.praising            adjective    élogieux
glowing.rougeoyant          adjective    rougeoyant ; élogieux
pleasing.plaisant           adjective    plaisant ; agréable cost=1.5/0
shattered.brise             adjective    brisé ; anéanti
amenable.ouvert             adjective    ouvert (theme:à?) cost=1.5/0 ; disposé (theme:à?)
stochastic.stochastique     adjective    stochastique
superhuman.surhumain        adjective    surhumain
agnostic.agnostique         adjective    agnostique
incomparable.incomparable   adjective    incomparable
endogenous.endogene         adjective    endogène
runny.coulant               adjective    coulant ; liquide
gratuitous.gratuit          adjective    gratuit
succulent.succulent         adjective    succulent
sedate.pose                 adjective    posé ; calme
petrochemical.petrochimique adjective    pétrochimique
unhindered.sans_entrave     adjective    sans entrave:invariable
stuffy.etouffant            adjective    étouffant ; guindé
wobbly.branlant             adjective    branlant ; bancal
quintessential.par_excellence adjective    par excellence:invariable ; typique cost=1.5/0
emotive.emotionnel          adjective    émotionnel ; sensible cost=1.5/0
mouldy.moisi                adjective    moisi
autobiographical.autobiographique adjective    autobiographique
bullish.haussier            adjective    haussier ; optimiste
contextual.contextuel       adjective    contextuel
effortless.sans_effort      adjective    sans effort:invariable ; aisé
masonic.maconnique          adjective    maçonnique
observational.observationnel adjective    observationnel ; d'observation:invariable
tranquil.tranquille         adjective    tranquille ; paisible
squeaky.grincant            adjective    grinçant
nimble.agile                adjective    agile ; leste
destitute.demuni            adjective    démuni ; indigent
cystic.kystique             adjective    kystique
obtainable.disponible       adjective    disponible cost=1.5/0 ; accessible
stirring.emouvant           adjective    émouvant ; vibrant
accusing.accusateur         adjective    accusateur
enclosed.clos               adjective    clos ; ci-joint
frightened.afraid           adjective    effrayé ; apeuré
laden.loaded                adjective    chargé (theme:de?)
preceding.previous          adjective    précédent cost=0.5/0
rewarding.satisfying        adjective    gratifiant ; enrichissant
sporty.sportif              adjective    sportif cost=4/0
especial.particulier        adjective    particulier cost=4/0
bonkers.cingle              adjective    cinglé ; dingue
whimsical.fantaisiste       adjective    fantaisiste ; fantasque
unlicensed.sans_licence     adjective    sans licence:invariable ; sans permis:invariable
coy.faussement_timide       adjective    faussement timide* ; évasif
enviable.enviable           adjective    enviable
creole.creole               adjective    créole
likeable.sympathique        adjective    sympathique
incandescent.incandescent   adjective    incandescent
innocuous.anodin            adjective    anodin ; inoffensif
leaky.perce                 adjective    percé ; non étanche*
masterful.magistral         adjective    magistral
childless.sans_enfant       adjective    sans enfant:invariable
scrappy.decousu             adjective    décousu ; combatif
averse.oppose               adjective    opposé (theme:à?) ; réfractaire (theme:à?)
unrivalled.inegale          adjective    inégalé ; sans égal:invariable
replaceable.remplacable     adjective    remplaçable
astral.astral               adjective    astral
brownish.brunatre           adjective    brunâtre
postdoctoral.postdoctoral   adjective    postdoctoral
resonant.resonnant          adjective    résonnant ; sonore
retinal.retinien            adjective    rétinien
soulful.emouvant            adjective    émouvant ; expressif
stately.majestueux          adjective    majestueux
sociable.sociable           adjective    sociable
deceitful.trompeur          adjective    trompeur ; fourbe
good_looking.handsome       adjective    beau:before ; séduisant
open_minded.tolerant        adjective    ouvert* d'esprit
non_negotiable.non_negociable adjective    non négociable*
first_class.top             adjective    de première classe:invariable ; de premier ordre:invariable
across_the_board.generalise adjective    généralisé ; général cost=1.5/0
deep_sea.d_eau_profonde     adjective    d'eau profonde:invariable ; hauturier
paltry.derisoire            adjective    dérisoire
analytical.analytique       adjective    analytique
faded.delave                adjective    délavé ; fané
imposing.grand              adjective    imposant
retarded.attarde            adjective    attardé
roasted.roti                adjective    rôti ; grillé
unpaid.owed                 adjective    impayé ; non rémunéré*
unpaid.voluntary            adjective    non rémunéré*
weakened.affaibli           adjective    affaibli
omnipresent.omnipresent     adjective    omniprésent
invariant.invariant         adjective    invariant
degenerative.degeneratif    adjective    dégénératif
ambivalent.ambivalent       adjective    ambivalent
convalescent.convalescent   adjective    convalescent
aforesaid.susmentionne      adjective    susmentionné ; précité
photogenic.photogenique     adjective    photogénique
overcast.couvert            adjective    couvert
bigoted.sectaire            adjective    sectaire ; intolérant
putative.presume            adjective    présumé ; putatif
busty.a_forte_poitrine      adjective    à forte poitrine:invariable
figurative.figure           adjective    figuré ; figuratif
midwestern.du_midwest       adjective    du Midwest:invariable
neuronal.neuronal           adjective    neuronal
scoreless.sans_but          adjective    sans but:invariable
jurisdictional.juridictionnel adjective    juridictionnel
paediatric.pediatrique      adjective    pédiatrique
interminable.interminable   adjective    interminable
concealed.dissimule         adjective    dissimulé ; caché
flawed.faulty               adjective    imparfait ; défectueux
forged.falsifie             adjective    falsifié ; contrefait
trusting.confiant           adjective    confiant
unarmed.adj                 adjective    non armé* ; désarmé ; sans armes:invariable
indescribable.indescriptible adjective    indescriptible
irreconcilable.inconciliable adjective    inconciliable ; irréconciliable
boundless.sans_bornes       adjective    sans bornes:invariable ; illimité
alarmist.alarmiste          adjective    alarmiste
cautionary.d_avertissement  adjective    d'avertissement:invariable
unproven.non_prouve         adjective    non prouvé*
altruistic.altruiste        adjective    altruiste
scrupulous.scrupuleux       adjective    scrupuleux
unruly.indiscipline         adjective    indiscipliné ; turbulent
venomous.venimeux           adjective    venimeux
momentary.momentane         adjective    momentané ; passager
sacrificial.sacrificiel     adjective    sacrificiel
postmodern.postmoderne      adjective    postmoderne
irrevocable.irrevocable     adjective    irrévocable
incisive.incisif            adjective    incisif
expendable.sacrifiable      adjective    sacrifiable ; superflu
conversational.conversationnel adjective    conversationnel
groovy.sensass              adjective    sensass:invariable ; cool:invariable
pneumatic.pneumatique       adjective    pneumatique
subterranean.souterrain     adjective    souterrain
livid.furieux               adjective    furieux ; livide
sordid.sordide              adjective    sordide
navigational.de_navigation  adjective    de navigation:invariable
childlike.enfantin          adjective    enfantin
accredited.accredite        adjective    accrédité ; agréé
grilled.grille              adjective    grillé
guiding.directeur           adjective    directeur
recurring.recurrent         adjective    récurrent
gruelling.ereintant         adjective    éreintant ; épuisant
undetected.non_detecte      adjective    non détecté* ; inaperçu
devious.sournois            adjective    sournois ; retors
intractable.insoluble       adjective    insoluble ; intraitable
unfaithful.infidele         adjective    infidèle (theme:à?)
oncoming.venant_en_sens_inverse adjective    venant en sens inverse:invariable
pedagogical.pedagogique     adjective    pédagogique
unholy.impie                adjective    impie ; contre nature:invariable
fraternal.fraternel         adjective    fraternel
unimpeded.sans_entrave      adjective    sans entrave:invariable
antiseptic.antiseptique     adjective    antiseptique
faceless.sans_visage        adjective    sans visage:invariable ; anonyme
meritorious.meritoire       adjective    méritoire
groundless.infonde          adjective    infondé ; sans fondement:invariable
obstinate.obstine           adjective    obstiné
burlesque.burlesque         adjective    burlesque
conical.conique             adjective    conique
egregious.flagrant          adjective    flagrant ; scandaleux
jerky.saccade               adjective    saccadé
lakeside.au_bord_du_lac     adjective    au bord du lac:invariable
metaphorical.metaphorique   adjective    métaphorique
monastic.monastique         adjective    monastique
pesky.agacant               adjective    agaçant ; embêtant
sedimentary.sedimentaire    adjective    sédimentaire
snug.douillet               adjective    douillet ; bien ajusté*
tactile.tactile             adjective    tactile
earthy.terreux              adjective    terreux
illustrative.illustratif    adjective    illustratif ; indicatif
disadvantageous.desavantageux adjective    désavantageux
epithelial.epithelial       adjective    épithélial
unclean.impur               adjective    impur ; sale
hepatic.hepatique           adjective    hépatique
indestructible.indestructible adjective    indestructible
mainline.principal          adjective    principal cost=1.5/0 ; traditionnel cost=1.5/0
undamaged.intact            adjective    intact
blameless.irreprochable     adjective    irréprochable
traceable.tracable          adjective    traçable
accumulated.accumule        adjective    accumulé ; cumulé
contaminated.contamine      adjective    contaminé
daring.bold                 adjective    audacieux ; osé
insulting.rude              adjective    insultant ; injurieux
stranded.stuck              adjective    bloqué ; échoué
unwilling.reluctant         adjective    peu disposé* (theme:à+inf?) ; réticent (theme:à+inf?)
unwilling.reticent          adjective    réticent (theme:à+inf?) ; peu disposé* (theme:à+inf?)
brotherly.fraternel         adjective    fraternel
gummy.gelifie               adjective    gélifié ; collant
nonessential.non_essentiel  adjective    non essentiel*
discernible.perceptible     adjective    perceptible ; discernable
navigable.navigable         adjective    navigable
well_defined.bien_defini    adjective    bien défini*
last_minute.late            adjective    de dernière minute:invariable
all_out.total               adjective    total
drawn_out.interminable      adjective    interminable ; prolongé
world_wide.mondial          adjective    mondial cost=1.5/0
first_rate.de_premier_ordre adjective    de premier ordre:invariable ; excellent cost=1.5/0
uninhabitable.inhabitable   adjective    inhabitable
preclinical.preclinique     adjective    préclinique
pelagic.pelagique           adjective    pélagique
diminutive.minuscule        adjective    minuscule
lumbar.lombaire             adjective    lombaire
orthopedic.orthopedique     adjective    orthopédique
steamy.torride              adjective    torride ; embué
tonal.tonal                 adjective    tonal
ultrasonic.ultrasonique     adjective    ultrasonique ; à ultrasons:invariable
unsung.meconnu              adjective    méconnu
repugnant.repugnant         adjective    répugnant
unfathomable.insondable     adjective    insondable
fecal.fecal                 adjective    fécal
uninhabited.inhabite        adjective    inhabité
unrestrained.effrene        adjective    effréné ; sans retenue:invariable
euphoric.euphorique         adjective    euphorique
immeasurable.incommensurable adjective    incommensurable
chilling.scary              adjective    glaçant ; effrayant
coated.enduit               adjective    enduit ; enrobé
deprived.poor               adjective    défavorisé ; démuni
drained.epuise              adjective    épuisé ; vidé
insured.assure              adjective    assuré
intriguing.curious          adjective    intrigant ; fascinant
simplified.simplifie        adjective    simplifié
extracellular.extracellulaire adjective    extracellulaire
fractional.fractionnaire    adjective    fractionnaire
feathered.a_plumes          adjective    à plumes:invariable
incendiary.incendiaire      adjective    incendiaire
leisurely.tranquille        adjective    tranquille
fearsome.redoutable         adjective    redoutable
hospitable.hospitalier      adjective    hospitalier ; accueillant
crass.grossier              adjective    grossier
bottomless.sans_fond        adjective    sans fond:invariable
drinkable.potable           adjective    potable ; buvable
repellent.repoussant        adjective    repoussant
torrential.torrentiel       adjective    torrentiel
interfaith.interreligieux   adjective    interreligieux ; interconfessionnel
deflationary.deflationniste adjective    déflationniste
pushy.insistant             adjective    insistant
nefarious.infame            adjective    infâme ; malfaisant
endothelial.endothelial     adjective    endothélial
rheumatoid.rhumatoide       adjective    rhumatoïde
idyllic.idyllique           adjective    idyllique
inconsiderate.sans_egards   adjective    sans égards:invariable ; irréfléchi
intrepid.intrepide          adjective    intrépide
undated.non_date            adjective    non daté*
airtight.hermetique         adjective    hermétique
delirious.delirant          adjective    délirant
coincidental.fortuit        adjective    fortuit
expectant.plein_d_attente   adjective    plein* d'attente
inexhaustible.inepuisable   adjective    inépuisable
impaired.deficient          adjective    déficient ; altéré
visually_impaired.blind     adjective    malvoyant
stunned.amazed              adjective    stupéfait ; abasourdi
astonishing.amazing         adjective    étonnant ; stupéfiant
enduring.lasting            adjective    durable
frightening.scary           adjective    effrayant
outdated.obsolete           adjective    dépassé ; obsolète ; désuet:feminine=désuète:feminine_plural=désuètes
soaked.wet                  adjective    trempé
narrow_minded.bigoted       adjective    étroit* d'esprit ; borné
left_handed.person          adjective    gaucher
high_tech.modern            adjective    de haute technologie:invariable ; de pointe:invariable ; high-tech:invariable
tempting.attractive         adjective    tentant
accustomed.used             adjective    habitué (theme:à|à+inf?)
deserted.empty              adjective    désert
conflicting.clashing        adjective    contradictoire
enlarged.wider              adjective    élargi ; agrandi
thriving.prosperous         adjective    florissant ; prospère
comforting.soothing         adjective    réconfortant
thrilling.exciting          adjective    palpitant ; passionnant
exhausting.tiring           adjective    épuisant
real_time.live              adjective    en temps réel:invariable
state_of_the_art.modern     adjective    de pointe:invariable ; ultramoderne
deserving.worthy            adjective    méritant
disgusted.revolted          adjective    dégoûté (theme:par?) ; écœuré (theme:par?)
swollen.puffy               adjective    enflé ; gonflé
intimidating.daunting       adjective    intimidant
prevailing.dominant         adjective    dominant ; en vigueur:invariable
concluding.final            adjective    final cost=1.5/0
ensuing.following           adjective    consécutif
stimulating.exciting        adjective    stimulant
striped.lined               adjective    rayé
alarming.worrying           adjective    alarmant
impending.adj               adjective    imminent
strained.tense              adjective    tendu
cutting_edge.advanced       adjective    de pointe:invariable
well_off.rich               adjective    aisé
hardened.seasoned           adjective    endurci
inhabited.lived_in          adjective    habité
staggering.amazing          adjective    stupéfiant ; ahurissant
troubling.worrying          adjective    troublant ; inquiétant
disadvantaged.poor          adjective    défavorisé
enlightened.wise            adjective    éclairé
never_ending.endless        adjective    sans fin:invariable ; interminable
same_sex.couple             adjective    de même sexe:invariable ; homosexuel
high_end.luxury             adjective    haut de gamme:invariable
high_ranking.rank           adjective    de haut rang:invariable ; haut placé*
on.switched                 adjective    allumé ; activé
todays.current              adjective    d'aujourd'hui:invariable ; actuel cost=1.5/0
case_sensitive.letter       adjective    sensible* à la casse
next_door.neighbouring      adjective    d'à côté:invariable ; voisin cost=1.5/0
little_known.obscure        adjective    peu connu* ; méconnu
resulting.consequent        adjective    résultant
read_only.software          adjective    en lecture seule:invariable
third_party.relational      adjective    tiers:feminine=tierce:feminine_plural=tierces
french_speaking.language    adjective    francophone
english_speaking.language   adjective    anglophone
far_reaching.wide           adjective    de grande portée:invariable ; ambitieux ; de grande envergure:invariable
far_fetched.unlikely        adjective    tiré* par les cheveux
made_to_measure.custom      adjective    sur mesure:invariable
hard_working.diligent       adjective    travailleur
low_income.poor             adjective    à faible revenu:invariable
post_war.period             adjective    d'après-guerre:invariable
above_mentioned.cited       adjective    susmentionné ; précité
african_american.people     adjective    afro-américain
short_sighted.myopic        adjective    myope ; à courte vue:invariable
media.relational            adjective    médiatique
medium_sized.size           adjective    de taille moyenne:invariable ; moyen
failed.unsuccessful         adjective    raté ; manqué
multiple_choice.test        adjective    à choix multiples:invariable
targeted.focused            adjective    ciblé
fully_fledged.complete      adjective    à part entière:invariable
drop_down.menu              adjective    déroulant
general_purpose.versatile   adjective    polyvalent ; à usage général:invariable
fucked.doomed               adjective    foutu
added.extra                 adjective    supplémentaire ; ajouté
low_fat.food                adjective    allégé ; pauvre* en matières grasses
single_use.disposable       adjective    à usage unique:invariable
top_of_the_range.luxury     adjective    haut de gamme:invariable
