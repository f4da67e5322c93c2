# Adjectives found missing by French frequency lists and by word alignment.
harmful.dommageable         adjective    dommageable (theme:à|pour?)
mountain.montagneux         adjective    montagneux
appalling.effrayant         adjective    effrayant
ongoing.persistant          adjective    persistant
enshrined.inscrit           adjective    inscrit (theme:dans?)
enrolled.inscrit            adjective    inscrit
oldest.aine                 adjective    aîné
proportional.proportionne   adjective    proportionné (theme:à?)
worthy.noble                adjective    noble
unclear.ambigu              adjective    ambigu
devoted.voue                adjective    voué (theme:à?)
profitable.lucratif         adjective    lucratif
forthcoming.imminent        adjective    imminent
presumed.presume            adjective    présumé
counterterrorism.antiterroriste adjective    antiterroriste
aviation.aeronautique       adjective    aéronautique
accompanied.assorti         adjective    assorti (theme:de?)
anticipated.anticipe        adjective    anticipé
dissenting.dissident        adjective    dissident
valuable.appreciable        adjective    appréciable
lit.allume                  adjective    allumé
illegal.irregulier          adjective    irrégulier
enchanted.enchante          adjective    enchanté
passionate.fervent          adjective    fervent
difficult.epineux           adjective    épineux
impressive.imposant         adjective    imposant
movable.mobilier            adjective    mobilier
feasible.envisageable       adjective    envisageable
small_scale.artisanal       adjective    artisanal
dense.epais                 adjective    épais
strong.vigoureux            adjective    vigoureux
cosmetic.superficiel        adjective    superficiel
green.ecologiste            adjective    écologiste
modern.contemporain         adjective    contemporain
valid.recevable             adjective    recevable
nutrition.nutritionnel      adjective    nutritionnel
close.intime                adjective    intime cost=5/0
awful.atroce                adjective    atroce
terrible.effroyable         adjective    effroyable
scary.terrifiant            adjective    terrifiant
restful.reposant            adjective    reposant
quick.prompt                adjective    prompt (theme:à+inf?)
annoying.genant             adjective    gênant
telling.eloquent            adjective    éloquent
minor.minime                adjective    minime
crossed.croise              adjective    croisé
sparsely_populated.peu_peuple adjective    peu peuplé*
heartening.rejouissant      adjective    réjouissant
organizing.organisateur     adjective    organisateur
displeased.mecontent        adjective    mécontent (theme:de?)
shortened.raccourci         adjective    raccourci
cinema.cinematographique    adjective    cinématographique
acceptable.admissible       adjective    admissible
unintentional.accidentel    adjective    accidentel
homeless.sans_abri          adjective    sans-abri:invariable
astonished.stupefait        adjective    stupéfait
enclosed.joint              adjective    joint
planned.programme           adjective    programmé
untenable.insoutenable      adjective    insoutenable
childhood.infantile         adjective    infantile
childish.infantile          adjective    infantile
undisputed.indiscutable     adjective    indiscutable
indefensible.injustifiable  adjective    injustifiable
delighted.comble            adjective    comblé
hidden.dissimule            adjective    dissimulé
inequitable.inequitable     adjective    inéquitable
wonderful.admirable         adjective    admirable
thorough.consciencieux      adjective    consciencieux
false.illusoire             adjective    illusoire
indispensable.irremplacable adjective    irremplaçable
unbalanced.desequilibre     adjective    déséquilibré
occupying.occupant          adjective    occupant
oppressive.accablant        adjective    accablant
wide.etendu                 adjective    étendu
degrading.humiliant         adjective    humiliant
uncertain.aleatoire         adjective    aléatoire
stabilizing.stabilisateur   adjective    stabilisateur
due.imputable               adjective    imputable (theme:à?)
famous.repute               adjective    réputé (theme:pour?)
equal.egalitaire            adjective    égalitaire
stray.egare                 adjective    égaré
crafty.astucieux            adjective    astucieux
menacing.menacant           adjective    menaçant
additional.en_supplement    adjective    en supplément:invariable
dead.defunt                 adjective    défunt
acceptable.tolerable_2      adjective    tolérable
degraded.degrade            adjective    dégradé
urgent.imperieux            adjective    impérieux
undetermined.indetermine    adjective    indéterminé
disheartening.decourageant  adjective    décourageant
convincing.probant          adjective    probant
constant.incessant          adjective    incessant
contentious.conflictuel     adjective    conflictuel
trivial.banal               adjective    banal
packed.comble               adjective    comble
consulting.consultant       adjective    consultant
descending.descendant       adjective    descendant
fine.subtil                 adjective    subtil
ugly.vilain                 adjective    vilain:before
intergovernmental.interetatique adjective    interétatique
intransigent.intransigeant  adjective    intransigeant
prevailing.ambiant          adjective    ambiant
unrestrained.debride        adjective    débridé
activated.active            adjective    activé
neighboring.environnant     adjective    environnant
harmful.pernicieux          adjective    pernicieux
clever.habile               adjective    habile
heavy.dense                 adjective    dense
commendable.meritoire       adjective    méritoire
inviolable.intangible       adjective    intangible
charity.caritatif           adjective    caritatif
aggressive.offensif         adjective    offensif
dangerous.perilleux         adjective    périlleux
scared.apeure               adjective    apeuré
comprehensible.intelligible adjective    intelligible
unexploited.inexploite      adjective    inexploité
wonderful.fabuleux          adjective    fabuleux
straight.raide              adjective    raide
progressive.evolutif        adjective    évolutif
old_fashioned.desuet        adjective    désuet
clad.vetu                   adjective    vêtu (theme:de?)
astounding.ahurissant       adjective    ahurissant
oppressive.oppresseur       adjective    oppresseur
defeated.defait             adjective    défait
startling.saisissant        adjective    saisissant
likely.vraisemblable        adjective    vraisemblable
true.veridique              adjective    véridique
working_class.ouvrier       adjective    ouvrier
deferred.differe            adjective    différé
pre_recorded.en_differe     adjective    en différé:invariable
puritanical.puritain        adjective    puritain
allergenic.allergene        adjective    allergène
liver.hepatique             adjective    hépatique
ugly.hideux                 adjective    hideux
exciting.captivant          adjective    captivant
impertinent.impertinent     adjective    impertinent
scrambled.brouille          adjective    brouillé
blurred.brouille            adjective    brouillé
personalized.personnalise   adjective    personnalisé
liberating.liberateur       adjective    libérateur
careless.insouciant         adjective    insouciant
improper.indu               adjective    indu
distressing.navrant         adjective    navrant
adverse.adverse             adjective    adverse cost=4/0
grouchy.grognon             adjective    grognon
aspiring.aspirant           adjective    aspirant
skewed.biaise               adjective    biaisé
laid_back.decontracte       adjective    décontracté
funerary.funeraire          adjective    funéraire
yawning.beant               adjective    béant
different.autre             adjective    autre:before
huge.grand                  adjective    grand:before cost=1.5/0
broad.grand                 adjective    grand:before cost=1.5/0
vast.grand                  adjective    grand:before cost=1.5/0
late.dernier                adjective    dernier:before cost=2/0
welfare.social              adjective    social
inexpensive.bon_marche      adjective    bon marché:invariable
diverse.different           adjective    différent
protracted.long             adjective    long:before
powerful.fort               adjective    fort
forthcoming.futur           adjective    futur
state_of_the_art.dernier_cri adjective    dernier cri:invariable
full_fledged.a_part_entiere adjective    à part entière:invariable
high_risk.a_risque          adjective    à risque:invariable
everyday.de_tous_les_jours  adjective    de tous les jours:invariable
long_standing.ancien        adjective    ancien cost=4/0
advantageous.favorable      adjective    favorable cost=1.5/0
harmful.dangereux           adjective    dangereux cost=1.5/0
unqualified.total_2         adjective    total
applicable.en_vigueur       adjective    en vigueur:invariable
conceited.suffisant         adjective    suffisant cost=4/0
countryside.rural           adjective    rural cost=1.5/0
second_class.de_second_ordre adjective    de second ordre:invariable
vital.crucial               adjective    crucial
suitable.adequat            adjective    adéquat
right.adequat               adjective    adéquat
industry.industriel         adjective    industriel
endangered.en_danger        adjective    en danger:invariable
thorough.complet            adjective    complet
airborne.aerien             adjective    aérien cost=1.5/0
aviation.aerien             adjective    aérien cost=1.5/0
terror.terroriste           adjective    terroriste cost=1.5/0
hardworking.applique        adjective    appliqué
tough.strict_2              adjective    strict cost=1.5/0
rigorous.strict_2           adjective    strict cost=1.5/0
scarce.limite               adjective    limité cost=1.5/0
evenhanded.equilibre        adjective    équilibré
happy.ravi                  adjective    ravi
gratified.ravi              adjective    ravi
foreseeable.proche          adjective    proche cost=1.5/0
domestic.interne            adjective    interne cost=1.5/0
confidential.secret_2       adjective    secret cost=1.5/0
chilly.froid                adjective    froid
delicate.sensible           adjective    sensible cost=1.5/0
sore.sensible               adjective    sensible cost=1.5/0
definite.ferme              adjective    ferme cost=1.5/0
robust.ferme                adjective    ferme cost=1.5/0
restrictive.contraignant    adjective    contraignant
mandatory.contraignant      adjective    contraignant
up_to_date.moderne          adjective    moderne cost=1.5/0
contemporary.moderne        adjective    moderne cost=1.5/0
redundant.inutile           adjective    inutile cost=1.5/0
unhelpful.inutile           adjective    inutile cost=1.5/0
meaningless.inutile         adjective    inutile cost=1.5/0
relevant.competent          adjective    compétent
responsible.competent       adjective    compétent (theme:pour?)
respectable.honorable       adjective    honorable
esteemed.honorable          adjective    honorable
weighty.de_poids            adjective    de poids:invariable
ready.dispose               adjective    disposé (theme:à+inf?)
locked.ferme_a_cle          adjective    fermé à clé:invariable
binding.obligatoire         adjective    obligatoire
comprehensive.detaille      adjective    détaillé
thorough.detaille           adjective    détaillé
deplorable.regrettable      adjective    regrettable
lamentable.regrettable      adjective    regrettable
definite.definitif          adjective    définitif
conclusive.definitif        adjective    définitif
ever_increasing.croissant   adjective    croissant
diminished.reduit           adjective    réduit
small.reduit                adjective    réduit
people_s.populaire          adjective    populaire cost=1.5/0
working_class.populaire     adjective    populaire cost=1.5/0
appropriate.pertinent       adjective    pertinent
minimal.minimum             adjective    minimum
out_of_order.hors_service   adjective    hors service:invariable
off_topic.hors_sujet        adjective    hors sujet:invariable
driving.moteur              adjective    moteur
outright.absolu             adjective    absolu
natural.normal              adjective    normal
supported.soutenu           adjective    soutenu
incorrect.faux              adjective    faux
preoccupied.preoccupe       adjective    préoccupé
difficult.delicat           adjective    délicat
out_of_breath.a_bout_de_souffle adjective    à bout de souffle:invariable
fitting.opportun            adjective    opportun
routine.regulier            adjective    régulier cost=1.5/0
gloomy.triste               adjective    triste
vital.primordial            adjective    primordial
crucial.primordial          adjective    primordial
in_bloom.en_fleur           adjective    en fleur:invariable
passing_through.de_passage  adjective    de passage:invariable
hopeful.encourageant        adjective    encourageant
utmost.maximum              adjective    maximum
special.extraordinaire      adjective    extraordinaire
tremendous.extraordinaire   adjective    extraordinaire
minor.leger                 adjective    léger cost=1.5/0
flimsy.leger                adjective    léger cost=1.5/0
small.leger                 adjective    léger:before cost=1.5/0
vanished.disparu            adjective    disparu
alarming.inquietant         adjective    inquiétant
mature.adulte               adjective    adulte
mindful.attentif            adjective    attentif
watchful.attentif           adjective    attentif
compulsory.force            adjective    forcé
applicable.valable          adjective    valable
defined.defini              adjective    défini cost=0.5/0
set.defini                  adjective    défini
migrant.immigre             adjective    immigré
used.habitue                adjective    habitué (theme:à|à+inf?)
enormous.immense            adjective    immense
individual.isole            adjective    isolé
petroleum.petrolier         adjective    pétrolier
tragic.dramatique           adjective    dramatique cost=4/0
beautiful.joli              adjective    joli:before cost=2.5/0
afflicted.touche            adjective    touché
uncovered.decouvert         adjective    découvert
bold.courageux              adjective    courageux
heightened.accru            adjective    accru
crucial.determinant         adjective    déterminant
booked.reserve              adjective    réservé
different.distinct          adjective    distinct
electricity.electrique      adjective    électrique
useful.precieux             adjective    précieux cost=1.5/0
further.ulterieur           adjective    ultérieur
gene.genetique              adjective    génétique
shameful.scandaleux         adjective    scandaleux
splendid.magnifique         adjective    magnifique cost=1.5/0
superb.magnifique           adjective    magnifique cost=1.5/0
astonishing.incroyable      adjective    incroyable
odd.curieux                 adjective    curieux
breathing.respiratoire      adjective    respiratoire
similar.pareil              adjective    pareil
astonishing.surprenant      adjective    surprenant
startling.surprenant        adjective    surprenant
recommended.recommande      adjective    recommandé
registered.recommande       adjective    recommandé
forestry.forestier          adjective    forestier
harsh.cruel                 adjective    cruel
damaging.nefaste            adjective    néfaste
detrimental.nefaste         adjective    néfaste
negative.nefaste            adjective    néfaste
numerous.multiple           adjective    multiple cost=1.5/0
multifaceted.multiple       adjective    multiple cost=1.5/0
various.multiple            adjective    multiple cost=1.5/0
blocked.bloque              adjective    bloqué
intensive.intense           adjective    intense
mild.modere                 adjective    modéré cost=1.5/0
tourism.touristique         adjective    touristique
women_s.feminin             adjective    féminin
differing.divergent         adjective    divergent
diverging.divergent         adjective    divergent
conceived.concu             adjective    conçu
lucrative.rentable          adjective    rentable
unfounded.injustifie        adjective    injustifié
nice.chouette               adjective    chouette
concluded.clos              adjective    clos
overlooked.neglige          adjective    négligé
introductory.preliminaire   adjective    préliminaire
inappropriate.inadequat     adjective    inadéquat
improper.inadequat          adjective    inadéquat
expert.specialise           adjective    spécialisé cost=1.5/0
uncontrolled.sauvage        adjective    sauvage
formidable.formidable       adjective    formidable
magnificent.formidable      adjective    formidable
salary.salarial             adjective    salarial
hopeful.prometteur          adjective    prometteur
early.premature_2           adjective    prématuré
cross_border.transnational  adjective    transnational
unacceptable.intolerable_2  adjective    intolérable
unbearable.intolerable      adjective    intolérable
devoted.consacre            adjective    consacré (theme:à?)
maximum.optimal             adjective    optimal
broken_down.en_panne        adjective    en panne:invariable
inadequate.inapproprie      adjective    inapproprié
glaring.flagrant            adjective    flagrant
regrettable.deplorable      adjective    déplorable
lamentable.deplorable       adjective    déplorable
despairing.desespere        adjective    désespéré
forward_looking.progressiste adjective    progressiste
split.divise                adjective    divisé
squeezed.presse             adjective    pressé
synthetic.de_synthese       adjective    de synthèse:invariable
ongoing.constant            adjective    constant
informed.averti             adjective    averti
anxious.desireux            adjective    désireux (theme:de+inf?)
willing.desireux            adjective    désireux (theme:de+inf?)
derived.derive              adjective    dérivé (theme:de?)
enormous.gigantesque        adjective    gigantesque
drinking.potable            adjective    potable
destructive.devastateur     adjective    dévastateur
disastrous.devastateur      adjective    dévastateur
withdrawn.retire            adjective    retiré
considerable.non_negligeable adjective    non négligeable*
cut.coupe                   adjective    coupé
cut_off.coupe               adjective    coupé (theme:de?)
crazy.insense               adjective    insensé
absurd.insense              adjective    insensé
filthy.sale                 adjective    sale
wonderful.fantastique       adjective    fantastique
appropriate.adapte          adjective    adapté (theme:à?) cost=2.5/0
adequate.adapte             adjective    adapté cost=1.5/0
adapted.adapte              adjective    adapté (theme:à?) cost=1.5/0
final.ultime                adjective    ultime
agitated.excite             adjective    excité
local.municipal             adjective    municipal cost=1.5/0
sensible.avise              adjective    avisé
disturbed.derange           adjective    dérangé
substantial.notable         adjective    notable
considerable.notable        adjective    notable
unqualified.inconditionnel  adjective    inconditionnel
wholehearted.inconditionnel adjective    inconditionnel
nice.aimable                adjective    aimable
unacceptable.insupportable  adjective    insupportable
unquestionable.indeniable   adjective    indéniable
diverted.detourne           adjective    détourné
hijacked.detourne           adjective    détourné
foolish.bete                adjective    bête
angry.enerve                adjective    énervé
upset.enerve                adjective    énervé
nuclear.atomique            adjective    atomique
embarrassed.confus          adjective    confus
huge.geant                  adjective    géant cost=2.5/0
egotistical.egoiste         adjective    égoïste
enterprising.audacieux      adjective    audacieux
difficult.ardu              adjective    ardu
tough.ardu                  adjective    ardu
sympathetic.sympathique     adjective    sympathique
anchored.ancre              adjective    ancré
enshrined.ancre             adjective    ancré
immune.a_l_abri             adjective    à l'abri:invariable (theme:de?)
successful.performant       adjective    performant
high_performance.performant adjective    performant
real.authentique            adjective    authentique cost=4/0
favorable.avantageux        adjective    avantageux
innovative.innovateur       adjective    innovateur
voluntary.facultatif        adjective    facultatif
bothered.gene               adjective    gêné
bemused.perplexe            adjective    perplexe
nice.charmant               adjective    charmant cost=1.5/0
indefinite.illimite         adjective    illimité
sophisticated.elegant       adjective    élégant
skilled.doue                adjective    doué
unified.unitaire            adjective    unitaire
unit.unitaire               adjective    unitaire
unforeseeable.imprevisible  adjective    imprévisible
substandard.mediocre        adjective    médiocre
worried.soucieux            adjective    soucieux
beneficial.profitable       adjective    profitable
uncomfortable.desagreable   adjective    désagréable
unpalatable.desagreable     adjective    désagréable
unwise.deraisonnable        adjective    déraisonnable
cute.adorable               adjective    adorable
lit.eclaire                 adjective    éclairé
uniform.homogene            adjective    homogène
consistent.homogene         adjective    homogène
extensive.pousse            adjective    poussé
promising.porteur           adjective    porteur
pernicious.pervers          adjective    pervers
associated.connexe          adjective    connexe
unimaginable.inconcevable   adjective    inconcevable
vivid.frappant              adjective    frappant
long_winded.interminable    adjective    interminable
favorable.propice           adjective    propice
disguised.deguise           adjective    déguisé
hidden.deguise              adjective    déguisé
reforming.reformateur       adjective    réformateur
practicable.faisable        adjective    faisable
well_earned.merite          adjective    mérité
race.racial                 adjective    racial
dissuasive.dissuasif        adjective    dissuasif
pig.porcin                  adjective    porcin
focused.centre              adjective    centré (theme:sur?)
controversial.polemique     adjective    polémique
beautiful.superbe           adjective    superbe cost=7.5/0
wonderful.superbe           adjective    superbe cost=1.5/0
huge.colossal               adjective    colossal
enormous.colossal           adjective    colossal
massive.colossal            adjective    colossal
imprudent.imprudent         adjective    imprudent
foolish.imprudent           adjective    imprudent
missed.manque               adjective    manqué
lukewarm.mitige             adjective    mitigé
qualified.mitige            adjective    mitigé
trial.experimental          adjective    expérimental
unclear.obscur              adjective    obscur
tried_and_tested.eprouve    adjective    éprouvé
commercial.marchand         adjective    marchand
dreadful.lamentable         adjective    lamentable
collapsed.effondre          adjective    effondré
untidy.en_desordre          adjective    en désordre:invariable
outermost.recule            adjective    reculé
trifling.insignifiant       adjective    insignifiant
released.relache            adjective    relâché
solid.robuste               adjective    robuste
annoyed.ennuye              adjective    ennuyé
appointed.nomme             adjective    nommé
named.nomme                 adjective    nommé
successive.consecutif       adjective    consécutif
regulatory.normatif         adjective    normatif
nice.chic                   adjective    chic:invariable
unworkable.irrealisable     adjective    irréalisable
unachievable.irrealisable   adjective    irréalisable
impossible.irrealisable     adjective    irréalisable
forward.effronte            adjective    effronté
friendly.amiable            adjective    amiable
dispersed.disperse          adjective    dispersé
sensationalist.a_sensation  adjective    à sensation:invariable
heartening.reconfortant     adjective    réconfortant
reassuring.reconfortant     adjective    réconfortant
glossy.glace                adjective    glacé
ice_cold.glace              adjective    glacé
disrupted.perturbe          adjective    perturbé
contentious.contentieux     adjective    contentieux
ripped.dechire              adjective    déchiré
across_the_board.lineaire   adjective    linéaire
crowded.frequente           adjective    fréquenté
implacable.implacable       adjective    implacable
outraged.indigne            adjective    indigné
disoriented.desoriente      adjective    désorienté
illustrated.illustre        adjective    illustré
inappropriate.inopportun    adjective    inopportun
inopportune.inopportun      adjective    inopportun
derisory.derisoire          adjective    dérisoire
indispensable.incontournable adjective    incontournable
must_see.incontournable     adjective    incontournable
psychological.psychique     adjective    psychique
naked.a_poil                adjective    à poil:invariable
mean.mesquin                adjective    mesquin
baked.cuit                  adjective    cuit
fruitless.sterile           adjective    stérile
infertile.sterile           adjective    stérile
appalling.revoltant         adjective    révoltant
revolting.revoltant         adjective    révoltant
outmoded.demode             adjective    démodé
overhasty.hatif             adjective    hâtif
informal.officieux          adjective    officieux
lenient.complaisant         adjective    complaisant
to_blame.fautif             adjective    fautif
faulty.fautif               adjective    fautif
deputy.suppleant            adjective    suppléant
appalling.abominable        adjective    abominable
silent.tacite               adjective    tacite
visible.perceptible         adjective    perceptible
unavoidable.ineluctable     adjective    inéluctable
undoubted.indubitable       adjective    indubitable
disarmed.desarme            adjective    désarmé
converging.convergent       adjective    convergent
distrustful.mefiant         adjective    méfiant
diverse.heterogene          adjective    hétérogène
annoying.embetant           adjective    embêtant
naive.credule               adjective    crédule
shocking.consternant        adjective    consternant
irreproachable.irreprochable adjective    irréprochable
prevailing.predominant      adjective    prédominant
horizontal.transversal      adjective    transversal
cross_cutting.transversal   adjective    transversal
suspended.suspendu          adjective    suspendu
disabled.invalide           adjective    invalide
ruined.foutu                adjective    foutu
calm.serein                 adjective    serein
widespread.diffus           adjective    diffus
lethal.meurtrier            adjective    meurtrier
motherly.maternel           adjective    maternel
distinguishing.distinctif   adjective    distinctif
continual.perpetuel         adjective    perpétuel
confused.trouble            adjective    troublé
empty.creux                 adjective    creux cost=2.5/0
bottom_up.ascendant         adjective    ascendant
irritating.agacant          adjective    agaçant
fragmented.fragmentaire     adjective    fragmentaire
famous.renomme              adjective    renommé
failed.defaillant           adjective    défaillant
unexpected.inopine          adjective    inopiné
popular.en_vogue            adjective    en vogue:invariable
domestic.conjugal           adjective    conjugal
workable.exploitable        adjective    exploitable
bloody.sanguinaire          adjective    sanguinaire
miserly.avare               adjective    avare
bold.intrepide              adjective    intrépide
tired.lasse                 adjective    lassé (theme:de?)
improvised.improvise        adjective    improvisé
cancer.cancereux            adjective    cancéreux
sleeping.dormant            adjective    dormant
secular.laic                adjective    laïc:feminine=laïque:feminine_plural=laïques
motor.motorise              adjective    motorisé
unlikely.invraisemblable    adjective    invraisemblable
implausible.invraisemblable adjective    invraisemblable
exciting.palpitant          adjective    palpitant
surrounding.avoisinant      adjective    avoisinant
first_rate.de_tout_premier_ordre adjective    de tout premier ordre:invariable
long_time.de_longue_date    adjective    de longue date:invariable
long_term.de_longue_haleine adjective    de longue haleine:invariable
fast_growing.en_pleine_croissance adjective    en pleine croissance:invariable
high_ranking.haut_place     adjective    haut placé*
unparalleled.sans_precedent adjective    sans précédent:invariable
inconsequential.sans_consequence adjective    sans conséquence:invariable
defenseless.sans_defense    adjective    sans défense:invariable
safe.sans_danger            adjective    sans danger:invariable
hopeless.sans_espoir        adjective    sans espoir:invariable
unequaled.sans_pareil       adjective    sans pareil:invariable
outstanding.hors_pair       adjective    hors pair:invariable
out_of_service.hors_d_usage adjective    hors d'usage:invariable
easygoing.facile_a_vivre    adjective    facile à vivre
trustworthy.digne_de_confiance adjective    digne de confiance
in_working_order.en_etat_de_marche adjective    en état de marche:invariable
on_vacation.en_vacances     adjective    en vacances:invariable
rising.en_hausse            adjective    en hausse:invariable
expanding.en_expansion      adjective    en expansion:invariable
mandatory.de_rigueur        adjective    de rigueur:invariable
talented.de_talent          adjective    de talent:invariable
seasonal.de_saison          adjective    de saison:invariable
overdrawn.a_decouvert       adjective    à découvert:invariable
exhausted.a_bout_de_forces  adjective    à bout de forces:invariable
live.sous_tension           adjective    sous tension:invariable
afflicted.ill               adjective    atteint (theme:de) cost=-1/0
us.relational               adjective    américain cost=2/0 ; étasunien cost=0/3 ; étatsunien cost=0/3
uk.relational               adjective    britannique cost=2/0
died.participle             adjective    mort cost=12/0
based.made_of               invariable_adjective à base (theme:de)
heated.chauffe              adjective    chauffé
