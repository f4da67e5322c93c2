# Adjectives found missing by French frequency lists and by word alignment.
harmful.dommageable         adjective    harmful (theme:to?) cost=1.5/0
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
green.ecologiste            adjective    green:participial cost=2/0
modern.contemporain         adjective    modern
valid.recevable             adjective    valid
nutrition.nutritionnel      adjective    nutrition:attributive
close.intime                adjective    close:graded cost=1.5/0 ; private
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
oppressive.accablant        adjective    oppressive
wide.etendu                 adjective    wide:graded ; widespread cost=1.5/0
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
fine.subtil                 adjective    fine:graded cost=1.5/0
ugly.vilain                 adjective    ugly:graded
intergovernmental.interetatique adjective    intergovernmental
intransigent.intransigeant  adjective    intransigent
prevailing.ambiant          adjective    prevailing:participial
unrestrained.debride        adjective    unrestrained:participial
activated.active            adjective    activated:participial
neighboring.environnant     adjective    neighboring:participial
harmful.pernicieux          adjective    harmful cost=1.5/0 ; insidious
clever.habile               adjective    clever:graded
heavy.dense                 adjective    heavy:graded ; thick:graded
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
exciting.captivant          adjective    exciting:participial cost=1.5/0 ; captivating:participial
impertinent.impertinent     adjective    impertinent ; cheeky:graded
scrambled.brouille          adjective    scrambled:participial
blurred.brouille            adjective    blurred:participial
personalized.personnalise   adjective    personalized:participial ; customized:participial
liberating.liberateur       adjective    liberating:participial
careless.insouciant         adjective    careless
improper.indu               adjective    improper ; unwarranted:participial
distressing.navrant         adjective    distressing:participial ; dismal
adverse.adverse             adjective    adverse cost=1.5/0
grouchy.grognon             adjective    grouchy:graded
aspiring.aspirant           adjective    aspiring:participial
skewed.biaise               adjective    skewed:participial
laid_back.decontracte       adjective    laid-back ; cool:graded
funerary.funeraire          adjective    funerary ; mortuary:attributive
yawning.beant               adjective    yawning:participial
different.autre             adjective    different
huge.grand                  adjective    huge cost=4/0
broad.grand                 adjective    broad cost=6/0
vast.grand                  adjective    vast cost=6/0
late.dernier                adjective    late
welfare.social              adjective    welfare:attributive
inexpensive.bon_marche      adjective    inexpensive
diverse.different           adjective    diverse cost=6/0
protracted.long             adjective    protracted:participial
powerful.fort               adjective    powerful
forthcoming.futur           adjective    forthcoming:participial
state_of_the_art.dernier_cri adjective    state-of-the-art
full_fledged.a_part_entiere adjective    full-fledged:participial
high_risk.a_risque          adjective    high-risk
everyday.de_tous_les_jours  adjective    everyday
long_standing.ancien        adjective    long-standing:participial
advantageous.favorable      adjective    advantageous
harmful.dangereux           adjective    harmful cost=2/0
unqualified.total_2         adjective    unqualified:participial
applicable.en_vigueur       adjective    applicable ; in force[predicative heavy]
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
domestic.interne            adjective    domestic cost=1.5/0
confidential.secret_2       adjective    confidential
chilly.froid                adjective    chilly
delicate.sensible           adjective    delicate
sore.sensible               adjective    sore
definite.ferme              adjective    definite
robust.ferme                adjective    robust cost=1.5/0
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
weighty.de_poids            adjective    weighty
ready.dispose               adjective    ready (theme:to+inf?)
locked.ferme_a_cle          adjective    locked:participial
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
out_of_order.hors_service   adjective    out of order[predicative heavy]
off_topic.hors_sujet        adjective    off-topic
driving.moteur              adjective    driving:attributive
outright.absolu             adjective    outright
natural.normal              adjective    natural
supported.soutenu           adjective    supported:participial
incorrect.faux              adjective    incorrect cost=1.5/0
preoccupied.preoccupe       adjective    preoccupied:participial
difficult.delicat           adjective    difficult
out_of_breath.a_bout_de_souffle adjective    out of breath[predicative heavy]
fitting.opportun            adjective    fitting:participial
routine.regulier            adjective    routine
gloomy.triste               adjective    gloomy
vital.primordial            adjective    vital
crucial.primordial          adjective    crucial
in_bloom.en_fleur           adjective    in bloom[predicative heavy]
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
individual.isole            adjective    individual
petroleum.petrolier         adjective    petroleum:attributive
tragic.dramatique           adjective    tragic
beautiful.joli              adjective    beautiful cost=2/0
afflicted.touche            adjective    afflicted:participial
uncovered.decouvert         adjective    uncovered:participial
bold.courageux              adjective    bold cost=2/0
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
superb.magnifique           adjective    superb cost=2/0
astonishing.incroyable      adjective    astonishing:participial
odd.curieux                 adjective    odd
breathing.respiratoire      adjective    breathing:attributive
similar.pareil              adjective    similar
astonishing.surprenant      adjective    astonishing:participial
startling.surprenant        adjective    startling:participial
recommended.recommande      adjective    recommended:participial
registered.recommande       adjective    registered:participial
forestry.forestier          adjective    forestry:attributive
harsh.cruel                 adjective    harsh cost=1.5/0
damaging.nefaste            adjective    damaging:participial
detrimental.nefaste         adjective    detrimental
negative.nefaste            adjective    negative
numerous.multiple           adjective    numerous
multifaceted.multiple       adjective    multifaceted:participial
various.multiple            adjective    various
blocked.bloque              adjective    blocked:participial
intensive.intense           adjective    intensive
mild.modere                 adjective    mild cost=4/0
tourism.touristique         adjective    tourism:attributive
women_s.feminin             adjective    women's:attributive
differing.divergent         adjective    differing:participial
diverging.divergent         adjective    diverging:participial
conceived.concu             adjective    conceived:participial
lucrative.rentable          adjective    lucrative
unfounded.injustifie        adjective    unfounded:participial
nice.chouette               adjective    nice cost=1.5/0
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
nice.aimable                adjective    nice cost=1.5/0
unacceptable.insupportable  adjective    unacceptable
unquestionable.indeniable   adjective    unquestionable
diverted.detourne           adjective    diverted:participial
hijacked.detourne           adjective    hijacked:participial
foolish.bete                adjective    foolish
angry.enerve                adjective    angry
upset.enerve                adjective    upset
nuclear.atomique            adjective    nuclear
embarrassed.confus          adjective    embarrassed:participial
huge.geant                  adjective    huge cost=1.5/0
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
nice.charmant               adjective    nice cost=1.5/0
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
beautiful.superbe           adjective    beautiful cost=1.5/0
wonderful.superbe           adjective    wonderful
huge.colossal               adjective    huge cost=1.5/0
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
nice.chic                   adjective    nice cost=1.5/0
unworkable.irrealisable     adjective    unworkable
unachievable.irrealisable   adjective    unachievable
impossible.irrealisable     adjective    impossible
forward.effronte            adjective    forward cost=4/0
friendly.amiable            adjective    friendly
dispersed.disperse          adjective    dispersed:participial
sensationalist.a_sensation  adjective    sensationalist
heartening.reconfortant     adjective    heartening:participial
reassuring.reconfortant     adjective    reassuring:participial
glossy.glace                adjective    glossy
ice_cold.glace              adjective    ice-cold
disrupted.perturbe          adjective    disrupted:participial
contentious.contentieux     adjective    contentious
ripped.dechire              adjective    ripped:participial
across_the_board.lineaire   adjective    across-the-board
crowded.frequente           adjective    crowded:participial
implacable.implacable       adjective    implacable
outraged.indigne            adjective    outraged:participial
disoriented.desoriente      adjective    disoriented:participial
illustrated.illustre        adjective    illustrated:participial
inappropriate.inopportun    adjective    inappropriate
inopportune.inopportun      adjective    inopportune
derisory.derisoire          adjective    derisory
indispensable.incontournable adjective    indispensable
must_see.incontournable     adjective    must-see
psychological.psychique     adjective    psychological
naked.a_poil                adjective    naked:participial cost=4/0
mean.mesquin                adjective    mean
baked.cuit                  adjective    baked:participial
fruitless.sterile           adjective    fruitless
infertile.sterile           adjective    infertile
appalling.revoltant         adjective    appalling:participial
revolting.revoltant         adjective    revolting:participial
outmoded.demode             adjective    outmoded:participial
overhasty.hatif             adjective    overhasty
informal.officieux          adjective    informal
lenient.complaisant         adjective    lenient
to_blame.fautif             adjective    to blame[predicative heavy]
faulty.fautif               adjective    faulty
deputy.suppleant            adjective    deputy:attributive
appalling.abominable        adjective    appalling:participial
silent.tacite               adjective    silent
visible.perceptible         adjective    visible
unavoidable.ineluctable     adjective    unavoidable
undoubted.indubitable       adjective    undoubted:participial
disarmed.desarme            adjective    disarmed:participial
converging.convergent       adjective    converging:participial
distrustful.mefiant         adjective    distrustful
diverse.heterogene          adjective    diverse cost=1.5/0
annoying.embetant           adjective    annoying:participial
naive.credule               adjective    naive
shocking.consternant        adjective    shocking:participial
irreproachable.irreprochable adjective    irreproachable
prevailing.predominant      adjective    prevailing:participial
horizontal.transversal      adjective    horizontal
cross_cutting.transversal   adjective    cross-cutting:participial
suspended.suspendu          adjective    suspended:participial
disabled.invalide           adjective    disabled:participial
ruined.foutu                adjective    ruined:participial
calm.serein                 adjective    calm
widespread.diffus           adjective    widespread cost=1.5/0
lethal.meurtrier            adjective    lethal
motherly.maternel           adjective    motherly
distinguishing.distinctif   adjective    distinguishing:participial
continual.perpetuel         adjective    continual
confused.trouble            adjective    confused:participial cost=1.5/0
empty.creux                 adjective    empty
bottom_up.ascendant         adjective    bottom-up
irritating.agacant          adjective    irritating:participial
fragmented.fragmentaire     adjective    fragmented:participial
famous.renomme              adjective    famous
failed.defaillant           adjective    failed:participial cost=3/0
unexpected.inopine          adjective    unexpected:participial
popular.en_vogue            adjective    popular
domestic.conjugal           adjective    domestic cost=1.5/0
workable.exploitable        adjective    workable
bloody.sanguinaire          adjective    bloody
miserly.avare               adjective    miserly
bold.intrepide              adjective    bold cost=1.5/0
tired.lasse                 adjective    tired:participial (theme:of?)
improvised.improvise        adjective    improvised:participial
cancer.cancereux            adjective    cancer:attributive
sleeping.dormant            adjective    sleeping:participial
secular.laic                adjective    secular
motor.motorise              adjective    motor:attributive
unlikely.invraisemblable    adjective    unlikely
implausible.invraisemblable adjective    implausible
exciting.palpitant          adjective    exciting:participial cost=1.5/0
surrounding.avoisinant      adjective    surrounding:participial
first_rate.de_tout_premier_ordre adjective    first-rate
long_time.de_longue_date    adjective    long-time
long_term.de_longue_haleine adjective    long-term
fast_growing.en_pleine_croissance adjective    fast-growing:participial
high_ranking.haut_place     adjective    high-ranking:participial
unparalleled.sans_precedent adjective    unparalleled:participial
inconsequential.sans_consequence adjective    inconsequential
defenseless.sans_defense    adjective    defenseless
safe.sans_danger            adjective    safe
hopeless.sans_espoir        adjective    hopeless
unequaled.sans_pareil       adjective    unequaled:participial
outstanding.hors_pair       adjective    outstanding:participial cost=1.5/0
out_of_service.hors_d_usage adjective    out of service[predicative heavy]
easygoing.facile_a_vivre    adjective    easygoing:participial
trustworthy.digne_de_confiance adjective    trustworthy
in_working_order.en_etat_de_marche adjective    in working order[predicative heavy]
on_vacation.en_vacances     adjective    on vacation[predicative heavy]
rising.en_hausse            adjective    rising:participial
expanding.en_expansion      adjective    expanding:participial
mandatory.de_rigueur        adjective    mandatory
talented.de_talent          adjective    talented:participial
seasonal.de_saison          adjective    seasonal
overdrawn.a_decouvert       adjective    overdrawn
exhausted.a_bout_de_forces  adjective    exhausted:participial
live.sous_tension           adjective    live
afflicted.ill               adjective    suffering (theme:from) cost=12/0
us.relational               adjective    US:attributive cost=0.5/0 ; U.S.:attributive cost=0.5/0
uk.relational               adjective    UK:attributive cost=0.5/0
died.participle             adjective    died[predicative] cost=never/0
based.made_of               adjective    based:participial (theme:on?) cost=12/0
heated.chauffe              adjective    heated:participial
