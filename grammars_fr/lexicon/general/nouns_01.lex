# Nouns by the frequency of their English headword, from rank 1.
make.brand                  noun         marque:fem cost=4/0
good.benefit                noun         bien:masc:mass
time.duration               noun         temps:masc:mass:time (theme:de+inf|pour+inf?)
time.occasion               noun         fois:fem:time (theme:que?)
time.moment                 noun         moment:masc:time (theme:de+inf|pour+inf?)
time.clock                  noun         heure:fem:time
time.era                    noun         époque:fem:time ; période:fem:time cost=1.5/0
european.person             noun         Européen:male ; Européenne:female
need.necessity              noun         besoin:masc (theme:de|de+inf?) ; nécessité:fem (theme:de|de+inf?)
people.persons              noun         gens:masc:plural ; personne:fem:plural
people.nation               noun         peuple:masc ; population:fem cost=1.5/0
year.period                 noun         année:fem:time ; an:masc:time
year.unit                   noun         an:masc:time
state.polity                noun         État:masc
state.condition             noun         état:masc
work.activity               noun         travail:masc:mass ; boulot:masc:mass
work.creation               noun         œuvre:fem ; ouvrage:masc
use.employment              noun         utilisation:fem:mass ; usage:masc:mass ; emploi:masc:mass cost=1/0 ; recours:masc:mass
use.usefulness              noun         utilité:fem:mass
right.entitlement           noun         droit:masc (theme:à|de+inf|de?)
right.direction             noun         droite:fem
commission.body             noun         commission:fem
president.leader            noun         président:male:title ; présidente:female:title
member.participant          noun         membre:masc ; adhérent:male ; adhérente:female
report.document             noun         rapport:masc (theme:sur?) ; compte* rendu*:masc (theme:de|sur?)
report.news                 noun         reportage:masc ; information:fem cost=1.5/0
look.gaze                   noun         regard:masc ; coup d'œil:masc
look.appearance             noun         air:masc:mass cost=1.5/0 ; apparence:fem:mass ; aspect:masc:mass cost=1.5/0 ; look:masc:mass
way.manner                  noun         façon:fem (theme:de|de+inf|que?) ; manière:fem (theme:de|de+inf|que?)
way.means                   noun         moyen:masc (theme:de+inf?)
way.route                   noun         chemin:masc (theme:de|vers?) ; voie:fem (theme:de|vers?) ; route:fem (theme:de|vers?) cost=1.5/0
way.direction               noun         sens:masc ; direction:fem cost=1.5/0
country.nation              noun         pays:masc
day.unit                    noun         jour:masc:time ; journée:fem:time
well.hole                   noun         puits:masc
union.association           noun         union:fem
thing.entity                noun         chose:fem (theme:à+inf?) ; truc:masc (theme:à+inf?)
find.discovery              noun         trouvaille:fem ; découverte:fem cost=1.5/0
parliament.assembly         noun         parlement:masc
back.body                   noun         dos:masc
back.rear                   noun         arrière:masc ; fond:masc
call.phone_call             noun         appel:masc (theme:à|à+inf?) ; demande:fem (theme:de|à+inf?)
support.backing             noun         soutien:masc:mass (theme:à?) ; appui:masc:mass (theme:à?) ; aide:fem:mass (theme:à?)
support.assistance          noun         prise en charge:fem:mass {software} cost=0.8/never
support.assistance          noun         assistance:fem:mass ; prise en charge:fem:mass cost=7.5/0
support.prop                noun         support:masc
help.assistance             noun         aide:fem:mass ; secours:masc:mass
point.item                  noun         point:masc
point.argument              noun         argument:masc ; remarque:fem
point.purpose               noun         intérêt:masc (theme:de|de+inf|à+inf?) cost=1.5/0 ; but:masc (theme:de?) cost=1.5/0
point.moment                noun         moment:masc:time ; stade:masc:time
point.tip                   noun         pointe:fem
world.earth                 noun         monde:masc
man.male                    noun         homme:masc
policy.course               noun         politique:fem (theme:de|sur?)
show.performance            noun         spectacle:masc
show.broadcast              noun         émission:fem ; série:fem cost=1.5/0
show.exhibition             noun         salon:masc ; exposition:fem cost=1.5/0
show.demonstration          noun         démonstration:fem
issue.topic                 noun         question:fem ; sujet:masc cost=1.5/0 ; enjeu:masc
issue.problem               noun         problème:masc
issue.edition               noun         numéro:masc
issue.emission              noun         émission:fem ; délivrance:fem
council.body                noun         conseil:masc
part.portion                noun         partie:fem ; part:fem
part.role                   noun         rôle:masc cost=1.5/0
part.component              noun         pièce:fem
problem.difficulty          noun         problème:masc
change.alteration           noun         changement:masc (theme:de|dans?) ; modification:fem (theme:de|à?) ; évolution:fem (theme:de?) cost=1.5/0
change.coins                noun         monnaie:fem:mass:measure
place.location              noun         endroit:masc (theme:pour+inf?) ; lieu:masc (theme:pour+inf?)
place.position              noun         place:fem
question.query              noun         question:fem (theme:sur|de?)
group.set                   noun         groupe:masc
start.beginning             noun         départ:masc {software} cost=0.8/never
start.beginning             noun         début:masc ; départ:masc cost=2.5/0 ; démarrage:masc
high.peak                   noun         sommet:masc cost=4/0 ; record:masc
area.region                 noun         zone:fem ; région:fem ; espace:masc cost=1/0
area.field                  noun         domaine:masc cost=2.5/0 ; secteur:masc cost=1.5/0
area.surface                noun         superficie:fem:mass ; surface:fem:mass cost=1.5/0 ; aire:fem:mass
vote.ballot                 noun         vote:masc (theme:sur?) ; scrutin:masc (theme:sur?)
vote.count                  noun         voix:fem:measure cost=1.5/0 ; suffrage:masc:measure
woman.female                noun         femme:fem
house.home                  noun         maison:fem
house.chamber               noun         chambre:fem cost=2/0 ; assemblée:fem cost=6.5/0
life.existence              noun         vie:fem
love.feeling                noun         amour:masc:mass (theme:pour|de?)
case.instance               noun         cas:masc
case.legal                  noun         affaire:fem ; dossier:masc cost=1.5/0 ; procès:masc cost=1.5/0
case.container              noun         étui:masc ; boîtier:masc ; caisse:fem cost=1.5/0
case.argument               noun         argument:masc (theme:pour?)
case.letter                 noun         casse:fem:mass cost=4/0
talk.conversation           noun         discussion:fem cost=1.5/0 ; conversation:fem ; entretien:masc cost=1.5/0
talk.lecture                noun         conférence:fem cost=1.5/0 ; exposé:masc
system.whole                noun         système:masc ; régime:masc cost=1/0 ; dispositif:masc
end.finish                  noun         fin:fem ; but:masc cost=1/4
end.extremity               noun         bout:masc ; extrémité:fem
while.period                noun         moment:masc:time
home.dwelling               noun         maison:fem ; domicile:masc ; foyer:masc ; logement:masc
number.quantity             noun         nombre:masc
number.identifier           noun         numéro:masc
number.figure               noun         chiffre:masc cost=1.5/0
game.play                   noun         jeu:masc
game.match                  noun         match:masc ; partie:fem cost=6.5/0
game.hunted                 noun         gibier:masc:mass
service.provision           noun         service:masc
service.religious           noun         office:masc cost=2/0 ; cérémonie:fem cost=1.5/0
play.drama                  noun         pièce:fem ; pièce de théâtre:fem
play.activity               noun         jeu:masc:mass cost=1.5/0
hope.feeling                noun         espoir:masc (theme:de|de+inf|que?) ; espérance:fem (theme:de|que?)
order.sequence              noun         ordre:masc (theme:de+inf?)
order.purchase              noun         commande:fem
order.ruling                noun         ordonnance:fem cost=5/0 ; décret:masc cost=1.5/0 ; arrêté:masc
government.executive        noun         gouvernement:masc
child.young                 noun         enfant:either
concern.worry               noun         préoccupation:fem (theme:sur|pour?) ; inquiétude:fem (theme:sur|pour|que+subj?) ; souci:masc (theme:de?)
market.trade                noun         marché:masc (theme:de?)
interest.attention          noun         intérêt:masc (theme:pour?)
interest.finance            noun         intérêt:masc:plural:measure (theme:pour?)
interest.hobby              noun         centre d'intérêt:masc
fact.truth                  noun         fait:masc (theme:que|de|de+inf?)
proposal.suggestion         noun         proposition:fem (theme:de|de+inf?)
public.people               noun         public:masc
school.institution          noun         école:fem ; établissement* scolaire*:masc
feel.sensation              noun         sensation:fem:mass cost=4/0 ; toucher:masc:mass
company.firm                noun         société:fem {software} cost=0.8/never
company.firm                noun         entreprise:fem ; société:fem cost=5/0 ; compagnie:fem
company.companionship       noun         compagnie:fem:mass
development.growth          noun         développement:masc:mass ; élaboration:fem:mass ; mise au point:fem:mass
development.event           noun         évolution:fem cost=2.5/0 ; développement:masc
development.land            noun         aménagement:masc
result.outcome              noun         résultat:masc ; conséquence:fem
run.jog                     noun         course:fem cost=1.5/0
run.series                  noun         série:fem cost=4/0
level.degree                noun         niveau:masc ; taux:masc cost=0.5/0 ; échelon:masc
money.cash                  noun         argent:masc:mass:measure (theme:pour+inf?) ; fric:masc:mass:measure (theme:pour+inf?)
week.period                 noun         semaine:fem:time
matter.issue                noun         question:fem ; affaire:fem ; sujet:masc cost=1.5/0
matter.substance            noun         matière:fem:mass
national.citizen            noun         ressortissant:male ; ressortissante:female
human.person                noun         humain:masc
plan.scheme                 noun         plan:masc (theme:de|pour|pour+inf|de+inf?) ; projet:masc (theme:de|pour|de+inf?) cost=1.5/0
second.time                 noun         seconde:fem:time
name.label                  noun         nom:masc
job.employment              noun         emploi:masc ; travail:masc ; boulot:masc ; poste:masc
job.task                    noun         travail:masc (theme:de+inf?) ; tâche:fem (theme:de+inf?) cost=1.5/0
set.collection              noun         ensemble:masc ; série:fem cost=1/0 ; jeu:masc cost=1/0
set.tennis                  noun         set:masc ; manche:fem
set.stage                   noun         plateau:masc cost=4/0 ; décor:masc cost=1.5/0
pay.wage                    noun         salaire:masc:mass:measure cost=1.5/0 ; rémunération:fem:mass:measure ; paie:fem:mass:measure
community.group             noun         communauté:fem ; collectivité:fem
mean.average_n              noun         moyenne:fem cost=1.5/0
family.kin                  noun         famille:fem
action.deed                 noun         action:fem (theme:pour+inf?) ; acte:masc (theme:pour+inf?) cost=1/0 ; mesure:fem:plural (theme:pour+inf?) cost=1/0
lot.batch                   noun         lot:masc
lot.land                    noun         terrain:masc ; parcelle:fem
lot.fate                    noun         sort:masc
friend.person               noun         ami:male ; amie:female ; copain:male ; copine:female
hand.body                   noun         main:fem
hand.clock                  noun         aiguille:fem
party.political             noun         parti:masc
party.celebration           noun         fête:fem ; soirée:fem cost=1.5/0
party.side                  noun         partie:fem (theme:à?) cost=1.5/0
course.class                noun         cours:masc (theme:de|sur?) ; formation:fem (theme:en|sur?)
course.direction            noun         cap:masc cost=7.5/0 ; trajectoire:fem ; voie:fem
course.dish                 noun         plat:masc cost=1.5/0
course.track                noun         parcours:masc cost=1.5/0
committee.body              noun         comité:masc (theme:de|sur?) ; commission:fem (theme:de?)
agreement.accord            noun         accord:masc (theme:sur|pour+inf?) ; convention:fem (theme:sur?) ; entente:fem (theme:sur?)
future.time                 noun         avenir:masc:time ; futur:masc:time
increase.rise               noun         augmentation:fem (theme:de?) ; hausse:fem (theme:de?) ; accroissement:masc (theme:de?)
law.statute                 noun         loi:fem (theme:sur?) ; législation:fem (theme:sur?) cost=2.5/0
law.field                   noun         droit:masc:mass
lead.advantage              noun         avance:fem (theme:sur?) ; tête:fem (theme:sur?) cost=1.5/0
lead.clue                   noun         piste:fem cost=4/0
lead.metal                  noun         plomb:masc:mass
base.foundation             noun         base:fem
view.opinion                noun         avis:masc (theme:sur|que?) ; point de vue:masc (theme:sur|que?) cost=1.5/0 ; opinion:fem (theme:sur|que?) ; vision:fem (theme:de|que?)
view.sight                  noun         vue:fem (theme:de|sur?) ; affichage:masc
view.display                noun         affichage:masc ; vue:fem
rule.regulation             noun         règle:fem (theme:sur|de?) ; règlement:masc (theme:sur?) cost=5/0
rule.dominion               noun         domination:fem:mass ; règne:masc:mass ; régime:masc:mass cost=1.5/0
situation.state             noun         situation:fem
move.step                   noun         mouvement:masc cost=1.5/0 ; geste:masc cost=1.5/0 ; décision:fem cost=1.5/2 ; coup:masc
move.relocation             noun         déménagement:masc
hold.grip_n                 noun         prise:fem (theme:sur?) ; emprise:fem (theme:sur?)
hold.ship                   noun         cale:fem ; soute:fem
reason.cause                noun         raison:fem (theme:de|de+inf|pour?) ; motif:masc (theme:de|de+inf?) cost=1.5/0
word.unit                   noun         mot:masc ; terme:masc cost=0.5/0
word.promise                noun         parole:fem
thought.idea                noun         pensée:fem (theme:de|que?) ; idée:fem (theme:de|de+inf|que?) cost=1.5/0 ; réflexion:fem (theme:sur?) cost=2.5/0
turn.go                     noun         tour:masc (theme:de+inf?) cost=4/0
turn.bend                   noun         virage:masc ; tournant:masc
turn.development            noun         tournure:fem
deal.agreement              noun         accord:masc cost=1.5/0 ; marché:masc cost=1.5/0 ; transaction:fem
process.course              noun         processus:masc ; procédure:fem cost=0.5/0
process.method              noun         procédé:masc
stop.halt_n                 noun         arrêt:masc ; étape:fem ; halte:fem
power.authority             noun         pouvoir:masc:mass (theme:de+inf|sur?) ; compétence:fem:mass (theme:pour+inf|de+inf?)
power.strength              noun         puissance:fem:mass ; force:fem:mass cost=1/0
power.electricity           noun         électricité:fem:mass ; énergie:fem:mass cost=1.5/0 ; courant:masc:mass ; alimentation:fem:mass cost=7.5/0
team.group                  noun         équipe:fem
amendment.change            noun         amendement:masc (theme:à?) ; modification:fem (theme:de?)
term.word                   noun         terme:masc
term.office                 noun         mandat:masc:time
term.school                 noun         trimestre:masc:time
regard.respect              noun         considération:fem:mass (theme:pour?) ; estime:fem:mass (theme:pour?) ; égard:masc:mass (theme:pour?)
present.gift                noun         cadeau:masc
present.time                noun         présent:masc:time
debate.discussion           noun         débat:masc (theme:sur?) ; discussion:fem (theme:sur?) cost=1.5/0
commissioner.official       noun         commissaire:either:title (theme:à?)
information.facts           noun         information:fem:plural (theme:sur?) ; information:fem:mass (theme:sur?) ; renseignement:masc:plural (theme:sur?)
business.commerce           noun         affaire:fem:plural ; commerce:masc:mass ; activité:fem:mass cost=1.5/0
business.firm               noun         entreprise:fem cost=1.5/0 ; commerce:masc ; affaire:fem
means.method                noun         moyen:masc (theme:de|de+inf?)
means.resources             noun         moyen:masc:plural:measure (theme:de+inf?)
face.body                   noun         visage:masc ; figure:fem
face.side                   noun         face:fem
face.expression             noun         tête:fem:mass cost=4/0 ; mine:fem:mass
measure.step                noun         mesure:fem (theme:pour+inf?)
force.strength              noun         force:fem:mass
month.period                noun         mois:masc:time
leave.absence               noun         congé:masc:mass:time
left.side                   noun         gauche:fem
cause.origin                noun         cause:fem
cause.grounds               noun         motif:masc:mass (theme:de|de+inf?) cost=1.5/0 ; raison:fem:mass (theme:de|de+inf?) cost=1.5/0
control.power               noun         contrôle:masc:mass (theme:de|sur?) ; maîtrise:fem:mass (theme:de?)
control.device              noun         commande:fem
health.state                noun         santé:fem:mass
book.volume                 noun         livre:masc (theme:sur?) ; ouvrage:masc (theme:sur?)
example.instance            noun         exemple:masc
person.human                noun         personne:fem
line.mark                   noun         ligne:fem ; trait:masc
line.queue                  noun         file d'attente:fem ; queue:fem ; file:fem
line.verse                  noun         vers:masc
line.dialogue               noun         réplique:fem cost=7.5/0
line.products               noun         gamme:fem
line.lineage                noun         lignée:fem
line.wrinkle                noun         ride:fem
city.town                   noun         ville:fem ; cité:fem
car.automobile              noun         voiture:fem ; automobile:fem ; auto:fem
car.railway                 noun         wagon:masc
night.dark                  noun         nuit:fem:time
night.evening               noun         soir:masc:time ; soirée:fem:time cost=1.5/0
care.treatment              noun         soin:masc:plural ; soin:masc:mass
care.caution                noun         soin:masc:mass ; attention:fem:mass cost=1.5/0 ; prudence:fem:mass
energy.power                noun         énergie:fem:mass
decision.choice             noun         décision:fem (theme:de+inf|sur?)
citizen.person              noun         citoyen:male ; citoyenne:female ; ressortissant:male ; ressortissante:female
guy.man                     noun         type:masc cost=4/0 ; gars:masc ; mec:masc
idea.thought                noun         idée:fem (theme:de|de+inf|que?)
position.place              noun         position:fem (theme:sur?) ; emplacement:masc (theme:sur?) cost=0.5/0
position.job                noun         poste:masc ; fonction:fem cost=1.5/0
position.situation          noun         situation:fem cost=1.5/0
wish.desire                 noun         souhait:masc (theme:de+inf|de|que+subj?) ; désir:masc (theme:de+inf|de|que+subj?) cost=1.5/0 ; vœu:masc (theme:de+inf|que+subj?) ; volonté:fem (theme:de+inf|de|que+subj?)
water.liquid                noun         eau:fem:mass
form.kind                   noun         forme:fem cost=0.5/0
form.document               noun         formulaire:masc
wait.period                 noun         attente:fem:time
whole.totality              noun         ensemble:masc ; tout:masc ; totalité:fem
kind.sort                   noun         genre:masc ; sorte:fem ; type:masc cost=1.5/0
general.officer             noun         général:male:title ; générale:female:title
close.end                   noun         clôture:fem ; fin:fem cost=1.5/0
food.nourishment            noun         nourriture:fem:mass ; aliment:masc:plural ; alimentation:fem:mass cost=1.5/0
food.item                   noun         aliment:masc ; denrée* alimentaire*:fem
food.cuisine                noun         cuisine:fem:mass cost=4/0
hour.time                   noun         heure:fem:time cost=0.5/0
side.flank                  noun         côté:masc ; flanc:masc
side.party                  noun         camp:masc cost=1.5/0 ; partie:fem cost=1.5/0
side.surface                noun         face:fem
side.edge                   noun         bord:masc cost=1.5/0
study.research              noun         étude:fem (theme:sur?)
study.room                  noun         bureau:masc cost=4/0
wrong.injustice             noun         tort:masc ; injustice:fem
young.offspring             noun         petit:masc:plural
security.safety             noun         sécurité:fem:mass ; sûreté:fem:mass
security.financial          noun         titre:masc:measure cost=4/0 ; valeur* mobilière*:fem:measure
security.collateral         noun         garantie:fem:mass:measure cost=2.5/0 ; caution:fem:mass:measure
fight.struggle              noun         lutte:fem (theme:contre|pour|pour+inf?) ; combat:masc (theme:contre|pour|pour+inf?)
fight.brawl                 noun         bagarre:fem ; combat:masc
fight.argument              noun         dispute:fem cost=1.5/0
head.body                   noun         tête:fem ; haut:masc cost=0.5/0
head.leader                 noun         chef:either ; directeur:male cost=1.5/0 ; directrice:female ; responsable:either
cost.price                  noun         coût:masc:measure ; frais:masc:plural:measure
respect.esteem              noun         respect:masc:mass (theme:de|pour|envers?)
respect.aspect              noun         égard:masc
watch.timepiece             noun         montre:fem
watch.guard                 noun         surveillance:fem:mass ; garde:fem:mass cost=1.5/0
share.portion               noun         part:fem
share.stock                 noun         action:fem:measure cost=1.5/0
low.minimum                 noun         plus bas niveau:masc ; minimum:masc
post.job                    noun         poste:masc
post.mail                   noun         courrier:masc:mass
post.pole                   noun         poteau:masc
research.study              noun         recherche:fem:mass (theme:sur?) ; recherche:fem:plural (theme:sur?)
fund.money                  noun         fonds:masc:measure (theme:pour+inf?)
project.plan                noun         projet:masc
lady.woman                  noun         dame:fem:title
train.vehicle               noun         train:masc
war.conflict                noun         guerre:fem (theme:contre?)
fall.tumble                 noun         chute:fem (theme:de?)
fall.reduction              noun         baisse:fem (theme:de?) ; chute:fem (theme:de?)
fall.autumn                 noun         automne:masc:time
mind.intellect              noun         esprit:masc
act.deed                    noun         acte:masc
act.law                     noun         loi:fem cost=1.5/0
act.show                    noun         numéro:masc
court.law                   noun         tribunal:masc ; cour:fem ; juridiction:fem
court.sport                 noun         terrain:masc ; court:masc
court.royal                 noun         cour:fem
single.record               noun         single:masc
region.area                 noun         région:fem
girl.child                  noun         fille:fem ; jeune* fille*:fem ; fillette:fem
step.stage                  noun         étape:fem
step.measure                noun         mesure:fem (theme:pour+inf?) cost=1.5/0 ; démarche:fem (theme:pour+inf?) cost=1.5/0
step.stair                  noun         marche:fem
budget.money                noun         budget:masc:measure
directive.rule              noun         directive:fem (theme:sur?)
stay.visit                  noun         séjour:masc:time
die.cube                    noun         dé:masc
stand.booth                 noun         stand:masc ; étal:masc
stand.support               noun         support:masc
stand.seats                 noun         tribune:fem
stand.stance                noun         position:fem (theme:sur?) cost=1.5/0
offer.proposal              noun         offre:fem (theme:de|de+inf?) ; proposition:fem (theme:de|de+inf?)
role.function               noun         rôle:masc (theme:dans?)
product.goods               noun         produit:masc
top.summit                  noun         haut:masc ; sommet:masc cost=1/0
top.surface                 noun         dessus:masc
top.lid                     noun         couvercle:masc ; bouchon:masc
top.toy                     noun         toupie:fem
opportunity.chance          noun         occasion:fem (theme:de+inf|de?) ; possibilité:fem (theme:de+inf|de?) ; opportunité:fem (theme:de+inf|de?)
answer.reply_noun           noun         réponse:fem (theme:à?)
account.bank                noun         compte:masc
account.story               noun         récit:masc ; compte* rendu*:masc
miss.title                  noun         mademoiselle:fem:plural=mesdemoiselles
god.deity                   noun         dieu:masc
win.victory                 noun         victoire:fem cost=1.5/0
minute.time                 noun         minute:fem:time
trade.commerce              noun         commerce:masc:mass (theme:de?) ; échange:masc:plural (theme:de?) cost=1.5/0
trade.craft                 noun         métier:masc cost=5/0
welcome.reception           noun         accueil:masc
industry.sector             noun         industrie:fem ; secteur:masc cost=1.5/0
experience.knowledge        noun         expérience:fem:mass
story.tale                  noun         histoire:fem ; récit:masc
story.article               noun         article:masc cost=1.5/0 ; reportage:masc
story.floor                 noun         étage:masc cost=1.5/0
price.cost                  noun         prix:masc:measure ; tarif:masc:measure cost=2.5/0
light.radiance              noun         lumière:fem:mass ; lampe:fem:mass cost=0.5/0
light.signal                noun         feu:masc cost=1.5/0
body.anatomy                noun         corps:masc
body.organization           noun         organisme:masc cost=5/0 ; organe:masc cost=4/0 ; instance:fem
body.corpse                 noun         cadavre:masc cost=7.5/0 ; corps:masc
body.car                    noun         carrosserie:fem
room.chamber                noun         pièce:fem ; salle:fem
room.bedroom                noun         chambre:fem
room.space                  noun         place:fem:mass (theme:pour|pour+inf?) cost=1.5/0
current.flow                noun         courant:masc
reach.range                 noun         portée:fem:mass
event.happening             noun         événement:masc ; évènement:masc ; manifestation:fem
event.sport                 noun         épreuve:fem
cooperation.work            noun         coopération:fem:mass ; collaboration:fem:mass cost=5/0
list.series                 noun         liste:fem
condition.requirement       noun         condition:fem (theme:de|pour|que+subj?)
condition.state             noun         état:masc cost=1.5/0
condition.illness           noun         maladie:fem cost=1.5/0 ; affection:fem
player.game                 noun         joueur:male ; joueuse:female
player.stakeholder          noun         acteur:male cost=1.5/0 ; actrice:female
player.device               noun         lecteur:masc
death.end                   noun         mort:fem ; décès:masc
value.worth                 noun         valeur:fem
sign.indication             noun         signe:masc (theme:de|que?)
sign.board                  noun         panneau:masc ; pancarte:fem ; enseigne:fem
rapporteur.person           noun         rapporteur:male ; rapporteure:female
effort.attempt              noun         effort:masc (theme:pour+inf?)
major.officer               noun         commandant:male cost=1.5/0 ; commandante:female ; major:masc
major.subject               noun         spécialité:fem cost=4/0 ; matière* principale*:fem
return.coming_back          noun         retour:masc (theme:sur?)
return.yield                noun         rendement:masc:measure
drive.trip                  noun         trajet:masc ; promenade en voiture:fem
drive.disk                  noun         lecteur:masc ; disque:masc cost=1/0
drive.energy                noun         dynamisme:masc:mass
drive.campaign              noun         campagne:fem cost=4/0
local.resident              noun         habitant:male cost=4/0 ; habitante:female
third.fraction              noun         tiers:masc:measure
opinion.view                noun         avis:masc (theme:sur|que?) ; opinion:fem (theme:sur|que?)
white.color_noun            noun         blanc:masc:mass
break.pause                 noun         pause:fem:time
break.rupture               noun         rupture:fem (theme:avec?)
break.holiday               noun         vacances:fem:plural:time ; congé:masc:time
test.trial                  noun         test:masc ; essai:masc
test.exam                   noun         examen:masc ; contrôle:masc ; épreuve:fem
treaty.pact                 noun         traité:masc (theme:sur?)
regulation.rule             noun         règlement:masc ; réglementation:fem
regulation.control          noun         réglementation:fem:mass ; régulation:fem:mass
office.room                 noun         bureau:masc
office.position             noun         fonction:fem:mass cost=1.5/0 ; mandat:masc:mass
office.agency               noun         office:masc ; service:masc cost=1.5/0
office.practice             noun         cabinet:masc
subject.topic               noun         thème:masc {software} cost=1.8/never
subject.topic               noun         sujet:masc ; thème:masc cost=6/0
subject.school              noun         matière:fem
subject.email               noun         objet:masc cost=1.2/0
approach.method             noun         approche:fem (theme:de?) ; démarche:fem
mention.reference           noun         mention:fem
record.best                 noun         record:masc
record.document             noun         dossier:masc cost=1.5/0 ; registre:masc ; enregistrement:masc cost=7.5/0
record.disc                 noun         disque:masc
record.performance          noun         bilan:masc ; antécédent:masc:plural
note.text                   noun         note:fem ; remarque:fem
note.message                noun         mot:masc cost=1.5/0
note.banknote               noun         billet:masc:measure cost=2.5/0
resolution.decision         noun         résolution:fem (theme:sur|de+inf?) ; règlement:masc (theme:sur?)
principle.rule              noun         principe:masc (theme:de|que?)
thanks.gratitude            noun         remerciement:masc:plural
sector.area                 noun         secteur:masc
forward.player              noun         attaquant:male ; attaquante:female
effect.result               noun         effet:masc (theme:sur?) ; incidence:fem (theme:sur?)
cover.book                  noun         couverture:fem
cover.lid                   noun         couvercle:masc ; housse:fem
cover.shelter               noun         abri:masc:mass
cover.song                  noun         reprise:fem
american.person             noun         Américain:male ; Américaine:female
age.years                   noun         âge:masc:mass
age.era                     noun         ère:fem:time ; époque:fem:time ; âge:masc:time
music.art                   noun         musique:fem:mass
field.domain                noun         domaine:masc
field.land                  noun         champ:masc
field.sport                 noun         terrain:masc
field.deposit               noun         gisement:masc
pass.permit                 noun         laissez-passer:masc:plural=laissez-passer ; pass:masc
pass.sport                  noun         passe:fem
pass.mountain               noun         col:masc
student.person              noun         étudiant:male ; étudiante:female ; élève:either
date.day                    noun         date:fem:time
date.meeting                noun         rendez-vous:masc
date.fruit                  noun         datte:fem
lie.falsehood               noun         mensonge:masc
protection.defense          noun         protection:fem:mass (theme:contre?)
check.inspection            noun         contrôle:masc (theme:de?) ; vérification:fem (theme:de?)
check.payment               noun         chèque:masc:measure
check.bill                  noun         addition:fem:measure
gentleman.man               noun         monsieur:masc:plural=messieurs ; gentleman:masc:plural=gentlemen
eye.organ                   noun         œil:masc:plural=yeux
type.kind                   noun         type:masc ; genre:masc cost=1/0 ; sorte:fem
moment.instant              noun         moment:masc:time cost=0.5/0 ; instant:masc:time
limit.boundary              noun         limite:fem (theme:à|de?)
raise.pay                   noun         augmentation:fem:measure cost=4/0
season.period               noun         saison:fem:time
hit.success                 noun         succès:masc cost=1.5/0 ; tube:masc cost=1.5/0
hit.blow                    noun         coup:masc
society.community           noun         société:fem:mass ; association:fem:mass cost=1.5/0
rate.ratio                  noun         taux:masc
rate.speed                  noun         rythme:masc ; vitesse:fem cost=1.5/0
rate.price                  noun         tarif:masc:measure
risk.danger                 noun         risque:masc (theme:de|de+inf|que+subj?)
data.facts                  noun         donnée:fem:plural (theme:sur?)
fire.flames                 noun         feu:masc:mass
fire.blaze                  noun         incendie:masc ; feu:masc
fire.shooting               noun         tir:masc:plural
black.color_noun            noun         noir:masc:mass
procedure.method            noun         procédure:fem (theme:de?)
procedure.medical           noun         intervention:fem cost=1.5/0
strategy.plan               noun         stratégie:fem (theme:de|pour|pour+inf?)
kid.child                   noun         enfant:either cost=1.5/0 ; gamin:male ; gamine:female ; gosse:either
sound.noise                 noun         son:masc ; bruit:masc cost=1/0
standard.norm               noun         norme:fem ; standard:masc
standard.level              noun         niveau:masc cost=1.5/0
aid.help                    noun         aide:fem:mass (theme:à?) ; assistance:fem:mass (theme:à?)
video.recording             noun         vidéo:fem
walk.stroll                 noun         promenade:fem ; marche:fem ; balade:fem
building.structure          noun         bâtiment:masc ; immeuble:masc ; édifice:masc
building.construction       noun         construction:fem:mass cost=1.5/0
air.gas                     noun         air:masc:mass
morning.time                noun         matin:masc:time ; matinée:fem:time
article.text                noun         article:masc (theme:sur?)
final.match                 noun         finale:fem
solution.answer             noun         solution:fem (theme:à|pour?)
tax.levy                    noun         impôt:masc:measure (theme:sur?) ; taxe:fem:measure (theme:sur?)
bank.finance                noun         banque:fem
bank.river                  noun         rive:fem ; berge:fem ; bord:masc cost=1.5/0
class.group                 noun         classe:fem
class.lesson                noun         cours:masc
class.category              noun         catégorie:fem ; classe:fem
history.past                noun         histoire:fem:mass
history.log                 noun         historique:masc
history.medical             noun         antécédent:masc:plural
education.schooling         noun         éducation:fem:mass ; enseignement:masc:mass ; formation:fem:mass
period.time                 noun         durée:fem:time {software} cost=2.6/never
period.time                 noun         période:fem:time ; époque:fem:time cost=0.5/0 ; durée:fem:time cost=1.5/0
period.deadline             noun         délai:masc:time cost=1.5/0
period.punctuation          noun         point:masc cost=1/0
period.menstrual            noun         règle:fem:plural cost=4/0
medium.means                noun         support:masc cost=0.5/0 ; moyen:masc ; média:masc cost=1/0
medium.psychic              noun         médium:either
news.tidings                noun         nouvelle:fem:mass (theme:que?) ; nouvelle:fem:plural (theme:que?)
news.broadcast              noun         information:fem:plural cost=1.5/0 ; actualité:fem:plural ; journal:masc:mass cost=1.5/0
half.fraction               noun         moitié:fem:measure
half.match                  noun         mi-temps:fem:time
institution.body            noun         institution:fem ; établissement:masc
benefit.advantage           noun         avantage:masc ; bénéfice:masc cost=0/1 ; bienfait:masc
benefit.allowance           noun         prestation:fem:measure ; allocation:fem:measure
madam.address               noun         madame:fem:plural=mesdames
practice.custom             noun         pratique:fem
practice.training           noun         entraînement:masc:mass ; pratique:fem:mass
practice.office             noun         cabinet:masc
produce.food                noun         produit:masc:plural cost=4/0 ; produits agricoles:masc:plural
progress.advance            noun         progrès:masc:plural ; progrès:masc:mass ; avancée:fem:plural ; progression:fem:mass
road.way                    noun         route:fem ; chemin:masc ; voie:fem
minister.government         noun         ministre:either:title (theme:de?)
minister.clergy             noun         pasteur:male:title cost=2.5/0 ; pasteure:female:title
design.conception           noun         conception:fem:mass ; design:masc:mass
design.pattern              noun         motif:masc cost=4/0 ; modèle:masc cost=1.5/0 ; dessin:masc cost=1.5/0
attention.notice            noun         attention:fem:mass (theme:à?)
key.lock                    noun         clé:fem (theme:de?) ; clef:fem (theme:de?)
key.keyboard                noun         touche:fem
key.music                   noun         tonalité:fem
accord.pact                 noun         accord:masc cost=1.5/0
build.physique              noun         carrure:fem:mass ; corpulence:fem:mass
build.version               noun         version:fem cost=1.5/0 ; compilation:fem
objective.goal              noun         objectif:masc (theme:de|de+inf?)
focus.emphasis              noun         accent:masc (theme:sur?) ; priorité:fem (theme:à?) cost=1.5/0 ; attention:fem cost=1.5/0
focus.optics                noun         mise au point:fem:mass
activity.action             noun         activité:fem
release.freeing             noun         libération:fem ; remise en liberté:fem
release.launch              noun         sortie:fem ; publication:fem cost=1.5/0
release.version             noun         version:fem cost=1/0 ; publication:fem cost=1/0
crisis.emergency            noun         crise:fem
consumer.buyer              noun         consommateur:male ; consommatrice:female
south.direction             noun         sud:masc
university.school           noun         université:fem
individual.person           noun         individu:masc ; personne:fem ; particulier:masc
aim.goal                    noun         objectif:masc (theme:de|de+inf?) ; but:masc (theme:de|de+inf?) cost=1.5/0
resource.supply             noun         ressource:fem (theme:pour+inf?) ; moyen:masc (theme:pour+inf?)
responsibility.duty         noun         responsabilité:fem (theme:de|de+inf?)
father.parent               noun         père:masc:title
police.force                noun         police:fem:singular
bit.piece                   noun         morceau:masc ; bout:masc cost=1.5/0
attack.assault              noun         attaque:fem (theme:contre?) ; agression:fem (theme:contre?)
attack.terror               noun         attentat:masc (theme:contre?)
attack.illness              noun         crise:fem cost=1.5/0
table.furniture             noun         table:fem ; tableau:masc
table.chart                 noun         tableau:masc ; table:fem
boy.child                   noun         garçon:masc
address.location            noun         adresse:fem
address.speech              noun         discours:masc cost=1.5/0 ; allocution:fem
election.vote               noun         élection:fem ; scrutin:masc
french.language             noun         français:masc:mass
french.people               noun         Français:masc:plural
source.origin               noun         source:fem
comment.remark              noun         commentaire:masc (theme:sur?) ; remarque:fem (theme:sur?) ; observation:fem (theme:sur?) cost=2.5/0
shit.excrement              noun         merde:fem:mass
basis.foundation            noun         base:fem (theme:de?) ; fondement:masc (theme:de?)
mother.parent               noun         mère:fem
safety.security             noun         sécurité:fem:mass ; sûreté:fem:mass
relation.link               noun         relation:fem (theme:avec|entre?) ; rapport:masc (theme:avec|entre?)
relation.relative           noun         parent:male cost=4/0 ; parente:female
save.sport                  noun         arrêt:masc cost=1.5/0
figure.number               noun         chiffre:masc
figure.person               noun         personnalité:fem ; figure:fem ; personnage:masc cost=1.5/0
figure.shape                noun         silhouette:fem
figure.diagram              noun         figure:fem
demand.market               noun         demande:fem:mass (theme:de?)
demand.claim                noun         exigence:fem (theme:de|que+subj?) ; revendication:fem (theme:de?) ; demande:fem (theme:de|que+subj?)
express.train               noun         express:masc
goal.aim                    noun         objectif:masc (theme:de|de+inf?) ; but:masc (theme:de|de+inf?)
goal.sport                  noun         but:masc
challenge.task              noun         défi:masc (theme:de|de+inf|pour?) ; enjeu:masc (theme:de|pour?)
challenge.objection         noun         contestation:fem (theme:de?) cost=5/0 ; remise en cause:fem (theme:de?)
reform.change               noun         réforme:fem
chance.likelihood           noun         chance:fem (theme:de|de+inf|que+subj?) ; probabilité:fem (theme:de|de+inf|que+subj?) cost=2.5/0
chance.opportunity          noun         occasion:fem (theme:de+inf|que+subj?) ; chance:fem (theme:de+inf|que+subj?) ; possibilité:fem (theme:de+inf|que+subj?)
chance.luck                 noun         hasard:masc:mass
presidency.office           noun         présidence:fem
claim.assertion             noun         affirmation:fem (theme:que?) ; allégation:fem (theme:que?) cost=0/2
claim.request               noun         demande:fem (theme:de?) ; réclamation:fem ; revendication:fem (theme:de|sur?)
access.entry                noun         accès:masc:mass (theme:à?)
behind.buttocks             noun         derrière:masc
link.connection             noun         lien:masc (theme:vers|avec|entre?)
link.transport              noun         liaison:fem
link.chain                  noun         maillon:masc
review.examination          noun         examen:masc ; révision:fem ; réexamen:masc
review.critique             noun         critique:fem ; avis:masc
review.journal              noun         revue:fem
freedom.liberty             noun         liberté:fem:mass (theme:de|de+inf?)
living.life                 noun         vie:fem:mass cost=1.5/0
heart.organ                 noun         cœur:masc
model.fashion               noun         mannequin:masc
model.replica               noun         maquette:fem ; modèle* réduit*:masc
draw.tie                    noun         match* nul*:masc
draw.lottery                noun         tirage au sort:masc ; tirage:masc
quality.standard            noun         qualité:fem:mass
text.writing                noun         texte:masc
dog.animal                  noun         chien:male ; chienne:female
production.making           noun         production:fem:mass ; fabrication:fem:mass ; mise en scène:fem:mass cost=1.5/0
worker.employee             noun         travailleur:male ; travailleuse:female ; salarié:male cost=2.5/0 ; salariée:female ; employé:male cost=1.5/0 ; employée:female
worker.manual               noun         ouvrier:male ; ouvrière:female
picture.photo               noun         photo:fem cost=4/1 ; image:fem cost=4/0
picture.painting            noun         tableau:masc ; dessin:masc cost=5/0
economy.system              noun         économie:fem
cut.reduction               noun         réduction:fem (theme:de?) ; baisse:fem (theme:de?) ; coupe:fem (theme:dans?) cost=1.5/0
cut.wound                   noun         coupure:fem ; entaille:fem
cut.style                   noun         coupe:fem:mass cost=1.5/0
environment.nature          noun         environnement:masc
environment.setting         noun         milieu:masc ; environnement:masc ; cadre:masc
land.ground                 noun         terre:fem:mass ; terre:fem:plural ; terrain:masc:mass
land.country                noun         pays:masc cost=1.5/0 ; terre:fem
visit.call                  noun         visite:fem (theme:à?) ; séjour:masc (theme:à?) cost=1.5/0
parent.kin                  noun         parent:masc
legislation.laws            noun         législation:fem:mass (theme:sur?) ; réglementation:fem:mass (theme:sur?)
song.music                  noun         chanson:fem ; chant:masc
amount.quantity             noun         quantité:fem ; volume:masc cost=0.5/0
amount.sum                  noun         montant:masc:measure ; somme:fem:measure
phone.device                noun         téléphone:masc
finish.race                 noun         arrivée:fem cost=1.5/0 ; fin:fem cost=1.5/0
finish.surface              noun         finition:fem:mass
outside.exterior            noun         extérieur:masc
growth.increase             noun         croissance:fem:mass (theme:de?) ; augmentation:fem:mass (theme:de?) cost=1.5/0 ; essor:masc:mass (theme:de?)
growth.tumor                noun         excroissance:fem ; grosseur:fem
street.road                 noun         rue:fem
drink.beverage              noun         boisson:fem
drink.alcohol               noun         verre:masc cost=1.5/0
writing.act                 noun         écriture:fem:mass ; rédaction:fem:mass
writing.work                noun         écrit:masc
framework.structure         noun         cadre:masc (theme:de|pour?)
framework.software          noun         framework:masc
sense.meaning               noun         sens:masc
sense.feeling               noun         sentiment:masc (theme:de|que?) ; impression:fem (theme:de|que?) ; sensation:fem (theme:de|que?) cost=1.5/0
sense.wisdom                noun         bon sens:masc:mass
charge.fee                  noun         frais:masc:plural:measure ; redevance:fem:measure ; tarif:masc:measure cost=1.5/0
charge.accusation           noun         accusation:fem (theme:que?) ; chef d'accusation:masc (theme:que?) ; inculpation:fem (theme:que?)
charge.electric             noun         charge:fem
stage.phase                 noun         étape:fem:time ; stade:masc:time cost=0/1 ; phase:fem:time cost=0/2
stage.theater               noun         scène:fem cost=1.5/0
transport.carriage          noun         transport:masc:mass ; transport:masc:plural
programme.plan              noun         programme:masc ; logiciel:masc cost=0.5/0
programme.broadcast         noun         émission:fem
statement.declaration       noun         déclaration:fem (theme:sur|que?) ; communiqué:masc (theme:sur?) ; affirmation:fem (theme:que|sur?)
statement.bank              noun         relevé:masc
statement.code              noun         instruction:fem cost=1/0
statement.testimony         noun         déposition:fem
nation.country              noun         nation:fem ; pays:masc cost=1.5/0
north.direction             noun         nord:masc
march.protest               noun         marche:fem ; manifestation:fem ; défilé:masc
animal.creature             noun         animal:masc ; bête:fem
son.child                   noun         fils:masc
being.creature              noun         être:masc
paper.material              noun         papier:masc:mass
paper.newspaper             noun         journal:masc cost=1.5/0
paper.article               noun         article:masc cost=1.5/0 ; document:masc cost=1.5/0 ; étude:fem cost=1.5/0
technology.technique        noun         technologie:fem:mass ; technique:fem:mass cost=1.5/0
fast.abstinence             noun         jeûne:masc
language.tongue             noun         langue:fem
language.style              noun         langage:masc:mass
initiative.action           noun         initiative:fem (theme:de+inf|pour+inf?)
ground.soil                 noun         sol:masc:mass cost=1.5/0 ; terre:fem:mass
ground.area                 noun         terrain:masc
ground.reason               noun         motif:masc (theme:de|de+inf?) cost=5/0 ; raison:fem (theme:de|de+inf?) cost=1.5/0
official.person             noun         responsable:either ; fonctionnaire:either ; représentant:male cost=1.5/0 ; représentante:female
rest.remainder              noun         reste:masc
rest.repose                 noun         repos:masc:mass
board.committee             noun         conseil:masc ; conseil d'administration:masc ; comité:masc
board.plank                 noun         planche:fem
board.display               noun         tableau:masc ; panneau:masc
board.circuit               noun         carte:fem cost=1/0
art.creation                noun         art:masc:mass
series.sequence             noun         série:fem ; suite:fem
red.color_noun              noun         rouge:masc:mass
catch.haul                  noun         prise:fem ; capture:fem
catch.snag                  noun         piège:masc ; hic:masc
peace.calm                  noun         paix:fem:mass ; tranquillité:fem:mass
discussion.talk             noun         discussion:fem (theme:sur|de?) ; débat:masc (theme:sur?)
star.sky                    noun         étoile:fem ; astre:masc
star.celebrity              noun         star:fem ; vedette:fem
management.running          noun         gestion:fem:mass ; management:masc:mass
management.bosses           noun         direction:fem:mass cost=1.5/0
wear.damage                 noun         usure:fem:mass
trust.confidence            noun         confiance:fem:mass (theme:en|dans?)
trust.legal                 noun         fiducie:fem ; trust:masc
military.army               noun         armée:fem cost=1.5/0 ; militaire:masc:plural cost=1.5/0
request.asking              noun         demande:fem (theme:de|de+inf|que+subj?) ; requête:fem (theme:de?)
town.city                   noun         ville:fem ; commune:fem cost=1/0
competition.rivalry         noun         concurrence:fem:mass cost=0/3.5 ; compétition:fem:mass
competition.contest         noun         compétition:fem ; concours:masc
fine.penalty                noun         amende:fem:measure ; contravention:fem:measure
door.entrance               noun         porte:fem
door.car                    noun         portière:fem
china.porcelain             noun         porcelaine:fem:mass
lack.shortage               noun         manque:masc (theme:de?) ; absence:fem (theme:de?) cost=1.5/0
success.achievement         noun         succès:masc:mass ; réussite:fem:mass
response.answer             noun         réponse:fem (theme:à?) ; réaction:fem (theme:à?)
conference.meeting          noun         conférence:fem (theme:sur?) ; congrès:masc (theme:sur?) cost=1.5/0 ; colloque:masc (theme:sur?)
movie.film                  noun         film:masc cost=1/0
pick.choice                 noun         choix:masc cost=1.5/0
pick.tool                   noun         pioche:fem
film.movie                  noun         film:masc
film.strip                  noun         pellicule:fem:mass
relationship.link           noun         relation:fem (theme:avec|entre?) ; rapport:masc (theme:avec|entre?) ; lien:masc (theme:avec|entre?)
site.place                  noun         site:masc ; emplacement:masc cost=0.5/0 ; lieu:masc cost=1/0
site.works                  noun         chantier:masc cost=1.5/0
guarantee.promise           noun         garantie:fem (theme:de|que?)
population.people           noun         population:fem
feeling.emotion             noun         sentiment:masc (theme:de|que|pour?)
feeling.impression          noun         impression:fem (theme:que?)
feeling.physical            noun         sensation:fem cost=6.5/0
priority.precedence         noun         priorité:fem
arm.limb                    noun         bras:masc
arm.branch                  noun         branche:fem cost=1.5/0
sleep.state                 noun         sommeil:masc:mass
fun.enjoyment               noun         plaisir:masc:mass cost=1.5/0 ; amusement:masc:mass
press.media                 noun         presse:fem
network.system              noun         réseau:masc
network.channel             noun         chaîne:fem
baby.infant                 noun         bébé:masc ; nourrisson:masc
affair.matter               noun         affaire:fem
affair.romance              noun         liaison:fem cost=1.5/0 ; aventure:fem cost=1.5/0
employment.work             noun         emploi:masc:mass
importance.significance     noun         importance:fem:mass (theme:de|de+inf?)
mark.trace                  noun         marque:fem cost=1/0 ; trace:fem cost=1/0 ; tache:fem
mark.grade                  noun         note:fem cost=1.5/0
mark.threshold              noun         barre:fem cost=1.5/0 ; cap:masc cost=4/0
front.forepart              noun         avant:masc cost=2.5/0 ; devant:masc
front.war                   noun         front:masc
front.facade                noun         façade:fem cost=7.5/0
total.sum                   noun         total:masc
park.garden                 noun         parc:masc ; jardin* public*:masc
private.soldier             noun         soldat:masc cost=4/0 ; simple* soldat*:masc
green.color_noun            noun         vert:masc:mass
brother.sibling             noun         frère:masc
democracy.system            noun         démocratie:fem:mass
worry.concern               noun         souci:masc (theme:que+subj?) ; inquiétude:fem (theme:que+subj|sur?) ; préoccupation:fem (theme:que+subj?)
poor.people                 noun         pauvre:masc:plural
implement.tool              noun         outil:masc cost=4/0 ; ustensile:masc
impact.effect               noun         impact:masc (theme:sur?) ; incidence:fem (theme:sur?) ; répercussion:fem:plural (theme:sur?)
impact.collision            noun         choc:masc (theme:sur?) cost=1.5/0 ; impact:masc (theme:sur?)
difference.contrast         noun         différence:fem (theme:entre|de?) ; écart:masc (theme:entre|de?)
difference.dispute          noun         différend:masc ; divergence:fem
operation.action            noun         opération:fem
operation.functioning       noun         fonctionnement:masc:mass ; exploitation:fem:mass
operation.business          noun         activité:fem cost=2.5/0
feature.characteristic      noun         caractéristique:fem:mass cost=2.5/0 ; particularité:fem:mass ; trait:masc:mass
feature.software            noun         fonctionnalité:fem ; fonction:fem cost=1/0
feature.article             noun         reportage:masc ; article de fond:masc
choice.selection            noun         choix:masc (theme:de|entre|de+inf?)
attempt.try_noun            noun         tentative:fem (theme:de+inf|de?) ; essai:masc (theme:de+inf?) cost=1.5/0
investment.money            noun         investissement:masc:mass:measure (theme:dans?) ; placement:masc:mass:measure (theme:dans?)
college.university          noun         université:fem ; faculté:fem cost=7.5/0 ; fac:fem
college.body                noun         collège:masc
majority.most               noun         majorité:fem
target.goal                 noun         objectif:masc (theme:de|pour?)
target.mark                 noun         cible:fem
balance.equilibrium         noun         équilibre:masc:mass (theme:entre|de?)
balance.account             noun         solde:masc:measure
partner.associate           noun         partenaire:either
partner.business            noun         associé:male ; associée:female
partner.companion           noun         compagnon:male cost=5/0 ; compagne:female ; conjoint:male ; conjointe:female
negotiation.talks           noun         négociation:fem (theme:sur|avec?)
west.direction              noun         ouest:masc
justice.fairness            noun         justice:fem:mass
justice.judge               noun         juge:either cost=4/0
space.area                  noun         espace:masc
space.room                  noun         place:fem:mass cost=1.5/0 ; espace:masc:mass
message.note                noun         message:masc (theme:que|à?)
english.language            noun         anglais:masc:mass
english.people              noun         Anglais:masc:plural
serve.tennis                noun         service:masc cost=4/0
leader.chief                noun         dirigeant:male ; dirigeante:female ; chef:either ; leader:masc ; responsable:either
leader.chief                noun         cheffe:female cost=0/3
leader.foremost             noun         leader:masc ; chef de file:either
couple.pair                 noun         couple:masc
shot.gunfire                noun         coup de feu:masc ; tir:masc ; coup:masc
shot.sport                  noun         tir:masc ; frappe:fem
shot.photo                  noun         photo:fem cost=1.5/0 ; plan:masc cost=1.5/0 ; cliché:masc
shot.injection              noun         piqûre:fem ; injection:fem cost=4/0
shot.attempt                noun         essai:masc cost=1.5/0 ; chance:fem
british.people              noun         Britannique:either:plural
travel.trips                noun         voyage:masc:plural ; déplacement:masc:plural cost=1.5/0 ; voyage:masc:mass
drop.liquid                 noun         goutte:fem:mass
drop.fall                   noun         baisse:fem (theme:de?) ; chute:fem (theme:de?) cost=1.5/0
ship.vessel                 noun         navire:masc ; bateau:masc ; vaisseau:masc cost=2.5/0
agency.body                 noun         agence:fem ; organisme:masc cost=4/0
document.text               noun         document:masc
wonder.marvel               noun         merveille:fem ; miracle:masc
wonder.awe                  noun         émerveillement:masc:mass
culture.civilization        noun         culture:fem:mass
round.stage                 noun         tour:masc ; manche:fem
round.talks                 noun         cycle:masc ; série:fem cost=1.5/0
round.drinks                noun         tournée:fem
round.boxing                noun         round:masc ; reprise:fem
round.ammunition            noun         cartouche:fem ; balle:fem
promise.word                noun         promesse:fem (theme:de+inf|de|que?)
summer.season               noun         été:masc:time
surprise.event              noun         surprise:fem ; étonnement:masc
character.fiction           noun         personnage:masc
character.nature            noun         caractère:masc:mass ; nature:fem:mass cost=1/0
aspect.facet                noun         volet:masc {software} cost=1.3/never
aspect.facet                noun         aspect:masc ; volet:masc cost=1.5/0
match.game                  noun         match:masc ; rencontre:fem cost=1.5/0
match.stick                 noun         allumette:fem
match.correspondence        noun         correspondance:fem {software} cost=0/never
match.correspondence        noun         correspondance:fem cost=7.5/0
application.software        noun         application:fem ; mise en œuvre:fem ; appli:fem
application.request         noun         demande:fem (theme:de?)
application.job             noun         candidature:fem (theme:à?)
letter.mail                 noun         lettre:fem (theme:à?) ; courrier:masc (theme:à?)
addition.adding             noun         ajout:masc (theme:à?)
addition.arithmetic         noun         addition:fem:mass
communication.exchange      noun         communication:fem:mass
club.association            noun         club:masc ; cercle:masc cost=2.5/0
club.nightclub              noun         boîte de nuit:fem ; boîte:fem cost=1.5/0
club.weapon                 noun         massue:fem ; matraque:fem ; gourdin:masc
club.cards                  noun         trèfle:masc
hate.hatred                 noun         haine:fem:mass
crime.offence               noun         crime:masc ; délit:masc cost=7.5/0
crime.activity              noun         criminalité:fem:mass ; délinquance:fem:mass
safe.box                    noun         coffre-fort:masc:plural=coffres-forts
middle.centre               noun         milieu:masc
waste.refuse                noun         déchet:masc:plural
waste.squandering           noun         gaspillage:masc ; gâchis:masc
patient.sick                noun         patient:male ; patiente:female ; malade:either
supply.provision            noun         approvisionnement:masc ; fourniture:fem ; alimentation:fem cost=1.5/0
supply.economics            noun         offre:fem:mass
wife.spouse                 noun         femme:fem ; épouse:fem
doubt.uncertainty           noun         doute:masc (theme:que|sur?)
sport.game                  noun         sport:masc
method.way                  noun         méthode:fem ; procédé:masc
sea.water                   noun         mer:fem
border.frontier             noun         frontière:fem
border.edge                 noun         bordure:fem
disease.illness             noun         maladie:fem
movement.motion             noun         mouvement:masc ; déplacement:masc
drug.narcotic               noun         drogue:fem:mass ; stupéfiant:masc:mass
drug.medicine               noun         médicament:masc:mass
material.substance          noun         matériau:masc:mass ; matière:fem:mass cost=0/2
material.documents          noun         matériel:masc:mass cost=1.5/0 ; documentation:fem:mass cost=1.5/0
material.cloth              noun         tissu:masc:mass
pressure.force              noun         pression:fem:mass (theme:sur|pour+inf?)
treat.delight               noun         friandise:fem ; régal:masc
plant.vegetal               noun         plante:fem ; végétal:masc
plant.factory               noun         usine:fem ; installation:fem
piece.bit                   noun         morceau:masc ; bout:masc cost=1/0
piece.item                  noun         pièce:fem
bill.invoice                noun         facture:fem:measure ; note:fem:measure cost=1.5/0
bill.law                    noun         projet de loi:masc ; proposition de loi:fem
bill.restaurant             noun         addition:fem:measure
bill.banknote               noun         billet:masc:measure cost=2.5/0
bill.beak                   noun         bec:masc cost=7.5/0
teacher.person              noun         professeur:male ; professeure:female ; enseignant:male ; enseignante:female ; instituteur:male ; institutrice:female ; prof:either
voice.sound                 noun         voix:fem
card.piece                  noun         carte:fem
draft.version               noun         projet:masc cost=1.5/3.5 ; brouillon:masc ; ébauche:fem
draft.air                   noun         courant d'air:masc
draft.conscription          noun         conscription:fem
instrument.tool             noun         instrument:masc
department.division         noun         département:masc ; service:masc cost=1.5/0
department.ministry         noun         ministère:masc
range.variety               noun         gamme:fem ; éventail:masc ; série:fem cost=1.5/0
range.reach                 noun         portée:fem
range.interval              noun         plage:fem ; fourchette:fem ; intervalle:masc
foot.body                   noun         pied:masc
damage.harm                 noun         dégât:masc:plural (theme:à?) ; dommage:masc:plural (theme:à?) ; préjudice:masc:mass (theme:à?)
rise.increase_n             noun         hausse:fem (theme:de?) ; augmentation:fem (theme:de?) cost=1.5/0
rise.ascent                 noun         montée:fem ; ascension:fem cost=5/0 ; essor:masc
colleague.coworker          noun         collègue:either
bear.animal                 noun         ours:masc
oil.petroleum               noun         pétrole:masc:mass
oil.liquid                  noun         huile:fem:mass
purpose.aim                 noun         but:masc cost=1/0 ; objectif:masc ; fin:fem cost=1/0 ; finalité:fem
grant.subsidy               noun         subvention:fem:measure ; bourse:fem:measure
size.dimension              noun         taille:fem:mass ; dimension:fem:mass cost=0.5/0 ; ampleur:fem:mass
station.train               noun         gare:fem
station.post                noun         station:fem ; poste:masc
center.middle               noun         centre:masc
worth.value                 noun         valeur:fem:mass cost=1.5/0
store.shop                  noun         magasin:masc ; boutique:fem
store.reserve               noun         réserve:fem cost=1.5/0
treatment.care              noun         traitement:masc ; soin:masc:plural
fan.admirer                 noun         fan:either ; supporter:masc cost=0/1 ; admirateur:male ; admiratrice:female
fan.machine                 noun         ventilateur:masc
fan.hand                    noun         éventail:masc
average.mean_n              noun         moyenne:fem
detail.point                noun         détail:masc (theme:sur?) ; précision:fem (theme:sur?)
fair.event                  noun         foire:fem ; salon:masc
race.contest                noun         course:fem (theme:à|pour+inf?)
race.ethnic                 noun         race:fem
loss.losing                 noun         perte:fem
loss.defeat                 noun         défaite:fem cost=1.5/0
officer.military            noun         officier:masc:title
officer.official            noun         agent:masc:title cost=2.5/0 ; responsable:either:title ; fonctionnaire:either:title
felt.fabric                 noun         feutre:masc:mass
evidence.proof              noun         preuve:fem:plural (theme:de|que?) ; preuve:fem:mass (theme:de|que?) ; élément de preuve:masc:plural (theme:que?)
tv.medium                   noun         télé:fem ; télévision:fem ; TV:fem
nature.world                noun         nature:fem:mass ; caractère:masc:mass cost=4/0
commitment.pledge           noun         engagement:masc (theme:envers|à+inf?) ; attachement:masc (theme:à|à+inf?)
defense.protection          noun         défense:fem
guess.estimate              noun         supposition:fem ; hypothèse:fem
representative.person       noun         représentant:male ; représentante:female
content.contained           noun         contenu:masc:mass
content.proportion          noun         teneur:fem:mass
king.monarch                noun         roi:masc:title
structure.form              noun         structure:fem
page.sheet                  noun         page:fem
throw.toss_n                noun         lancer:masc ; jet:masc
contact.touch               noun         contact:masc
direction.way               noun         orientation:fem {software} cost=1.6/never
direction.way               noun         direction:fem ; sens:masc ; orientation:fem cost=4/0
climate.weather             noun         climat:masc
sort.kind                   noun         sorte:fem ; genre:masc cost=1.5/0 ; type:masc cost=1.5/0
performance.results         noun         performance:fem:mass ; résultat:masc:plural cost=1.5/0 ; rendement:masc:mass
performance.show            noun         représentation:fem ; prestation:fem ; interprétation:fem
performance.execution       noun         exécution:fem:mass
fear.fright                 noun         peur:fem (theme:de|de+inf|que+subj?) ; crainte:fem (theme:de|de+inf|que+subj?)
original.source             noun         original:masc
mistake.error               noun         erreur:fem ; faute:fem cost=1.5/0
truth.true                  noun         vérité:fem (theme:sur?)
monitor.screen              noun         moniteur:masc ; écran:masc cost=1/0
mine.pit                    noun         mine:fem
bed.furniture               noun         lit:masc
item.element                noun         élément:masc cost=1/0 ; article:masc cost=1/0 ; objet:masc cost=1/0
item.agenda                 noun         point:masc cost=1.5/0
turkey.bird                 noun         dinde:fem ; dindon:masc
stress.anxiety              noun         stress:masc:mass ; tension:fem:mass
stress.accent               noun         accent:masc
director.head               noun         directeur:male ; directrice:female ; administrateur:male cost=2.5/0 ; administratrice:female
director.film               noun         réalisateur:male ; réalisatrice:female ; metteur en scène:masc
gain.profit                 noun         gain:masc:measure
church.building             noun         église:fem
task.job                    noun         tâche:fem ; mission:fem cost=1/0
staff.personnel             noun         personnel:masc:mass ; effectif:masc:plural cost=5/0
inside.interior             noun         intérieur:masc
science.knowledge           noun         science:fem:mass
conflict.clash              noun         conflit:masc
potential.capacity          noun         potentiel:masc:mass (theme:de|de+inf?)
shop.store                  noun         magasin:masc ; boutique:fem
wall.partition              noun         mur:masc ; paroi:fem ; muraille:fem
sex.gender                  noun         sexe:masc:mass ; rapport* sexuel*:masc:plural
track.path                  noun         piste:fem
track.rail                  noun         voie:fem ; rail:masc:plural
track.mark                  noun         trace:fem cost=1.5/0
track.song                  noun         morceau:masc ; titre:masc cost=1.5/0 ; piste:fem
box.container               noun         caisse:fem {software} cost=0.8/never
box.container               noun         boîte:fem ; caisse:fem cost=5/0 ; carton:masc
box.form                    noun         case:fem ; encadré:masc
conclusion.end              noun         conclusion:fem (theme:que?)
island.land                 noun         île:fem
gas.vapour                  noun         gaz:masc:mass
gas.petrol                  noun         essence:fem:mass
campaign.drive              noun         campagne:fem (theme:pour+inf?)
self.ego                    noun         soi:masc ; moi:masc
dream.vision                noun         rêve:masc
doctor.medic                noun         médecin:masc:title ; docteur:masc:title
beginning.start             noun         début:masc:time cost=0.5/0 ; commencement:masc:time
title.name                  noun         titre:masc ; intitulé:masc
code.system                 noun         code:masc
context.setting             noun         contexte:masc
speech.address              noun         discours:masc (theme:sur?) ; allocution:fem (theme:sur?) ; intervention:fem (theme:sur?)
speech.faculty              noun         parole:fem:mass
requirement.demand          noun         exigence:fem (theme:que+subj?) ; condition:fem (theme:que+subj?) cost=1/0 ; obligation:fem (theme:que+subj?) cost=1/0 ; besoin:masc (theme:que+subj?)
convention.agreement        noun         convention:fem (theme:sur?)
touch.sense                 noun         toucher:masc:mass ; contact:masc:mass
touch.bit                   noun         touche:fem
county.area                 noun         comté:masc
provision.clause            noun         disposition:fem
provision.supply            noun         fourniture:fem:mass ; prestation:fem:mass
joint.body                  noun         articulation:fem
joint.seal                  noun         joint:masc ; pétard:masc
judge.person                noun         juge:either:title
block.lump                  noun         bloc:masc
block.street                noun         pâté de maisons:masc
function.role               noun         fonction:fem
internet.net                noun         internet:masc
capital.city                noun         capitale:fem
capital.money               noun         capital:masc:mass:measure ; capital:masc:plural:measure
option.choice               noun         option:fem ; possibilité:fem ; choix:masc cost=1/0
hospital.building           noun         hôpital:masc
cold.temperature_n          noun         froid:masc:mass
cold.illness                noun         rhume:masc
notice.announcement         noun         avis:masc ; notification:fem cost=0.5/0
notice.warning              noun         préavis:masc:mass
contribution.input          noun         contribution:fem (theme:à?) ; apport:masc (theme:à?)
contribution.dues           noun         cotisation:fem:measure
reality.real                noun         réalité:fem
victim.person               noun         victime:fem
credit.loan                 noun         crédit:masc:mass:measure
credit.merit                noun         mérite:masc:mass cost=1.5/0
version.variant             noun         version:fem
advance.progress            noun         avancée:fem ; progrès:masc
advance.money               noun         avance:fem:measure
contract.agreement          noun         contrat:masc
fly.insect                  noun         mouche:fem
compromise.deal             noun         compromis:masc (theme:sur?)
professional.person         noun         professionnel:male ; professionnelle:female
photo.picture               noun         photo:fem
daughter.child              noun         fille:fem
association.group           noun         association:fem
award.prize                 noun         prix:masc cost=2/0 ; récompense:fem cost=1.5/0 ; distinction:fem
degree.measure              noun         degré:masc:measure
degree.diploma              noun         diplôme:masc
score.music                 noun         partition:fem
century.period              noun         siècle:masc:time
unit.element                noun         unité:fem:measure
push.impulse                noun         poussée:fem ; impulsion:fem
element.part                noun         élément:masc
dialogue.talk               noun         dialogue:masc
labour.work                 noun         travail:masc:mass ; main-d'œuvre:fem:mass
count.tally                 noun         décompte:masc ; compte:masc cost=1/0 ; nombre:masc
count.noble                 noun         comte:masc
count.charge                noun         chef d'accusation:masc
cup.drink                   noun         tasse:fem ; gobelet:masc
cup.trophy                  noun         coupe:fem
ban.prohibition             noun         interdiction:fem (theme:de?)
image.picture               noun         image:fem
pull.attraction             noun         attraction:fem ; traction:fem
stock.supply                noun         stock:masc ; réserve:fem cost=1.5/0
stock.share                 noun         action:fem:measure cost=1.5/0 ; titre:masc:measure cost=4/0
stock.broth                 noun         bouillon:masc:mass
stock.cattle                noun         bétail:masc:mass
criminal.person             noun         criminel:male ; criminelle:female ; délinquant:male ; délinquante:female
sister.sibling              noun         sœur:fem
organization.body           noun         organisme:masc {software} cost=0.8/never
organization.body           noun         organisation:fem ; organisme:masc cost=4/0
style.manner                noun         style:masc:mass
factor.cause                noun         facteur:masc
reference.mention           noun         référence:fem (theme:à?) ; allusion:fem (theme:à?) cost=1.5/0
stick.wood                  noun         bâton:masc
strike.stoppage             noun         grève:fem
strike.attack               noun         frappe:fem
implementation.execution    noun         mise en œuvre:fem ; application:fem ; implémentation:fem
launch.start_n              noun         lancement:masc
stuff.things                noun         truc:masc:plural ; chose:fem:plural cost=1.5/0 ; affaire:fem:plural cost=4/0
combat.fight_n              noun         combat:masc:mass
duty.obligation             noun         devoir:masc (theme:de+inf?) ; obligation:fem (theme:de+inf?) cost=1.5/0
duty.tax                    noun         droit:masc:measure cost=1.5/0 ; taxe:fem:measure
gold.metal                  noun         or:masc:mass
violence.force              noun         violence:fem:mass (theme:contre?)
floor.ground                noun         sol:masc cost=2.5/0 ; plancher:masc
floor.storey                noun         étage:masc
agenda.meeting              noun         ordre du jour:masc
agenda.programme            noun         programme:masc cost=1.5/0 ; agenda:masc
blood.fluid                 noun         sang:masc:mass
influence.effect            noun         influence:fem (theme:sur?)
speed.rate                  noun         débit:masc:mass {software} cost=1.6/never
speed.rate                  noun         vitesse:fem:mass ; rapidité:fem:mass ; débit:masc:mass cost=1.5/0
website.site                noun         site web:masc ; site internet:masc ; site:masc ; site* internet:masc
conduct.behaviour           noun         conduite:fem:mass ; comportement:masc:mass cost=1.5/0
author.writer               noun         auteur:male ; autrice:female
section.part                noun         partie:fem {software} cost=1.8/never
section.part                noun         section:fem ; partie:fem cost=1.5/1 ; rubrique:fem
funding.money               noun         financement:masc:mass:measure ; fonds:masc:plural:measure
tree.plant                  noun         arbre:masc
ball.small                  noun         balle:fem ; ballon:masc
ball.sphere                 noun         boule:fem
ball.dance                  noun         bal:masc
seat.chair                  noun         siège:masc ; place:fem cost=1.5/0
river.stream                noun         rivière:fem ; fleuve:masc
mom.mother                  noun         maman:fem ; mère:fem cost=1.5/0
vehicle.transport           noun         véhicule:masc
consequence.result          noun         conséquence:fem (theme:pour|sur?)
cell.unit                   noun         cellule:fem
payment.money               noun         paiement:masc:measure ; versement:masc:measure
associate.partner           noun         associé:male ; associée:female ; collaborateur:male ; collaboratrice:female
league.sport                noun         ligue:fem ; championnat:masc cost=1.5/0
euro.currency               noun         euro:masc:measure
dance.art                   noun         danse:fem
connection.link             noun         lien:masc (theme:avec|entre?) ; rapport:masc (theme:avec|entre?)
connection.network          noun         connexion:fem (theme:à?) ; raccordement:masc (theme:à?) ; liaison:fem (theme:avec?) cost=1.5/0
connection.travel           noun         correspondance:fem cost=1.5/0
candidate.person            noun         candidat:male (theme:à?) ; candidate:female (theme:à?)
german.language             noun         allemand:masc:mass
german.person               noun         Allemand:male ; Allemande:female
gun.weapon                  noun         arme:fem cost=1.5/0 ; pistolet:masc ; fusil:masc ; arme à feu:fem
gun.cannon                  noun         canon:masc cost=7.5/0
fit.attack                  noun         crise:fem cost=4/0 ; accès:masc cost=4/0
window.opening              noun         fenêtre:fem ; vitre:fem
hair.head                   noun         cheveu:masc:plural
hair.strand                 noun         poil:masc ; cheveu:masc cost=4/0
weight.mass                 noun         poids:masc:mass
blue.colour_n               noun         bleu:masc:mass
summit.top                  noun         sommet:masc (theme:sur?)
army.force                  noun         armée:fem
knowledge.knowing           noun         connaissance:fem:mass (theme:que?) ; connaissance:fem:plural (theme:que?) ; savoir:masc:mass (theme:que?)
transfer.move_n             noun         transfert:masc
search.hunt                 noun         recherche:fem (theme:de?)
search.police               noun         perquisition:fem ; fouille:fem
ability.capacity            noun         capacité:fem:mass (theme:à+inf|de+inf?) ; aptitude:fem:mass (theme:à+inf|de+inf?)
western.film                noun         western:masc
fish.animal                 noun         poisson:masc
dark.darkness               noun         noir:masc ; obscurité:fem
chief.leader                noun         chef:either cost=1.5/0
rock.stone                  noun         rocher:masc:mass ; roche:fem:mass ; pierre:fem:mass cost=1.5/3
rock.music                  noun         rock:masc:mass
administration.management   noun         administration:fem ; gestion:fem cost=1/0
administration.government   noun         gouvernement:masc cost=1.5/0 ; administration:fem
equal.peer                  noun         égal:male ; égale:female
chinese.language            noun         chinois:masc:mass
chinese.person              noun         Chinois:male ; Chinoise:female
possibility.chance          noun         possibilité:fem (theme:de|de+inf|que+subj?) ; éventualité:fem (theme:de|que+subj?)
mile.distance               noun         mile:masc:measure ; mille:masc:measure
analysis.study              noun         analyse:fem
user.person                 noun         utilisateur:male ; utilisatrice:female ; usager:male ; usagère:female
russian.language            noun         russe:masc:mass
russian.person              noun         Russe:either
income.earnings             noun         revenu:masc:measure (theme:de?)
christian.person            noun         chrétien:male ; chrétienne:female
firm.company                noun         entreprise:fem cost=1.5/0 ; société:fem cost=1.5/0 ; firme:fem
beat.rhythm                 noun         rythme:masc ; battement:masc
laugh.sound                 noun         rire:masc
football.sport              noun         football:masc:mass ; foot:masc:mass
football.ball               noun         ballon de football:masc
farm.land                   noun         ferme:fem ; exploitation:fem ; exploitation* agricole*:fem
secret.hidden               noun         secret:masc
accident.mishap             noun         accident:masc
farmer.person               noun         agriculteur:male ; agricultrice:female ; fermier:male ; fermière:female ; paysan:male ; paysanne:female
lord.noble                  noun         seigneur:masc:title ; lord:masc:title
weapon.arm                  noun         arme:fem
hide.skin                   noun         peau:fem:mass ; cuir:masc:mass
enlargement.widening        noun         élargissement:masc ; agrandissement:masc
double.twice                noun         double:masc
remains.leftover            noun         reste:masc:plural cost=1.5/0 ; vestige:masc:plural ; dépouille:fem:singular
earth.soil                  noun         terre:fem:mass
cross.shape                 noun         croix:fem
cross.breed                 noun         croisement:masc (theme:entre?)
fellow.man                  noun         type:masc cost=4/0 ; gars:masc
fellow.member               noun         membre:masc cost=4/0 ; boursier:male ; boursière:female
sitting.session             noun         séance:fem cost=2.5/0
daily.paper                 noun         quotidien:masc
ride.trip                   noun         trajet:masc ; tour:masc cost=1.5/1 ; balade:fem
ride.fair                   noun         manège:masc
scene.drama                 noun         scène:fem ; milieu:masc
scene.site                  noun         lieu:masc:plural cost=1.5/0
motion.movement             noun         mouvement:masc cost=1/0
motion.proposal             noun         motion:fem ; proposition:fem
career.work                 noun         carrière:fem
pain.ache                   noun         douleur:fem:mass ; souffrance:fem:mass ; peine:fem:mass
color.hue                   noun         couleur:fem:mass
advantage.benefit           noun         avantage:masc (theme:sur?) ; atout:masc (theme:sur?)
stability.steadiness        noun         stabilité:fem:mass
coach.trainer               noun         entraîneur:male:title ; entraîneuse:female:title ; coach:either:title
coach.bus                   noun         car:masc ; autocar:masc
coach.carriage              noun         voiture:fem cost=1.5/0 ; carrosse:masc
murder.killing              noun         meurtre:masc ; assassinat:masc cost=2.5/0
female.animal_n             noun         femelle:fem
female.woman_n              noun         femme:fem cost=4/0
refuse.rubbish              noun         ordure:fem:plural
cry.shout                   noun         cri:masc
manager.boss                noun         directeur:male cost=1.5/0 ; directrice:female ; responsable:either ; gérant:male cost=0/1 ; gérante:female ; manager:either
manager.software            noun         gestionnaire:masc
employee.worker             noun         employé:male ; employée:female ; salarié:male ; salariée:female
threat.menace               noun         menace:fem (theme:pour|de+inf?)
tire.wheel                  noun         pneu:masc
cat.animal                  noun         chat:male ; chatte:female
status.standing             noun         statut:masc
status.condition            noun         état:masc cost=1/0 ; situation:fem cost=1/0 ; statut:masc
mission.task                noun         mission:fem
highlight.best_part         noun         temps* fort*:masc ; point* fort*:masc
finance.field               noun         finance:fem:mass:measure ; finance:fem:plural:measure
bar.pub                     noun         bar:masc
bar.rod                     noun         barre:fem ; barreau:masc
bar.lawyers                 noun         barreau:masc
district.area               noun         district:masc ; quartier:masc ; arrondissement:masc
improvement.progress        noun         amélioration:fem (theme:de?)
arrest.detention            noun         arrestation:fem ; interpellation:fem
difficulty.problem          noun         difficulté:fem
finding.result              noun         conclusion:fem (theme:que?) cost=1.5/0 ; résultat:masc (theme:que?) cost=1.5/0 ; constatation:fem (theme:que?)
reply.answer_n              noun         réponse:fem (theme:à?)
commercial.advert           noun         publicité:fem ; spot* publicitaire*:masc
concept.idea                noun         concept:masc ; notion:fem
spring.season               noun         printemps:masc:time
spring.coil                 noun         ressort:masc
spring.water                noun         source:fem cost=1.5/0
alternative.option          noun         alternative:fem (theme:à?) ; solution de rechange:fem (theme:à?)
repeat.again                noun         répétition:fem ; rediffusion:fem
spread.expansion            noun         propagation:fem ; diffusion:fem cost=1.5/0
spread.food                 noun         pâte à tartiner:fem
update.refresh_n            noun         mise à jour:fem ; actualisation:fem
feed.fodder                 noun         aliment pour animaux:masc:plural
feed.web                    noun         flux:masc cost=1/0 ; fil:masc cost=0.5/0
package.parcel              noun         paquet:masc ; colis:masc cost=0.5/0 ; paquetage:masc
package.measures            noun         ensemble:masc ; paquet:masc ; forfait:masc
assistance.help             noun         aide:fem:mass (theme:à?) ; assistance:fem:mass (theme:à?)
appeal.call                 noun         appel:masc (theme:à?) ; recours:masc (theme:à?)
appeal.charm                noun         attrait:masc:mass ; charme:masc:mass
file.computer               noun         fichier:masc
file.dossier                noun         dossier:masc
file.tool                   noun         lime:fem
bus.vehicle                 noun         bus:masc ; autobus:masc
generation.age              noun         génération:fem
generation.production       noun         production:fem:mass cost=1.5/0
partnership.alliance        noun         partenariat:masc
shoot.plant                 noun         pousse:fem
trip.journey                noun         voyage:masc ; excursion:fem ; déplacement:masc cost=1.5/0
poverty.want                noun         pauvreté:fem:mass ; misère:fem:mass
paint.substance             noun         peinture:fem:mass {software} cost=0/never
paint.substance             noun         peinture:fem:mass cost=2.5/0
battle.fight                noun         bataille:fem (theme:pour?) ; combat:masc (theme:pour?)
evening.time                noun         soir:masc:time ; soirée:fem:time
driver.person               noun         conducteur:male ; conductrice:female ; chauffeur:masc cost=0/1 ; pilote:either
driver.device               noun         pilote:masc
exercise.activity           noun         exercice:masc
hotel.building              noun         hôtel:masc
skill.ability               noun         compétence:fem:mass (theme:pour+inf?) ; habileté:fem:mass (theme:pour+inf?) ; talent:masc:mass (theme:pour+inf?)
agriculture.farming         noun         agriculture:fem:mass
radio.medium                noun         radio:fem
setting.surroundings        noun         cadre:masc ; décor:masc
setting.option              noun         paramètre:masc ; réglage:masc
spirit.mind                 noun         esprit:masc
constitution.law            noun         constitution:fem
dress.garment               noun         robe:fem
dress.attire                noun         tenue:fem:mass
speaker.orator              noun         orateur:male ; oratrice:female ; intervenant:male ; intervenante:female
speaker.device              noun         enceinte:fem {software} cost=0.8/never
speaker.device              noun         haut-parleur:masc ; enceinte:fem cost=5/0
speaker.language            noun         locuteur:male ; locutrice:female
speaker.parliament          noun         président:male cost=4/0 ; présidente:female
criterion.standard          noun         critère:masc
hell.place                  noun         enfer:masc:mass
spot.place                  noun         endroit:masc cost=2.5/0 ; lieu:masc cost=1.5/0
spot.stain                  noun         tache:fem
spot.pimple                 noun         bouton:masc
dollar.currency             noun         dollar:masc:measure
roll.cylinder               noun         rouleau:masc
roll.bread                  noun         petit* pain*:masc
host.presenter              noun         animateur:male ; animatrice:female ; présentateur:male ; présentatrice:female
solidarity.unity            noun         solidarité:fem:mass (theme:avec?)
construction.building       noun         construction:fem cost=0.5/0
invite.invitation           noun         invitation:fem
delay.lateness              noun         retard:masc:time ; délai:masc:time cost=1.5/2
husband.spouse              noun         mari:masc ; époux:masc
machine.device              noun         machine:fem ; appareil:masc cost=0.5/0
purchase.buying             noun         achat:masc ; acquisition:fem
tool.implement              noun         outil:masc (theme:pour+inf?)
weekend.time                noun         week-end:masc:time ; fin de semaine:canadian:fem:time
advice.counsel              noun         conseil:masc:plural ; conseil:masc:mass ; avis:masc:mass
rain.weather                noun         pluie:fem:mass
master.person               noun         maître:masc
negative.photo              noun         négatif:masc
extra.addition              noun         supplément:masc
extra.film                  noun         figurant:male ; figurante:female
owner.person                noun         propriétaire:either
glass.cup                   noun         verre:masc
capacity.ability            noun         capacité:fem:mass (theme:à+inf|de?)
capacity.role               noun         qualité:fem cost=1.5/0 ; titre:masc cost=4/0
complex.buildings           noun         complexe:masc
tour.visit                  noun         visite:fem cost=1.5/0 ; tour:masc ; circuit:masc cost=1.5/0
tour.concerts               noun         tournée:fem
artist.person               noun         artiste:either
failure.lack_success        noun         échec:masc
failure.breakdown           noun         panne:fem ; défaillance:fem
failure.omission            noun         incapacité:fem (theme:à+inf?) cost=5/0
failure.person              noun         raté:male ; ratée:female
creation.making             noun         création:fem
trial.court                 noun         procès:masc
trial.test                  noun         essai:masc
trial.ordeal                noun         épreuve:fem cost=1.5/0
argument.reason             noun         argument:masc (theme:pour|contre|que?) ; paramètre:masc (theme:que?)
argument.quarrel            noun         dispute:fem cost=2.5/0
collection.set              noun         collection:fem ; recueil:masc
collection.gathering        noun         collecte:fem:mass ; ramassage:masc:mass
trouble.problems            noun         problème:masc:plural cost=0.5/0 ; ennui:masc:plural ; difficulté:fem:plural cost=1/0
trouble.effort              noun         peine:fem:mass ; mal:masc:mass
album.record                noun         album:masc
expert.person               noun         expert:male (theme:en?) ; experte:female (theme:en?) ; spécialiste:either (theme:de?) cost=5/0
cook.person                 noun         cuisinier:male ; cuisinière:female cost=1.5/0
handle.grip                 noun         poignée:fem ; manche:masc ; anse:fem
estimate.guess              noun         estimation:fem
estimate.quote              noun         devis:masc
customer.client             noun         client:male ; cliente:female
percent.rate                noun         pour cent:masc:measure:plural="pour cent"
channel.tv                  noun         chaîne:fem
channel.conduit             noun         canal:masc {software} cost=0/never
channel.conduit             noun         canal:masc cost=7.5/0 ; voie:fem
mechanism.system            noun         mécanisme:masc ; dispositif:masc cost=1/0
traffic.vehicles            noun         circulation:fem:mass ; trafic:masc:mass
episode.part                noun         épisode:masc
wake.trail                  noun         sillage:masc
wake.funeral                noun         veillée* funèbre*:fem
resolve.will                noun         détermination:fem:mass
brown.colour_n              noun         marron:masc:mass ; brun:masc:mass
facility.premises           noun         installation:fem ; établissement:masc ; équipement:masc
facility.ease               noun         facilité:fem:mass cost=2.5/0
democrat.person             noun         démocrate:either
assessment.evaluation       noun         évaluation:fem ; appréciation:fem
shape.form                  noun         forme:fem:mass cost=1/0
confidence.trust            noun         confiance:fem:mass (theme:en|dans?) ; assurance:fem:mass (theme:dans|en?) cost=1.5/0
sir.address                 noun         monsieur:masc:title:plural=messieurs
desire.wish                 noun         désir:masc (theme:de|de+inf?) ; volonté:fem (theme:de|de+inf?) cost=0/1 ; envie:fem (theme:de|de+inf?)
integration.inclusion       noun         intégration:fem:mass (theme:dans?)
session.meeting             noun         session:fem ; séance:fem
recommendation.advice       noun         recommandation:fem (theme:que+subj?)
sales.discount              noun         solde:masc:plural
sales.revenue               noun         vente:fem:plural:measure ; chiffre d'affaires:masc:singular:measure
ice.frozen                  noun         glace:fem:mass ; verglas:masc:mass
flight.plane                noun         vol:masc
flight.escape               noun         fuite:fem
abuse.misuse                noun         abus:masc ; violation:fem cost=1.5/0
abuse.cruelty               noun         maltraitance:fem:mass ; violence:fem:plural cost=1.5/0 ; mauvais* traitement*:masc:plural
abuse.insults               noun         insulte:fem:plural ; injure:fem:plural
emission.release            noun         émission:fem
airport.place               noun         aéroport:masc
adult.person                noun         adulte:either
circumstance.situation      noun         circonstance:fem
tie.garment                 noun         cravate:fem
tie.bond                    noun         lien:masc
tie.draw                    noun         égalité:fem cost=1.5/0 ; match* nul*:masc
insurance.cover             noun         assurance:fem:mass:measure
transparency.openness       noun         transparence:fem:mass
export.trade                noun         exportation:fem ; export:masc
cancer.illness              noun         cancer:masc:mass
coffee.drink                noun         café:masc:mass
investigation.inquiry       noun         enquête:fem (theme:sur?) ; investigation:fem (theme:sur?)
ring.jewel                  noun         bague:fem ; anneau:masc
ring.gang                   noun         réseau:masc cost=1.5/0
ring.boxing                 noun         ring:masc
ring.sound_n                noun         sonnerie:fem
fishing.activity            noun         pêche:fem:mass
reduction.decrease          noun         réduction:fem (theme:de?) ; diminution:fem (theme:de?) ; baisse:fem (theme:de?)
band.music                  noun         groupe:masc ; orchestre:masc
band.strip                  noun         bande:fem cost=4/0
regular.customer            noun         habitué:male ; habituée:female
timetable.school            noun         emploi du temps:masc
schedule.timetable          noun         calendrier:masc cost=1.5/0 ; horaire:masc ; emploi du temps:masc ; programme:masc cost=1.5/0
schedule.annex              noun         annexe:fem
signal.sign                 noun         signal:masc (theme:que?)
foundation.charity          noun         fondation:fem
foundation.basis            noun         fondement:masc ; base:fem cost=1.5/0
foundation.makeup           noun         fond de teint:masc:mass
scale.extent                noun         échelle:fem ; ampleur:fem cost=0/2
scale.weighing              noun         balance:fem
scale.fish                  noun         écaille:fem
scale.music                 noun         gamme:fem
location.place              noun         endroit:masc {software} cost=1.6/never
location.place              noun         emplacement:masc ; lieu:masc cost=1/0 ; endroit:masc cost=1.5/0 ; localisation:fem cost=0/2
producer.maker              noun         producteur:male ; productrice:female
wine.drink                  noun         vin:masc:mass
memory.faculty              noun         mémoire:fem:mass
memory.recollection         noun         souvenir:masc
weather.sky                 noun         temps:masc:mass cost=2/0 ; météo:fem:mass
perspective.view            noun         point de vue:masc (theme:sur?) {software} cost=0.8/never
perspective.view            noun         perspective:fem (theme:sur?) ; point de vue:masc (theme:sur?) cost=1.5/0
camera.photo                noun         appareil photo:masc
camera.video                noun         caméra:fem
interview.media             noun         interview:fem (theme:avec?) ; entretien:masc (theme:avec?) ; entrevue:fem (theme:avec?)
sun.star                    noun         soleil:masc
struggle.fight              noun         lutte:fem (theme:pour?) ; combat:masc (theme:pour?)
danger.risk                 noun         danger:masc (theme:que+subj|de|pour?) ; risque:masc (theme:que+subj|de|pour?)
screen.display              noun         écran:masc
screen.partition            noun         paravent:masc
register.list               noun         registre:masc
consideration.thought       noun         considération:fem ; examen:masc cost=0/1 ; réflexion:fem cost=1.5/0
consideration.tact          noun         égard:masc:plural (theme:pour?) ; considération:fem:mass (theme:pour?)
liberal.person              noun         libéral:male ; libérale:female
blow.hit                    noun         coup:masc (theme:pour?)
fuel.energy                 noun         carburant:masc:mass ; combustible:masc:mass
map.chart                   noun         carte:fem ; plan:masc cost=1/0
politics.field              noun         politique:fem:mass cost=1.5/0
terrorism.violence          noun         terrorisme:masc:mass
agent.person                noun         agent:male ; agente:female
regret.sorrow               noun         regret:masc
beach.shore                 noun         plage:fem
leg.body                    noun         jambe:fem
leg.animal                  noun         patte:fem
leg.stage                   noun         étape:fem ; manche:fem
leg.furniture               noun         pied:masc cost=1.5/0
minority.few                noun         minorité:fem
sale.selling                noun         vente:fem
camp.site                   noun         camp:masc ; campement:masc
copy.book                   noun         exemplaire:masc
reserve.store               noun         réserve:fem
reserve.substitute          noun         remplaçant:male ; remplaçante:female ; réserviste:either
wind.air                    noun         vent:masc:mass
fishery.industry            noun         pêche:fem cost=1.5/0 ; pêcherie:fem
ticket.pass                 noun         billet:masc ; ticket:masc
ticket.fine                 noun         contravention:fem:measure ; amende:fem:measure cost=1.5/0
medicine.drug               noun         médicament:masc:mass ; remède:masc:mass cost=5/0
medicine.science            noun         médecine:fem:mass
urge.impulse                noun         envie:fem (theme:de+inf?)
mountain.peak               noun         montagne:fem
brand.make                  noun         marque:fem
republic.state              noun         république:fem
bag.container               noun         sac:masc ; sachet:masc
sentence.grammar            noun         phrase:fem cost=0.5/0
sentence.penalty            noun         peine:fem ; condamnation:fem cost=5/0 ; sentence:fem
theory.idea                 noun         théorie:fem (theme:que?)
van.vehicle                 noun         camionnette:fem ; fourgon:masc ; fourgonnette:fem
guide.person                noun         guide:either
hearing.session             noun         audience:fem ; audition:fem cost=0/2
hearing.sense               noun         ouïe:fem:mass ; audition:fem:mass
profit.gain                 noun         bénéfice:masc:measure ; profit:masc:measure
port.harbour                noun         port:masc
port.wine                   noun         porto:masc:mass
port.side                   noun         bâbord:masc:mass
minimum.least               noun         minimum:masc
kick.blow                   noun         coup de pied:masc
bird.animal                 noun         oiseau:masc
scheme.programme            noun         programme:masc cost=1.5/0 ; régime:masc cost=1.5/3.5 ; système:masc ; dispositif:masc cost=1.5/0
scheme.plot                 noun         stratagème:masc ; combine:fem
gift.present                noun         cadeau:masc ; don:masc
gift.talent                 noun         don:masc:mass
distance.space              noun         distance:fem
wood.material               noun         bois:masc:mass
loan.money                  noun         prêt:masc:measure (theme:à?) ; emprunt:masc:measure (theme:à?)
african.person              noun         Africain:male ; Africaine:female
disaster.catastrophe        noun         catastrophe:fem ; désastre:masc
brain.organ                 noun         cerveau:masc
library.books               noun         bibliothèque:fem
stone.rock                  noun         pierre:fem:mass ; caillou:masc:mass
stone.fruit                 noun         noyau:masc
horse.animal                noun         cheval:masc
cent.money                  noun         centime:masc:measure ; cent:masc:measure
zone.area                   noun         zone:fem
secretary.assistant         noun         secrétaire:either:title
dad.father                  noun         papa:masc ; père:masc cost=1.5/0
engine.motor                noun         moteur:masc cost=0.5/0
engine.train                noun         locomotive:fem
afternoon.time              noun         après-midi:masc:time:plural=après-midi
physical.checkup            noun         examen* médical*:masc ; visite* médicale*:fem
decade.period               noun         décennie:fem:time
division.split              noun         division:fem ; répartition:fem ; partage:masc
primary.vote                noun         primaire:fem
enterprise.business         noun         entreprise:fem cost=1.5/0
forest.woods                noun         forêt:fem
equipment.gear              noun         équipement:masc:mass ; matériel:masc:mass
mass.bulk                   noun         masse:fem
mass.church                 noun         messe:fem
joke.jest                   noun         blague:fem ; plaisanterie:fem
jump.leap_n                 noun         saut:masc (theme:de?) ; bond:masc (theme:de?)
immigration.arrival         noun         immigration:fem:mass
reaction.response           noun         réaction:fem (theme:à?)
intention.aim               noun         intention:fem (theme:de+inf?)
flow.stream                 noun         flux:masc cost=0.5/0 ; écoulement:masc ; débit:masc ; circulation:fem
regime.government           noun         régime:masc
prison.jail                 noun         prison:fem
dinner.meal                 noun         dîner:masc:mass ; souper:canadian:masc:mass
executive.person            noun         cadre:either ; dirigeant:male ; dirigeante:female
executive.branch            noun         exécutif:masc
luck.fortune                noun         chance:fem:mass
territory.land              noun         territoire:masc
tackle.sport_n              noun         tacle:masc ; plaquage:masc
tackle.gear                 noun         matériel:masc:mass cost=4/0
accession.joining           noun         adhésion:fem (theme:à?) cost=2.5/0 ; accession:fem (theme:à?)
heat.warmth                 noun         chaleur:fem:mass
heat.round                  noun         série:fem cost=4/0 ; manche:fem
pack.packet                 noun         paquet:masc cost=0.5/0 ; pack:masc
pack.wolves                 noun         meute:fem
cohesion.unity              noun         cohésion:fem:mass
passenger.traveller         noun         passager:male ; passagère:female ; voyageur:male ; voyageuse:female
debt.owed                   noun         dette:fem:measure ; endettement:masc:measure
chairman.head               noun         président:masc:title
hill.slope                  noun         colline:fem ; côte:fem cost=4/0
innovation.novelty          noun         innovation:fem
soldier.military            noun         soldat:male ; soldate:female ; militaire:either
meeting.gathering           noun         réunion:fem ; rencontre:fem ; rendez-vous:masc
emergency.crisis            noun         urgence:fem ; situation d'urgence:fem
lawyer.person               noun         avocat:male ; avocate:female ; juriste:either
suit.garment                noun         costume:masc ; tailleur:masc ; combinaison:fem
suit.law                    noun         procès:masc cost=1.5/0 ; action en justice:fem
suit.cards                  noun         couleur:fem cost=4/0
winner.person               noun         gagnant:male ; gagnante:female ; vainqueur:masc ; lauréat:male ; lauréate:female
television.medium           noun         télévision:fem:mass
occasion.time               noun         occasion:fem
plus.asset                  noun         atout:masc ; plus:masc
politician.person           noun         politicien:male ; politicienne:female ; homme* politique*:male ; femme* politique*:female ; responsable* politique*:either
obligation.duty             noun         obligation:fem (theme:de+inf|envers?)
male.animal_n               noun         mâle:masc
male.man_n                  noun         homme:masc cost=4/0
instance.case               noun         cas:masc ; exemple:masc
instance.computing          noun         instance:fem
outcome.result              noun         résultat:masc cost=1.5/0 ; issue:fem
quote.citation              noun         citation:fem (theme:de?)
quote.price                 noun         devis:masc
witness.person              noun         témoin:masc
definition.meaning          noun         définition:fem
marriage.union              noun         mariage:masc (theme:avec?)
attitude.stance             noun         attitude:fem (theme:envers?)
senior.elder                noun         personne* âgée*:fem ; senior:either
spanish.language            noun         espagnol:masc:mass
ass.buttocks                noun         cul:masc
ass.donkey                  noun         âne:masc
ass.fool                    noun         imbécile:either
village.place               noun         village:masc
extent.scope                noun         étendue:fem:mass ; ampleur:fem:mass ; mesure:fem:mass cost=1/0
irish.language              noun         irlandais:masc:mass
pop.music                   noun         pop:fem:mass ; musique pop:fem:mass
winter.season               noun         hiver:masc:time
skin.body                   noun         peau:fem:mass
garden.yard                 noun         jardin:masc
president_in_office.eu      noun         président en exercice:masc
sweet.candy                 noun         bonbon:masc ; sucrerie:fem
path.way                    noun         sentier:masc {software} cost=0.8/never
path.way                    noun         chemin:masc ; sentier:masc cost=5/0 ; voie:fem cost=0/1 ; chemin d'accès:masc
path.trajectory             noun         trajectoire:fem ; parcours:masc cost=1.5/0
burn.injury                 noun         brûlure:fem
manner.way                  noun         manière:fem cost=1.5/0 ; façon:fem
lake.water                  noun         lac:masc
import.trade                noun         importation:fem ; import:masc
phase.stage                 noun         phase:fem:time ; étape:fem:time
print.mark                  noun         empreinte:fem cost=1.5/0
print.picture               noun         tirage:masc ; gravure:fem ; estampe:fem
blame.fault                 noun         responsabilité:fem:mass cost=1.5/0 ; faute:fem:mass cost=5/0
chair.seat                  noun         chaise:fem ; fauteuil:masc cost=4/0
chair.head                  noun         président:male ; présidente:female
chair.post                  noun         chaire:fem
professor.academic          noun         professeur:male:title ; professeure:female:title
species.kind                noun         espèce:fem
model.pattern               noun         modèle:masc cost=0.3/0
score.result                noun         score:masc ; note:fem cost=1/0
east.direction              noun         est:masc
step.pace                   noun         pas:masc
exchange.swap               noun         échange:masc
favorite.choice             noun         favori:male ; favorite:female ; préféré:male ; préférée:female
property.possession         noun         propriété:fem ; bien:masc
authority.body              noun         autorité:fem (theme:sur?) ; pouvoir:masc (theme:de+inf|sur?)
try.attempt_n               noun         essai:masc ; tentative:fem cost=1.5/0
past.time                   noun         passé:masc:time
post.message                noun         publication:fem cost=1/0 ; message:masc cost=0.5/0 ; billet:masc cost=1.5/0
bit.binary                  noun         bit:masc:measure
host.person                 noun         hôte:male ; hôtesse:female
computer.machine            noun         ordinateur:masc
copy.duplicate              noun         copie:fem
