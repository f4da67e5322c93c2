# Adjectives by the frequency of their English headword, from rank 1.
of_all_kinds.various        adjective    de toutes sortes:invariable ; en tout genre:invariable
in_tears.weeping            adjective    en larmes:invariable
in_pieces.broken            adjective    en morceaux:invariable
in_ruins.destroyed          adjective    en ruine:invariable
at_odds.conflicting         adjective    en désaccord:invariable (theme:avec?) ; en contradiction:invariable (theme:avec?)
in_flames.burning           adjective    en flammes:invariable
good.quality                adjective    bon:before (theme:pour?)
good.skilled                adjective    doué (theme:pour|en|pour+inf?) ; bon (theme:en|à?) ; fort (theme:en|à?)
good.fine                   adjective    bien:invariable[suppletive] (theme:de+inf|que+subj?) ; bon:before (theme:de+inf|que+subj?) cost=3/2
good.fine                   invariable_adjective mieux[predicative compared] {comparative} (theme:de+inf|que+subj?) tags=ADJ|ADV
good.kind                   adjective    gentil (theme:avec?)
in_good_spirits.cheerful    adjective    de bonne humeur:invariable
to_go.takeaway              adjective    à emporter:invariable
just.fair                   adjective    juste ; équitable
up.awake                    adjective    debout:invariable ; levé
out.absent                  adjective    sorti ; absent
european.continent          adjective    européen
in_need.poor                adjective    dans le besoin:invariable
other.different             adjective    autre:before
new.recent                  adjective    nouveau:before
state.relational            adjective    d'État:invariable ; public cost=1.5/0 ; étatique
out_of_work.jobless         adjective    au chômage:invariable ; sans travail:invariable
in_use.active               adjective    en service:invariable ; en usage:invariable
right.side                  adjective    droit
only.sole                   adjective    seul:before:attributive ; unique:before:attributive
country.relational          adjective    de campagne:invariable
over.finished               adjective    terminé ; fini
then.former                 adjective    de l'époque:invariable ; d'alors:invariable
union.relational            adjective    syndical
great.large                 adjective    grand:before cost=1.5/0
great.excellent             adjective    génial ; super:invariable ; excellent:before cost=1.5/0 ; formidable
even.level                  adjective    égal cost=1.5/0 ; uniforme ; régulier cost=1.5/0
back.rear_adj               adjective    arrière:invariable ; de derrière:invariable
back.returned               adjective    de retour:invariable
still.motionless            adjective    immobile ; calme
long.length                 adjective    long:before
world.relational            adjective    mondial ; du monde:invariable
important.significant       adjective    important (theme:de+inf|que+subj|pour?)
at_issue.disputed           adjective    en cause:invariable ; en jeu:invariable
out_of_place.odd            adjective    déplacé
in_place.ready              adjective    en place:invariable
out_of_the_question.excluded adjective    hors de question:invariable
same.identical              adjective    même:before
the_same.alike              adjective    pareil (theme:à?) ; identique (theme:à?)
high.level                  adjective    élevé ; haut:before ; fort:before
high.tall                   adjective    haut:before
down.sad                    adjective    déprimé
down.broken                 adjective    en panne:invariable
off.switched                adjective    éteint cost=2.5/0 ; désactivé
off_limits.forbidden        adjective    interdit
own.personal                adjective    propre:before:attributive
in_love.enamoured           adjective    amoureux (theme:de?)
system.relational           adjective    système:invariable
home.domestic               adjective    à domicile:invariable ; domestique cost=1.5/0
under_way.ongoing           adjective    en cours:invariable
old.aged                    adjective    vieux:before ; âgé cost=5/0
old.former                  adjective    ancien:before {software} cost=0/never
old.former                  adjective    ancien:before cost=2.5/0
late.delayed                adjective    en retard:invariable (theme:pour|à?)
late.advanced               adjective    tardif
late.dead                   adjective    défunt:before ; regretté:before
out_of_order.broken         adjective    en panne:invariable ; hors service:invariable
in_order.tidy               adjective    en ordre:invariable ; en règle:invariable
government.relational       adjective    gouvernemental ; public cost=1.5/0
child.relational            adjective    infantile
next.coming                 adjective    prochain:before ; suivant
live.broadcast              adjective    en direct:invariable
live.alive                  adjective    vivant cost=2.5/0
public.open                 adjective    public
school.relational           adjective    scolaire
little.small                adjective    petit:before
on_the_run.fugitive         adjective    en fuite:invariable ; en cavale:invariable
level.flat                  adjective    plat ; de niveau:invariable
social.society              adjective    social
national.nation             adjective    national
open.not_closed             adjective    ouvert (theme:à?)
political.politics          adjective    politique
human.species               adjective    humain
set.fixed                   adjective    fixe ; déterminé
all_set.ready               adjective    prêt
community.relational        adjective    communautaire
mean.nasty                  adjective    méchant (theme:avec?)
mean.average                adjective    moyen
sure.certain                adjective    sûr (theme:de|que|wh|de+inf?) ; certain (theme:de|que|de+inf?) cost=1.5/0
family.relational           adjective    familial ; de famille:invariable
economic.economy            adjective    économique
in_agreement.concurring     adjective    d'accord:invariable (theme:avec?) ; en accord:invariable (theme:avec?)
future.coming               adjective    futur:before ; à venir:invariable
big.size                    adjective    grand:before {software} cost=0/never
big.size                    adjective    grand:before cost=1.5/0 ; gros:before
against_the_law.illegal     adjective    contraire* à la loi ; illégal
lead.main                   adjective    principal cost=4/0
in_the_lead.ahead           adjective    en tête:invariable
base.relational             adjective    de base:invariable
different.unlike            adjective    différent (theme:de?) ; divers:before (theme:de?)
on_the_move.active          adjective    en mouvement:invariable ; en déplacement:invariable
possible.feasible           adjective    possible (theme:de+inf|que+subj?)
possible.potential          adjective    éventuel ; possible
on_hold.waiting             adjective    en attente:invariable cost=0.5/0 ; en suspens:invariable cost=0.5/0
clear.plain                 adjective    clair (theme:que|wh?) ; évident (theme:que?) cost=1.5/0 ; net
clear.unobstructed          adjective    dégagé ; libre cost=1.5/0
clear.transparent           adjective    transparent ; limpide
few_and_far_between.rare    adjective    rare cost=4/0
far.distant                 adjective    loin:invariable (theme:de|de+inf?) ; éloigné (theme:de?)
able.capable                adjective    capable (theme:de+inf?)
small.size                  adjective    petit:before
small.amount                adjective    faible:before
free.unconstrained          adjective    libre (theme:de+inf|de?)
free.no_cost                adjective    gratuit
in_power.ruling             adjective    au pouvoir:invariable
large.size                  adjective    important {software} cost=1.6/never
large.size                  adjective    vaste:before {software} cost=1.6/never
large.size                  adjective    grand:before ; gros:before ; important cost=1.5/0 ; vaste:before cost=1.5/0
at_large.free               adjective    en liberté:invariable
present.attending           adjective    présent (theme:à|dans?)
present.current             adjective    actuel (theme:à|dans?) cost=1.5/0 ; présent:before (theme:à|dans?)
international.global        adjective    international
business.relational         adjective    commercial cost=1.5/0 ; d'affaires:invariable ; professionnel cost=1.5/0
in_force.valid              adjective    en vigueur:invariable
on_leave.absent             adjective    en congé:invariable
left.side_adj               adjective    gauche
left_over.remaining         adjective    restant
real.actual                 adjective    vrai:before ; réel ; véritable:before
out_of_control.wild         adjective    hors de contrôle:invariable ; incontrôlable
under_control.managed       adjective    sous contrôle:invariable ; maîtrisé
in_good_health.well         adjective    en bonne santé:invariable
health.relational           adjective    sanitaire ; de santé:invariable
on_the_line.at_stake        adjective    en jeu:invariable
city.relational             adjective    municipal cost=1.5/0 ; urbain
bad.poor                    adjective    mauvais:before ; nul (theme:en?) cost=0.5/0
bad.serious                 adjective    grave cost=1.5/0
bad.wicked                  adjective    méchant
away.absent                 adjective    absent cost=0.5/0
car.relational              adjective    automobile
night.relational            adjective    nocturne ; de nuit:invariable
early.first                 adjective    premier:before cost=1.5/0
early.premature             adjective    précoce ; anticipé
early.ahead_adj             adjective    en avance:invariable
energy.relational           adjective    énergétique
common.frequent             adjective    courant (theme:à?) ; commun (theme:à?) ; fréquent (theme:à?) ; répandu (theme:à?)
common.shared               adjective    commun (theme:à?)
common.ordinary             adjective    ordinaire cost=1.5/0
hard.difficult              adjective    difficile (theme:à+inf|de+inf?) cost=1.5/0 ; dur (theme:à+inf|de+inf?)
hard.solid                  adjective    dur ; sévère (theme:avec?) cost=1/0
in_good_form.fit            adjective    en forme:invariable
full.filled                 adjective    plein (theme:de?) ; rempli (theme:de?)
full.complete               adjective    complet:feminine=complète:feminine_plural=complètes ; entier ; total ; intégral
full.sated                  adjective    rassasié
whole.entire                adjective    entier ; complet:feminine=complète:feminine_plural=complètes
kind.nice                   adjective    gentil (theme:avec?) ; aimable (theme:avec?)
one_of_a_kind.unique        adjective    unique en son genre:invariable
of_this_kind.such           adjective    de ce genre:invariable ; de ce type:invariable
general.overall             adjective    général
close.tight                 adjective    étroit
close.contest               adjective    serré
food.relational             adjective    alimentaire
financial.money             adjective    financier
side.lateral                adjective    latéral
wrong.incorrect             adjective    faux ; erroné ; incorrect
wrong.unsuitable            adjective    mauvais:before
wrong.immoral               adjective    mal:invariable
young.age                   adjective    jeune:before
head.chief_adj              adjective    en chef:invariable ; principal cost=1.5/0
further.additional          adjective    supplémentaire cost=0.5/0 ; autre:before cost=0.5/0 ; nouveau:before cost=1/0
low.level                   adjective    faible ; bas
low.height                  adjective    bas
particular.specific         adjective    précis {software} cost=0.8/never
particular.specific         adjective    particulier ; précis cost=1.5/0
particular.fussy            adjective    exigeant (theme:sur?) ; pointilleux (theme:sur?)
at_war.state                adjective    en guerre:invariable (theme:avec|contre?)
court.relational            adjective    judiciaire
single.sole                 adjective    seul:before ; unique
single.unmarried            adjective    célibataire
budget.relational           adjective    budgétaire
on_offer.available          adjective    proposé ; disponible cost=1.5/0
top.best                    adjective    meilleur:before ; principal:before cost=1.5/0
top.upper                   adjective    supérieur cost=0.5/0 ; du haut:invariable
over_the_top.excessive      adjective    exagéré ; excessif
following.next              adjective    suivant
minute.tiny                 adjective    minuscule ; infime
trade.relational            adjective    commercial cost=2.5/0
welcome.wanted              adjective    bienvenu
true.factual                adjective    vrai ; exact cost=0.5/0
true.genuine                adjective    véritable:before ; vrai:before
true.faithful               adjective    fidèle (theme:à?)
light.pale                  adjective    clair cost=1/0
body.relational             adjective    corporel
legal.of_law                adjective    juridique ; judiciaire
legal.lawful                adjective    légal
current.present             adjective    actuel ; en cours:invariable ; courant
out_of_reach.far            adjective    hors de portée:invariable
within_reach.near           adjective    à portée de main:invariable
in_good_condition.state     adjective    en bon état:invariable
happy.glad                  adjective    heureux (theme:de+inf|que+subj|de?) ; content (theme:de+inf|que+subj|de?)
happy.satisfied             adjective    satisfait (theme:de?) ; content (theme:de?)
major.important             adjective    majeur ; grand:before cost=0.5/0 ; important ; principal cost=1/0
local.nearby                adjective    local
strong.powerful             adjective    fort ; puissant cost=1/0
strong.solid                adjective    solide ; robuste
strong.firm                 adjective    ferme cost=1.5/0 ; vif:before cost=1.5/0
easy.simple                 adjective    facile (theme:à+inf|de+inf?) ; aisé (theme:à+inf|de+inf?) ; simple (theme:à+inf|de+inf?) cost=1/0
white.color                 adjective    blanc
in_office.serving           adjective    en fonction:invariable ; en exercice:invariable ; au pouvoir:invariable
certain.sure                adjective    certain (theme:de|que|de+inf?) ; sûr (theme:de|que|de+inf?)
subject.liable              adjective    soumis (theme:à?) ; sujet (theme:à?)
necessary.needed            adjective    nécessaire (theme:à|pour|pour+inf?)
record.unprecedented        adjective    record:invariable
in_effect.in_force          adjective    en vigueur:invariable
american.nation             adjective    américain
music.relational            adjective    musical cost=1.5/0
student.relational          adjective    étudiant
up_to_date.current          adjective    à jour:invariable
out_of_date.obsolete        adjective    dépassé ; obsolète ; périmé
past.previous               adjective    dernier:before ; passé
short.length                adjective    court ; bref
short.height                adjective    petit:before cost=1.5/0
short.lacking               adjective    à court:invariable (theme:de?)
at_risk.endangered          adjective    en danger:invariable ; menacé ; à risque:invariable
on_fire.burning             adjective    en feu:invariable ; en flammes:invariable
due.owed                    adjective    dû:feminine=due:feminine_plural=dues (theme:à?)
due.expected                adjective    attendu ; prévu
black.color                 adjective    noir
black_and_white.monochrome  adjective    en noir et blanc:invariable ; noir et blanc:invariable
special.particular          adjective    spécial ; particulier
sound.healthy               adjective    sain cost=1.5/0 ; solide ; judicieux
sound.relational            adjective    sonore
standard.usual              adjective    standard:invariable ; normal cost=0.5/0 ; habituel cost=1/0
video.relational            adjective    vidéo:invariable
air.aviation                adjective    aérien
final.last                  adjective    final ; dernier:before cost=0.5/0
final.definitive            adjective    définitif
tax.relational              adjective    fiscal
difficult.hard              adjective    difficile (theme:à+inf|de+inf?)
bank.relational             adjective    bancaire
available.on_hand           adjective    disponible (theme:pour?)
nice.pleasant               adjective    agréable cost=2.5/0 ; beau:before cost=0/1 ; bon:before ; joli:before cost=1.5/2
nice.kind                   adjective    gentil (theme:avec?) ; sympathique (theme:avec?) ; sympa (theme:avec?)
education.relational        adjective    éducatif
medium.middle               adjective    moyen cost=0.5/0
serious.grave               adjective    grave ; sérieux
serious.earnest             adjective    sérieux (theme:sur?)
in_progress.ongoing         adjective    en cours:invariable
road.relational             adjective    routier
key.crucial                 adjective    clé:feminine=clé:feminine_plural=clés ; essentiel (theme:à|pour?) cost=1.5/0
objective.unbiased          adjective    objectif
main.principal              adjective    principal
out_of_focus.blurred        adjective    flou
south.southern              adjective    sud:invariable ; du sud:invariable
south_american.region       adjective    sud-américain
university.relational       adjective    universitaire
individual.single           adjective    individuel
police.relational           adjective    policier ; de police:invariable
election.relational         adjective    électoral
french.nation               adjective    français
specific.particular         adjective    spécifique (theme:à?) ; particulier (theme:à?) ; propre (theme:à?)
specific.precise            adjective    précis cost=2.5/0 ; concret:feminine=concrète:feminine_plural=concrètes cost=1.5/0
in_demand.sought            adjective    demandé ; recherché cost=1.5/0
express.fast                adjective    express:invariable
express.explicit            adjective    exprès:feminine=expresse:feminine_plural=expresses ; explicite
chance.accidental           adjective    fortuit
behind.late                 adjective    en retard:invariable
complete.whole              adjective    complet:feminine=complète:feminine_plural=complètes ; total ; intégral
complete.finished           adjective    terminé ; achevé
under_review.examined       adjective    à l'étude:invariable ; en cours d'examen:invariable
various.diverse             adjective    divers:before ; différent:before ; varié
living.alive                adjective    vivant
heart.relational            adjective    cardiaque
model.exemplary             adjective    modèle ; exemplaire cost=1.5/0
quality.good                adjective    de qualité:invariable
alone.solitary              adjective    seul cost=0.5/0
pretty.attractive           adjective    joli:before ; mignon
ready.prepared              adjective    prêt (theme:à+inf|pour|à?)
land.relational             adjective    terrestre cost=5/0 ; foncier
phone.relational            adjective    téléphonique
foreign.abroad              adjective    étranger (theme:à?) ; extérieur (theme:à?)
outside.external            adjective    extérieur cost=1.5/0 ; externe cost=1.5/0
in_charge.responsible       adjective    responsable (theme:de?) ; chargé (theme:de|de+inf?)
positive.favorable          adjective    positif
positive.sure               adjective    certain (theme:que|de?) cost=1.5/0 ; sûr (theme:que|de?)
north.northern              adjective    nord:invariable ; du nord:invariable
north_american.region       adjective    nord-américain
near.close                  adjective    proche cost=1.5/0
above.mentioned             adjective    ci-dessus:invariable ; susmentionné
animal.relational           adjective    animal
paper.made_of               adjective    en papier:invariable
technology.relational       adjective    technologique
fast.quick                  adjective    rapide
language.relational         adjective    linguistique
ground.milled               adjective    moulu ; haché
official.formal             adjective    officiel
art.relational              adjective    artistique ; d'art:invariable
effective.working           adjective    efficace (theme:pour+inf|contre?)
effective.actual            adjective    effectif
red.color                   adjective    rouge
red.hair                    adjective    roux
in_the_red.debt             adjective    dans le rouge:invariable ; à découvert:invariable
under_discussion.debate     adjective    en discussion:invariable ; à l'examen:invariable
recent.new                  adjective    récent ; dernier:before cost=0.5/0
military.army_adj           adjective    militaire
out_of_town.away            adjective    en déplacement:invariable
fine.good                   adjective    beau:before ; bon:before ; excellent:before cost=1.5/0
fine.acceptable             adjective    bien:invariable ; parfait
fine.thin                   adjective    fin
sorry.regretful             adjective    désolé (theme:pour|de|de+inf|que+subj?) ; navré (theme:de|de+inf|que+subj?)
sorry.pitiful               adjective    triste:before ; piteux:before
central.middle              adjective    central
central.key                 adjective    essentiel (theme:à|pour?) cost=1.5/0 ; central (theme:dans?)
global.worldwide            adjective    mondial ; planétaire ; international
global.overall              adjective    global
film.relational             adjective    cinématographique
in_a_relationship.couple    adjective    en couple:invariable (theme:avec?)
former.previous             adjective    ancien:before:attributive
under_guarantee.covered     adjective    sous garantie:invariable
population.relational       adjective    démographique
priority.first              adjective    prioritaire
fun.amusing                 adjective    amusant (theme:à+inf|de+inf?) ; marrant (theme:à+inf|de+inf?) ; drôle
of_great_importance.major   adjective    d'une grande importance:invariable
front.fore                  adjective    avant:invariable ; de devant:invariable
total.complete              adjective    total ; global cost=0.5/0
private.nonpublic           adjective    privé ; particulier
green.color                 adjective    vert
green.ecological            adjective    écologique ; vert
poor.needy                  adjective    pauvre (theme:en?) ; démuni (theme:en?)
poor.bad                    adjective    mauvais:before ; médiocre ; faible
in_poor_condition.state     adjective    en mauvais état:invariable
democratic.system           adjective    démocratique
democratic.party            adjective    démocrate
in_operation.working        adjective    en service:invariable ; en activité:invariable
choice.select               adjective    de choix:invariable
environmental.ecology       adjective    environnemental ; écologique
college.relational          adjective    universitaire
majority.relational         adjective    majoritaire
target.relational           adjective    cible
off_balance.unsteady        adjective    déséquilibré
personal.own                adjective    personnel
west.western                adjective    ouest:invariable ; occidental
similar.alike               adjective    similaire (theme:à?) ; semblable (theme:à?) ; analogue (theme:à?) ; comparable (theme:à?)
space.relational            adjective    spatial
english.nation              adjective    anglais
direct.straight             adjective    direct
east.eastern                adjective    est:invariable ; oriental
british.nation              adjective    britannique
essential.vital             adjective    essentiel (theme:à|pour|pour+inf?) ; indispensable (theme:à|pour|pour+inf?) ; primordial (theme:pour|pour+inf?)
internal.inner              adjective    interne ; intérieur cost=0.5/0
round.shape                 adjective    rond
fundamental.basic           adjective    fondamental (theme:pour?) ; essentiel (theme:à|pour?) cost=1.5/0
summer.relational           adjective    d'été:invariable ; estival
london.relational           adjective    londonien
significant.important       adjective    important ; significatif ; considérable cost=1.5/0 ; notable
safe_and_sound.unhurt       adjective    sain* et sauf*
safe.harmless               adjective    sûr cost=0.5/0 ; sans danger:invariable
safe.protected              adjective    en sécurité:invariable ; à l'abri:invariable
beautiful.lovely            adjective    beau:before ; magnifique cost=7.5/0
middle.central              adjective    du milieu:invariable ; intermédiaire ; moyen
patient.calm                adjective    patient
in_doubt.uncertain          adjective    incertain cost=1.5/0
sea.relational              adjective    marin cost=1.5/0 ; maritime
border.relational           adjective    frontalier
material.physical           adjective    matériel
under_pressure.stress       adjective    sous pression:invariable
plant.relational            adjective    végétal
aware.conscious             adjective    conscient (theme:de|que?) ; au courant:invariable (theme:de|que?)
property.real_estate        adjective    immobilier
voice.relational            adjective    vocal
on_the_increase.rising      adjective    en hausse:invariable ; en augmentation:invariable
natural.nature              adjective    naturel
oil.relational              adjective    pétrolier
responsible.accountable     adjective    responsable (theme:de?) ; chargé (theme:de|de+inf?)
likely.probable             adjective    probable (theme:que?)
likely.liable               adjective    susceptible (theme:de+inf?)
simple.easy                 adjective    simple
average.mean                adjective    moyen
above_average.high          adjective    supérieur* à la moyenne
fair.just                   adjective    juste ; équitable ; loyal
fair.pale                   adjective    clair cost=1.5/0 ; blond
at_a_loss.puzzled           adjective    désemparé ; perplexe
defense.relational          adjective    de défense:invariable
representative.typical      adjective    représentatif (theme:de?)
regional.area               adjective    régional
content.happy               adjective    satisfait (theme:de|de+inf?) ; content (theme:de|de+inf?)
on_the_same_page.agreeing   adjective    sur la même longueur d'onde:invariable
climate.relational          adjective    climatique
perfect.ideal               adjective    parfait ; idéal
civil.citizen               adjective    civil
civil.polite                adjective    poli ; courtois
original.first              adjective    original ; initial cost=1/1 ; d'origine:invariable ; originel
dead.lifeless               adjective    mort ; décédé
dead.flat                   adjective    à plat:invariable ; déchargé
huge.enormous               adjective    énorme ; immense ; gigantesque
up_to_the_task.capable      adjective    à la hauteur:invariable
inside.inner                adjective    intérieur
previous.earlier            adjective    précédent ; antérieur
potential.possible          adjective    potentiel ; éventuel
sex.relational              adjective    sexuel cost=1.5/0
on_track.progressing        adjective    sur la bonne voie:invariable ; en bonne voie:invariable
excellent.superb            adjective    excellent:before
clean.not_dirty             adjective    propre
clean.blank                 adjective    vierge cost=2.5/0
island.relational           adjective    insulaire
hot.temperature             adjective    chaud ; brûlant
hot.spicy                   adjective    épicé ; piquant
hot.sexy                    adjective    sexy:invariable
dream.ideal                 adjective    de rêve:invariable
entire.whole                adjective    entier
appropriate.suitable        adjective    approprié (theme:pour|à?) ; adéquat ; opportun
medical.health              adjective    médical
out_of_touch.disconnected   adjective    déconnecté (theme:de?)
joint.shared                adjective    commun ; conjoint ; mixte cost=2.5/0
hospital.relational         adjective    hospitalier
cold.temperature            adjective    froid
additional.extra            adjective    complémentaire {software} cost=1.6/never
additional.extra            adjective    supplémentaire ; additionnel ; complémentaire cost=1.5/0
deep.profound               adjective    profond
deep.voice                  adjective    grave cost=4/0
under_contract.bound        adjective    sous contrat:invariable
cool.chilly                 adjective    frais
cool.great                  adjective    cool:invariable ; sympa
cool.distant                adjective    froid
cool.calm                   adjective    calme
hurt.injured                adjective    blessé
basic.fundamental           adjective    de base:invariable cost=0.5/0 ; fondamental cost=0/1 ; élémentaire ; basique
professional.work           adjective    professionnel
nuclear.atomic              adjective    nucléaire
labour.party                adjective    travailliste
in_stock.available          adjective    en stock:invariable
out_of_stock.unavailable    adjective    en rupture de stock:invariable
criminal.illegal            adjective    criminel
criminal.law                adjective    pénal
agricultural.farming        adjective    agricole
on_strike.stopped           adjective    en grève:invariable
wide_open.state             adjective    grand* ouvert*
wide.broad                  adjective    vaste:before {software} cost=0.8/never
wide.broad                  adjective    large ; vaste:before cost=1.5/0
glad.happy                  adjective    content (theme:de+inf|que+subj|de?) ; heureux (theme:de+inf|que+subj|de?) cost=1.5/0 ; ravi (theme:de+inf|que+subj|de?)
on_duty.working             adjective    de service:invariable ; de garde:invariable
off_duty.resting            adjective    de repos:invariable
gold.material               adjective    en or:invariable ; d'or:invariable ; doré
on_the_agenda.planned       adjective    à l'ordre du jour:invariable
blood.relational            adjective    sanguin
successful.achieved         adjective    réussi ; couronné* de succès cost=0/1.5 ; fructueux ; prospère
modern.current              adjective    moderne
federal.state               adjective    fédéral
independent.free            adjective    indépendant (theme:de?)
used.second_hand            adjective    d'occasion:invariable ; usagé
technical.technique         adjective    technique
river.relational            adjective    fluvial
born.native                 adjective    né
cell.relational             adjective    cellulaire cost=2.5/0
computer.relational         adjective    informatique
german.nation               adjective    allemand
fit.healthy                 adjective    en forme:invariable
fit.suitable                adjective    apte (theme:à|à+inf?)
active.busy                 adjective    actif
light_blue.color            adjective    bleu clair:invariable
blue.colour                 adjective    bleu
western.west                adjective    occidental ; ouest:invariable ; de l'ouest:invariable
dark.dim                    adjective    sombre ; obscur ; noir
dark.shade                  adjective    foncé
in_the_dark.ignorant        adjective    dans l'ignorance:invariable
dark_blue.colour            adjective    bleu foncé:invariable
chief.main                  adjective    principal cost=1.5/0 ; en chef:invariable
equal.same                  adjective    égal (theme:à?)
chinese.nation              adjective    chinois
rich.wealthy                adjective    riche (theme:en?)
russian.nation              adjective    russe
cultural.culture            adjective    culturel
annual.yearly               adjective    annuel
christian.religion          adjective    chrétien
firm.solid                  adjective    ferme ; solide
farm.relational             adjective    agricole
top_secret.hidden           adjective    top secret:invariable
secret.hidden_a             adjective    secret:feminine=secrète:feminine_plural=secrètes
overall.total               adjective    global ; général cost=1.5/0 ; d'ensemble:invariable
double.twofold              adjective    double:before
cross.angry                 adjective    fâché (theme:contre?)
daily.everyday              adjective    quotidien ; journalier
in_motion.moving            adjective    en mouvement:invariable
correct.right               adjective    correct ; exact cost=0.5/0 ; bon:before
separate.distinct           adjective    séparé (theme:de?) ; distinct (theme:de?)
crazy.mad                   adjective    fou (theme:de?) ; dingue (theme:de?) ; cinglé
female.woman                adjective    féminin
female.animal               adjective    femelle
popular.liked               adjective    populaire (theme:auprès_de|parmi?) ; prisé (theme:de?)
under_threat.danger         adjective    menacé
normal.usual                adjective    normal
under_arrest.police         adjective    en état d'arrestation:invariable
in_difficulty.struggling    adjective    en difficulté:invariable
illegal.unlawful            adjective    illégal ; illicite ; clandestin
heavy.weighty               adjective    lourd
heavy.intense               adjective    fort:before ; intense ; abondant
commercial.trade            adjective    commercial
alternative.other           adjective    alternatif ; autre:before cost=0.5/0 ; de remplacement:invariable
repeat.forced               adjective    répété
amazing.wonderful           adjective    incroyable ; étonnant ; extraordinaire
dangerous.risky             adjective    dangereux
funny.amusing               adjective    drôle ; amusant ; marrant
funny.odd                   adjective    bizarre ; curieux
busy.occupied               adjective    occupé (theme:avec|à+inf?)
busy.full                   adjective    chargé cost=0/3 ; animé ; fréquenté
external.outside            adjective    extérieur {software} cost=0.8/never
external.outside            adjective    externe ; extérieur cost=7.5/0
prime.main                  adjective    principal cost=1.5/0 ; premier:before cost=4/0 ; primordial
lay.secular                 adjective    laïc:feminine=laïque:feminine_plural=laïques ; profane
below_average.low           adjective    inférieur* à la moyenne
sustainable.lasting         adjective    durable ; viable ; soutenable
spot_on.exact               adjective    tout à fait juste*
under_construction.building adjective    en construction:invariable
secure.safe                 adjective    sûr ; sécurisé
straight.not_bent           adjective    droit cost=0.5/0
straight.hetero             adjective    hétéro ; hétérosexuel
straight.consecutive        adjective    consécutif
straight.frank              adjective    franc
quick.fast                  adjective    rapide {software} cost=0/never
quick.fast                  adjective    rapide cost=1.5/0
negative.bad                adjective    négatif
extra.additional            adjective    supplémentaire ; en plus:invariable
glass.material_a            adjective    en verre:invariable
damn.cursed                 adjective    fichu:before ; foutu:before ; maudit:before
legislative.law             adjective    législatif
complex.intricate           adjective    complexe
favorite.preferred          adjective    préféré ; favori
afraid.scared               adjective    effrayé
slow.not_fast               adjective    lent (theme:à+inf?)
structural.structure        adjective    structurel
expert.skilled              adjective    expert
critical.judging            adjective    critique (theme:envers?)
critical.vital              adjective    essentiel (theme:à|pour?) cost=1.5/0 ; crucial (theme:pour?)
stupid.dumb                 adjective    stupide ; bête ; idiot
brown.colour                adjective    marron:invariable ; brun
crucial.vital               adjective    crucial (theme:pour?) ; essentiel (theme:à|pour?) cost=1.5/0 ; décisif (theme:pour?)
impossible.not_possible     adjective    impossible (theme:à+inf|de+inf?)
super.great                 adjective    super:before:invariable ; génial
in_good_shape.fit           adjective    en forme:invariable ; en bon état:invariable
out_of_shape.unfit          adjective    en mauvaise forme:invariable
in_bad_shape.poor           adjective    en mauvais état:invariable ; mal en point:invariable
proper.right                adjective    approprié ; bon:before ; adéquat ; convenable
adult.grown                 adjective    adulte
okay.acceptable             adjective    correct cost=1.5/0 ; acceptable
regular.steady              adjective    régulier
regular.ordinary            adjective    ordinaire {software} cost=0/never
regular.ordinary            adjective    ordinaire cost=2.5/0 ; normal ; habituel cost=1/0
sick.ill                    adjective    malade
on_sick_leave.absent        adjective    en congé maladie:invariable ; en arrêt maladie:invariable
weather.relational          adjective    météorologique
under_the_weather.unwell    adjective    patraque
broad.wide                  adjective    large cost=2.5/0 ; vaste:before cost=1.5/0
eastern.east                adjective    oriental ; de l'est:invariable ; est:invariable
rural.country               adjective    rural
industrial.industry         adjective    industriel
in_danger.threatened        adjective    en danger:invariable
out_of_danger.safe          adjective    hors de danger:invariable
under_consideration.study   adjective    à l'étude:invariable ; à l'examen:invariable
liberal.politics            adjective    libéral ; progressiste
proud.pleased               adjective    fier (theme:de|de+inf|que+subj?)
warm.temperature            adjective    chaud {software} cost=0/never
warm.temperature            adjective    chaud cost=2.5/0 ; tiède
warm.friendly               adjective    chaleureux
minority.relational         adjective    minoritaire
in_the_minority.outnumbered adjective    en minorité:invariable ; minoritaire
northern.north              adjective    du nord:invariable ; nord:invariable ; septentrional
for_sale.offered            adjective    à vendre:invariable
on_sale.available           adjective    en vente:invariable ; en solde:invariable
relevant.pertinent          adjective    pertinent (theme:pour?) ; concerné cost=2.5/0 ; utile (theme:à?) cost=1.5/0
religious.faith             adjective    religieux
new.unused                  adjective    neuf ; tout neuf*
brand_new.unused            adjective    tout neuf* ; flambant neuf*
actual.real                 adjective    réel cost=1.5/0 ; véritable:before ; effectif
scientific.science          adjective    scientifique
hard_of_hearing.deaf        adjective    malentendant
port.relational             adjective    portuaire
minimum.least_a             adjective    minimal ; minimum:invariable
useful.helpful              adjective    utile (theme:pour|à?)
wood.material_a             adjective    en bois:invariable ; de bois:invariable
on_loan.lent                adjective    prêté
south_african.nation        adjective    sud-africain
african.continent           adjective    africain
african_american.us         adjective    afro-américain
brain.relational            adjective    cérébral
stone.material              adjective    en pierre:invariable ; de pierre:invariable
physical.body               adjective    physique
primary.main                adjective    principal cost=1.5/0 ; primaire ; premier cost=1.5/0
forest.relational           adjective    forestier
mass.large                  adjective    de masse:invariable ; massif cost=4/0
practical.useful            adjective    pratique ; concret:feminine=concrète:feminine_plural=concrètes cost=1/0
traditional.customary       adjective    traditionnel ; classique
prison.relational           adjective    pénitentiaire ; carcéral
executive.power             adjective    exécutif
cheap.price                 adjective    bon marché:invariable ; pas cher* ; peu coûteux*
cheap.stingy                adjective    radin
cheap.shoddy                adjective    de mauvaise qualité:invariable ; bas de gamme:invariable
vital.essential             adjective    vital (theme:pour?) ; essentiel (theme:à|pour?) cost=1.5/0 ; indispensable (theme:à|pour?)
careful.cautious            adjective    prudent
careful.thorough            adjective    attentif ; minutieux ; soigneux
healthy.wholesome           adjective    sain
healthy.well                adjective    en bonne santé:invariable
in_debt.owing               adjective    endetté
broke.penniless             adjective    fauché
smart.clever                adjective    intelligent {software} cost=0/never
smart.clever                adjective    intelligent cost=2.5/0 ; malin
smart.elegant               adjective    élégant ; chic:invariable
emergency.relational        adjective    d'urgence:invariable ; de secours:invariable
television.relational       adjective    télévisé ; télévisuel ; de télévision:invariable
male.man                    adjective    masculin
male.animal                 adjective    mâle
senior.rank                 adjective    haut:before cost=1.5/0 ; supérieur ; principal cost=1.5/0 ; de haut rang:invariable
spanish.nation              adjective    espagnol
far_apart.distant           adjective    éloigné
irish.nation                adjective    irlandais
winter.relational           adjective    hivernal ; d'hiver:invariable
strange.odd                 adjective    étrange ; bizarre ; curieux
strange.unfamiliar          adjective    inconnu
sad.unhappy                 adjective    triste (theme:de+inf|que+subj|de?)
sad.regrettable             adjective    regrettable ; déplorable
budgetary.budget            adjective    budgétaire
skin.relational             adjective    cutané
skin_and_bones.thin         adjective    squelettique
sweet.taste                 adjective    sucré ; doux
sweet.kind                  adjective    gentil ; mignon ; adorable
select.exclusive            adjective    choisi ; restreint
parliamentary.parliament    adjective    parlementaire
southern.south              adjective    du sud:invariable ; sud:invariable ; méridional ; austral
out_of_print.unavailable    adjective    épuisé
terrorist.relational        adjective    terroriste
in_flower.blooming          adjective    en fleurs:invariable
fat.obese                   adjective    gros:before cost=4/0 ; gras cost=5/0
enemy.hostile               adjective    ennemi
administrative.office       adjective    administratif
sexual.sex                  adjective    sexuel
well_done.cooked            adjective    bien cuit*
prior.earlier               adjective    préalable ; antérieur
in_the_same_boat.alike      adjective    dans le même bateau:invariable
in_shock.stunned            adjective    sous le choc:invariable ; en état de choc:invariable
japanese.nation             adjective    japonais ; nippon
initial.first               adjective    initial ; premier:before cost=1.5/0
acting.interim              adjective    par intérim:invariable ; intérimaire
in_bad_taste.vulgar         adjective    de mauvais goût:invariable
powerful.strong             adjective    puissant
weak.feeble                 adjective    faible ; fragile cost=1/0
weak.drink                  adjective    léger cost=4/0
milk.relational             adjective    laitier
unable.incapable            adjective    incapable (theme:de+inf?) ; dans l'impossibilité:invariable (theme:de+inf?)
mobile.movable              adjective    mobile
fresh.food                  adjective    frais
fresh.new                   adjective    nouveau:before cost=4/0
multiple.many               adjective    multiple
monetary.money              adjective    monétaire
in_fashion.trendy           adjective    à la mode:invariable
out_of_fashion.dated        adjective    démodé
youth.young                 adjective    des jeunes:invariable ; de la jeunesse:invariable
wonderful.marvellous        adjective    merveilleux ; magnifique cost=1.5/0 ; formidable
willing.ready               adjective    prêt (theme:à+inf?) ; disposé (theme:à+inf?)
muslim.religion             adjective    musulman
famous.known                adjective    célèbre (theme:pour?) ; connu (theme:pour?) ; fameux:before (theme:pour?)
dry.not_wet                 adjective    sec
dry.humour                  adjective    pince-sans-rire:invariable
dry.dull                    adjective    aride
shut.closed                 adjective    fermé
expensive.costly            adjective    cher ; coûteux ; onéreux
competitive.strong          adjective    compétitif
competitive.market          adjective    concurrentiel
competitive.person          adjective    combatif
italian.nation              adjective    italien
tough.difficult             adjective    difficile (theme:envers?) cost=1.5/0 ; dur (theme:envers?) ; rude (theme:envers?)
tough.strict                adjective    sévère (theme:avec?) cost=1.5/0 ; ferme (theme:avec?) cost=1.5/0
tough.strong                adjective    solide ; coriace ; résistant
gay.homosexual              adjective    gay ; homosexuel cost=0/1
indian.nation               adjective    indien
unacceptable.intolerable    adjective    inacceptable ; inadmissible
obvious.clear               adjective    évident (theme:pour?) ; manifeste cost=0/1
awesome.great               adjective    génial ; super:invariable ; impressionnant
domestic.national           adjective    intérieur ; national
domestic.home               adjective    domestique ; ménager
net.after_tax               adjective    net
grand.imposing              adjective    grandiose ; grand:before cost=1.5/0
off_topic.irrelevant        adjective    hors sujet:invariable
in_the_making.forming       adjective    en devenir:invariable ; en gestation:invariable
on_display.shown            adjective    exposé
custom.tailored             adjective    personnalisé ; sur mesure:invariable
honest.truthful             adjective    honnête ; franc ; sincère
ad_hoc.special              adjective    ad hoc:invariable ; ponctuel
republican.politics         adjective    républicain
efficient.effective         adjective    efficace ; performant ; efficient
strategic.strategy          adjective    stratégique
bottom.lower                adjective    inférieur ; du bas:invariable
square.shape_a              adjective    carré
suspect.dubious             adjective    suspect
chemical.chemistry          adjective    chimique
considerable.large          adjective    considérable ; important cost=1.5/0
metal.material_a            adjective    métallique ; en métal:invariable
sufficient.enough           adjective    suffisant (theme:pour|pour+inf?)
socialist.politics          adjective    socialiste
reasonable.sensible         adjective    raisonnable
wage.relational             adjective    salarial
based.located               adjective    basé (theme:à|en|dans?) ; établi (theme:à|en|dans?) ; fondé (theme:sur?)
based.founded               adjective    fondé (theme:sur?) ; basé (theme:sur?)
constitutional.law          adjective    constitutionnel
on_edge.nervous             adjective    à cran:invariable ; nerveux
terrible.awful              adjective    terrible ; horrible ; épouvantable ; affreux
terrible.bad                adjective    nul (theme:en?) ; très mauvais*
resident.living             adjective    résident
urgent.pressing             adjective    urgent ; pressant
lucky.fortunate             adjective    chanceux ; heureux cost=1.5/0
holy.sacred                 adjective    saint ; sacré
royal.king                  adjective    royal
core.central                adjective    fondamental ; essentiel cost=1.5/0 ; de base:invariable
capable.able                adjective    capable (theme:de|de+inf?) ; compétent
novel.new                   adjective    nouveau:before cost=4/0 ; inédit ; original cost=1.5/0
concrete.real               adjective    concret:feminine=concrète:feminine_plural=concrètes
concrete.material_a         adjective    en béton:invariable
angry.cross                 adjective    en colère:invariable (theme:contre?) ; fâché (theme:contre?) ; furieux (theme:contre?)
angry.about                 adjective    furieux (theme:de|que+subj?) ; fâché (theme:de|que+subj?)
humanitarian.aid            adjective    humanitaire
mental.mind                 adjective    mental ; psychique
comprehensive.complete      adjective    complet:feminine=complète:feminine_plural=complètes ; global ; exhaustif
comprehensive.insurance     adjective    tous risques:invariable
wild.untamed                adjective    sauvage
wild.crazy                  adjective    fou ; déchaîné
real_estate.relational      adjective    immobilier
alive.living                adjective    vivant cost=1.5/0 ; en vie:invariable
alive_and_well.thriving     adjective    bien vivant*
later.subsequent            adjective    ultérieur
weird.odd                   adjective    bizarre ; étrange
massive.huge                adjective    massif ; énorme ; immense
immediate.instant           adjective    immédiat
conservative.politics       adjective    conservateur
conservative.cautious       adjective    prudent
ambitious.aspiring          adjective    ambitieux
sensitive.feeling           adjective    sensible (theme:à?)
sensitive.delicate          adjective    délicat (theme:à?) ; sensible (theme:à?)
working.relational          adjective    de travail:invariable
working.employed            adjective    actif cost=1.5/0
mad.crazy                   adjective    fou
mad.angry                   adjective    en colère:invariable (theme:contre?) ; fâché (theme:contre?) ; furieux (theme:contre?)
maximum.greatest            adjective    maximal ; maximum:invariable
genuine.real                adjective    véritable:before ; authentique cost=5/0 ; réel cost=1.5/0
genuine.sincere             adjective    sincère
ill.sick                    adjective    malade
rare.uncommon               adjective    rare
rare.meat                   adjective    saignant
dear.beloved                adjective    cher:before
acceptable.tolerable        adjective    acceptable
grateful.thankful           adjective    reconnaissant (theme:de|pour? goal:dat?)
united.joined               adjective    uni
united.solidarity           adjective    solidaire
solid.firm                  adjective    solide
solid.pure                  adjective    massif cost=1.5/0
at_fault.guilty             adjective    en tort:invariable ; fautif
unique.only                 adjective    unique
permanent.lasting           adjective    permanent ; définitif
in_decline.falling          adjective    en déclin:invariable ; en baisse:invariable
junior.younger              adjective    junior:invariable ; subalterne
historical.past             adjective    historique cost=-1/0
immigrant.relational        adjective    immigré
opposite.contrary           adjective    opposé ; inverse ; contraire
rail.relational             adjective    ferroviaire
institutional.official      adjective    institutionnel
friendly.kind               adjective    amical ; sympathique ; aimable
detailed.thorough           adjective    détaillé
minor.small                 adjective    mineur
contrary.opposed            adjective    contraire (theme:à?)
quiet.calm                  adjective    calme ; tranquille ; silencieux
quiet.discreet              adjective    discret:feminine=discrète:feminine_plural=discrètes
strict.severe               adjective    strict ; sévère cost=1/0
giant.huge                  adjective    géant
urban.city                  adjective    urbain
silver.material             adjective    en argent:invariable ; d'argent:invariable ; argenté
extreme.utmost              adjective    extrême
evil.wicked                 adjective    maléfique ; mauvais:before ; diabolique
assistant.deputy            adjective    adjoint
iron.material               adjective    en fer:invariable ; de fer:invariable
frank.candid                adjective    franc
long_term.duration          adjective    à long terme:invariable ; de longue durée:invariable
consistent.coherent         adjective    cohérent (theme:avec?) ; conforme (theme:à?) ; compatible (theme:avec?)
consistent.steady           adjective    constant ; régulier cost=1.5/0
greek.nation                adjective    grec
brief.short                 adjective    bref:before
native.birth                adjective    natal ; natif
native.indigenous           adjective    autochtone cost=0/2 ; indigène
mutual.reciprocal           adjective    mutuel ; réciproque
pilot.trial                 adjective    pilote
for_rent.available          adjective    à louer:invariable
beyond_repair.irreparable   adjective    irréparable
mediterranean.regional      adjective    méditerranéen
upset.distressed            adjective    contrarié (theme:par?) ; bouleversé (theme:par?) ; fâché
rapid.fast                  adjective    rapide cost=2.5/0
latter.last                 adjective    dernier:before
enormous.huge               adjective    énorme:before
electronic.device           adjective    électronique cost=0.5/0
tall.height                 adjective    grand:before cost=1.5/0 ; haut:before cost=1.5/0
given.specified             adjective    donné
asian.regional              adjective    asiatique
flat.level                  adjective    plat
flat.battery                adjective    à plat:invariable ; déchargé
flat.outright               adjective    catégorique
substantial.large           adjective    substantiel ; considérable cost=1.5/0 ; important cost=2.5/0
steel.material              adjective    en acier:invariable ; d'acier:invariable
usual.habitual              adjective    habituel
classic.typical             adjective    classique
temporary.brief             adjective    temporaire ; provisoire
empty.void                  adjective    vide
turkish.nation              adjective    turc
in_a_rush.hurried           adjective    pressé
magic.magical               adjective    magique {software} cost=0/never
magic.magical               adjective    magique cost=2.5/0
lovely.charming             adjective    charmant cost=2.5/0 ; ravissant ; joli:before cost=1.5/0
lovely.pleasant             adjective    agréable cost=1.5/0 ; adorable
valuable.precious           adjective    précieux cost=2.5/0 ; de valeur:invariable
coming.next                 adjective    à venir:invariable ; prochain:before
canadian.nation             adjective    canadien
patent.obvious              adjective    manifeste
familiar.known              adjective    familier
motor.car                   adjective    automobile
severe.serious              adjective    grave cost=1.5/0 ; sévère
dutch.nation                adjective    néerlandais ; hollandais
absolute.total              adjective    absolu
stable.steady               adjective    stable
marine.sea                  adjective    marin ; maritime
relative.comparative        adjective    relatif
volunteer.unpaid            adjective    bénévole
known.famous                adjective    connu (theme:pour|comme?)
lost.astray                 adjective    perdu ; égaré
bound.obliged               adjective    lié (theme:par?) ; tenu (theme:par?)
civilian.nonmilitary        adjective    civil cost=2.5/0
soft.gentle                 adjective    doux
soft.yielding               adjective    mou ; souple ; tendre
renewable.energy            adjective    renouvelable
historic.momentous          adjective    historique cost=-1/0
worldwide.global            adjective    mondial cost=1.5/0
guilty.culpable             adjective    coupable (theme:de|de+inf?)
educational.teaching        adjective    éducatif ; pédagogique
in_favor.supportive         adjective    favorable (theme:à?) cost=1.5/0
false.untrue                adjective    faux:before
universal.general           adjective    universel
upper.higher                adjective    supérieur cost=0.5/0
electric.power              adjective    électrique
blind.sightless             adjective    aveugle (theme:à?)
drunk.intoxicated           adjective    ivre ; soûl ; bourré
constructive.helpful        adjective    constructif
loud.noisy                  adjective    fort ; bruyant
tight.close                 adjective    serré ; étroit
tight.strict                adjective    strict cost=1.5/0 ; rigoureux
wise.sensible               adjective    sage ; judicieux ; avisé
calm.quiet                  adjective    calme
cute.pretty                 adjective    mignon
constant.steady             adjective    constant
odd.strange                 adjective    étrange ; bizarre
odd.number                  adjective    impair
supreme.highest             adjective    suprême
advertising.relational      adjective    publicitaire
lower.inferior              adjective    inférieur
oral.spoken                 adjective    oral
oral.medicine               adjective    buccal ; oral
palestinian.nation          adjective    palestinien
wanted.sought               adjective    recherché cost=7.5/0
fantastic.great             adjective    fantastique ; formidable
folk.traditional            adjective    folklorique ; populaire cost=1.5/0
bright.shining              adjective    lumineux ; brillant cost=1/0 ; vif
bright.clever               adjective    intelligent cost=1.5/0 ; brillant cost=1.5/0
bright.promising            adjective    radieux ; prometteur:feminine=prometteuse:feminine_plural=prometteuses
binding.obligatory          adjective    contraignant
swedish.nation              adjective    suédois
ancient.old                 adjective    ancien cost=1.5/0 ; antique
ancient.antiquity           adjective    antique
transparent.clear           adjective    transparent
fake.false                  adjective    faux:before
limited.restricted          adjective    limité (theme:à?) ; restreint (theme:à?)
comfortable.cosy            adjective    confortable
comfortable.at_ease         adjective    à l'aise:invariable (theme:avec?)
comfortable.well_off        adjective    aisé
uniform.same                adjective    uniforme
orange.colour               adjective    orange:invariable
corporate.business          adjective    d'entreprise:invariable
hungry.starved              adjective    affamé
hungry.eager                adjective    avide (theme:de?)
yellow.colour               adjective    jaune
formal.official             adjective    formel ; officiel
formal.ceremonious          adjective    solennel ; soutenu
regulatory.rules            adjective    réglementaire
telephone.relational        adjective    téléphonique
cutting.sarcastic           adjective    cinglant
soviet.nation               adjective    soviétique
on_a_diet.slimming          adjective    au régime:invariable
diet.light                  adjective    allégé
polish.nation               adjective    polonais
adequate.enough             adjective    adéquat ; suffisant cost=1.5/0 ; approprié
cross_border.frontier       adjective    transfrontalier
fucking.intensifier         adjective    foutu:before
extensive.wide              adjective    vaste:before cost=1.5/0 ; étendu ; approfondi
academic.university         adjective    universitaire ; académique ; scolaire
salt.salty                  adjective    salé
outstanding.excellent       adjective    exceptionnel ; remarquable cost=1.5/1
outstanding.pending         adjective    en suspens:invariable ; impayé
creative.inventive          adjective    créatif
cream.colour                adjective    crème:invariable
judicial.court              adjective    judiciaire
raw.uncooked                adjective    cru
raw.unprocessed             adjective    brut
pure.unmixed                adjective    pur
golden.gold                 adjective    doré ; d'or:invariable
vast.huge                   adjective    vaste:before ; immense
household.domestic          adjective    ménager ; domestique cost=1.5/0
accurate.exact              adjective    précis {software} cost=0/never
accurate.exact              adjective    précis cost=1.5/0 ; exact cost=0.5/0
ideal.perfect               adjective    idéal
ongoing.current             adjective    en cours:invariable ; continu
moral.ethical               adjective    moral
emotional.feeling           adjective    émotionnel ; affectif ; émotif
emotional.moved             adjective    ému
peaceful.nonviolent         adjective    pacifique
peaceful.calm               adjective    paisible
reverse.backward            adjective    inverse
incredible.amazing          adjective    incroyable
communist.political         adjective    communiste
ethnic.people               adjective    ethnique
at_play.involved            adjective    en jeu:invariable
attractive.appealing        adjective    attrayant ; séduisant ; attirant cost=0/1
peak.maximum                adjective    de pointe:invariable ; maximal
israeli.nation              adjective    israélien
exclusive.sole              adjective    exclusif
exclusive.select            adjective    huppé ; sélect
ordinary.normal             adjective    ordinaire
out_of_the_ordinary.unusual adjective    hors du commun:invariable
catholic.religion           adjective    catholique
so_called.alleged           adjective    soi-disant:before:invariable ; prétendu:before
in_a_hurry.rushed           adjective    pressé (theme:de+inf?)
intergovernmental.states    adjective    intergouvernemental
dirty.soiled                adjective    sale
dirty.obscene               adjective    cochon ; grossier
tiny.small                  adjective    minuscule ; infime
intellectual.mental         adjective    intellectuel
typical.usual               adjective    typique (theme:de?)
helpful.useful              adjective    utile cost=1/0 ; serviable
innocent.blameless          adjective    innocent
arab.nation                 adjective    arabe
flexible.supple             adjective    flexible ; souple
chocolate.flavour           adjective    au chocolat:invariable
reliable.dependable         adjective    fiable
scottish.nation             adjective    écossais
pet.favourite               adjective    favori
dependent.reliant           adjective    dépendant (theme:de?) ; tributaire (theme:de?)
equivalent.equal            adjective    équivalent (theme:à?)
confident.sure              adjective    confiant (theme:dans?) ; convaincu (theme:que|de?) ; sûr (theme:que|de?)
manufacturing.industrial    adjective    manufacturier
out_of_proportion.excessive adjective    disproportionné
legitimate.lawful           adjective    légitime
principal.main              adjective    principal cost=1.5/0
out_of_breath.panting       adjective    essoufflé ; à bout de souffle:invariable
deputy.assistant            adjective    adjoint
presidential.office         adjective    présidentiel
operational.working         adjective    opérationnel
exact.precise               adjective    précis {software} cost=0.8/never
exact.precise               adjective    exact ; précis cost=1.5/0
vulnerable.weak             adjective    vulnérable (theme:à?)
fiscal.tax                  adjective    fiscal ; budgétaire
suitable.fit                adjective    approprié (theme:à|pour?) ; adapté (theme:à?) ; convenable
wet.damp                    adjective    mouillé ; humide
wet.rainy                   adjective    pluvieux
collective.joint            adjective    collectif
voluntary.willing           adjective    volontaire ; bénévole
muscle.relational           adjective    musculaire
characteristic.typical      adjective    caractéristique (theme:de?)
retail.relational           adjective    de détail:invariable
narrow.thin                 adjective    étroit
narrow.slim                 adjective    faible:before ; serré
in_tune.harmony             adjective    en phase:invariable (theme:avec?) ; en accord:invariable (theme:avec?)
out_of_tune.off_key         adjective    désaccordé ; faux
secondary.lesser            adjective    secondaire cost=0.5/0
plenary.full                adjective    plénier
radical.extreme             adjective    radical
gross.total                 adjective    brut cost=2.5/0
gross.disgusting            adjective    dégoûtant
gross.flagrant              adjective    flagrant ; grossier
jewish.religion             adjective    juif
tourist.relational          adjective    touristique
violent.brutal              adjective    violent
islamic.religion            adjective    islamique
unnecessary.needless        adjective    inutile {software} cost=0/never
unnecessary.needless        adjective    inutile cost=2.5/0 ; superflu
solo.alone                  adjective    solo:invariable ; en solitaire:invariable
ultimate.final              adjective    ultime ; final cost=1.5/0
clinical.medical            adjective    clinique
twin.paired                 adjective    jumeau
sharp.cutting               adjective    tranchant ; pointu ; aiguisé cost=0/1
sharp.marked                adjective    net cost=1.5/0 ; fort:before ; brusque
sharp.acute                 adjective    vif cost=5/0 ; aigu:feminine=aiguë:feminine_plural=aiguës ; perspicace
grave.serious               adjective    grave cost=1.5/0
comic.funny                 adjective    comique
plain.simple                adjective    ordinaire {software} cost=0.8/never
plain.simple                adjective    simple cost=1/0 ; ordinaire cost=1.5/1
plain.clear                 adjective    clair cost=1.5/0 ; évident cost=1.5/0
plain.unpatterned           adjective    uni cost=1.5/0
plain.unflavoured           adjective    nature:invariable
unknown.strange             adjective    inconnu (theme:de?)
roman.nation                adjective    romain
mining.relational           adjective    minier
legally_binding.law         adjective    juridiquement contraignant*
exciting.thrilling          adjective    passionnant ; excitant cost=0/1
thin.slim                   adjective    mince ; fin ; maigre
closing.final               adjective    de clôture:invariable
closing.final_2             adjective    final cost=1.5/0 ; de clôture:invariable
navy_blue.colour            adjective    bleu marine:invariable
realistic.practical         adjective    réaliste
running.operating           adjective    en marche:invariable ; en cours d'exécution:invariable
vegetable.plant             adjective    végétal
nervous.anxious             adjective    nerveux ; anxieux
random.chance               adjective    aléatoire
unfair.unjust               adjective    injuste ; déloyal ; inéquitable
interior.inner              adjective    intérieur
olympic.games               adjective    olympique
dumb.stupid                 adjective    bête ; stupide
dumb.mute                   adjective    muet
maritime.sea                adjective    maritime
sensible.reasonable         adjective    raisonnable cost=1/0 ; sensé ; judicieux
dramatic.striking           adjective    spectaculaire ; dramatique
fast_asleep.sleeping        adjective    profondément endormi*
asleep.sleeping             adjective    endormi
excessive.too_much          adjective    excessif
spare.extra                 adjective    de rechange:invariable ; de secours:invariable
pregnant.expecting          adjective    enceinte
plastic.made_of             adjective    en plastique:invariable ; plastique
politically_correct.polite  adjective    politiquement correct*
organic.farming             adjective    biologique cost=1.5/0 ; bio:invariable
organic.chemistry           adjective    organique
forthcoming.next            adjective    prochain:before ; à venir:invariable
precise.exact               adjective    précis
off_the_hook.free           adjective    tiré* d'affaire
silent.quiet                adjective    silencieux cost=0.5/0 ; muet
ruling.governing            adjective    au pouvoir:invariable ; dirigeant
everyday.daily              adjective    quotidien ; de tous les jours:invariable
weekly.each_week            adjective    hebdomadaire
south_korean.nation         adjective    sud-coréen
north_korean.nation         adjective    nord-coréen
korean.nation               adjective    coréen
decent.proper               adjective    décent ; correct cost=1.5/0 ; convenable
technological.technical     adjective    technologique
parallel.aligned            adjective    parallèle (theme:à?)
acid.sour                   adjective    acide
solar.sun                   adjective    solaire
atlantic.regional           adjective    atlantique
debut.first                 adjective    premier:before cost=4/0
decision_making.relational  adjective    décisionnel
in_a_bad_mood.state         adjective    de mauvaise humeur:invariable
in_a_good_mood.cheerful     adjective    de bonne humeur:invariable
in_the_mood.inclined        adjective    d'humeur:invariable (theme:à|à+inf?)
bilateral.two_sided         adjective    bilatéral
veteran.experienced         adjective    chevronné
dynamic.lively              adjective    dynamique
subsequent.later            adjective    ultérieur ; suivant
premier.best                adjective    premier:before cost=4/0 ; principal:before cost=1.5/0
nearby.close                adjective    voisin cost=1.5/0 ; proche cost=1.5/0
extraordinary.amazing       adjective    extraordinaire
specialist.specialized      adjective    spécialisé cost=5/0
desert.relational           adjective    désertique
valid.sound                 adjective    valide ; valable
visible.seen                adjective    visible
ridiculous.absurd           adjective    ridicule
brilliant.excellent         adjective    brillant ; génial
brilliant.bright            adjective    éclatant
at_a_disadvantage.handicapped adjective    désavantagé
apparent.seeming            adjective    apparent ; évident cost=1.5/1
czech.nation                adjective    tchèque
curious.inquisitive         adjective    curieux (theme:de|de+inf?) ; étrange (theme:de|de+inf?)
banking.relational          adjective    bancaire
alert.watchful              adjective    vigilant ; alerte cost=0/3.5
on_alert.ready              adjective    en alerte:invariable
portuguese.nation           adjective    portugais
burning.hot                 adjective    brûlant ; en feu:invariable
impressive.striking         adjective    impressionnant
innovative.new              adjective    innovant ; novateur
hanging.suspended           adjective    suspendu
progressive.gradual         adjective    progressif
progressive.reformist       adjective    progressiste
teen.adolescent             adjective    adolescent
higher.superior             adjective    supérieur (theme:à?) ; plus élevé*
needed.necessary            adjective    nécessaire (theme:à|pour|pour+inf?)
remote.far                  adjective    éloigné cost=0/2 ; isolé ; reculé
remote.network              adjective    distant ; à distance:invariable
remote.slight               adjective    infime ; lointain
at_ease.relaxed             adjective    à l'aise:invariable
ill_at_ease.uneasy          adjective    mal à l'aise:invariable
replacement.spare           adjective    de remplacement:invariable ; de rechange:invariable
mystery.unknown             adjective    mystère:invariable ; mystérieux
rough.coarse                adjective    rugueux
rough.hard                  adjective    rude ; dur ; brutal
rough.approximate           adjective    approximatif
rough.sea                   adjective    agité
racist.bigoted              adjective    raciste
thick.dense                 adjective    épais
thick.stupid                adjective    bête ; bouché
tragic.sad                  adjective    tragique
premium.superior            adjective    haut de gamme:invariable
gone.departed               adjective    parti ; disparu
smooth.even                 adjective    lisse
smooth.easy                 adjective    harmonieux ; fluide cost=2.5/0
contemporary.modern         adjective    contemporain
unusual.rare                adjective    inhabituel ; insolite
compound.composite          adjective    composé
worthy.deserving            adjective    digne (theme:de|de+inf?)
worthy.laudable             adjective    louable ; méritant
widespread.common           adjective    répandu ; généralisé cost=0/3
elite.select                adjective    d'élite:invariable
intelligent.clever          adjective    intelligent
visual.sight                adjective    visuel
slight.small                adjective    léger:before cost=1.5/0
pink.colour                 adjective    rose
musical.music               adjective    musical
hip.trendy                  adjective    branché
baltic.regional             adjective    balte ; baltique
awful.terrible              adjective    affreux ; horrible ; épouvantable
boring.dull                 adjective    ennuyeux
offensive.insulting         adjective    offensant ; choquant
offensive.attacking         adjective    offensif
loose.slack                 adjective    lâche ; desserré ; ample
on_the_loose.free           adjective    en liberté:invariable
loose.vague                 adjective    vague ; approximatif
loose.unpackaged            adjective    en vrac:invariable
decisive.crucial            adjective    décisif ; déterminant
decisive.resolute           adjective    résolu ; décidé
brave.bold                  adjective    courageux ; brave
superior.better             adjective    supérieur (theme:à?)
summary.hasty               adjective    sommaire
monthly.each_month          adjective    mensuel
inadequate.insufficient     adjective    insuffisant ; inadéquat ; inadapté
hungarian.nation            adjective    hongrois
ugly.unsightly              adjective    laid ; moche
diplomatic.tactful          adjective    diplomatique
controversial.disputed      adjective    controversé
crystal_clear.plain         adjective    limpide
unfortunate.unlucky         adjective    malheureux ; regrettable ; fâcheux
unfortunate.unlucky_person  adjective    malchanceux
horrible.awful              adjective    horrible
alien.foreign               adjective    étranger (theme:à?) cost=1.5/0
alien.extraterrestrial      adjective    extraterrestre
genetic.genes               adjective    génétique
sudden.abrupt               adjective    soudain ; brusque ; subit
inner.inside                adjective    intérieur ; interne cost=1.5/0
accounting.relational       adjective    comptable
prompt.quick                adjective    rapide cost=1.5/0 ; prompt
rear.hind                   adjective    arrière:invariable
graphic.visual              adjective    graphique
graphic.explicit            adjective    cru ; explicite
preliminary.initial         adjective    préliminaire
nazi.political              adjective    nazi
territorial.land            adjective    territorial
paid.salaried               adjective    rémunéré ; payé ; payant
rebel.insurgent             adjective    rebelle
auto.car                    adjective    automobile
exceptional.rare            adjective    exceptionnel
unlikely.improbable         adjective    peu probable* (theme:que+subj?) ; improbable (theme:que+subj?) ; peu susceptible* (theme:de+inf?)
elderly.old                 adjective    âgé
sole.only                   adjective    seul:before ; unique:before
intense.strong              adjective    intense
naked.nude                  adjective    nu
mexican.nation              adjective    mexicain
moderate.mild               adjective    modéré
freak.abnormal              adjective    insolite ; anormal
textile.relational          adjective    textile
thorough.complete           adjective    approfondi ; minutieux
liquid.flowing              adjective    liquide
gray.colour                 adjective    gris
satisfactory.adequate       adjective    satisfaisant
in_full_swing.active        adjective    en plein essor:invariable
nerve.relational            adjective    nerveux
porn.relational             adjective    porno:invariable
involved.concerned          adjective    impliqué (theme:dans?) ; concerné (theme:par?) cost=1.5/0
involved.complex            adjective    compliqué cost=4/0
related.linked              adjective    lié (theme:à?) cost=0.5/0 ; connexe ; associé (theme:à?) ; apparenté (theme:à?)
related.kin                 adjective    apparenté (theme:à?)
biological.life             adjective    biologique
electrical.power            adjective    électrique
routine.usual               adjective    de routine:invariable ; courant
austrian.nation             adjective    autrichien
coherent.logical            adjective    cohérent
remarkable.notable          adjective    remarquable
legacy.old                  adjective    hérité ; ancien:before cost=4/0
danish.nation               adjective    danois
decided.determined          adjective    décidé
written.in_writing          adjective    écrit
lean.thin                   adjective    maigre ; mince
accessible.reachable        adjective    accessible (theme:à?)
logical.rational            adjective    logique
audio.sound                 adjective    audio:invariable
lifetime.lifelong           adjective    à vie:invariable
harmful.damaging            adjective    nocif (theme:pour?) ; nuisible (theme:à?) ; néfaste (theme:pour?)
generous.giving             adjective    généreux (theme:envers?)
applicable.relevant         adjective    applicable (theme:à?)
intensive.concentrated      adjective    intensif
coastal.shore               adjective    côtier
romantic.love               adjective    romantique
romantic.amorous            adjective    amoureux
desperate.hopeless          adjective    désespéré
sexy.alluring               adjective    sexy:invariable
electoral.voting            adjective    électoral
competent.able              adjective    compétent
silly.foolish               adjective    bête ; idiot ; stupide
painful.hurting             adjective    douloureux ; pénible
transitional.interim        adjective    transitoire ; de transition:invariable
frequent.common             adjective    fréquent
aggressive.hostile          adjective    agressif
mainstream.dominant         adjective    dominant ; grand public:invariable
lung.relational             adjective    pulmonaire
starting.initial            adjective    de départ:invariable ; initial cost=1/0
diverse.varied              adjective    divers cost=1.5/1 ; varié ; diversifié
mini.small                  adjective    mini:before:invariable
luxury.deluxe               adjective    de luxe:invariable
funeral.relational          adjective    funéraire ; funèbre
ethical.moral               adjective    éthique
narrative.storytelling      adjective    narratif
memorial.commemorative      adjective    commémoratif
cotton.material             adjective    en coton:invariable
mandatory.required          adjective    obligatoire
dual.double                 adjective    double:before
postal.mail                 adjective    postal
keen.eager                  adjective    désireux (theme:de+inf?) ; enthousiaste
keen.fond                   adjective    passionné (theme:de?)
keen.sharp                  adjective    vif:before cost=1.5/0
geographical.place          adjective    géographique
mere.simple                 adjective    simple:before cost=1.5/0
beneficial.good             adjective    bénéfique (theme:à|pour?) ; avantageux (theme:pour?)
scary.frightening           adjective    effrayant
mature.ripe                 adjective    mûr ; mature
transatlantic.ocean         adjective    transatlantique
bold.daring                 adjective    audacieux ; hardi
bold.type                   adjective    gras {software} cost=0/never
bold.type                   adjective    gras cost=1.5/0
iranian.nation              adjective    iranien
belgian.nation              adjective    belge
precious.valuable           adjective    précieux
fancy.elegant               adjective    chic:invariable ; sophistiqué
insane.mad                  adjective    fou ; dingue ; insensé
eligible.qualified          adjective    éligible (theme:à?) ; admissible (theme:à?) ; autorisé (theme:à+inf|à?)
missing.absent              adjective    manquant
missing.lost                adjective    disparu ; porté* disparu*
spiritual.soul              adjective    spirituel
alright.acceptable          adjective    correct cost=1.5/0 ; pas mal:invariable
unemployed.jobless          adjective    au chômage:invariable ; sans emploi:invariable
defensive.guarding          adjective    défensif
on_the_defensive.guarded    adjective    sur la défensive:invariable
prominent.eminent           adjective    éminent ; de premier plan:invariable cost=0/2 ; important cost=1.5/2
prominent.jutting           adjective    proéminent ; saillant
opening.first               adjective    d'ouverture:invariable ; inaugural
interim.temporary           adjective    provisoire cost=2.5/0 ; intérimaire ; par intérim:invariable
delicious.tasty             adjective    délicieux
swift.fast                  adjective    rapide cost=1.5/0 ; prompt
lyric.poetic                adjective    lyrique
productive.fruitful         adjective    productif
terminal.fatal              adjective    terminal ; en phase terminale:invariable
in_the_pipeline.planned     adjective    en préparation:invariable
variable.changing           adjective    variable
chill.relaxed               adjective    détendu ; tranquille
absent.away                 adjective    absent (theme:de?)
rival.competing             adjective    rival ; concurrent
lazy.idle                   adjective    paresseux ; fainéant
intent.determined           adjective    résolu (theme:à+inf?)
overseas.foreign            adjective    étranger cost=1.5/0 ; d'outre-mer:invariable
brick.material              adjective    en brique:invariable
conventional.usual          adjective    conventionnel ; classique ; traditionnel cost=1.5/0
in_the_loop.informed        adjective    au courant:invariable
sovereign.independent       adjective    souverain
toxic.poisonous             adjective    toxique
tender.soft                 adjective    tendre
tender.sore                 adjective    sensible cost=1.5/0
credible.believable         adjective    crédible
respective.own              adjective    respectif
neutral.impartial           adjective    neutre
carbon_neutral.climate      adjective    neutre* en carbone
included.contained          adjective    inclus (theme:dans?) ; compris (theme:dans?)
married.wedded              adjective    marié (theme:à?)
statistical.figures         adjective    statistique
railroad.relational         adjective    ferroviaire
manual.by_hand              adjective    manuel
miracle.wonder_drug         adjective    miracle
tariff.relational           adjective    tarifaire ; douanier
insufficient.lacking        adjective    insuffisant (theme:pour+inf?)
compulsory.required         adjective    obligatoire
upcoming.next               adjective    prochain:before ; à venir:invariable
crap.bad                    adjective    nul ; merdique
moving.touching             adjective    émouvant ; touchant
moving.mobile               adjective    mobile ; en mouvement:invariable
required.necessary          adjective    requis ; nécessaire ; obligatoire
excess.extra                adjective    excédentaire ; excessif
wee.tiny                    adjective    tout petit*:before
jealous.envious             adjective    jaloux:feminine=jalouse:feminine_plural=jalouses (theme:de?)
distinct.separate           adjective    distinct (theme:de?)
distinct.clear              adjective    net:before cost=1.5/0
viable.workable             adjective    viable
psychological.mental        adjective    psychologique
wealthy.rich                adjective    riche ; fortuné ; aisé
advisory.consultative       adjective    consultatif
supplementary.extra         adjective    complémentaire {software} cost=0.8/never
supplementary.extra         adjective    supplémentaire cost=0.5/0 ; complémentaire cost=1.5/0
artificial.man_made         adjective    artificiel
regrettable.unfortunate     adjective    regrettable (theme:que+subj?)
winning.victorious          adjective    gagnant ; victorieux
foremost.leading            adjective    principal:before cost=1.5/0
multilateral.many_sided     adjective    multilatéral
interinstitutional.bodies   adjective    interinstitutionnel
cruel.unkind                adjective    cruel (theme:envers|avec?)
documentary.factual         adjective    documentaire
virtual.simulated           adjective    virtuel
virtual.near                adjective    quasi total*
mineral.inorganic           adjective    minéral
virgin.untouched            adjective    vierge
moved.touched               adjective    ému ; touché
evident.clear               adjective    évident (theme:que?) cost=1.5/0 ; manifeste (theme:que?)
saudi.nation                adjective    saoudien
leather.material            adjective    en cuir:invariable
informal.casual             adjective    informel
informal.colloquial         adjective    familier ; décontracté
lonely.alone                adjective    seul ; solitaire cost=5/0
lonely.isolated             adjective    isolé
steady.regular              adjective    régulier cost=1.5/0 ; stable ; constant
steady.firm                 adjective    ferme cost=1.5/0 ; stable
bloody.gory                 adjective    sanglant ; ensanglanté
bloody.expletive            adjective    fichu:before ; sacré:before
triple.threefold            adjective    triple:before
interesting.engaging        adjective    intéressant (theme:de+inf|que+subj?)
leading.foremost            adjective    principal:before cost=1.5/0 ; de premier plan:invariable
rude.impolite               adjective    impoli (theme:avec|envers?) ; grossier (theme:avec|envers?)
rude.abrupt                 adjective    brutal ; rude:before
corrupt.dishonest           adjective    corrompu ; endommagé
identical.same              adjective    identique (theme:à?) cost=0.5/0
continuous.unbroken         adjective    continu ; permanent
demographic.population      adjective    démographique
instant.immediate           adjective    instantané ; immédiat
default.preset              adjective    par défaut:invariable
pharmaceutical.drug         adjective    pharmaceutique
desirable.wanted            adjective    souhaitable ; désirable
alike.similar               adjective    semblable cost=1.5/0 ; pareil
meaningful.significant      adjective    significatif
talented.gifted             adjective    talentueux ; doué
elementary.basic            adjective    élémentaire
unanimous.agreed            adjective    unanime (theme:à+inf?)
affordable.cheap            adjective    abordable
compatible.matching         adjective    compatible (theme:avec?)
absurd.silly                adjective    absurde
noble.worthy                adjective    noble
underground.buried          adjective    souterrain
underground.secret          adjective    clandestin
fluid.flowing               adjective    fluide
mechanical.machine          adjective    mécanique
pleasant.nice               adjective    agréable ; plaisant
partial.incomplete          adjective    partiel
partial.biased              adjective    partial
rational.logical            adjective    rationnel
earlier.previous            adjective    précédent ; antérieur
earlier.previous_2          adjective    antérieur ; précédent cost=0.5/0
wide_awake.sleepless        adjective    bien éveillé*
awake.not_asleep            adjective    éveillé ; réveillé
useless.no_use              adjective    inutile
residential.housing         adjective    résidentiel
gorgeous.beautiful          adjective    magnifique cost=1.5/0 ; superbe cost=1.5/0 ; splendide
favourable.positive         adjective    favorable (theme:à?)
dominant.main               adjective    dominant
racial.race                 adjective    racial
bitter.taste                adjective    amer
bitter.fierce               adjective    acharné
comparable.similar          adjective    comparable (theme:à?)
brutal.violent              adjective    brutal
epic.grand                  adjective    épique
clever.smart                adjective    intelligent cost=1.5/0 ; malin ; astucieux
dairy.milk                  adjective    laitier
wooden.material             adjective    en bois:invariable ; de bois:invariable
sold_out.exhausted          adjective    épuisé ; complet:feminine=complète:feminine_plural=complètes
iraqi.nation                adjective    irakien ; iraquien
vocal.voice                 adjective    vocal
vocal.outspoken             adjective    véhément ; virulent
harsh.severe                adjective    dur cost=0/2 ; sévère cost=1.5/2 ; rude
ashamed.shame               adjective    honteux (theme:de|de+inf?)
inevitable.certain          adjective    inévitable ; inéluctable
timely.opportune            adjective    opportun
of_the_utmost_importance.major adjective    de la plus haute importance:invariable
utmost.greatest             adjective    extrême
tremendous.huge             adjective    énorme ; immense ; formidable
anxious.worried             adjective    anxieux ; inquiet
anxious.keen                adjective    soucieux (theme:de+inf?)
continued.ongoing           adjective    continu ; constant
designed.intended           adjective    conçu (theme:pour|pour+inf?) ; destiné (theme:à|à+inf?)
expected.anticipated        adjective    attendu ; prévu
shy.timid                   adjective    timide
ukrainian.nation            adjective    ukrainien
acute.sharp                 adjective    aigu:feminine=aiguë:feminine_plural=aiguës
classical.traditional       adjective    classique
distant.far                 adjective    lointain ; éloigné ; distant
awkward.embarrassing        adjective    gênant ; embarrassant ; délicat
awkward.clumsy              adjective    maladroit
sincere.honest              adjective    sincère
conscious.aware             adjective    conscient (theme:de|que?) cost=1.5/0
developed.advanced          adjective    développé
interested.keen             adjective    intéressé (theme:par|à+inf?)
arctic.polar                adjective    arctique
ecological.environment      adjective    écologique
functional.working          adjective    fonctionnel
swiss.nation                adjective    suisse
environmentally_friendly.green adjective    respectueux* de l'environnement ; écologique
blanket.general             adjective    général cost=4/0 ; global
unhappy.sad                 adjective    malheureux
unhappy.displeased          adjective    mécontent (theme:de?)
literary.books              adjective    littéraire
delicate.fine               adjective    délicat
naval.navy                  adjective    naval
overwhelming.crushing       adjective    écrasant ; accablant
surplus.extra               adjective    excédentaire
experimental.trial          adjective    expérimental
bureaucratic.official       adjective    bureaucratique
finished.done               adjective    fini ; terminé
growing.increasing          adjective    croissant ; grandissant
indigenous.native           adjective    autochtone ; indigène
modest.humble               adjective    modeste
municipal.town              adjective    municipal
worst.superlative           adjective    pire:before
amateur.unpaid              adjective    amateur
homeless.roofless           adjective    sans abri:invariable ; sans domicile:invariable
purple.color                adjective    violet cost=0.5/0 ; pourpre
fossil.relational           adjective    fossile
finnish.nation              adjective    finlandais
multinational.global        adjective    multinational
systematic.methodical       adjective    systématique
constituent.component       adjective    constitutif ; constituant
standing.permanent          adjective    permanent
standing.upright            adjective    debout:invariable
overnight.night             adjective    de nuit:invariable
tangible.real               adjective    tangible ; concret:feminine=concrète:feminine_plural=concrètes cost=1.5/0
latest.newest               adjective    dernier:before
older.elder                 adjective    aîné
telling.revealing           adjective    révélateur
chronic.lasting             adjective    chronique
explosive.volatile          adjective    explosif
indirect.roundabout         adjective    indirect
immune.system               adjective    immunitaire
immune.protected            adjective    immunisé (theme:contre?)
tropical.climate            adjective    tropical
increased.greater           adjective    accru
supposed.meant              adjective    censé (theme:inf?) ; supposé (theme:inf?)
supposed.alleged            adjective    prétendu:before ; supposé
handsome.attractive         adjective    beau:before
nasty.mean                  adjective    méchant ; désagréable ; vilain:before
supportive.favorable        adjective    favorable (theme:à?) cost=2.5/0 ; solidaire (theme:de?)
supportive.caring           adjective    encourageant ; solidaire
blank.empty                 adjective    vierge {software} cost=0/never
blank.empty                 adjective    vierge cost=1.5/0 ; vide cost=0.5/0
endless.unending            adjective    sans fin:invariable ; interminable ; infini cost=2.5/0
hilarious.funny             adjective    hilarant
protective.guarding         adjective    protecteur ; de protection:invariable
colonial.empire             adjective    colonial
brazilian.nation            adjective    brésilien
closed.shut                 adjective    fermé ; clos
established.settled         adjective    établi ; reconnu
revolutionary.radical       adjective    révolutionnaire
egyptian.nation             adjective    égyptien
filling.substantial         adjective    nourrissant ; copieux
lesbian.gay                 adjective    lesbien
infant.relational           adjective    infantile
explicit.clear              adjective    explicite
mild.slight                 adjective    léger cost=2.5/0 ; bénin:feminine=bénigne:feminine_plural=bénignes
mild.weather                adjective    doux
worse.comparative           adjective    pire
abstract.theoretical        adjective    abstrait
beside_the_point.irrelevant adjective    hors sujet:invariable ; hors de propos:invariable
uncomfortable.thing         adjective    inconfortable
uncomfortable.uneasy        adjective    mal à l'aise:invariable ; gêné
divine.godly                adjective    divin
sacred.holy                 adjective    sacré
horizontal.level            adjective    horizontal
imperative.vital            adjective    impératif
passive.inactive            adjective    passif
teaching.relational         adjective    pédagogique
integral.essential          adjective    intégrant ; intégral
fitting.apt                 adjective    approprié
lifelong.lasting            adjective    de toute une vie:invariable ; tout au long de la vie:invariable
supervisory.oversight       adjective    de surveillance:invariable ; de contrôle:invariable
deadly.lethal               adjective    mortel ; meurtrier
outer.external              adjective    extérieur ; externe cost=1.5/0
respiratory.breathing       adjective    respiratoire
broken.damaged              adjective    cassé ; brisé
broken.out_of_order         adjective    en panne:invariable
convenient.handy            adjective    pratique ; commode
profound.deep               adjective    profond
backup.spare                adjective    de secours:invariable
exempt.free                 adjective    exempté (theme:de?) ; exonéré (theme:de?)
elaborate.complex           adjective    élaboré ; sophistiqué cost=0/1
alternate.other             adjective    alternatif ; de remplacement:invariable
unclear.vague               adjective    peu clair* ; flou ; incertain cost=1/0
costly.expensive            adjective    coûteux ; onéreux
casual.relaxed              adjective    décontracté ; désinvolte
casual.occasional           adjective    occasionnel
adverse.harmful             adjective    défavorable ; néfaste ; indésirable cost=0/2
serial.series               adjective    en série:invariable
humble.modest               adjective    humble ; modeste cost=1.5/0
uncertain.unsure            adjective    incertain
pale.light                  adjective    pâle
vertical.upright            adjective    vertical
feminist.view               adjective    féministe
vague.unclear               adjective    vague ; flou
linguistic.language         adjective    linguistique
loyal.faithful              adjective    fidèle (theme:à?) ; loyal (theme:envers?)
fascinating.interesting     adjective    fascinant ; passionnant
lesser.smaller              adjective    moindre:before
inclusive.open              adjective    inclusif
generic.general             adjective    générique
minimal.least               adjective    minimal cost=0.5/0 ; minime
cooperative.helpful         adjective    coopératif
located.situated            adjective    situé
caribbean.relational        adjective    caribéen ; antillais
syrian.nation               adjective    syrien
preventive.protective       adjective    préventif
understanding.sympathetic   adjective    compréhensif
unprecedented.new           adjective    sans précédent:invariable ; inédit
suspicious.dubious          adjective    suspect ; louche
last.final                  adjective    dernier:before ; passé
inappropriate.unsuitable    adjective    inapproprié ; déplacé ; inadapté
numerous.many               adjective    nombreux:before
right.correct               adjective    bon:before ; juste ; correct cost=1.5/0 ; exact
close.near                  adjective    proche (theme:de?)
even.number                 adjective    pair
light.weight                adjective    léger
digital.electronic          adjective    numérique cost=0.5/0
online.connected            adjective    en ligne:invariable
open_source.software        adjective    open source:invariable ; libre cost=1/0
unexpected.surprising       adjective    inattendu ; imprévu
automatic.self_acting       adjective    automatique
