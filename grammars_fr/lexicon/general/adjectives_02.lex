# Adjectives by the frequency of their English headword, from rank 1501.
suspicious.distrustful      adjective    méfiant (theme:envers?) ; soupçonneux (theme:envers?)
optimistic.hopeful          adjective    optimiste (theme:sur?)
profitable.lucrative        adjective    rentable ; profitable
disastrous.terrible         adjective    désastreux ; catastrophique
learned.erudite             adjective    savant ; érudit
symbolic.token              adjective    symbolique
imperial.empire             adjective    impérial
nationalist.view            adjective    nationaliste
procedural.process          adjective    procédural ; de procédure:invariable
gradual.slow                adjective    progressif ; graduel
legendary.famous            adjective    légendaire
anonymous.unnamed           adjective    anonyme
accountable.responsible     adjective    responsable (theme:de?)
outdoor.outside             adjective    de plein air:invariable ; extérieur cost=1.5/0 ; en plein air:invariable
magical.magic               adjective    magique
agreed.settled              adjective    convenu
automobile.relational       adjective    automobile
artistic.art                adjective    artistique
restrictive.limiting        adjective    restrictif
vocational.job              adjective    professionnel cost=1.5/0
cuban.nation                adjective    cubain
hybrid.mixed                adjective    hybride
fatal.deadly                adjective    mortel ; fatal
in_bloom.flowering          adjective    en fleurs:invariable
viral.virus                 adjective    viral
cosmetic.beauty             adjective    cosmétique ; esthétique cost=2.5/0
intermediate.middle         adjective    intermédiaire
covered.coated              adjective    couvert (theme:de?) ; recouvert (theme:de?)
forced.compelled            adjective    forcé
medicinal.healing           adjective    médicinal
gentle.soft                 adjective    doux
gentle.slight               adjective    léger cost=1.5/0
selfish.egoistic            adjective    égoïste
arbitrary.random            adjective    arbitraire
ideological.beliefs         adjective    idéologique
problematic.difficult       adjective    problématique
hazardous.dangerous         adjective    dangereux cost=1.5/0
roast.cooked                adjective    rôti
welsh.nation                adjective    gallois
subsidiary.secondary        adjective    subsidiaire
hostile.unfriendly          adjective    hostile (theme:à|envers?)
ritual.ceremonial           adjective    rituel
incorrect.wrong             adjective    incorrect cost=1.2/0 ; erroné cost=0.5/1 ; inexact
afghan.nation               adjective    afghan
short_term.duration         adjective    à court terme:invariable
definitive.final            adjective    définitif
fragile.delicate            adjective    fragile
mysterious.strange          adjective    mystérieux
consecutive.successive      adjective    consécutif
congressional.congress      adjective    du Congrès:invariable
wireless.radio              adjective    sans fil:invariable
countless.many              adjective    innombrable:before
trans_european.network      adjective    transeuropéen
romanian.nation             adjective    roumain
unlimited.boundless         adjective    illimité
definite.certain            adjective    précis cost=1.5/0 ; certain cost=1.5/0 ; défini
slim.thin                   adjective    mince ; svelte
slim.slight                 adjective    faible ; maigre
savage.fierce               adjective    sauvage ; féroce
unilateral.one_sided        adjective    unilatéral
rental.relational           adjective    de location:invariable ; locatif
sandy.sand                  adjective    sablonneux ; de sable:invariable
deaf.hearing                adjective    sourd (theme:à?)
influential.powerful        adjective    influent
foul.vile                   adjective    infect ; immonde ; ignoble
sore.painful                adjective    douloureux ; endolori
faithful.loyal              adjective    fidèle (theme:à?)
eager.keen                  adjective    impatient (theme:de+inf?) ; désireux (theme:de+inf?)
mock.fake                   adjective    simulé ; factice
freezing.cold               adjective    glacial ; gelé
kidney.relational           adjective    rénal
metropolitan.city           adjective    métropolitain
passionate.ardent           adjective    passionné (theme:par|de?)
vintage.old                 adjective    vintage:invariable ; d'époque:invariable
immense.huge                adjective    immense
robust.strong               adjective    robuste ; solide cost=0/1
autonomous.independent      adjective    autonome
surrounding.nearby          adjective    environnant
tense.strained              adjective    tendu
kurdish.people              adjective    kurde
magnetic.force              adjective    magnétique
editorial.press             adjective    éditorial ; rédactionnel
veterinary.animal           adjective    vétérinaire
irresponsible.careless      adjective    irresponsable
indie.independent           adjective    indépendant cost=4/0 ; indé:invariable
notable.remarkable          adjective    notable ; remarquable cost=1/0
infinite.endless            adjective    infini
miserable.unhappy           adjective    malheureux ; misérable
rocky.stony                 adjective    rocheux ; rocailleux
rocky.shaky                 adjective    mouvementé ; instable cost=1.5/0
reproductive.breeding       adjective    reproductif ; reproducteur
bulgarian.nation            adjective    bulgare
northwest.relational        adjective    nord-ouest:invariable
beloved.dear                adjective    bien-aimé
theoretical.abstract        adjective    théorique
extremist.view              adjective    extrémiste
radioactive.nuclear         adjective    radioactif
occasional.rare             adjective    occasionnel
irrelevant.unrelated        adjective    hors de propos:invariable ; non pertinent* ; sans importance:invariable
fortunate.lucky             adjective    chanceux
in_disguise.masked          adjective    déguisé
pragmatic.practical         adjective    pragmatique
unbelievable.incredible     adjective    incroyable
excited.eager               adjective    enthousiaste ; excité (theme:par|de+inf?) ; impatient (theme:de+inf?)
cardinal.chief              adjective    cardinal
southeast.relational        adjective    sud-est:invariable
lengthy.long                adjective    long:before
pathetic.pitiful            adjective    pathétique ; pitoyable ; lamentable
stringent.strict            adjective    strict cost=1.5/0 ; rigoureux
indonesian.nation           adjective    indonésien
capitalist.system           adjective    capitaliste
atomic.nuclear              adjective    atomique
magnificent.splendid        adjective    magnifique
spectacular.striking        adjective    spectaculaire
risky.dangerous             adjective    risqué
teenage.adolescent          adjective    adolescent
understandable.clear        adjective    compréhensible
outermost.remote            adjective    ultrapériphérique
underway.ongoing            adjective    en cours:invariable
athletic.sporty             adjective    athlétique ; sportif
continental.land            adjective    continental
automotive.car              adjective    automobile
ignorant.unaware            adjective    ignorant
changing.shifting           adjective    changeant ; en évolution:invariable
knowing.complicit           adjective    entendu ; complice
cult.iconic                 adjective    culte
detrimental.harmful         adjective    préjudiciable (theme:à?) ; nuisible (theme:à?)
nigerian.nation             adjective    nigérian
deliberate.intended         adjective    délibéré ; intentionnel
mighty.powerful             adjective    puissant cost=1.5/0
preparatory.preliminary     adjective    préparatoire
precautionary.careful       adjective    de précaution:invariable
adjacent.next               adjective    adjacent (theme:à?)
polite.courteous            adjective    poli (theme:avec|envers?)
nordic.north                adjective    nordique
obscure.unclear             adjective    obscur
sunny.bright                adjective    ensoleillé
sunny.cheerful              adjective    radieux
void.invalid                adjective    nul
crude.raw                   adjective    brut cost=1.5/0
crude.coarse                adjective    grossier ; rudimentaire
eternal.endless             adjective    éternel
linear.straight             adjective    linéaire
rigorous.strict             adjective    rigoureux
intimate.close              adjective    intime
alcoholic.drink             adjective    alcoolisé ; alcoolique
invisible.unseen            adjective    invisible
concerned.worried           adjective    préoccupé (theme:par|que+subj?) ; inquiet (theme:de|pour|que+subj?)
concerned.involved          adjective    concerné
existing.present            adjective    existant ; actuel cost=1.5/0
operating.business          adjective    d'exploitation:invariable ; de fonctionnement:invariable
paying.profitable           adjective    payant
cautious.careful            adjective    prudent
successive.consecutive      adjective    successif
steep.slope                 adjective    raide cost=0/3 ; abrupt ; escarpé
steep.price                 adjective    élevé cost=4/0 ; fort:before
worthwhile.useful           adjective    utile cost=1.5/0 ; intéressant cost=1.5/0
provincial.region           adjective    provincial
victorian.era               adjective    victorien
blonde.hair                 adjective    blond
feasible.possible           adjective    faisable ; réalisable
confidential.secret         adjective    confidentiel
straightforward.simple      adjective    simple cost=1.5/0 ; direct cost=1.5/0
inland.interior             adjective    intérieur
faint.weak                  adjective    faible ; léger cost=1.5/0
courageous.brave            adjective    courageux
token.symbolic              adjective    symbolique cost=1.5/0
synthetic.artificial        adjective    synthétique
instrumental.key            adjective    déterminant (theme:dans?)
instrumental.music          adjective    instrumental
prepared.willing            adjective    prêt (theme:à+inf|à?) ; disposé (theme:à+inf?) ; préparé (theme:à+inf|à?)
southwest.relational        adjective    sud-ouest:invariable
privileged.favoured         adjective    privilégié
paramount.supreme           adjective    primordial
large_scale.size            adjective    à grande échelle:invariable ; de grande envergure:invariable ; de grande ampleur:invariable
euro_mediterranean.region   adjective    euro-méditerranéen
subtle.fine                 adjective    subtil
kindly.benevolent           adjective    bienveillant
civic.citizen               adjective    civique ; citoyen
dental.teeth                adjective    dentaire
pakistani.nation            adjective    pakistanais
infectious.disease          adjective    infectieux ; contagieux
naive.innocent              adjective    naïf
petty.small_minded          adjective    mesquin ; insignifiant
nationwide.national         adjective    national
persistent.lasting          adjective    persistant ; tenace
iconic.famous               adjective    emblématique ; iconique
splendid.great              adjective    splendide
cognitive.mental            adjective    cognitif
molecular.chemistry         adjective    moléculaire
ministerial.government      adjective    ministériel
pointless.futile            adjective    inutile cost=1.5/0 ; vain
audiovisual.media           adjective    audiovisuel
facial.face                 adjective    facial ; du visage:invariable
stark.sharp                 adjective    frappant ; saisissant ; austère
wholesale.trade             adjective    de gros:invariable
wholesale.sweeping          adjective    massif cost=1.5/0 ; systématique
authentic.genuine           adjective    authentique
erect.upright               adjective    dressé ; droit
tricky.difficult            adjective    délicat ; épineux
shallow.depth               adjective    peu profond*
shallow.superficial         adjective    superficiel
liable.responsible          adjective    responsable (theme:de?)
liable.likely               adjective    susceptible (theme:de+inf?) ; passible (theme:de?)
utter.complete              adjective    total ; absolu
optical.light               adjective    optique
fond.loving                 adjective    tendre ; affectueux
tibetan.nation              adjective    tibétain
derivative.derived          adjective    dérivé
sleepy.drowsy               adjective    somnolent ; endormi
manifest.obvious            adjective    manifeste
surgical.operation          adjective    chirurgical
geographic.spatial          adjective    géographique
secular.lay                 adjective    laïque ; séculier
macroeconomic.economy       adjective    macroéconomique
fierce.ferocious            adjective    féroce ; acharné ; farouche
indispensable.essential     adjective    indispensable (theme:à|pour?)
ineffective.useless         adjective    inefficace
interactive.responsive      adjective    interactif
advanced.developed          adjective    avancé ; de pointe:invariable
flying.airborne             adjective    volant
tired.weary                 adjective    fatigué
tired.fed_up                adjective    fatigué (theme:de+inf|de?) cost=0.5/0 ; las:feminine=lasse:feminine_plural=lasses (theme:de|de+inf?)
skinny.thin                 adjective    maigre
compact.small               adjective    compact
homosexual.gay              adjective    homosexuel
bizarre.odd                 adjective    bizarre
adorable.cute               adjective    adorable
median.middle               adjective    médian
foolish.silly               adjective    stupide ; insensé ; idiot
destructive.harmful         adjective    destructeur
fabulous.wonderful          adjective    fabuleux
creepy.scary                adjective    flippant ; sinistre ; glauque
selective.choosy            adjective    sélectif
quantum.physics             adjective    quantique
offshore.sea                adjective    offshore:invariable ; en mer:invariable ; extracôtier
speedy.fast                 adjective    rapide cost=1.5/0 ; prompt
inherent.intrinsic          adjective    inhérent (theme:à?)
unreasonable.excessive      adjective    déraisonnable
mathematical.math           adjective    mathématique
lively.animated             adjective    animé ; vif cost=1.5/0 ; vivant cost=1.5/0
dating.romance              adjective    de rencontre:invariable
filled.full                 adjective    rempli (theme:de?)
fixed.set                   adjective    fixe
intended.meant              adjective    destiné (theme:à|à+inf?) ; prévu (theme:pour|pour+inf?)
glorious.splendid           adjective    glorieux
enthusiastic.keen           adjective    enthousiaste
neat.tidy                   adjective    soigné ; net cost=5/3 ; ordonné
neat.great                  adjective    chouette ; astucieux
aggregate.total             adjective    global ; agrégé
sheer.pure                  adjective    pur:before
sheer.steep                 adjective    abrupt ; à pic:invariable
landmark.historic           adjective    historique cost=-1/0
vicious.cruel               adjective    vicieux ; brutal ; cruel
medieval.era                adjective    médiéval
mainland.relational         adjective    continental
static.still                adjective    statique
proactive.active            adjective    proactif
indoor.inside               adjective    intérieur ; en salle:invariable ; couvert
tribal.tribe                adjective    tribal
balkan.region               adjective    balkanique
comparative.relative        adjective    comparatif
occupational.work           adjective    professionnel cost=1.5/0
sober.not_drunk             adjective    sobre ; sérieux
premature.early             adjective    prématuré
nude.naked                  adjective    nu
listed.stock                adjective    coté
noted.famous                adjective    réputé (theme:pour?) ; célèbre (theme:pour?) cost=1.5/0
planned.scheduled           adjective    prévu (theme:pour?) ; planifié
younger.sibling             adjective    cadet
dense.thick                 adjective    dense
thermal.heat                adjective    thermique
optional.elective           adjective    facultatif ; optionnel
incompatible.conflicting    adjective    incompatible (theme:avec?)
handy.useful                adjective    pratique ; commode
martial.war                 adjective    martial
seasonal.season             adjective    saisonnier
thankful.grateful           adjective    reconnaissant (theme:de|pour?)
peripheral.outer            adjective    périphérique
northeast.relational        adjective    nord-est:invariable
endangered.threatened       adjective    menacé ; en voie de disparition:invariable
combined.joint              adjective    combiné ; conjugué
connected.related           adjective    lié (theme:à?) ; connecté (theme:à?)
connected.linked            adjective    connecté (theme:à?) ; lié (theme:à?)
increasing.growing          adjective    croissant
shared.common               adjective    partagé ; commun cost=0.5/0
shared.common_2             adjective    commun ; partagé
stuck.trapped               adjective    coincé ; bloqué
surprised.astonished        adjective    surpris (theme:de|par|de+inf|que+subj?) ; étonné (theme:de|par|de+inf|que+subj?)
topical.current             adjective    d'actualité:invariable
aging.older                 adjective    vieillissant
socio_economic.society      adjective    socio-économique
norwegian.nation            adjective    norvégien
fringe.marginal             adjective    marginal
redundant.superfluous       adjective    redondant ; superflu
unaware.ignorant            adjective    inconscient (theme:de?)
distinctive.typical         adjective    distinctif ; caractéristique
intact.whole                adjective    intact
resistant.proof             adjective    résistant (theme:à?)
drastic.severe              adjective    drastique ; radical ; draconien
vain.futile                 adjective    vain
vain.conceited              adjective    vaniteux
pedestrian.relational       adjective    piétonnier
non_governmental.ngo        adjective    non gouvernemental*
applied.practical           adjective    appliqué
grown.adult                 adjective    adulte
testing.difficult           adjective    éprouvant
operative.working           adjective    opérationnel
bent.crooked                adjective    tordu ; courbé
bent.determined             adjective    résolu (theme:à+inf?)
furious.angry               adjective    furieux (theme:contre?)
self_employed.freelance     adjective    indépendant cost=1.5/0
incapable.unable            adjective    incapable (theme:de|de+inf?)
shitty.bad                  adjective    merdique
composite.mixed             adjective    composite
substantive.real            adjective    de fond:invariable ; substantiel
developing.poor             adjective    en développement:invariable ; en voie de développement:invariable
falling.declining           adjective    en baisse:invariable
rigid.stiff                 adjective    rigide
hollow.empty                adjective    creux
antique.old                 adjective    ancien cost=4/0 ; antique
third_country.foreign       adjective    de pays tiers:invariable
own_initiative.parliament   adjective    d'initiative:invariable
multiannual.years           adjective    pluriannuel
unstable.shaky              adjective    instable
juvenile.young              adjective    juvénile
hopeful.optimistic          adjective    optimiste ; plein* d'espoir
unrealistic.impractical     adjective    irréaliste
incomprehensible.unclear    adjective    incompréhensible
dull.boring                 adjective    ennuyeux ; monotone
dull.dim                    adjective    terne
dull.pain                   adjective    sourd
committed.dedicated         adjective    engagé (theme:dans?) ; déterminé (theme:à+inf?) ; attaché (theme:à?)
focused.attentive           adjective    concentré (theme:sur?) cost=2.5/0 ; axé (theme:sur?)
reluctant.unwilling         adjective    réticent (theme:à+inf?) ; peu disposé* (theme:à+inf?)
aesthetic.beauty            adjective    esthétique
incomplete.partial          adjective    incomplet:feminine=incomplète:feminine_plural=incomplètes ; inachevé
therapeutic.healing         adjective    thérapeutique
fruitful.productive         adjective    fructueux
needless.unnecessary        adjective    inutile cost=1.5/0
tactical.strategy           adjective    tactique
stiff.rigid                 adjective    raide cost=0/1 ; rigide
stiff.harsh                 adjective    sévère cost=1.5/0 ; rude
metric.system               adjective    métrique
buddhist.religion           adjective    bouddhiste
analytic.logical            adjective    analytique
affected.hit                adjective    touché (theme:par?) ; concerné (theme:par?) cost=1.5/0 ; affecté (theme:par?)
approved.authorized         adjective    agréé ; approuvé
determined.resolute         adjective    déterminé (theme:à+inf?) ; résolu (theme:à+inf?) ; décidé (theme:à+inf?)
extended.long               adjective    prolongé ; étendu
mixed.varied                adjective    mixte ; mélangé
mixed.ambivalent            adjective    mitigé
reduced.lower               adjective    réduit
quarterly.periodic          adjective    trimestriel
incoming.arriving           adjective    entrant
incoming.new                adjective    nouveau:before cost=4/0
unconscious.senseless       adjective    inconscient ; sans connaissance:invariable
optimal.best                adjective    optimal
authoritarian.strict        adjective    autoritaire
shameful.disgraceful        adjective    honteux
serbian.nation              adjective    serbe
recreational.leisure        adjective    récréatif ; de loisir:invariable
questionable.doubtful       adjective    discutable ; douteux ; contestable
interstate.states           adjective    interétatique
outrageous.shocking         adjective    scandaleux ; révoltant
dimensional.space           adjective    dimensionnel
allergic.reaction           adjective    allergique (theme:à?)
dreadful.awful              adjective    épouvantable ; affreux ; terrible
provisional.temporary       adjective    provisoire cost=1.5/0
complementary.matching      adjective    complémentaire
dying.moribund              adjective    mourant
elected.chosen              adjective    élu
experienced.skilled         adjective    expérimenté ; chevronné
inspired.brilliant          adjective    inspiré
passing.brief               adjective    passager
remaining.left              adjective    restant
worried.anxious             adjective    inquiet (theme:de|pour|que+subj?) ; préoccupé (theme:par|que+subj?)
discriminatory.unfair       adjective    discriminatoire
conditional.dependent       adjective    conditionnel ; subordonné (theme:à?)
inconsistent.contradictory  adjective    incohérent ; incompatible (theme:avec?)
statutory.legal             adjective    légal cost=1.5/0 ; statutaire ; réglementaire
prone.liable                adjective    sujet (theme:à|à+inf?) ; enclin (theme:à|à+inf?)
fascist.view                adjective    fasciste
circular.round              adjective    circulaire
renowned.famous             adjective    renommé (theme:pour?) ; réputé (theme:pour?)
in_depth.thorough           adjective    approfondi
vegan.diet                  adjective    végan ; végétalien
broadband.relational        adjective    à haut débit:invariable
blunt.frank                 adjective    direct cost=1.5/0 ; brusque
blunt.dull                  adjective    émoussé ; contondant
parental.parents            adjective    parental
orthodox.traditional        adjective    orthodoxe
thirsty.dry                 adjective    assoiffé
superb.excellent            adjective    superbe
philosophical.thought       adjective    philosophique
unsatisfactory.poor         adjective    insatisfaisant
sweet_and_sour.taste        adjective    aigre-doux:feminine=aigre-douce:feminine_plural=aigre-douces
sour.taste                  adjective    aigre ; acide
verbal.spoken               adjective    verbal
prosperous.rich             adjective    prospère
governmental.state          adjective    gouvernemental
outright.total              adjective    pur* et simple* ; catégorique
architectural.design        adjective    architectural
bankrupt.insolvent          adjective    en faillite:invariable
explanatory.clarifying      adjective    explicatif
vigilant.watchful           adjective    vigilant
sectoral.industry           adjective    sectoriel
high_quality.good           adjective    de haute qualité:invariable ; de qualité:invariable ; de grande qualité:invariable
protestant.religion         adjective    protestant
lame.poor                   adjective    nul ; minable
lame.limping                adjective    boiteux
lethal.deadly               adjective    mortel ; létal
chosen.selected             adjective    choisi ; élu
improved.better             adjective    amélioré
obsolete.outdated           adjective    obsolète
differential.varying        adjective    différentiel
unpleasant.nasty            adjective    désagréable ; déplaisant
vegetarian.diet             adjective    végétarien
counterfeit.fake            adjective    contrefait ; faux:before
slovak.nation               adjective    slovaque
incumbent.sitting           adjective    sortant cost=-1/0 ; en exercice:invariable
scared_to_death.afraid      adjective    mort* de peur
scared.afraid               adjective    effrayé
dwarf.small                 adjective    nain
predictable.expected        adjective    prévisible
amber.color                 adjective    ambré
militant.combative          adjective    militant
memorable.notable           adjective    mémorable
oval.shape                  adjective    ovale
indicative.suggestive       adjective    indicatif (theme:de?) ; révélateur (theme:de?)
overhead.aerial             adjective    aérien cost=1.5/0
quantitative.amount         adjective    quantitatif
enjoyable.pleasant          adjective    agréable cost=1.5/0 ; plaisant
intolerable.unbearable      adjective    intolérable ; insupportable
goddamn.damned              adjective    foutu:before ; fichu:before
portable.mobile             adjective    portable ; portatif
acoustic.sound              adjective    acoustique
contradictory.conflicting   adjective    contradictoire
well_known.famous           adjective    bien connu* ; célèbre cost=1/0
armed.weapon                adjective    armé (theme:de?)
supranational.international adjective    supranational
stressful.tense             adjective    stressant
yearly.annual               adjective    annuel
disciplinary.punishment     adjective    disciplinaire
elder.older                 adjective    aîné
rainy.wet                   adjective    pluvieux
unchanged.same              adjective    inchangé
systemic.system             adjective    systémique
polar.pole                  adjective    polaire
mortal.deadly               adjective    mortel
partisan.biased             adjective    partisan
duplicate.copied            adjective    en double:invariable ; dupliqué
articulate.fluent           adjective    éloquent
humane.kind                 adjective    humain
notorious.infamous          adjective    notoire ; tristement célèbre*
disproportionate.excessive  adjective    disproportionné
elegant.graceful            adjective    élégant
exotic.foreign              adjective    exotique
staple.basic                adjective    de base:invariable
imperialist.empire          adjective    impérialiste
vigorous.energetic          adjective    vigoureux ; énergique
dedicated.devoted           adjective    dévoué ; dédié
dedicated.assigned          adjective    dédié (theme:à?) ; consacré (theme:à?)
trained.skilled             adjective    formé ; qualifié ; entraîné
unlawful.illegal            adjective    illégal ; illicite
terrific.great              adjective    formidable ; génial
aforementioned.cited        adjective    susmentionné ; précité
binary.two                  adjective    binaire
biblical.bible              adjective    biblique
exemplary.model             adjective    exemplaire
hardcore.extreme            adjective    hardcore:invariable ; inconditionnel
pre_accession.eu            adjective    de préadhésion:invariable
catastrophic.disastrous     adjective    catastrophique
in_sync.together            adjective    synchronisé ; en phase:invariable
sympathetic.caring          adjective    compatissant ; compréhensif
sympathetic.favorable       adjective    favorable (theme:à?) cost=1.5/0
unresolved.open             adjective    non résolu* ; en suspens:invariable cost=0.5/0
unwanted.undesired          adjective    indésirable ; non désiré*
albanian.nation             adjective    albanais
imminent.near               adjective    imminent
stern.severe                adjective    sévère cost=1.5/0
aerial.air                  adjective    aérien cost=1.5/0
horrific.awful              adjective    horrible ; atroce ; effroyable
yugoslav.nation             adjective    yougoslave
subordinate.lower           adjective    subordonné (theme:à?) ; subalterne
overweight.heavy            adjective    en surpoids:invariable
stray.lost                  adjective    errant ; perdu
ironic.wry                  adjective    ironique
transgender.identity        adjective    transgenre
transnational.international adjective    transnational
stubborn.obstinate          adjective    têtu ; obstiné ; entêté
flagship.leading            adjective    phare
eventual.final              adjective    final cost=1.5/0 ; ultime
grassroots.popular          adjective    de base:invariable ; populaire cost=1.5/0 ; de terrain:invariable
thematic.topic              adjective    thématique
totalitarian.regime         adjective    totalitaire
overdue.late                adjective    en retard:invariable ; attendu* depuis longtemps
addicted.hooked             adjective    accro (theme:à?) ; dépendant (theme:à|de?)
unsafe.dangerous            adjective    dangereux cost=1.5/0 ; peu sûr*
arrogant.haughty            adjective    arrogant
mid_term.halfway            adjective    à mi-parcours:invariable ; de mi-mandat:invariable
precarious.unstable         adjective    précaire
promotional.marketing       adjective    promotionnel
ample.plentiful             adjective    ample:before ; abondant
suburban.outskirts          adjective    de banlieue:invariable ; suburbain ; périurbain
underwater.submerged        adjective    sous-marin
high_level.rank             adjective    de haut niveau:invariable
insecure.unsafe             adjective    précaire ; peu sûr* ; non sécurisé*
insecure.anxious            adjective    anxieux ; complexé
undergraduate.level         adjective    de premier cycle:invariable
ginger.hair                 adjective    roux
scandalous.shocking         adjective    scandaleux
thoughtful.considerate      adjective    attentionné ; prévenant
thoughtful.reflective       adjective    réfléchi ; pensif
exterior.outer              adjective    extérieur cost=1.5/0
anal.body                   adjective    anal
sceptical.doubtful          adjective    sceptique (theme:sur?)
unsuccessful.failed         adjective    infructueux ; vain
unsuccessful.rejected       adjective    non retenu* ; malheureux
accidental.chance           adjective    accidentel ; fortuit
checked.pattern             adjective    à carreaux:invariable
driven.motivated            adjective    motivé ; déterminé
linked.connected            adjective    lié (theme:à?)
bald.hairless               adjective    chauve
sonic.sound                 adjective    sonique ; sonore
messy.untidy                adjective    en désordre:invariable ; désordonné ; compliqué cost=1.5/0
failing.weak                adjective    défaillant
prospective.potential       adjective    potentiel ; futur:before ; éventuel
charitable.charity          adjective    caritatif ; charitable
meaningless.senseless       adjective    dénué* de sens ; vide* de sens ; insignifiant
psychic.mental              adjective    psychique
dubious.doubtful            adjective    douteux
dubious.unsure              adjective    dubitatif ; sceptique
worthless.valueless         adjective    sans valeur:invariable
noisy.loud                  adjective    bruyant
abusive.violent             adjective    violent cost=1.5/0 ; abusif
abusive.insulting           adjective    injurieux
feminine.womanly            adjective    féminin
adolescent.teenage          adjective    adolescent
vacant.empty                adjective    vacant ; inoccupé ; libre cost=1.5/0
reckless.rash               adjective    imprudent ; téméraire ; irresponsable
hidden.concealed            adjective    caché
inferior.lower              adjective    inférieur (theme:à?)
inferior.shoddy             adjective    de qualité inférieure:invariable
probable.likely             adjective    probable
psychiatric.mental          adjective    psychiatrique
merry.cheerful              adjective    joyeux cost=4/0 ; gai
unjustified.groundless      adjective    injustifié
prevalent.common            adjective    répandu ; fréquent
equitable.fair              adjective    équitable
irregular.uneven            adjective    irrégulier ; clandestin
atmospheric.air             adjective    atmosphérique
uncommon.rare               adjective    rare cost=1.5/0 ; peu commun* ; inhabituel ; peu courant* cost=0/1
lone.solitary               adjective    solitaire cost=1.5/0 ; isolé
armenian.nation             adjective    arménien
rotten.decayed              adjective    pourri
helpless.powerless          adjective    impuissant ; sans défense:invariable ; désarmé
maiden.first                adjective    inaugural
nonprofit.charitable        adjective    à but non lucratif:invariable
contractual.contract        adjective    contractuel
unrelated.separate          adjective    sans rapport:invariable (theme:avec?) ; sans lien:invariable (theme:avec?)
attached.fond               adjective    attaché (theme:à?)
attached.enclosed           adjective    ci-joint ; joint
engaged.betrothed           adjective    fiancé (theme:à?)
engaged.involved            adjective    engagé (theme:dans?) ; impliqué (theme:dans?)
recognized.accepted         adjective    reconnu
rising.growing              adjective    croissant ; en hausse:invariable ; montant
fundamentalist.adj          adjective    fondamentaliste ; intégriste
preferential.favoured       adjective    préférentiel
geopolitical.adj            adjective    géopolitique
scarce.rare                 adjective    rare cost=1.5/0 ; peu abondant*
harmless.safe               adjective    inoffensif ; sans danger:invariable ; anodin
unlucky.unfortunate         adjective    malchanceux
hopeless.desperate          adjective    désespéré ; sans espoir:invariable
energetic.lively            adjective    énergique ; dynamique
diagnostic.adj              adjective    diagnostique ; de diagnostic:invariable
noticeable.visible          adjective    perceptible ; notable ; visible
cellular.adj                adjective    cellulaire
heroic.brave                adjective    héroïque
repressive.adj              adjective    répressif
mute.silent                 adjective    muet
adopted.child               adjective    adoptif ; adopté
exposed.unprotected         adjective    exposé (theme:à?)
injured.hurt                adjective    blessé
opposed.against             adjective    opposé (theme:à?)
organized.tidy              adjective    organisé
protected.guarded           adjective    protégé
newborn.adj                 adjective    nouveau-né
disgraceful.shameful        adjective    honteux ; scandaleux
cynical.adj                 adjective    cynique
backward.undeveloped        adjective    arriéré ; rétrograde
violet.colour               adjective    violet
unpredictable.adj           adjective    imprévisible
part_time.job               adjective    à temps partiel:invariable ; à mi-temps:invariable
concerted.joint             adjective    concerté
doubtful.uncertain          adjective    douteux ; incertain cost=1.5/0
doubtful.sceptical          adjective    dubitatif
supernatural.adj            adjective    surnaturel
tasty.flavour               adjective    savoureux ; délicieux
shiny.bright                adjective    brillant cost=1.5/0 ; luisant
hypocritical.adj            adjective    hypocrite
lebanese.nation             adjective    libanais
subjective.adj              adjective    subjectif
marginal.minor              adjective    marginal
downward.adj                adjective    à la baisse:invariable ; descendant
unequal.adj                 adjective    inégal
factual.adj                 adjective    factuel
impatient.adj               adjective    impatient (theme:de+inf?)
aged.years                  adjective    âgé cost=1.5/0
marked.noticeable           adjective    net {software} cost=0.8/never
marked.noticeable           adjective    marqué ; net cost=1.5/0 ; prononcé
vivid.bright                adjective    vif cost=1.5/0 ; saisissant
prestigious.adj             adjective    prestigieux
powerless.adj               adjective    impuissant (theme:à+inf?)
taboo.adj                   adjective    tabou
preferable.adj              adjective    préférable (theme:à?)
careless.adj                adjective    négligent ; imprudent
spinal.adj                  adjective    vertébral ; spinal
hardy.robust                adjective    robuste ; rustique
naughty.bad                 adjective    vilain:before ; coquin
greedy.grasping             adjective    avide ; cupide ; gourmand
qualitative.adj             adjective    qualitatif
peculiar.odd                adjective    étrange ; singulier ; particulier cost=4/0
damned.cursed               adjective    maudit:before ; damné ; fichu:before
spicy.food                  adjective    épicé ; piquant ; relevé
ambiguous.adj               adjective    ambigu:feminine=ambiguë:feminine_plural=ambiguës
obligatory.adj              adjective    obligatoire
proportional.adj            adjective    proportionnel (theme:à?)
optimum.best                adjective    optimal
organizational.adj          adjective    organisationnel
ruthless.adj                adjective    impitoyable ; sans pitié:invariable
pan_european.adj            adjective    paneuropéen
fatty.adj                   adjective    gras
maternal.adj                adjective    maternel
prudent.adj                 adjective    prudent
penal.adj                   adjective    pénal
geological.adj              adjective    géologique
cardiac.adj                 adjective    cardiaque
workable.feasible           adjective    réalisable ; viable ; praticable
traumatic.adj               adjective    traumatisant ; traumatique
primitive.adj               adjective    primitif
volatile.unstable           adjective    volatil ; instable cost=1/0
fictional.adj               adjective    fictif ; de fiction:invariable
continuing.ongoing          adjective    continu ; persistant
abundant.adj                adjective    abondant
unfinished.adj              adjective    inachevé
unavoidable.adj             adjective    inévitable ; incontournable
spontaneous.adj             adjective    spontané
spatial.adj                 adjective    spatial
favorable.adj               adjective    favorable (theme:à?)
georgian.nation             adjective    géorgien
counterproductive.adj       adjective    contre-productif
evolutionary.adj            adjective    évolutif ; évolutionniste
approximate.rough           adjective    approximatif
respectful.adj              adjective    respectueux (theme:de|envers?)
immortal.adj                adjective    immortel
complicated.complex         adjective    compliqué
confused.puzzled            adjective    perplexe cost=0/1 ; confus ; désorienté
confused.puzzled_2          adjective    confus ; perplexe cost=0/1 ; désorienté
divided.split               adjective    divisé ; partagé
loving.affectionate         adjective    aimant ; affectueux
southeastern.adj            adjective    du sud-est:invariable
dishonest.adj               adjective    malhonnête
sticky.adj                  adjective    collant ; gluant ; poisseux
behavioral.adj              adjective    comportemental
symphony.relational         adjective    symphonique
invalid.not_valid           adjective    non valide* cost=0/-1.5 ; invalide ; incorrect cost=-1/0 ; non valable* cost=-1/0
respectable.adj             adjective    respectable
uncontrolled.adj            adjective    incontrôlé
alpine.adj                  adjective    alpin
cardiovascular.adj          adjective    cardiovasculaire
nutritional.adj             adjective    nutritionnel ; nutritif
illicit.adj                 adjective    illicite
neoliberal.adj              adjective    néolibéral
paranoid.adj                adjective    paranoïaque ; parano
aerospace.adj               adjective    aérospatial
metallic.adj                adjective    métallique
unhealthy.adj               adjective    malsain ; mauvais* pour la santé
imaginary.adj               adjective    imaginaire
pointed.sharp               adjective    pointu
qualified.trained           adjective    qualifié (theme:pour+inf|pour?) ; diplômé
moroccan.nation             adjective    marocain
intermediary.adj            adjective    intermédiaire
homemade.adj                adjective    fait* maison ; artisanal
blatant.flagrant            adjective    flagrant
collaborative.adj           adjective    collaboratif
filthy.dirty                adjective    crasseux ; immonde
crisp.crunchy               adjective    croustillant ; croquant
crisp.sharp                 adjective    net cost=1.5/0 ; vif cost=1.5/0
insignificant.adj           adjective    insignifiant ; négligeable
unpopular.adj               adjective    impopulaire
proportionate.adj           adjective    proportionné (theme:à?)
volcanic.adj                adjective    volcanique
tame.docile                 adjective    apprivoisé ; docile
incompetent.adj             adjective    incompétent
speculative.adj             adjective    spéculatif
developmental.adj           adjective    de développement:invariable ; développemental
undesirable.adj             adjective    indésirable
informed.knowing            adjective    informé (theme:de?) ; éclairé
scheduled.planned           adjective    prévu (theme:pour|pour+inf?) ; programmé (theme:pour?)
spoken.oral                 adjective    parlé ; oral
captive.adj                 adjective    captif
federalist.adj              adjective    fédéraliste
contagious.adj              adjective    contagieux
mutant.adj                  adjective    mutant
indifferent.adj             adjective    indifférent (theme:à?)
lightweight.adj             adjective    léger {software} cost=0/never
lightweight.adj             adjective    léger cost=1.5/0
akin.similar                adjective    semblable (theme:à?) cost=1.5/0 ; apparenté (theme:à?)
slovenian.nation            adjective    slovène
slick.smooth                adjective    lisse ; habile
slack.loose                 adjective    lâche cost=1.5/0 ; relâché
miniature.adj               adjective    miniature
northwestern.adj            adjective    du nord-ouest:invariable
leftover.adj                adjective    restant
pleased.glad                adjective    heureux (theme:de|de+inf|que+subj?) cost=1.5/0 ; content (theme:de|de+inf|que+subj?) ; ravi (theme:de|de+inf|que+subj?) ; satisfait (theme:de|que+subj|de+inf?)
pleased.glad_2              adjective    content (theme:de|de+inf|que+subj?) ; heureux (theme:de|de+inf|que+subj?) cost=1.5/0 ; ravi (theme:de|de+inf|que+subj?)
retired.pensioned           adjective    retraité ; à la retraite:invariable
retired.adj                 adjective    à la retraite:invariable ; retraité
honorable.worthy            adjective    honorable
fraudulent.adj              adjective    frauduleux
chaotic.adj                 adjective    chaotique
cypriot.nation              adjective    chypriote
woody.adj                   adjective    ligneux ; boisé
colorful.adj                adjective    coloré ; haut* en couleur
righteous.adj               adjective    vertueux ; juste
inefficient.adj             adjective    inefficace
leftist.adj                 adjective    de gauche:invariable ; gauchiste
dim.faint                   adjective    faible ; sombre ; tamisé
atheist.adj                 adjective    athée
apt.fitting                 adjective    approprié ; pertinent
apt.prone                   adjective    enclin (theme:à+inf?)
cumulative.adj              adjective    cumulatif ; cumulé
unsure.uncertain            adjective    incertain (theme:de?) cost=1.5/0 ; pas sûr* (theme:de?)
unused.adj                  adjective    inutilisé ; non utilisé*
susceptible.vulnerable      adjective    sensible (theme:à?) cost=1.5/0 ; vulnérable (theme:à?)
salty.adj                   adjective    salé
inaccurate.adj              adjective    inexact ; imprécis
foreseeable.adj             adjective    prévisible
pertinent.adj               adjective    pertinent
burmese.nation              adjective    birman
unequivocal.adj             adjective    sans équivoque:invariable ; univoque
idle.inactive               adjective    inactif ; oisif
contingent.dependent        adjective    subordonné (theme:à?)
populist.adj                adjective    populiste
bodily.adj                  adjective    corporel
dire.terrible               adjective    désastreux ; terrible
defective.adj               adjective    défectueux
hairy.adj                   adjective    poilu ; velu
customary.usual             adjective    habituel cost=1.5/0 ; coutumier ; d'usage:invariable
protectionist.adj           adjective    protectionniste
improper.adj                adjective    inapproprié ; abusif ; inconvenant
patriotic.adj               adjective    patriotique ; patriote
abnormal.adj                adjective    anormal
grim.bleak                  adjective    sombre ; sinistre
phenomenal.adj              adjective    phénoménal
disappointed.sad            adjective    déçu (theme:par|de|que+subj|de+inf?)
dressed.clothed             adjective    habillé (theme:en?) ; vêtu (theme:de?)
stylish.adj                 adjective    élégant ; stylé
introductory.adj            adjective    introductif ; d'introduction:invariable ; liminaire
infamous.adj                adjective    tristement célèbre* ; infâme
ripe.mature                 adjective    mûr
formidable.daunting         adjective    redoutable
duty_free.untaxed           adjective    hors taxes:invariable ; en franchise de droits:invariable
inhuman.adj                 adjective    inhumain
colombian.nation            adjective    colombien
decorative.adj              adjective    décoratif
delightful.adj              adjective    charmant cost=1.5/0 ; ravissant ; délicieux
undemocratic.adj            adjective    antidémocratique ; non démocratique*
null.void                   adjective    nul cost=0.5/0
unconditional.adj           adjective    inconditionnel ; sans condition:invariable
upward.adj                  adjective    ascendant ; à la hausse:invariable
nominal.adj                 adjective    nominal ; symbolique cost=1.5/0
unfounded.adj               adjective    infondé ; sans fondement:invariable
rash.hasty                  adjective    irréfléchi ; imprudent
auxiliary.adj               adjective    auxiliaire
forensic.adj                adjective    médico-légal
vibrant.lively              adjective    dynamique ; vibrant ; éclatant
collateral.adj              adjective    collatéral
unofficial.adj              adjective    non officiel* ; officieux
reciprocal.adj              adjective    réciproque
banned.forbidden            adjective    interdit
islamist.adj                adjective    islamiste
lunar.adj                   adjective    lunaire
theological.adj             adjective    théologique
bacterial.adj               adjective    bactérien
inflammatory.medical        adjective    inflammatoire
inflammatory.provocative    adjective    incendiaire
aboriginal.adj              adjective    autochtone ; aborigène
cubic.adj                   adjective    cube ; cubique
unbearable.adj              adjective    insupportable ; insoutenable
responsive.adj              adjective    réactif (theme:à?) ; réceptif (theme:à?)
inhumane.adj                adjective    inhumain
exhaustive.adj              adjective    exhaustif
deplorable.adj              adjective    déplorable ; lamentable
lawful.adj                  adjective    légal cost=1.5/0 ; licite
finite.limited              adjective    fini ; limité cost=1.5/0
skeptical.adj               adjective    sceptique (theme:sur?)
malicious.adj               adjective    malveillant
fashionable.adj             adjective    à la mode:invariable ; branché
confederate.adj             adjective    confédéré
belarusian.nation           adjective    biélorusse ; bélarussien
childish.adj                adjective    puéril ; enfantin
intentional.adj             adjective    intentionnel ; délibéré
dummy.fake                  adjective    factice ; fictif
abandoned.deserted          adjective    abandonné
annoying.irritating         adjective    agaçant ; énervant ; pénible
convinced.sure              adjective    convaincu (theme:de|que?) ; persuadé (theme:de|que?)
forgotten.adj               adjective    oublié
hourly.adj                  adjective    horaire
stainless.adj               adjective    inoxydable
airborne.adj                adjective    aéroporté ; en suspension dans l'air:invariable
impartial.adj               adjective    impartial
queer.identity              adjective    queer:invariable
queer.odd                   adjective    bizarre
intercultural.adj           adjective    interculturel
squat.stocky                adjective    trapu
non_eu.adj                  adjective    hors UE:invariable ; extracommunautaire
unjust.adj                  adjective    injuste
bisexual.adj                adjective    bisexuel
mindful.aware               adjective    conscient (theme:de|que?) cost=1.5/0 ; soucieux (theme:de?)
stereo.adj                  adjective    stéréo:invariable
solvent.finance             adjective    solvable
migratory.adj               adjective    migratoire ; migrateur
moody.adj                   adjective    lunatique ; maussade
horny.aroused               adjective    excité
shady.dubious               adjective    louche ; douteux
shady.shaded                adjective    ombragé
unambiguous.adj             adjective    sans ambiguïté:invariable ; univoque
photographic.adj            adjective    photographique
climatic.adj                adjective    climatique
lithuanian.nation           adjective    lituanien
oriental.adj                adjective    oriental
durable.adj                 adjective    durable ; résistant
cosmic.adj                  adjective    cosmique
damaged.adj                 adjective    endommagé cost=0.5/0 ; abîmé
fallen.disgraced            adjective    déchu
trivial.minor               adjective    insignifiant ; anodin ; trivial
potent.strong               adjective    puissant cost=1.5/0
five_year.adj               adjective    quinquennal ; de cinq ans:invariable cost=3/0
undercover.adj              adjective    infiltré ; sous couverture:invariable
sudanese.nation             adjective    soudanais
tidy.neat                   adjective    bien rangé* ; ordonné ; soigné
cohesive.adj                adjective    cohésif ; soudé ; cohérent
tolerant.adj                adjective    tolérant (theme:envers?)
advantageous.adj            adjective    avantageux
invaluable.adj              adjective    inestimable ; précieux cost=1.5/0
biometric.adj               adjective    biométrique
tidal.adj                   adjective    de marée:invariable ; marémoteur
literal.adj                 adjective    littéral
commendable.adj             adjective    louable
inspirational.adj           adjective    inspirant
entrepreneurial.adj         adjective    entrepreneurial
damp.moist                  adjective    humide cost=1.5/0
singular.adj                adjective    singulier
superficial.adj             adjective    superficiel
eminent.adj                 adjective    éminent
dissident.adj               adjective    dissident
europe_wide.adj             adjective    à l'échelle européenne:invariable
analog.adj                  adjective    analogique
shaped.formed               adjective    en forme:invariable (theme:de?)
longtime.adj                adjective    de longue date:invariable
bare.naked                  adjective    nu ; dénudé
bare.minimal                adjective    strict:before cost=1.5/0
upright.vertical            adjective    droit cost=0.5/0 ; vertical cost=0.5/0
upright.honest              adjective    intègre ; honnête
economical.thrifty          adjective    économique cost=1.5/0 ; économe
lateral.adj                 adjective    latéral
scandinavian.adj            adjective    scandinave
obese.adj                   adjective    obèse
investigative.adj           adjective    d'investigation:invariable ; d'enquête:invariable
inactive.adj                adjective    inactif
lucrative.adj               adjective    lucratif
dizzy.adj                   adjective    étourdi ; pris* de vertige
dizzy.height                adjective    vertigineux
unthinkable.adj             adjective    impensable
bumper.record               adjective    record:invariable ; exceptionnel
floral.adj                  adjective    floral
solitary.adj                adjective    solitaire
simultaneous.adj            adjective    simultané
algerian.nation             adjective    algérien
neural.adj                  adjective    neuronal ; neural
lax.adj                     adjective    laxiste
alleged.supposed            adjective    présumé ; prétendu:before
freelance.adj               adjective    indépendant cost=1.5/0 ; freelance:invariable
dietary.adj                 adjective    alimentaire ; diététique
justifiable.adj             adjective    justifiable
fertile.adj                 adjective    fertile ; fécond
downstream.adj              adjective    en aval:invariable
heartfelt.adj               adjective    sincère
edible.adj                  adjective    comestible
inaugural.adj               adjective    inaugural
focal.adj                   adjective    focal ; central cost=1.5/0
ceramic.adj                 adjective    en céramique:invariable ; céramique
irrational.adj              adjective    irrationnel
multimedia.adj              adjective    multimédia
comprehensible.adj          adjective    compréhensible
trojan.adj                  adjective    troyen ; de Troie:invariable
corporal.bodily             adjective    corporel
needy.poor                  adjective    nécessiteux ; dans le besoin:invariable ; démuni
hydraulic.adj               adjective    hydraulique
societal.adj                adjective    sociétal
provocative.adj             adjective    provocateur ; provocant
classy.adj                  adjective    chic:invariable ; classe:invariable
heavenly.adj                adjective    céleste ; divin ; paradisiaque
stellar.star                adjective    stellaire
stellar.excellent           adjective    exceptionnel
cheerful.adj                adjective    joyeux cost=5/0 ; gai ; enjoué
invasive.adj                adjective    invasif ; envahissant
informative.adj             adjective    instructif ; informatif
unreserved.adj              adjective    sans réserve:invariable
surrounded.encircled        adjective    entouré (theme:de?)
threatened.endangered       adjective    menacé (theme:de|par?)
genital.adj                 adjective    génital
residual.adj                adjective    résiduel
guerrilla.relational        adjective    de guérilla:invariable
fugitive.adj                adjective    en fuite:invariable ; fugitif
affirmative.adj             adjective    affirmatif
ottoman.adj                 adjective    ottoman
numb.adj                    adjective    engourdi ; insensible
communal.shared             adjective    commun ; collectif cost=1.5/0 ; communautaire
admirable.adj               adjective    admirable
drunken.adj                 adjective    ivre
immature.adj                adjective    immature
erotic.adj                  adjective    érotique
preferred.liked             adjective    préféré ; privilégié
swine.relational            adjective    porcin
achievable.adj              adjective    réalisable ; atteignable
unsustainable.adj           adjective    non durable* ; insoutenable ; intenable
advisable.adj               adjective    conseillé ; souhaitable ; recommandé
sham.adj                    adjective    fictif ; factice
punctual.adj                adjective    ponctuel
pivotal.adj                 adjective    crucial ; déterminant ; central cost=1.5/0
folding.adj                 adjective    pliant ; pliable
rampant.adj                 adjective    endémique cost=1.5/0 ; galopant ; effréné
gigantic.adj                adjective    gigantesque
undeniable.adj              adjective    indéniable ; incontestable
managerial.adj              adjective    managérial ; de direction:invariable ; de gestion:invariable
small_scale.size            adjective    à petite échelle:invariable
sturdy.strong               adjective    robuste ; solide
impressed.awed              adjective    impressionné (theme:par?)
aquatic.adj                 adjective    aquatique
corrective.adj              adjective    correctif ; correcteur
immoral.adj                 adjective    immoral
almighty.adj                adjective    tout-puissant:feminine=toute-puissante:feminine_plural=toute-puissantes
superfluous.adj             adjective    superflu
degenerate.adj              adjective    dégénéré
auburn.colour               adjective    auburn:invariable
titanic.huge                adjective    titanesque
deterrent.adj               adjective    dissuasif
slippery.adj                adjective    glissant
disposable.throwaway        adjective    jetable
disposable.income           adjective    disponible cost=4/0
uneven.adj                  adjective    inégal ; irrégulier
tunisian.nation             adjective    tunisien
unfamiliar.unknown          adjective    inconnu ; peu familier*
conceptual.adj              adjective    conceptuel
ambient.adj                 adjective    ambiant
periodic.adj                adjective    périodique
disrespectful.adj           adjective    irrespectueux
cardboard.relational        adjective    en carton:invariable
upstream.adj                adjective    en amont:invariable
barbaric.adj                adjective    barbare
fluent.adj                  adjective    courant ; fluide cost=1.5/0
millennial.adj              adjective    millénaire
retro.adj                   adjective    rétro:invariable
resolute.adj                adjective    résolu ; déterminé
juicy.adj                   adjective    juteux
proven.tested               adjective    éprouvé ; avéré ; prouvé
struggling.failing          adjective    en difficulté:invariable
masculine.adj               adjective    masculin
infrared.adj                adjective    infrarouge
devoid.lacking              adjective    dépourvu (theme:de?) ; dénué (theme:de?)
suicidal.adj                adjective    suicidaire
oppressive.adj              adjective    oppressif ; oppressant
plausible.adj               adjective    plausible ; vraisemblable
mountainous.adj             adjective    montagneux
extinct.adj                 adjective    éteint ; disparu
daytime.adj                 adjective    diurne ; de jour:invariable
concise.adj                 adjective    concis
deluxe.adj                  adjective    de luxe:invariable
hypothetical.adj            adjective    hypothétique
harmonious.adj              adjective    harmonieux
synonymous.adj              adjective    synonyme (theme:de?)
intrinsic.adj               adjective    intrinsèque
frozen.iced                 adjective    gelé ; surgelé ; congelé ; glacé
frozen.food                 adjective    surgelé ; congelé
occupied.taken              adjective    occupé
wounded.hurt                adjective    blessé
libertarian.adj             adjective    libertarien ; libertaire
moist.damp                  adjective    humide cost=1.5/0 ; moelleux
poetic.adj                  adjective    poétique
eldest.adj                  adjective    aîné
trustworthy.adj             adjective    digne* de confiance ; fiable
cloudy.sky                  adjective    nuageux ; couvert
cloudy.liquid               adjective    trouble
archaeological.adj          adjective    archéologique
unavailable.adj             adjective    indisponible ; non disponible*
unconstitutional.adj        adjective    inconstitutionnel ; anticonstitutionnel
earnest.serious             adjective    sérieux ; sincère
honorary.adj                adjective    honoraire ; honorifique ; d'honneur:invariable
confederal.adj              adjective    confédéral
medium_term.adj             adjective    à moyen terme:invariable
victorious.adj              adjective    victorieux
sane.adj                    adjective    sain* d'esprit ; sensé
piercing.sharp              adjective    perçant
theatrical.adj              adjective    théâtral
irreversible.adj            adjective    irréversible
vile.adj                    adjective    ignoble ; vil ; infâme
unworthy.adj                adjective    indigne (theme:de|de+inf?)
contingency.relational      adjective    d'urgence:invariable
packed.crowded              adjective    bondé (theme:de?) ; plein (theme:de?) cost=1.5/0 ; rempli (theme:de?)
pessimistic.adj             adjective    pessimiste (theme:sur?)
mercenary.adj               adjective    mercenaire ; vénal
horrendous.adj              adjective    épouvantable ; effroyable
wary.cautious               adjective    méfiant (theme:envers?) ; prudent (theme:envers?)
electromagnetic.adj         adjective    électromagnétique
gloomy.adj                  adjective    sombre ; morose ; lugubre
classified.secret           adjective    classifié ; confidentiel
varsity.adj                 adjective    universitaire
separated.apart             adjective    séparé
touched.moved               adjective    touché ; ému
argentine.nation            adjective    argentin
sensory.adj                 adjective    sensoriel
crooked.bent                adjective    tordu ; de travers:invariable
crooked.dishonest           adjective    véreux ; malhonnête
temporal.adj                adjective    temporel
measurable.adj              adjective    mesurable
scenic.adj                  adjective    pittoresque ; panoramique
proprietary.adj             adjective    propriétaire ; exclusif
versatile.adj               adjective    polyvalent
up_to_date.adj              adjective    à jour:invariable ; actualisé
windy.adj                   adjective    venteux
insurgent.adj               adjective    insurgé ; rebelle
solemn.adj                  adjective    solennel
covert.secret               adjective    secret:feminine=secrète:feminine_plural=secrètes cost=1.5/0 ; clandestin
sarcastic.adj               adjective    sarcastique
restless.adj                adjective    agité
sinister.adj                adjective    sinistre
embryonic.adj               adjective    embryonnaire
midterm.adj                 adjective    de mi-mandat:invariable ; à mi-parcours:invariable ; à mi-mandat:invariable
uneasy.adj                  adjective    mal à l'aise:invariable ; inquiet
commuter.relational         adjective    de banlieue:invariable
simplistic.adj              adjective    simpliste
separatist.adj              adjective    séparatiste
attacking.offensive         adjective    offensif
dated.outmoded              adjective    démodé ; daté
disabled.handicapped        adjective    handicapé
disabled.off                adjective    désactivé
educated.learned            adjective    instruit ; éduqué ; cultivé
integrated.adj              adjective    intégré
day_to_day.daily            adjective    quotidien ; au jour le jour:invariable
pro_european.adj            adjective    pro-européen
discreet.adj                adjective    discret:feminine=discrète:feminine_plural=discrètes
unrestricted.adj            adjective    sans restriction:invariable ; illimité
inexpensive.adj             adjective    peu coûteux* ; bon marché:invariable ; peu cher* cost=0/1
requisite.adj               adjective    requis ; nécessaire
unreliable.adj              adjective    peu fiable*
continual.adj               adjective    continuel ; constant
antiviral.adj               adjective    antiviral
visionary.adj               adjective    visionnaire
attentive.adj               adjective    attentif (theme:à?) ; attentionné (theme:à?)
cozy.snug                   adjective    douillet ; confortable ; chaleureux
addictive.adj               adjective    addictif
chic.adj                    adjective    chic:invariable
dusty.adj                   adjective    poussiéreux
muscular.strong             adjective    musclé
muscular.of_muscle          adjective    musculaire
divergent.adj               adjective    divergent
chechen.nation              adjective    tchétchène
equipped.fitted             adjective    équipé (theme:de?) ; doté (theme:de?)
repeated.recurring          adjective    répété
satisfied.content           adjective    satisfait (theme:de?)
satisfied.convinced         adjective    convaincu (theme:que?)
surprising.unexpected       adjective    surprenant ; étonnant
scarlet.colour              adjective    écarlate
poisonous.adj               adjective    toxique ; vénéneux ; venimeux
plural.adj                  adjective    pluriel
untenable.adj               adjective    intenable ; indéfendable
untrue.false                adjective    faux ; inexact
hesitant.adj                adjective    hésitant (theme:à+inf?) ; réticent (theme:à+inf?)
conducive.adj               adjective    propice (theme:à?) ; favorable (theme:à?) cost=1.5/0
knockout.round              adjective    à élimination directe:invariable
payable.adj                 adjective    payable ; exigible
marital.adj                 adjective    conjugal ; matrimonial
muddy.adj                   adjective    boueux
bilingual.adj               adjective    bilingue
faulty.adj                  adjective    défectueux ; défaillant
empirical.adj               adjective    empirique
stationary.adj              adjective    stationnaire ; immobile ; à l'arrêt:invariable
runaway.uncontrolled        adjective    galopant ; incontrôlé
runaway.fleeing             adjective    en fuite:invariable
pagan.adj                   adjective    païen
cost_effective.profitable   adjective    rentable ; économique cost=1.5/0
challenging.hard            adjective    difficile cost=1.5/0 ; stimulant ; exigeant
composed.calm               adjective    posé ; calme
shocked.appalled            adjective    choqué (theme:par|de+inf|que+subj?)
stunning.beautiful          adjective    superbe cost=1.5/0 ; époustouflant
stunning.adj                adjective    magnifique cost=1.5/0 ; époustouflant ; stupéfiant
traveling.itinerant         adjective    itinérant ; ambulant
commonplace.adj             adjective    courant ; banal
despicable.adj              adjective    méprisable ; ignoble ; abject
inadmissible.adj            adjective    irrecevable ; inadmissible
seaside.adj                 adjective    balnéaire
priceless.adj               adjective    inestimable
fearful.afraid              adjective    craintif ; effrayé
mystic.adj                  adjective    mystique
endemic.adj                 adjective    endémique
avian.adj                   adjective    aviaire
unidentified.adj            adjective    non identifié*
relentless.adj              adjective    implacable ; acharné ; incessant
permissible.adj             adjective    permis ; admissible ; autorisé
tantamount.adj              adjective    équivalent (theme:à?) cost=1.5/0
imaginative.adj             adjective    imaginatif ; inventif
southwestern.adj            adjective    du sud-ouest:invariable
unnatural.adj               adjective    contre nature:invariable ; anormal ; artificiel
manly.adj                   adjective    viril
paramilitary.adj            adjective    paramilitaire
eu_wide.adj                 adjective    à l'échelle de l'UE:invariable
long_standing.old           adjective    de longue date:invariable
ruined.adj                  adjective    en ruine:invariable ; ruiné
worn_out.used               adjective    usé ; épuisé
worn.adj                    adjective    usé
festive.adj                 adjective    festif ; de fête:invariable
negligible.adj              adjective    négligeable
sloppy.careless             adjective    bâclé ; négligé
humid.adj                   adjective    humide cost=2.5/0
breathtaking.adj            adjective    à couper le souffle:invariable ; époustouflant
conclusive.adj              adjective    concluant ; probant
rusty.adj                   adjective    rouillé
adaptive.adj                adjective    adaptatif
bipolar.adj                 adjective    bipolaire
statewide.adj               adjective    à l'échelle de l'État:invariable
limp.floppy                 adjective    mou ; flasque
northeastern.adj            adjective    du nord-est:invariable
fuzzy.blurred               adjective    flou
fuzzy.downy                 adjective    duveteux
gothic.adj                  adjective    gothique
optic.adj                   adjective    optique
mural.adj                   adjective    mural
erroneous.adj               adjective    erroné
illegitimate.adj            adjective    illégitime
loaded.laden                adjective    chargé (theme:de?)
loaded.rich                 adjective    plein* aux as
measured.moderate           adjective    mesuré
pissed_off.angry            adjective    furax:invariable
pissed.angry                adjective    énervé ; furax:invariable
pissed.drunk                adjective    bourré
unfit.unsuitable            adjective    inapte (theme:à|à+inf?) ; impropre (theme:à?)
undue.excessive             adjective    excessif ; indu
barbarian.adj               adjective    barbare
vulgar.adj                  adjective    vulgaire ; grossier
tertiary.adj                adjective    tertiaire
unanswered.adj              adjective    sans réponse:invariable
gracious.courteous          adjective    courtois ; gracieux ; aimable
wartime.adj                 adjective    de guerre:invariable
surreal.adj                 adjective    surréaliste
humorous.adj                adjective    humoristique ; drôle
curly.hair                  adjective    bouclé ; frisé
flawless.adj                adjective    impeccable ; sans défaut:invariable ; parfait
exquisite.adj               adjective    exquis
perpetual.adj               adjective    perpétuel
compassionate.adj           adjective    compatissant
undefeated.adj              adjective    invaincu
sexist.adj                  adjective    sexiste
metabolic.adj               adjective    métabolique
implicit.adj                adjective    implicite
imperfect.adj               adjective    imparfait
funky.adj                   adjective    funky:invariable ; branché
waterproof.adj              adjective    étanche ; imperméable
rightful.adj                adjective    légitime
hysterical.adj              adjective    hystérique
anti_discrimination.adj     adjective    antidiscriminatoire ; anti-discrimination:invariable
celebrated.famous           adjective    célèbre cost=1.5/0 ; renommé
isolated.alone              adjective    isolé
sneaky.adj                  adjective    sournois
outward.adj                 adjective    extérieur cost=1.5/0
jolly.cheerful              adjective    jovial ; joyeux cost=1.5/0
heartbreaking.adj           adjective    déchirant ; navrant
noteworthy.adj              adjective    notable ; remarquable cost=1.5/0
forceful.adj                adjective    énergique ; vigoureux
orbital.adj                 adjective    orbital
stealth.adj                 adjective    furtif
contentious.adj             adjective    controversé ; litigieux
weary.tired                 adjective    las:feminine=lasse:feminine_plural=lasses (theme:de|de+inf?) ; fatigué (theme:de|de+inf?) cost=4/0
opaque.adj                  adjective    opaque
elastic.adj                 adjective    élastique
unreal.adj                  adjective    irréel
commensurate.adj            adjective    proportionné (theme:à?) ; proportionnel (theme:à?)
cowardly.adj                adjective    lâche cost=1.5/0
congolese.nation            adjective    congolais
unregulated.adj             adjective    non réglementé*
evangelical.adj             adjective    évangélique
computational.adj           adjective    informatique ; de calcul:invariable ; computationnel
comfy.adj                   adjective    confortable ; douillet
manageable.adj              adjective    gérable
blessed.holy                adjective    béni ; bienheureux
certified.approved          adjective    certifié ; agréé
disgusting.revolting        adjective    dégoûtant ; répugnant ; écœurant
cumbersome.adj              adjective    lourd ; encombrant
lunatic.adj                 adjective    fou ; dément
nonexistent.adj             adjective    inexistant
consultative.adj            adjective    consultatif
usable.adj                  adjective    utilisable ; exploitable
blond.adj                   adjective    blond
punitive.adj                adjective    punitif
futile.useless              adjective    vain ; futile ; inutile cost=1.5/0
laudable.adj                adjective    louable
wretched.adj                adjective    misérable ; malheureux
reactive.adj                adjective    réactif
inconvenient.adj            adjective    gênant ; peu pratique* ; inopportun
turbulent.adj               adjective    turbulent ; agité ; mouvementé
scholarly.adj               adjective    savant ; érudit ; universitaire
cavalier.offhand            adjective    cavalier ; désinvolte
unnoticed.adj               adjective    inaperçu
compliant.adj               adjective    conforme (theme:à?)
diabetic.adj                adjective    diabétique
orderly.adj                 adjective    ordonné
unscrupulous.adj            adjective    sans scrupules:invariable ; peu scrupuleux*
pseudo.adj                  adjective    pseudo:before:invariable
rotary.adj                  adjective    rotatif
fearless.adj                adjective    intrépide ; sans peur:invariable
armored.protected           adjective    blindé
rectangular.adj             adjective    rectangulaire
insensitive.adj             adjective    insensible (theme:à?)
socioeconomic.adj           adjective    socio-économique ; socioéconomique
herbal.adj                  adjective    à base de plantes:invariable
touching.moving             adjective    touchant ; émouvant
discrete.separate           adjective    distinct ; discret:feminine=discrète:feminine_plural=discrètes
unwise.adj                  adjective    imprudent ; peu judicieux*
dictatorial.adj             adjective    dictatorial
indefinite.adj              adjective    indéfini ; indéterminé
tart.sour                   adjective    acidulé ; aigre
meagre.adj                  adjective    maigre:before
convertible.adj             adjective    convertible
reflective.shiny            adjective    réfléchissant
reflective.thoughtful       adjective    réfléchi ; pensif
deficient.adj               adjective    déficient ; insuffisant
equatorial.adj              adjective    équatorial
perennial.lasting           adjective    éternel ; perpétuel
perennial.botany            adjective    vivace
reactionary.adj             adjective    réactionnaire
retrospective.adj           adjective    rétrospectif ; rétroactif
compensatory.adj            adjective    compensatoire
icy.adj                     adjective    glacé ; glacial ; verglacé
seismic.adj                 adjective    sismique
physiological.adj           adjective    physiologique
adjustable.adj              adjective    réglable ; ajustable
cerebral.adj                adjective    cérébral
prolific.adj                adjective    prolifique
asymmetric.adj              adjective    asymétrique
punishable.adj              adjective    passible (theme:de?) ; punissable (theme:de?)
benign.harmless             adjective    bénin:feminine=bénigne:feminine_plural=bénignes
intricate.adj               adjective    complexe cost=1.5/0 ; élaboré
authoritative.adj           adjective    faisant autorité:invariable ; autoritaire
tentative.adj               adjective    provisoire {software} cost=0/never
tentative.adj               adjective    provisoire cost=1.5/0 ; timide ; hésitant
timid.adj                   adjective    timide ; craintif
furry.adj                   adjective    poilu ; à fourrure:invariable
terrestrial.adj             adjective    terrestre
xenophobic.adj              adjective    xénophobe
farming.adj                 adjective    agricole
repetitive.adj              adjective    répétitif
bogus.fake                  adjective    faux:before ; bidon:invariable
civilized.adj               adjective    civilisé
reliant.adj                 adjective    dépendant (theme:de?) ; tributaire (theme:de?)
conscientious.adj           adjective    consciencieux
diffuse.adj                 adjective    diffus
knowledgeable.adj           adjective    bien informé* ; compétent
practicable.adj             adjective    réalisable ; praticable
abdominal.adj               adjective    abdominal
youthful.adj                adjective    juvénile ; jeune
multicultural.adj           adjective    multiculturel
murderous.adj               adjective    meurtrier
fluffy.adj                  adjective    duveteux ; moelleux
slender.adj                 adjective    mince ; svelte ; élancé
resilient.adj               adjective    résilient ; résistant
chilly.adj                  adjective    frais ; frisquet
pulmonary.adj               adjective    pulmonaire
homophobic.adj              adjective    homophobe
inflexible.adj              adjective    inflexible ; rigide
descriptive.adj             adjective    descriptif
neurological.adj            adjective    neurologique
underage.adj                adjective    mineur cost=1.5/0
eccentric.adj               adjective    excentrique
cinematic.adj               adjective    cinématographique
crimson.colour              adjective    cramoisi ; pourpre
untouched.adj               adjective    intact
conceivable.adj             adjective    concevable ; imaginable ; envisageable
preschool.adj               adjective    préscolaire
luxurious.adj               adjective    luxueux
invincible.adj              adjective    invincible
enforceable.adj             adjective    exécutoire ; applicable
bored.weary                 adjective    ennuyé ; las:feminine=lasse:feminine_plural=lasses
bored.adj                   adjective    lassé (theme:de?) ; ennuyé
caring.kind                 adjective    attentionné ; bienveillant
delayed.late                adjective    retardé ; en retard:invariable ; différé
distinguished.eminent       adjective    éminent ; distingué
distinguished.adj           adjective    distingué ; éminent
striking.remarkable         adjective    frappant ; saisissant
trusted.reliable            adjective    de confiance:invariable ; fiable
self_evident.obvious        adjective    évident cost=1.5/0
perverse.adj                adjective    pervers
freshwater.adj              adjective    d'eau douce:invariable
mediocre.adj                adjective    médiocre
intuitive.adj               adjective    intuitif
unforgettable.adj           adjective    inoubliable
logistical.adj              adjective    logistique
maverick.adj                adjective    non conformiste*
conspicuous.adj             adjective    visible ; voyant ; ostensible
geometric.adj               adjective    géométrique
tripartite.adj              adjective    tripartite
emerging.rising             adjective    émergent ; naissant
participating.adj           adjective    participant
restricted.limited          adjective    restreint ; limité cost=1/0
situated.placed             adjective    situé
spotted.dotted              adjective    tacheté
sustained.continuous        adjective    soutenu ; durable
threatening.menacing        adjective    menaçant
trapped.stuck               adjective    piégé ; coincé ; pris* au piège
wasted.squandered           adjective    gaspillé ; perdu
marvellous.adj              adjective    merveilleux ; formidable
hind.rear                   adjective    arrière:invariable ; postérieur
planetary.adj               adjective    planétaire
reprehensible.adj           adjective    répréhensible ; condamnable
right_wing.politics         adjective    de droite:invariable
bleak.adj                   adjective    sombre ; morne ; lugubre
unsuitable.adj              adjective    inadapté (theme:à?) ; inapproprié (theme:à?)
unnamed.adj                 adjective    anonyme ; sans nom:invariable
consular.adj                adjective    consulaire
illiterate.adj              adjective    analphabète ; illettré
stormy.adj                  adjective    orageux ; houleux
obscene.adj                 adjective    obscène
sentimental.adj             adjective    sentimental
upbeat.adj                  adjective    optimiste ; entraînant
cheesy.corny                adjective    ringard ; kitsch:invariable
cheesy.cheese               adjective    au fromage:invariable
holistic.adj                adjective    holistique ; global
clumsy.adj                  adjective    maladroit ; gauche cost=1.5/0
bland.adj                   adjective    fade ; insipide
monumental.adj              adjective    monumental
grumpy.adj                  adjective    grincheux ; grognon
irresistible.adj            adjective    irrésistible
balanced.even               adjective    équilibré
devoted.loyal               adjective    dévoué (theme:à?)
escaped.adj                 adjective    évadé
floating.drifting           adjective    flottant
reserved.shy                adjective    réservé
stressed.anxious            adjective    stressé
stressed.syllable           adjective    accentué
anarchist.adj               adjective    anarchiste
caretaker.interim           adjective    intérimaire ; par intérim:invariable
faux.fake                   adjective    faux:before
doctoral.adj                adjective    doctoral ; de doctorat:invariable
shaky.adj                   adjective    fragile cost=1.5/0 ; tremblant ; chancelant
mammoth.huge                adjective    colossal ; gigantesque
consequent.resulting        adjective    consécutif ; résultant
savvy.shrewd                adjective    avisé ; futé ; averti
witty.adj                   adjective    spirituel ; plein* d'esprit
six_month.adj               adjective    de six mois:invariable cost=3/0 ; semestriel
coarse.adj                  adjective    grossier ; rêche
sensational.adj             adjective    sensationnel
fiery.adj                   adjective    ardent ; fougueux ; enflammé
goofy.adj                   adjective    loufoque ; niais
majestic.adj                adjective    majestueux
astronomical.adj            adjective    astronomique
nautical.adj                adjective    nautique ; marin cost=1.5/0
lavish.adj                  adjective    somptueux ; fastueux
clement.mild                adjective    clément cost=1.5/0
disruptive.adj              adjective    perturbateur ; disruptif
playful.adj                 adjective    joueur ; espiègle ; ludique
timeless.adj                adjective    intemporel
defeated.adj                adjective    vaincu ; battu
licensed.authorized         adjective    agréé ; autorisé ; sous licence:invariable
underlying.basic            adjective    sous-jacent
attributable.adj            adjective    imputable (theme:à?) ; attribuable (theme:à?)
twofold.adj                 adjective    double
indiscriminate.adj          adjective    aveugle ; sans discernement:invariable
hazel.colour                adjective    noisette:invariable
sanitary.adj                adjective    sanitaire ; hygiénique
roundabout.indirect         adjective    détourné
unwarranted.adj             adjective    injustifié
lite.adj                    adjective    allégé
maltese.nation              adjective    maltais
wildcat.strike              adjective    sauvage
considerate.adj             adjective    prévenant ; attentionné
delusional.adj              adjective    délirant
wholesome.adj               adjective    sain cost=1.5/0
lush.adj                    adjective    luxuriant
cunning.sly                 adjective    rusé ; astucieux
unstoppable.adj             adjective    inarrêtable ; irrésistible
frontal.adj                 adjective    frontal
divisive.adj                adjective    clivant
husky.voice                 adjective    rauque
culinary.adj                adjective    culinaire
case_by_case.adj            adjective    au cas par cas:invariable
high_speed.fast             adjective    à grande vitesse:invariable ; à haut débit:invariable
anti_fraud.adj              adjective    antifraude:invariable
anti_european.adj           adjective    antieuropéen
desired.wanted              adjective    souhaité ; voulu ; désiré
sporting.adj                adjective    sportif
chubby.adj                  adjective    potelé ; joufflu ; dodu
veritable.adj               adjective    véritable:before
hereditary.adj              adjective    héréditaire
nasal.adj                   adjective    nasal
myriad.adj                  adjective    innombrable
reputable.adj               adjective    réputé ; de bonne réputation:invariable
spooky.adj                  adjective    sinistre ; effrayant
predatory.adj               adjective    prédateur
senseless.adj               adjective    insensé ; absurde
unimaginable.adj            adjective    inimaginable
colossal.adj                adjective    colossal
tedious.adj                 adjective    fastidieux ; ennuyeux
robotic.adj                 adjective    robotique ; robotisé
opportune.adj               adjective    opportun
unforeseen.adj              adjective    imprévu
mystical.adj                adjective    mystique
lofty.adj                   adjective    élevé cost=4/0 ; noble
greasy.adj                  adjective    gras cost=1.5/0 ; graisseux
firsthand.adj               adjective    de première main:invariable
rhetorical.adj              adjective    rhétorique
ballistic.adj               adjective    balistique
upfront.frank               adjective    franc
upfront.initial             adjective    initial cost=1.5/0
accomplished.skilled        adjective    accompli
embarrassing.awkward        adjective    gênant ; embarrassant
embarrassing.adj            adjective    embarrassant ; gênant
smiling.cheerful            adjective    souriant
suspected.alleged           adjective    présumé
matte.dull                  adjective    mat
carcinogenic.adj            adjective    cancérigène ; cancérogène
hateful.adj                 adjective    haineux ; odieux
nil.adj                     adjective    nul
catchy.adj                  adjective    accrocheur ; entraînant
hasty.adj                   adjective    hâtif ; précipité
persuasive.adj              adjective    persuasif ; convaincant
collegiate.adj              adjective    universitaire ; collégial
monstrous.adj               adjective    monstrueux
groundbreaking.adj          adjective    révolutionnaire ; novateur
atypical.adj                adjective    atypique
quirky.adj                  adjective    original cost=1.5/0 ; décalé ; excentrique
pediatric.adj               adjective    pédiatrique
exponential.adj             adjective    exponentiel
barefoot.adj                adjective    pieds nus:invariable
interdisciplinary.adj       adjective    interdisciplinaire
utopian.adj                 adjective    utopique
bohemian.adj                adjective    bohème
antitrust.adj               adjective    antitrust:invariable
heterosexual.adj            adjective    hétérosexuel
glamorous.adj               adjective    glamour:invariable ; prestigieux
pastoral.adj                adjective    pastoral
yummy.adj                   adjective    délicieux
predominant.adj             adjective    prédominant ; prépondérant
unconventional.adj          adjective    non conventionnel* ; peu conventionnel*
depressed.sad               adjective    déprimé ; dépressif
deserved.adj                adjective    mérité
encouraging.hopeful         adjective    encourageant
motivated.keen              adjective    motivé
revised.adj                 adjective    révisé
cheeky.adj                  adjective    effronté ; insolent ; culotté
modular.adj                 adjective    modulaire
brute.adj                   adjective    brut cost=1.5/0
novice.adj                  adjective    novice ; débutant
maroon.colour               adjective    bordeaux:invariable
charismatic.adj             adjective    charismatique
innate.adj                  adjective    inné
sterile.adj                 adjective    stérile
complacent.adj              adjective    complaisant ; suffisant cost=4/0
symptomatic.adj             adjective    symptomatique (theme:de?)
concurrent.simultaneous     adjective    simultané ; concomitant
readable.adj                adjective    lisible ; accessible* en lecture
heartbroken.adj             adjective    inconsolable ; effondré
celestial.adj               adjective    céleste
mono.sound                  adjective    mono:invariable
intrusive.adj               adjective    intrusif ; envahissant
rife.widespread             adjective    répandu ; endémique cost=1.5/0
arduous.adj                 adjective    ardu ; pénible
corresponding.matching      adjective    correspondant
demanding.exacting          adjective    exigeant
engaging.attractive         adjective    attachant ; captivant
engaging.charming           adjective    captivant ; attachant ; engageant
fitted.clothes              adjective    ajusté
infected.septic             adjective    infecté ; contaminé (theme:par?)
manufactured.adj            adjective    manufacturé
skilled.adj                 adjective    qualifié ; habile ; compétent
undocumented.migrant        adjective    sans papiers:invariable
undocumented.unrecorded     adjective    non documenté*
avid.keen                   adjective    passionné ; fervent ; avide
clueless.adj                adjective    ignorant ; paumé
crappy.adj                  adjective    merdique ; pourri
tonic.adj                   adjective    tonique
minimalist.adj              adjective    minimaliste
unimportant.adj             adjective    sans importance:invariable ; insignifiant
truthful.adj                adjective    véridique ; sincère ; honnête
reformist.adj               adjective    réformiste ; réformateur
inaccessible.adj            adjective    inaccessible (theme:à?)
existent.adj                adjective    existant
arithmetic.adj              adjective    arithmétique
hideous.adj                 adjective    hideux ; affreux
numerical.adj               adjective    numérique cost=1.5/0
colored.tinted              adjective    coloré ; de couleur:invariable
modified.adj                adjective    modifié
registered.enrolled         adjective    enregistré ; inscrit ; agréé
