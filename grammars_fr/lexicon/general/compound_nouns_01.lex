# Compound nouns by the frequency of their English headword, from rank 1.
ups_and_downs.fortune       noun         hauts et bas:masc:plural
womens_rights.law           noun         droits des femmes:masc:plural ; droits de la femme:masc:plural
terms_and_conditions.contract noun         conditions générales:fem:plural
comings_and_goings.movement noun         allées et venues:fem:plural
highs_and_lows.fortune      noun         hauts et bas:masc:plural cost=1.5/0
checks_and_balances.politics noun         contre-pouvoir:masc:plural
pros_and_cons.balance       noun         avantages et inconvénients:masc:plural
mashed_potatoes.dish        noun         purée:fem:singular
good_manners.polite         noun         bonne* manière*:fem:plural
state_of_affairs.situation  noun         état de fait:masc ; état des choses:masc
state_of_affairs.situation_2 noun         situation:fem cost=4/0 ; état de fait:masc
terms_of_use.contract       noun         conditions d'utilisation:fem:plural
member_state.eu             noun         État* membre*:masc
way_out.exit                noun         issue:fem ; sortie:fem cost=1.5/0
member_country.state        noun         pays* membre*:masc
customs_union.trade         noun         union* douanière*:fem
member.parliament           noun         député:male ; députée:female ; parlementaire:either
wake_up_call.warning        noun         signal d'alarme:masc
call_for_tenders.procurement noun         appel d'offres:masc
tipping_point.threshold     noun         point de bascule:masc:time ; point de basculement:masc:time
question_time.parliament    noun         heure des questions:fem
high_heels.shoes            noun         talons hauts:masc:plural
day_off.leave               noun         jour de congé:masc:time ; jour de repos:masc:time
time_off.leave              noun         congé:masc:mass:time
right_to_vote.suffrage      noun         droit de vote:masc
way_of_life.lifestyle       noun         mode de vie:masc
still_life.art              noun         nature* morte*:fem
talk_show.broadcast         noun         talk-show:masc
home_affairs.politics       noun         affaires intérieures:fem:plural
role_playing_game.play      noun         jeu de rôle:masc
old_man.male                noun         vieil homme:masc:plural="vieux hommes" ; vieillard:masc
childs_play.easy            noun         jeu d'enfant:masc:mass
play_on_words.pun           noun         jeu de mots:masc
point_of_order.procedure    noun         motion de procédure:fem ; rappel au règlement:masc
restraining_order.court     noun         ordonnance de protection:fem
only_child.family           noun         enfant* unique*:either ; fils* unique*:masc
interest_group.lobby        noun         groupe d'intérêt:masc
public_service.state        noun         service* public*:masc
public_order.peace          noun         ordre* public*:masc:mass
public_interest.good        noun         intérêt* public*:masc ; intérêt* général*:masc
public_relations.pr         noun         relations publiques:fem:plural
public_authorities.state    noun         pouvoirs publics:masc:plural ; autorités publiques:fem:plural
school_year.period          noun         année* scolaire*:fem:time
high_school.school          noun         lycée:masc ; école* secondaire*:fem
school_holidays.school      noun         vacance* scolaire*:fem:plural:time
social_media.web            noun         réseaux sociaux:masc:plural ; médias sociaux:masc:plural
human_rights.law            noun         droits de l'homme:masc:plural ; droits humains:masc:plural
human_resources.staff       noun         ressources humaines:fem:plural
first_name.name             noun         prénom:masc
last_name.name              noun         nom de famille:masc
community_service.penalty   noun         travail d'intérêt général:masc:mass
family_member.relative      noun         membre de la famille:masc
action_plan.scheme          noun         plan d'action:masc
political_party.group       noun         parti* politique*:masc
course_of_action.plan       noun         ligne de conduite:fem ; marche à suivre:fem
case_law.precedent          noun         jurisprudence:fem:mass
law_school.faculty          noun         faculté de droit:fem
point_of_view.opinion       noun         point de vue:masc
rule_of_law.principle       noun         État de droit:masc ; état de droit:masc
school_of_thought.doctrine  noun         école de pensée:fem ; courant de pensée:masc
far_right.politics          noun         extrême droite:fem
sme.firm                    noun         petites et moyennes entreprises:fem:plural
small_talk.chat             noun         bavardage:masc:mass ; banalités:fem:plural
big_deal.matter             noun         grosse* affaire*:fem
deal.bargain                noun         bonne* affaire*:fem
free_time.leisure           noun         temps libre:masc:mass:time
free_will.choice            noun         libre arbitre:masc:mass
national_team.sport         noun         équipe* nationale*:fem ; sélection* nationale*:fem
high_commissioner.official  noun         haut-commissaire:masc
international_community.group noun         communauté* internationale*:fem
international_law.field     noun         droit* international*:masc:mass
business_school.faculty     noun         école de commerce:fem
small_business.firm         noun         petite* entreprise*:fem
business_community.group    noun         milieux d'affaires:masc:plural ; monde des affaires:masc
far_left.politics           noun         extrême gauche:fem
far_left.politics_2         noun         extrême* gauche*:fem
cause_for_concern.worry     noun         source de préoccupation:fem ; sujet d'inquiétude:masc
health_problem.illness      noun         problème de santé:masc
health_system.care          noun         système de santé:masc
public_health.welfare       noun         santé* publique*:fem:mass
displaced_person.refugee    noun         personne* déplacée*:fem
dividing_line.boundary      noun         ligne de démarcation:fem
city_council.body           noun         conseil* municipal*:masc
bad_manners.rude            noun         mauvaise* manière*:fem:plural ; impolitesse:fem:mass:singular
sports_car.vehicle          noun         voiture de sport:fem
child_care.service          noun         garde d'enfants:fem:mass
health_care.service         noun         soin de santé:masc:plural
day_care.nursery            noun         garderie:fem:mass ; crèche:fem:mass
care_home.building          noun         maison de retraite:fem
bad_guy.villain             noun         méchant:male ; méchante:female
good_guy.hero               noun         gentil:male ; gentille:female
common_good.interest        noun         bien* commun*:masc
hard_work.effort            noun         travail* acharné*:masc:mass ; dur* labeur*:masc:mass
hard_times.period           noun         temps difficiles:masc:plural:time
full_name.identity          noun         nom* complet*:masc
whole_world.all             noun         monde* entier*:masc
whole_number.maths          noun         nombre* entier*:masc
general_public.people       noun         grand public:masc
close_friend.person         noun         ami* proche*:masc
food_for_thought.reflection noun         matière à réflexion:fem:mass
financial_year.period_2     noun         exercice:masc:time cost=1.5/0 ; exercice* financier*:masc:time
case_study.research         noun         étude de cas:fem
study_group.team            noun         groupe d'étude:masc
young_people.youth          noun         jeune:masc:plural
young_man.male              noun         jeune* homme*:masc
young_woman.female          noun         jeune* femme*:fem
young_people.group          noun         jeune:either
social_security.welfare     noun         sécurité* sociale*:fem:mass
security_measure.step       noun         mesure de sécurité:fem
security_forces.police      noun         forces de sécurité:fem:plural
security_forces.police_2    noun         force de sécurité:fem:plural ; force de l'ordre:fem:plural
head_of_state.leader        noun         chef d'État:masc ; chef de l'État:masc
head_of_government.leader   noun         chef de gouvernement:masc ; chef du gouvernement:masc
head_start.lead             noun         longueur d'avance:fem
market_share.portion        noun         part de marché:fem
lions_share.most            noun         part du lion:fem
market_research.study       noun         étude de marché:fem:mass
research_and_development.rd noun         recherche et développement:fem:mass
first_lady.title            noun         première* dame*:fem
young_lady.woman            noun         jeune* femme*:fem ; demoiselle:fem
world_war.conflict          noun         guerre* mondiale*:fem
free_fall.drop              noun         chute* libre*:fem:mass
state_of_mind.mood          noun         état d'esprit:masc
court_case.trial            noun         procès:masc cost=1.5/0 ; affaire* judiciaire*:fem
court_order.ruling          noun         décision de justice:fem ; ordonnance:fem cost=1.5/0
single_market.eu            noun         marché* unique*:masc
job_offer.post              noun         offre d'emploi:fem
job_opportunity.work        noun         possibilité d'emploi:fem ; débouché:masc
current_account.money       noun         compte* courant*:masc
union.labour                noun         syndicat:masc
trade_agreement.accord      noun         accord* commercial*:masc
free_trade.economy          noun         libre-échange:masc:mass
free_trade_agreement.accord noun         accord de libre-échange:masc
food_industry.sector        noun         industrie* alimentaire*:fem ; industrie* agroalimentaire*:fem
work_experience.career      noun         expérience* professionnelle*:fem:mass
love_story.tale             noun         histoire d'amour:fem
share_price.stock           noun         cours de l'action:masc:measure
light_year.unit             noun         année-lumière:fem:measure:plural=années-lumière
body_of_water.place         noun         plan d'eau:masc ; étendue d'eau:fem
single_room.hotel           noun         chambre* simple*:fem ; chambre* individuelle*:fem
legal_action.lawsuit        noun         action en justice:fem:mass ; poursuites judiciaires:fem:plural
legal_proceedings.law       noun         poursuite* judiciaire*:fem:plural ; procédure* judiciaire*:fem:singular
current_affairs.news        noun         actualité:fem:singular
price_list.document         noun         liste de prix:fem ; tarif:masc cost=1.5/0
wish_list.list              noun         liste de souhaits:fem
value_for_money.ratio       noun         rapport qualité-prix:masc:mass
added_value.benefit         noun         valeur* ajoutée*:fem:mass
point_of_no_return.limit    noun         point de non-retour:masc
hard_drive.device           noun         disque* dur*:masc
local_government.authority  noun         collectivité* locale*:fem ; administration* locale*:fem
local_time.clock            noun         heure* locale*:fem:mass:time
strong_point.strength       noun         point* fort*:masc:mass
third_country.nation        noun         pays* tiers*:masc
third_party.outsider        noun         tiers:masc ; tierce* partie*:fem
public_opinion.view         noun         opinion* publique*:fem:mass
line_break.text             noun         saut de ligne:masc cost=0.5/0
head_office.place           noun         siège* social*:masc ; siège:masc
post_office.place           noun         bureau de poste:masc ; poste:fem
term_of_office.period       noun         mandat:masc:time
doctors_office.surgery      noun         cabinet* médical*:masc
public_prosecutors_office.law noun         parquet:masc ; ministère* public*:masc
subject_matter.topic        noun         sujet:masc:mass cost=1.5/0 ; objet:masc:mass cost=1.5/0
world_record.sport          noun         record du monde:masc
record_company.firm         noun         maison de disques:fem
record_player.device        noun         tourne-disque:masc ; platine:fem
local_authority.body        noun         autorité* locale*:fem ; collectivité* locale*:fem
public_sector.economy       noun         secteur* public*:masc
step_forward.progress       noun         pas en avant:masc ; avancée:fem
way_forward.path            noun         voie à suivre:fem
side_effect.result          noun         effet* secondaire*:masc
age_group.range             noun         tranche d'âge:fem ; groupe d'âge:masc
old_age.stage               noun         vieillesse:fem:mass:time
high_school_student.pupil   noun         lycéen:male ; lycéenne:female
time_limit.deadline         noun         délai:masc:time cost=1.5/0 ; limite de temps:fem:time
pay_raise.wage              noun         augmentation de salaire:fem:measure
short_story.fiction         noun         nouvelle:fem
hit_man.killer              noun         tueur à gages:masc
information_society.era     noun         société de l'information:fem
interest_rate.finance       noun         taux d'intérêt:masc
death_rate.ratio            noun         taux de mortalité:masc
data_protection.privacy     noun         protection des données:fem:mass
data_set.collection         noun         jeu de données:masc ; ensemble de données:masc
due_date.deadline           noun         date d'échéance:fem:time ; échéance:fem:time
black_market.illegal        noun         marché* noir*:masc
black_eye.bruise            noun         œil au beurre noir:masc:plural="yeux au beurre noir"
special_effects.film        noun         effets spéciaux:masc:plural
special_offer.sale          noun         offre* spéciale*:fem ; promotion:fem cost=1.5/0
rules_of_procedure.parliament noun         règlement* intérieur*:masc:singular
rules_of_procedure.text     noun         règlement* intérieur*:masc:singular ; règlement:masc:singular cost=5/0
sound_effect.audio          noun         effet* sonore*:masc ; bruitage:masc
state_aid.subsidy           noun         aide d'État:fem:mass:measure
first_aid.care              noun         premiers secours:masc:plural ; premiers soins:masc:plural
development_aid.money       noun         aide au développement:fem:mass:measure
legal_aid.help              noun         aide* juridictionnelle*:fem:mass ; aide* juridique*:fem:mass
video_game.software         noun         jeu* vidéo:masc
music_video.clip            noun         clip:masc
video_game.game             noun         jeu vidéo:masc
air_base.military           noun         base* aérienne*:fem
air_force.army              noun         armée de l'air:fem ; force* aérienne*:fem
value_added_tax.tax         noun         taxe sur la valeur ajoutée:fem:measure
tax_return.form             noun         déclaration d'impôts:fem ; déclaration de revenus:fem
tax_break.relief            noun         allègement* fiscal*:masc:measure
tax_rate.ratio              noun         taux d'imposition:masc
tax_evader.cheat            noun         fraudeur* fiscal*:masc
bank_account.money          noun         compte* bancaire*:masc ; compte en banque:masc
food_bank.charity           noun         banque* alimentaire*:fem
class_action.suit           noun         recours* collectif*:masc ; action de groupe:fem
period_of_time.span         noun         période:fem:time cost=1.5/0 ; laps de temps:masc:time
good_news.information       noun         bonne* nouvelle*:fem:mass
second_half.sport           noun         seconde* moitié*:fem:time ; seconde* période*:fem:time ; deuxième* mi-temps*:fem:time
half_an_hour.time           noun         demi-heure:fem:time
road_sign.board             noun         panneau de signalisation:masc
main_course.dish            noun         plat* principal*:masc
main_thing.essential        noun         essentiel:masc ; principal:masc
main_road.way               noun         route* principale*:fem
release_date.day            noun         date de sortie:fem:time
consumer_goods.products     noun         bien de consommation:masc:plural
consumer_protection.policy  noun         protection des consommateurs:fem:mass
police_force.police         noun         force de police:fem ; police:fem cost=1.5/0
table_of_contents.list      noun         table des matières:fem ; sommaire:masc
negotiating_table.talks     noun         table des négociations:fem
table_of_contents.list_2    noun         table des matières:fem
address_book.list           noun         carnet d'adresses:masc
general_election.vote       noun         élections législatives:fem:plural ; élection* générale*:fem
french_fries.food           noun         frite:fem:plural
single_mother.kin           noun         mère* célibataire*:fem
food_safety.policy          noun         sécurité* alimentaire*:fem:mass ; sécurité des aliments:fem:mass
road_safety.policy          noun         sécurité* routière*:fem:mass
own_goal.sport              noun         but contre son camp:masc
write_access.software       noun         accès en écriture:masc:mass
cost_of_living.level        noun         coût de la vie:masc:measure
living_room.place           noun         salon:masc ; salle de séjour:fem
living_conditions.state     noun         condition de vie:fem:plural
standard_of_living.level    noun         niveau de vie:masc
heart_rate.pulse            noun         fréquence* cardiaque*:fem ; rythme* cardiaque*:masc
heart_attack.illness        noun         crise* cardiaque*:fem ; infarctus:masc
change_of_heart.reversal    noun         revirement:masc
business_model.plan         noun         modèle* économique*:masc
role_model.person           noun         modèle:masc cost=4/0
quality_of_life.welfare     noun         qualité de vie:fem:mass
air_quality.state           noun         qualité de l'air:fem:mass
production_line.factory     noun         chaîne de production:fem
social_worker.person        noun         travailleur* social*:masc ; assistante* sociale*:fem ; assistant* social*:male ; assistante* sociale*:female
office_worker.person        noun         employé de bureau:masc
health_worker.person        noun         soignant:male ; soignante:female ; professionnel de santé:masc
aid_worker.person           noun         travailleur* humanitaire*:masc
big_picture.overview        noun         vue d'ensemble:fem
picture_book.volume         noun         livre d'images:masc ; album* illustré*:masc
market_economy.system       noun         économie de marché:fem
economy_class.travel        noun         classe* économique*:fem:mass
tax_cut.reduction           noun         baisse d'impôts:fem ; réduction d'impôts:fem
power_cut.outage            noun         coupure de courant:fem ; panne de courant:fem
promised_land.place         noun         terre* promise*:fem
parent_company.firm         noun         société* mère*:fem ; maison* mère*:fem
single_parent.kin           noun         parent* isolé*:masc ; parent* célibataire*:masc
phone_call.call             noun         appel* téléphonique*:masc ; coup de téléphone:masc ; coup de fil:masc
phone_number.identifier     noun         numéro de téléphone:masc
phone_book.list             noun         annuaire:masc
finish_line.race            noun         ligne d'arrivée:fem
foreign_policy.politics     noun         politique* étrangère*:fem ; politique* extérieure*:fem
foreign_minister.person     noun         ministre des Affaires étrangères:either
foreign_affairs.policy      noun         affaires étrangères:fem:plural
foreign_trade.commerce      noun         commerce* extérieur*:masc:mass
growth_rate.ratio           noun         taux de croissance:masc
street_light.lamp           noun         lampadaire:masc ; réverbère:masc
energy_drink.drink          noun         boisson* énergisante*:fem
framework_agreement.pact    noun         accord-cadre:masc:plural=accords-cadres
framework_directive.law     noun         directive-cadre:fem:plural=directives-cadres
common_sense.judgment       noun         bon sens:masc:mass ; sens commun:masc:mass
public_transport.transit    noun         transports en commun:masc:plural ; transports publics:masc:plural
means_of_transport.vehicle  noun         moyen de transport:masc
public_transport.system     noun         transport en commun:masc:plural ; transports publics:masc:plural ; transport* public*:masc:plural
framework_programme.plan    noun         programme-cadre:masc:plural=programmes-cadres
financial_statement.accounts noun         état* financier*:masc
nation_state.country        noun         État-nation:masc:plural=États-nations
human_being.person          noun         être* humain*:masc
living_being.creature       noun         être* vivant*:masc
white_paper.report          noun         livre* blanc*:masc
information_technology.computing noun         technologies de l'information:fem:plural ; informatique:fem:mass
information_technology.field noun         informatique:fem:mass ; technologie de l'information:fem:plural
fast_food.cuisine           noun         restauration* rapide*:fem:mass ; fast-food:masc:mass
fast_forward.skip           noun         avance* rapide*:fem:mass cost=0.5/0
sign_language.language      noun         langue des signes:fem:mass
body_language.gesture       noun         langage* corporel*:masc:mass
bad_language.swearing       noun         gros mots:masc:plural
common_ground.agreement     noun         terrain d'entente:masc:mass
ground_rule.principle       noun         règle de base:fem
official_language.status    noun         langue* officielle*:fem
rest_area.place             noun         aire de repos:fem
board_game.play             noun         jeu de société:masc
board_of_directors.body     noun         conseil d'administration:masc
board_of_directors.company  noun         conseil d'administration:masc
work_of_art.creation        noun         œuvre d'art:fem
red_light.signal            noun         feu* rouge*:masc
peace_talks.negotiation     noun         pourparlers de paix:masc:plural ; négociations de paix:fem:plural ; négociation de paix:fem:plural
peace_agreement.accord      noun         accord de paix:masc
peace_process.politics      noun         processus de paix:masc
peace_of_mind.calm          noun         tranquillité d'esprit:fem:mass
peace_treaty.pact           noun         traité de paix:masc
military_service.army       noun         service* militaire*:masc:mass
old_town.district           noun         vieille* ville*:fem
fine_arts.field             noun         beaux-arts:masc:plural
back_door.entrance          noun         porte de derrière:fem ; porte* dérobée*:fem
revolving_door.door         noun         porte* tournante*:fem
success_story.case          noun         réussite:fem cost=1.5/0
video_conference.call       noun         visioconférence:fem ; vidéoconférence:fem
conference_call.meeting     noun         conférence* téléphonique*:fem
action_movie.film           noun         film d'action:masc
movie_star.person           noun         star de cinéma:fem ; vedette de cinéma:fem
short_film.movie            noun         court* métrage*:masc
feature_length_film.film    noun         long* métrage*:masc
building_site.place         noun         chantier:masc
bad_feeling.foreboding      noun         mauvais* pressentiment*:masc
top_priority.first          noun         priorité* absolue*:fem
press_release.statement     noun         communiqué de presse:masc ; communiqué:masc
freedom_of_the_press.right  noun         liberté de la presse:fem:mass
press_conference.meeting    noun         conférence de presse:fem
press_office.service        noun         service de presse:masc
social_network.web          noun         réseau* social*:masc
baby_boy.infant             noun         petit* garçon*:masc
baby_girl.infant            noun         petite* fille*:fem
love_affair.relation        noun         liaison:fem cost=4/0 ; histoire d'amour:fem
full_employment.state       noun         plein emploi:masc:mass
question_mark.sign          noun         point d'interrogation:masc
front_line.war              noun         ligne de front:fem ; première* ligne*:fem
front_door.entrance         noun         porte d'entrée:fem
front_end.software          noun         interface:fem ; frontal:masc
private_life.privacy        noun         vie* privée*:fem
green_paper.report          noun         livre* vert*:masc
green_light.approval        noun         feu* vert*:masc
difference_of_opinion.dispute noun         divergence d'opinion:fem ; divergence de vues:fem
time_difference.zone        noun         décalage* horaire*:masc:time
feature_film.movie          noun         long* métrage*:masc
environmental_protection.policy noun         protection de l'environnement:fem:mass
investment_bank.firm        noun         banque d'investissement:fem ; banque d'affaires:fem
return_on_investment.yield  noun         retour sur investissement:masc:measure
college_student.person      noun         étudiant:male ; étudiante:female
balance_of_power.politics   noun         rapport de force:masc ; équilibre des pouvoirs:masc
trade_balance.economy       noun         balance* commerciale*:fem:measure
balance_of_payments.economy noun         balance des paiements:fem:measure
balance_of_power.politics_2 noun         rapport de force:masc ; équilibre des pouvoirs:masc
personal_data.privacy       noun         données personnelles:fem:plural ; donnée à caractère personnel:fem:plural
personal_belongings.things  noun         effets personnels:masc:plural
justice_system.courts       noun         système* judiciaire*:masc
green_space.park            noun         espace* vert*:masc
text.message                noun         SMS:masc:plural=SMS ; texto:masc
business_leader.person      noun         chef d'entreprise:either
team_leader.person          noun         chef d'équipe:either
big_shot.person             noun         gros* bonnet*:masc
travel_expenses.money       noun         frais de déplacement:masc:plural:measure
time_travel.fiction         noun         voyage dans le temps:masc:mass
internal_market.eu          noun         marché* intérieur*:masc
news_agency.company         noun         agence de presse:fem
employment_agency.office    noun         agence pour l'emploi:fem ; agence de placement:fem
travel_agency.firm          noun         agence de voyages:fem
round_table.meeting         noun         table* ronde*:fem
first_round.stage           noun         premier* tour*:masc
summer_holidays.season      noun         vacances d'été:fem:plural:time ; grandes vacances:fem:plural:time
character_set.software      noun         jeu de caractères:masc
application_form.document   noun         formulaire de demande:masc ; formulaire de candidature:masc
love_letter.text            noun         lettre d'amour:fem
cover_letter.document       noun         lettre de motivation:fem
open_letter.text            noun         lettre* ouverte*:fem
means_of_communication.channel noun         moyen de communication:masc
book_club.group             noun         club de lecture:masc
hate_crime.offense          noun         crime de haine:masc ; crime* haineux*:masc
war_crime.offense           noun         crime de guerre:masc
crime_rate.figure           noun         taux de criminalité:masc
middle_school.institution   noun         collège:masc
middle_class.group          noun         classe* moyenne*:fem
middle_ground.compromise    noun         juste milieu:masc:mass ; terrain d'entente:masc:mass
middle_name.name            noun         deuxième* prénom*:masc
middle_ground.compromise_2  noun         terrain d'entente:masc:mass ; juste milieu:masc:mass
waste_of_time.loss          noun         perte de temps:fem
waste_management.service    noun         gestion des déchets:fem:mass
waste_water.liquid          noun         eaux usées:fem:plural
waste_water.sewage          noun         eau* usée*:fem:plural
power_supply.device         noun         alimentation:fem {software} cost=0.8/never
power_supply.device         noun         alimentation* électrique*:fem ; alimentation:fem cost=1.5/0
water_supply.provision      noun         approvisionnement en eau:masc
supply_and_demand.market    noun         offre et demande:fem:mass
benefit_of_the_doubt.trust  noun         bénéfice du doute:masc
sea_level.height            noun         niveau de la mer:masc:mass
border_control.check        noun         contrôle aux frontières:masc
heart_disease.illness       noun         maladie* cardiaque*:fem:mass
free_movement.eu            noun         libre* circulation*:fem:mass
freedom_of_movement.right   noun         libre circulation:fem:mass ; liberté de circulation:fem:mass
drug_trade.commerce         noun         trafic de drogue:masc
drug_test.sport             noun         test de dépistage de drogues:masc ; contrôle antidopage:masc
pressure_group.lobby        noun         groupe de pression:masc
power_plant.building        noun         centrale* électrique*:fem ; centrale:fem
power_plant.power           noun         centrale:fem ; centrale* électrique*:fem
piece_of_information.fact   noun         information:fem cost=4/0 ; renseignement:masc cost=4/0
piece_of_news.item          noun         nouvelle:fem ; information:fem cost=4/0
piece_of_land.plot          noun         terrain:masc ; parcelle:fem
piece_of_legislation.law    noun         texte* législatif*:masc ; texte de loi:masc
piece_of_paper.scrap        noun         bout de papier:masc ; morceau de papier:masc
piece_of_information.fact_2 noun         information:fem cost=4/0 ; renseignement:masc cost=4/0
piece_of_legislation.law_2  noun         texte* législatif*:masc
piece_of_paper.paper        noun         bout de papier:masc ; feuille de papier:fem
piece_of_news.news          noun         nouvelle:fem
property_tax.tax            noun         taxe* foncière*:fem:measure ; impôt* foncier*:masc:measure
head_teacher.person         noun         chef d'établissement:either ; directeur:male cost=1.5/0 ; directrice:female ; proviseur:male ; proviseure:female
head_teacher.school         noun         directeur d'école:male ; directrice d'école:female ; chef d'établissement:either
report_card.school          noun         bulletin* scolaire*:masc
card_game.play              noun         jeu de cartes:masc
business_card.card          noun         carte de visite:fem
red_card.sport              noun         carton* rouge*:masc
graphics_card.hardware      noun         carte* graphique*:fem
draft_resolution.text       noun         projet de résolution:masc
fire_department.service     noun         pompier:masc:plural
damage_control.limit        noun         limitation des dégâts:fem:mass
pay_rise.pay                noun         augmentation de salaire:fem:measure ; augmentation:fem:measure cost=4/0
natural_person.legal        noun         personne* physique*:fem
essential_oil.extract       noun         huile* essentielle*:fem:mass
oil_field.deposit           noun         gisement de pétrole:masc ; champ* pétrolier*:masc
service_station.fuel        noun         station-service:fem:plural=stations-service
train_station.building      noun         gare:fem
fire_station.building       noun         caserne de pompiers:fem
police_station.building     noun         commissariat:masc ; poste de police:masc
space_station.craft         noun         station* spatiale*:fem
polling_station.vote        noun         bureau de vote:masc
call_center.office          noun         centre d'appels:masc
city_center.place           noun         centre-ville:masc:plural=centres-villes
data_center.building        noun         centre de données:masc
department_store.shop       noun         grand* magasin*:masc
treatment_plant.water       noun         station d'épuration:fem ; usine de traitement:fem
fan_club.club               noun         fan-club:masc
fair_trade.policy           noun         commerce* équitable*:masc:mass
trade_fair.event            noun         salon* professionnel*:masc ; foire* commerciale*:fem
fair_play.sport             noun         fair-play:masc:mass
human_race.mankind          noun         espèce* humaine*:fem ; genre* humain*:masc
arms_race.rivalry           noun         course aux armements:fem
human_race.mankind_2        noun         genre* humain*:masc ; espèce* humaine*:fem
race_against_time.urgent    noun         course contre la montre:fem
race_car.vehicle            noun         voiture de course:fem
police_officer.person       noun         policier:male ; policière:female ; agent de police:masc
customs_officer.person      noun         douanier:male ; douanière:female
piece_of_evidence.proof     noun         élément de preuve:masc ; preuve:fem cost=4/0
tv_show.broadcast           noun         émission de télévision:fem ; série* télévisée*:fem cost=2.5/0
tv_series.show              noun         série* télévisée*:fem
television_program.show     noun         émission de télévision:fem
home_page.web               noun         page d'accueil:fem
front_page.newspaper        noun         une:fem cost=4/0 ; première* page*:fem
eye_contact.look            noun         contact* visuel*:masc:mass
contact_details.address     noun         coordonnée:fem:plural cost=0.5/0
climate_change.warming      noun         changement* climatique*:masc:mass
civil_rights.law            noun         droits civiques:masc:plural ; droits civils:masc:plural
civil_service.state         noun         fonction* publique*:fem
civil_society.public        noun         société* civile*:fem:mass
civil_rights.liberties      noun         droit* civique*:masc:plural
civil_war.conflict          noun         guerre* civile*:fem
civil_liberties.rights      noun         liberté* civile*:fem:plural ; liberté* publique*:fem:plural
land_mine.explosive         noun         mine* terrestre*:fem
dead_end.impasse            noun         impasse:fem ; cul-de-sac:masc
dead_body.corpse            noun         cadavre:masc cost=6.5/0
news_item.news              noun         information:fem cost=4/0 ; nouvelle:fem
film_director.person        noun         réalisateur:male cost=1.5/0 ; réalisatrice:female ; cinéaste:either
managing_director.person    noun         directeur* général*:male ; directrice* générale*:female
director_general.head       noun         directeur* général*:masc
task_force.team             noun         groupe de travail:masc ; force* opérationnelle*:fem
staff_member.employee       noun         membre du personnel:masc
political_science.field     noun         science* politique*:fem:mass
political_science.field_2   noun         science* politique*:fem:plural
social_science.field        noun         science* sociale*:fem
conflict_of_interest.ethics noun         conflit d'intérêts:masc
conflict_of_interest.ethics_2 noun         conflit d'intérêts:masc
track_and_field.sport       noun         athlétisme:masc:mass
track_record.history        noun         bilan:masc cost=2/0 ; antécédent:masc:plural
box_office.receipts         noun         box-office:masc ; billetterie:fem
check_box.widget            noun         case à cocher:fem
gas_station.fuel            noun         station-service:fem:plural=stations-service
natural_gas.fuel            noun         gaz* naturel*:masc:mass
hot_dog.food                noun         hot-dog:masc
election_campaign.vote      noun         campagne* électorale*:fem
bad_dream.nightmare         noun         mauvais* rêve*:masc
family_doctor.gp            noun         médecin de famille:masc ; médecin* traitant*:masc
area_code.phone             noun         indicatif:masc
source_code.software        noun         code source:masc:mass
medical_school.faculty      noun         faculté de médecine:fem
medical_record.file         noun         dossier* médical*:masc
free_speech.right           noun         liberté d'expression:fem:mass
figure_of_speech.trope      noun         figure de style:fem ; façon de parler:fem
hate_speech.abuse           noun         discours de haine:masc:mass ; discours haineux:masc:mass
block_of_flats.flats        noun         immeuble:masc cost=1.5/0
building_block.element      noun         élément de base:masc ; composante:fem
stumbling_block.obstacle    noun         pierre d'achoppement:fem
function_key.keyboard       noun         touche de fonction:fem
internet_access.service     noun         accès à Internet:masc:mass
capital_letter.alphabet     noun         majuscule:fem
capital_city.place          noun         capitale:fem cost=1.5/0
capital_gain.profit         noun         plus-value:fem:measure
common_cold.illness         noun         rhume:masc
notice_board.board          noun         panneau d'affichage:masc
reality_tv.genre            noun         téléréalité:fem:mass
credit_card.card            noun         carte de crédit:fem ; carte* bancaire*:fem
tax_credit.tax              noun         crédit d'impôt:masc:measure
best_friend.person          noun         meilleur* ami*:masc ; meilleure* amie*:fem
best_practice.method        noun         bonne* pratique*:fem ; meilleure* pratique*:fem
best_man.wedding            noun         témoin:masc cost=4/0
employment_contract.document noun         contrat de travail:masc
basic_necessities.goods     noun         produit de première nécessité:masc:plural
nuclear_power_plant.building noun         centrale* nucléaire*:fem
nuclear_power.energy        noun         énergie* nucléaire*:fem:mass ; nucléaire:masc:mass
nuclear_energy.power        noun         énergie* nucléaire*:fem:mass
masters_degree.diploma      noun         master:masc ; maîtrise:fem
bachelors_degree.diploma    noun         licence:fem ; baccalauréat:canadian:masc
unit_price.price            noun         prix* unitaire*:masc:measure
exchange_of_views.talk      noun         échange de vues:masc
exchange_rate.finance       noun         taux de change:masc
foreign_exchange.currency   noun         devise:fem:plural:measure ; change:masc:mass:measure
exchange_of_views.discussion noun         échange de vues:masc
labour_market.jobs          noun         marché du travail:masc
labour_force.workers        noun         main-d'œuvre:fem ; population* active*:fem
cup_final.sport             noun         finale de la coupe:fem
stock_market.finance        noun         bourse:fem ; marché* boursier*:masc
stock_market.finance_2      noun         Bourse:fem ; marché* boursier*:masc
stock_price.finance         noun         cours de l'action:masc:measure
stock_option.finance        noun         stock-option:fem:measure
criminal_law.field          noun         droit* pénal*:masc:mass
criminal_record.file        noun         casier* judiciaire*:masc
criminal_court.court        noun         tribunal* pénal*:masc ; cour* pénale*:fem ; tribunal* correctionnel*:masc
risk_factor.medicine        noun         facteur de risque:masc
reference_point.benchmark   noun         point de repère:masc cost=5/0 ; point de référence:masc
usb_stick.storage           noun         clé USB:fem
common_agricultural_policy.eu noun         politique* agricole* commune*:fem
air_strike.attack           noun         frappe* aérienne*:fem
customs_duty.tax            noun         droit de douane:masc:measure
gold_mine.pit               noun         mine d'or:fem
ground_floor.level          noun         rez-de-chaussée:masc:plural=rez-de-chaussée
top_floor.level             noun         dernier* étage*:masc
floor_plan.layout           noun         plan d'étage:masc
high_blood_pressure.illness noun         hypertension:fem:mass ; hypertension* artérielle*:fem:mass
blood_test.medical          noun         analyse de sang:fem ; prise de sang:fem
blood_type.group            noun         groupe* sanguin*:masc:mass
blood_pressure.medicine     noun         tension* artérielle*:fem:mass ; pression* artérielle*:fem:mass
modern_art.art              noun         art* moderne*:masc:mass
speed_limit.rule            noun         limitation de vitesse:fem ; limite de vitesse:fem
top_speed.maximum           noun         vitesse* maximale*:fem:mass
code_of_conduct.rules       noun         code de conduite:masc
used_car.vehicle            noun         voiture d'occasion:fem
family_tree.genealogy       noun         arbre* généalogique*:masc
back_seat.car               noun         siège* arrière:masc ; banquette* arrière:fem
back_seat.car_2             noun         siège arrière:masc ; banquette arrière:fem
river_bank.shore            noun         rive:fem ; berge:fem
cell_phone.device           noun         téléphone* portable*:masc ; portable:masc ; téléphone* mobile*:masc ; cellulaire:canadian:masc
blood_cell.body             noun         globule:masc ; cellule* sanguine*:fem
down_payment.deposit        noun         acompte:masc:measure ; apport:masc:measure cost=4/0
payment_method.method       noun         moyen de paiement:masc ; mode de paiement:masc
league_table.ranking        noun         classement:masc cost=4/0
euro_area.region            noun         zone euro:fem
dance_floor.floor           noun         piste de danse:fem
personal_computer.device    noun         ordinateur* personnel*:masc
computer_science.field      noun         informatique:fem:mass
computer_game.game          noun         jeu vidéo:masc:plural="jeux vidéo" ; jeu sur ordinateur:masc
gun_control.law             noun         contrôle des armes à feu:masc:mass
shop_window.display         noun         vitrine:fem
window_of_opportunity.time  noun         créneau:masc:time ; occasion:fem:time
weight_loss.slimming        noun         perte de poids:fem:mass
general_knowledge.culture   noun         culture* générale*:fem:mass
knowledge_base.store        noun         base de connaissances:fem
bank_transfer.payment       noun         virement* bancaire*:masc ; virement:masc
bank_transfer.bank          noun         virement:masc:measure ; virement* bancaire*:masc:measure
fish_stocks.resources       noun         stock* halieutique*:masc:plural
chief_of_staff.military     noun         chef d'état-major:masc ; chef de cabinet:masc
police_chief.police         noun         chef de la police:either
equal_opportunities.equality noun         égalité des chances:fem:singular
equal_treatment.fairness    noun         égalité de traitement:fem:mass
equal_rights.rights         noun         égalité des droits:fem:singular
equal_pay.pay               noun         égalité* salariale*:fem:mass
end_user.person             noun         utilisateur* final*:masc
user_account.software       noun         compte utilisateur:masc ; compte d'utilisateur:masc
user_name.login_2           noun         nom d'utilisateur:masc
internet_user.person        noun         internaute:either
income_tax.levy             noun         impôt sur le revenu:masc:measure
annual_leave.holiday        noun         congé* annuel*:masc:mass:time
law_firm.company            noun         cabinet d'avocats:masc
football_player.person_2    noun         footballeur:male ; footballeuse:female ; joueur de football:masc
american_football.sport     noun         football* américain*:masc:mass
secret_service.agency       noun         service* secret*:masc:plural
open_secret.known           noun         secret de Polichinelle:masc
road_accident.crash         noun         accident de la route:masc ; accident de la circulation:masc
car_accident.crash          noun         accident de voiture:masc
nuclear_weapon.arms         noun         arme* nucléaire*:fem
double_standard.bias        noun         double* standard*:masc
double_bed.furniture        noun         lit* double*:masc
double_room.hotel           noun         chambre* double*:fem
double_standard.hypocrisy   noun         deux poids, deux mesures:masc:plural
cross_section.sample        noun         échantillon:masc ; coupe* transversale*:fem
fellow_citizen.person       noun         concitoyen:male ; concitoyenne:female
sitting_room.lounge         noun         salon:masc
daily_life.life             noun         vie* quotidienne*:fem:mass ; quotidien:masc:mass
crime_scene.place           noun         scène de crime:fem ; lieu du crime:masc
motion_for_a_resolution.text noun         proposition de résolution:fem
motion_picture.film         noun         film:masc cost=4/0
back_pain.ache              noun         mal de dos:masc:mass
murder_weapon.object        noun         arme du crime:fem
general_manager.person      noun         directeur* général*:masc
project_manager.person      noun         chef de projet:either
death_threat.menace         noun         menace de mort:fem
status_quo.unchanged        noun         statu quo:masc
finance_minister.person     noun         ministre des Finances:either
progress_bar.widget         noun         barre de progression:fem
space_bar.key               noun         barre d'espace:fem ; barre d'espacement:fem
bar_code.label              noun         code-barres:masc:plural=codes-barres
status_bar.software         noun         barre d'état:fem
house_arrest.law            noun         assignation à résidence:fem:mass ; résidence* surveillée*:fem:mass
animal_feed.food            noun         alimentation* animale*:fem:mass ; aliment pour animaux:masc:plural
court_of_appeal.body        noun         cour d'appel:fem
court_of_appeal.law         noun         cour d'appel:fem
file_system.software        noun         système de fichiers:masc cost=0.5/0
file_name.label             noun         nom de fichier:masc
school_bus.vehicle          noun         bus* scolaire*:masc ; car* scolaire*:masc
bus_stop.place              noun         arrêt de bus:masc
bus_station.coach           noun         gare* routière*:fem
photo_shoot.session         noun         séance photo:fem
business_trip.travel        noun         voyage d'affaires:masc
field_trip.outing           noun         sortie* scolaire*:fem
round_trip.travel           noun         aller-retour:masc:plural=allers-retours
poverty_line.threshold      noun         seuil de pauvreté:masc
battle_cry.war              noun         cri de guerre:masc
bus_driver.person           noun         chauffeur de bus:masc
exercise_book.notebook      noun         cahier:masc
hotel_room.place            noun         chambre d'hôtel:fem
radio_station.broadcaster   noun         station de radio:fem
radio_show.show             noun         émission de radio:fem
prime_number.math           noun         nombre* premier*:masc
prime_minister.person       noun         Premier* ministre*:male:title ; Première* ministre*:female:title ; premier* ministre*:male:title ; première* ministre*:female:title
prime_time.tv               noun         heure de grande écoute:fem:mass:time
prime_example.example       noun         parfait* exemple*:masc
team_spirit.attitude        noun         esprit d'équipe:masc:mass
dress_code.clothes          noun         code* vestimentaire*:masc
evening_dress.garment       noun         robe du soir:fem
sustainable_development.ecology noun         développement* durable*:masc:mass
hot_spot.place              noun         point* chaud*:masc
roll_call.names             noun         appel* nominal*:masc
spring_roll.snack           noun         rouleau de printemps:masc ; nem:masc
host_family.kin             noun         famille d'accueil:fem
host_country.nation         noun         pays d'accueil:masc ; pays* hôte*:masc
construction_site.works     noun         chantier:masc
construction_worker.person  noun         ouvrier du bâtiment:male ; ouvrière du bâtiment:female
construction_industry.sector noun         secteur du bâtiment:masc ; secteur de la construction:masc
straight_line.line          noun         ligne* droite*:fem ; droite:fem cost=1/0
machine_gun.weapon          noun         mitrailleuse:fem
purchase_order.document     noun         bon de commande:masc
purchase_price.price        noun         prix d'achat:masc:measure
tool_box.kit                noun         boîte à outils:fem
piece_of_advice.tip         noun         conseil:masc cost=4/0
heavy_rain.downpour         noun         forte* pluie*:fem:plural
master_plan.plan            noun         plan* directeur*:masc
extra_time.sport            noun         prolongation:fem:mass:time
extra_charge.fee            noun         supplément:masc:measure
magnifying_glass.lens       noun         loupe:fem
heart_failure.illness       noun         insuffisance* cardiaque*:fem:mass
power_failure.outage        noun         panne de courant:fem ; coupure de courant:fem
job_creation.economy        noun         création d'emplois:fem:mass
trial_period.time           noun         période d'essai:fem:time
data_collection.data        noun         collecte de données:fem:mass
structural_funds.eu         noun         fonds structurels:masc:plural:measure
customer_service.firm       noun         service* client:masc:mass ; service* après-vente:masc:mass
customer_service.support    noun         service client:masc:mass ; service après-vente:masc:mass
traffic_light.signal        noun         feu de signalisation:masc ; feu:masc cost=4/0 ; feu* tricolore*:masc
air_traffic_control.service noun         contrôle* aérien*:masc:mass
traffic_light.signal_2      noun         feu:masc cost=4/0 ; feu de circulation:masc
traffic_accident.crash      noun         accident de la route:masc ; accident de la circulation:masc
air_traffic.aviation        noun         trafic* aérien*:masc:mass
brown_bear.animal           noun         ours* brun*:masc
sports_facility.sport       noun         installation* sportive*:fem ; équipement* sportif*:masc
social_democrat.person      noun         social-démocrate:either:plural=sociaux-démocrates
risk_assessment.analysis    noun         évaluation des risques:fem
impact_assessment.study     noun         analyse d'impact:fem ; étude d'impact:fem
vote_of_no_confidence.motion noun         motion de censure:fem
vote_of_confidence.parliament noun         vote de confiance:masc
sales_tax.tax               noun         taxe de vente:fem:measure
sales_representative.sales  noun         représentant* commercial*:masc ; commercial:male ; commerciale:female cost=2.5/0
ice_age.era                 noun         période* glaciaire*:fem:time
flight_of_stairs.stairs     noun         volée de marches:fem ; escalier:masc
connecting_flight.travel    noun         vol de correspondance:masc ; correspondance:fem cost=1.5/0
child_abuse.children        noun         maltraitance des enfants:fem:mass
drug_abuse.drugs            noun         toxicomanie:fem:mass
abuse_of_power.power        noun         abus de pouvoir:masc
mitigating_circumstance.excuse noun         circonstance* atténuante*:fem
policy.insurance            noun         police d'assurance:fem
life_insurance.policy       noun         assurance-vie:fem:mass ; assurance vie:fem:mass
insurance_company.firm      noun         compagnie d'assurance:fem
health_insurance.cover      noun         assurance maladie:fem:mass
coffee_table.furniture      noun         table* basse*:fem
coffee_break.pause          noun         pause-café:fem:time:plural=pauses-café
coffee_shop.cafe            noun         café:masc
key_ring.holder             noun         porte-clés:masc
ring_road.road              noun         périphérique:masc ; rocade:fem
economies_of_scale.savings  noun         économie d'échelle:fem:plural
scale_model.replica         noun         maquette:fem ; modèle* réduit*:masc
sick_leave.absence          noun         congé de maladie:masc:mass:time ; arrêt* maladie:masc:mass:time
sick_leave.absence_2        noun         congé maladie:masc:mass:time ; arrêt maladie:masc:mass:time
wine_list.menu              noun         carte des vins:fem
memory_card.storage         noun         carte mémoire:fem
memory_loss.amnesia         noun         perte de mémoire:fem:mass
bad_weather.state           noun         mauvais temps:masc:mass ; intempérie:fem:plural
security_camera.device      noun         caméra de surveillance:fem
speed_camera.road           noun         radar:masc
job_interview.meeting       noun         entretien d'embauche:masc
rural_area.country          noun         zone* rurale*:fem
class_struggle.marxism      noun         lutte des classes:fem
power_struggle.politics     noun         lutte de pouvoir:fem
full_screen.mode            noun         plein* écran*:masc cost=0.5/0
touch_screen.display        noun         écran* tactile*:masc
screen_shot.image           noun         capture d'écran:fem
liberal_arts.studies        noun         lettres et sciences humaines:fem:plural
warm_welcome.welcome        noun         accueil* chaleureux*:masc
hard_blow.setback           noun         coup* dur*:masc
fuel_cell.energy            noun         pile à combustible:fem
fuel_oil.oil                noun         fioul:masc:mass ; mazout:masc:mass
road_map.plan               noun         feuille de route:fem
travel_agent.person         noun         agent de voyages:masc
secret_agent.spy            noun         agent* secret*:masc
northern_lights.pole        noun         aurore* boréale*:fem:plural
point_of_sale.outlet        noun         point de vente:masc
summer_camp.place           noun         colonie de vacances:fem
camp_site.site              noun         camping:masc ; terrain de camping:masc
hard_copy.print             noun         copie papier:fem ; version papier:fem
nature_reserve.park         noun         réserve* naturelle*:fem
wind_power.energy           noun         énergie* éolienne*:fem:mass
wind_energy.power           noun         énergie* éolienne*:fem:mass
wind_farm.site              noun         parc* éolien*:masc
wind_instrument.music       noun         instrument à vent:masc
return_ticket.travel        noun         billet aller-retour:masc
ticket_office.place         noun         guichet:masc ; billetterie:fem
season_ticket.pass          noun         abonnement:masc
return_ticket.fare          noun         billet aller-retour:masc ; aller-retour:masc:plural=allers-retours
mountain_range.mountains    noun         chaîne de montagnes:fem
mountain_pass.col           noun         col:masc cost=1.5/0
brand_name.trademark        noun         nom de marque:masc ; marque:fem cost=1.5/0
trump_card.card             noun         atout:masc
life_sentence.prison        noun         réclusion à perpétuité:fem ; prison à vie:fem
death_sentence.verdict      noun         condamnation à mort:fem ; peine de mort:fem
life_sentence.penalty       noun         peine de prison à vie:fem ; réclusion à perpétuité:fem
guide_dog.animal            noun         chien* guide*:masc ; chien d'aveugle:masc
user_guide.manual           noun         manuel d'utilisation:masc ; mode d'emploi:masc
tour_guide.person           noun         guide* touristique*:either
hearing_aid.device          noun         appareil* auditif*:masc ; prothèse* auditive*:fem
port_of_call.stop           noun         escale:fem
free_kick.sport             noun         coup* franc*:masc
color_scheme.design         noun         palette de couleurs:fem
gift_card.voucher           noun         carte cadeau:fem
gift_shop.shop              noun         boutique de cadeaux:fem ; boutique de souvenirs:fem
natural_disaster.event      noun         catastrophe* naturelle*:fem
disaster_area.place         noun         zone* sinistrée*:fem
brain_damage.injury         noun         lésion* cérébrale*:fem:plural
foundation_stone.found      noun         première* pierre*:fem
stepping_stone.means        noun         tremplin:masc
time_zone.area              noun         fuseau* horaire*:masc
war_zone.conflict           noun         zone de guerre:fem
secretary_of_state.minister noun         secrétaire d'État:either
secretary_general.person    noun         secrétaire* général*:male ; secrétaire* générale*:female
secretary_of_state.minister_2 noun         secrétaire d'État:either
secretary_general.head      noun         secrétaire* général*:male ; secrétaire* générale*:female
foreign_secretary.minister  noun         ministre des Affaires étrangères:either
home_secretary.minister     noun         ministre de l'Intérieur:either
press_secretary.spokesman   noun         porte-parole:either:plural=porte-parole ; attaché de presse:male ; attachée de presse:female
search_engine.web           noun         moteur de recherche:masc
fire_engine.fire            noun         camion de pompiers:masc
physical_education.school   noun         éducation* physique*:fem:mass
primary_school.school       noun         école* primaire*:fem
forest_fire.blaze           noun         feu de forêt:masc ; incendie de forêt:masc
rain_forest.forest          noun         forêt* tropicale*:fem
mass_production.making      noun         production en série:fem:mass ; production de masse:fem:mass
mass_media.press            noun         média:masc:plural cost=4/0
mass_production.industry    noun         production de masse:fem:mass ; production en série:fem:mass
christmas_tree.tree         noun         sapin de Noël:masc
high_jump.sport             noun         saut en hauteur:masc
long_jump.sport             noun         saut en longueur:masc
practical_joke.trick        noun         farce:fem
prison_term.sentence        noun         peine de prison:fem:time
prison_sentence.penalty     noun         peine de prison:fem ; peine d'emprisonnement:fem
dinner_party.meal           noun         dîner:masc
chief_executive.boss        noun         directeur* général*:masc ; PDG:either
executive_order.decree      noun         décret:masc cost=1.5/0
bad_luck.misfortune         noun         malchance:fem:mass
pack_of_cards.cards         noun         jeu de cartes:masc
national_debt.state         noun         dette* publique*:fem:measure
meeting_room.room           noun         salle de réunion:fem
summit_meeting.meeting      noun         réunion au sommet:fem
annual_general_meeting.meeting noun         assemblée* générale* annuelle*:fem
meeting_point.place         noun         point de rendez-vous:masc ; lieu de rencontre:masc
smart_card.chip             noun         carte à puce:fem
smart_phone.device          noun         smartphone:masc
state_of_emergency.law      noun         état d'urgence:masc
emergency_services.rescue   noun         services d'urgence:masc:plural ; secours:masc:plural
emergency_room.place        noun         urgence:fem:plural cost=1.5/0 ; service des urgences:masc
state_of_emergency.law_2    noun         état d'urgence:masc
emergency_services.rescue_2 noun         service d'urgence:masc:plural ; secours:masc:plural
television_set.set          noun         téléviseur:masc
witness_stand.court         noun         barre des témoins:fem
high_definition.video       noun         haute définition:fem:mass
marriage_proposal.offer     noun         demande en mariage:fem
same_sex_marriage.union     noun         mariage* homosexuel*:masc
senior_citizen.person       noun         personne* âgée*:fem
senior_official.person      noun         haut* fonctionnaire*:masc ; haut* responsable*:masc
senior_manager.manager      noun         cadre* supérieur*:masc ; cadre* dirigeant*:masc
pop_culture.mass            noun         culture* populaire*:fem:mass
winter_sports.sport         noun         sport d'hiver:masc:plural
skin_care.care              noun         soin de la peau:masc:plural
garden_center.shop          noun         jardinerie:fem
parliamentary_term.period   noun         législature:fem:time
parliamentary_election.vote noun         élection* législative*:fem
import_duty.tax             noun         droit d'importation:masc:measure
fine_print.text             noun         petits caractères:masc:plural
small_print.terms           noun         petit* caractère*:masc:plural
rocking_chair.seat          noun         fauteuil à bascule:masc
high_chair.seat             noun         chaise* haute*:fem
associate_professor.rank    noun         maître de conférences:male ; maîtresse de conférences:female ; professeur* agrégé*:canadian:masc
home_country.origin         noun         pays d'origine:masc
country_of_origin.homeland  noun         pays d'origine:masc
cash_flow.finance           noun         trésorerie:fem:mass:measure ; flux de trésorerie:masc:mass:measure
cash_register.till          noun         caisse:fem
cash_machine.atm            noun         distributeur de billets:masc
terrorist_attack.event      noun         attentat* terroriste*:masc ; attaque* terroriste*:fem ; attentat:masc
terrorist_attack.violence   noun         attentat:masc ; attentat* terroriste*:masc ; attaque* terroriste*:fem
substance_abuse.addiction   noun         toxicomanie:fem:mass
caps_lock.keyboard          noun         verrouillage des majuscules:masc:mass
injury_time.sport           noun         arrêt de jeu:masc:plural:time ; temps* additionnel*:masc:mass:time
personal_injury.law         noun         dommage* corporel*:masc:plural
flower_bed.garden           noun         parterre:masc ; plate-bande:fem:plural=plates-bandes
flower_shop.shop            noun         fleuriste:masc
bus_route.transit           noun         ligne de bus:fem
apple_tree.tree             noun         pommier:masc
sexual_abuse.sex            noun         abus* sexuel*:masc:plural
fire_escape.stairs          noun         escalier de secours:masc
done_deal.settled           noun         affaire* conclue*:fem
plane_ticket.flight         noun         billet d'avion:masc
plane_tree.tree             noun         platane:masc
prior_notice.warning        noun         préavis:masc:mass
fishing_boat.vessel         noun         bateau de pêche:masc ; navire de pêche:masc
device_driver.driver        noun         pilote de périphérique:masc
refugee_camp.site           noun         camp de réfugiés:masc
refugee_status.status       noun         statut de réfugié:masc:mass
background_music.sound      noun         musique de fond:fem:mass
background_check.vetting    noun         vérification des antécédents:fem
direct_object.grammar       noun         complément d'objet direct:masc
animal_kingdom.nature       noun         règne* animal*:masc
energy_efficiency.saving    noun         efficacité* énergétique*:fem:mass
car_wash.cars               noun         station de lavage:fem
weak_point.weakness         noun         point* faible*:masc:mass
weak_spot.weakness          noun         point* faible*:masc:mass
weak_link.flaw              noun         maillon* faible*:masc
entry_into_force.law        noun         entrée en vigueur:fem
data_entry.input            noun         saisie de données:fem:mass
mobile_home.dwelling        noun         mobile home:masc ; mobil-home:masc
fresh_start.new             noun         nouveau* départ*:masc
fresh_water.liquid          noun         eau* douce*:fem:mass
fresh_air.outdoors          noun         air* frais*:masc:mass ; grand air:masc:mass
shoe_size.shoes             noun         pointure:fem:mass
shoe_store.shop             noun         magasin de chaussures:masc
tear_gas.weapon             noun         gaz* lacrymogène*:masc:mass
wear_and_tear.use           noun         usure:fem:mass
surface_area.extent         noun         superficie:fem ; surface:fem cost=1.5/0
road_surface.road           noun         revêtement:masc ; chaussée:fem
fashion_show.event          noun         défilé de mode:masc
youth_club.club             noun         maison des jeunes:fem
heat_wave.weather           noun         canicule:fem ; vague de chaleur:fem
radio_wave.physics          noun         onde radio:fem
shock_wave.blast            noun         onde de choc:fem
private_lesson.tuition      noun         cours* particulier*:masc
death_penalty.punishment    noun         peine de mort:fem ; peine* capitale*:fem
penalty_area.football       noun         surface de réparation:fem
rank_and_file.members       noun         base:fem cost=4/0
dry_land.shore              noun         terre* ferme*:fem:mass
dry_run.rehearsal           noun         répétition:fem ; essai:masc cost=1.5/0
presence_of_mind.composure  noun         présence d'esprit:fem:mass
competitive_advantage.edge  noun         avantage* concurrentiel*:masc
chamber_music.music         noun         musique de chambre:fem:mass
gas_chamber.killing         noun         chambre à gaz:fem
word_of_mouth.rumour        noun         bouche-à-oreille:masc:mass
freedom_of_expression.right noun         liberté d'expression:fem:mass
tough_guy.man               noun         dur à cuire:masc
work_permit.document        noun         permis de travail:masc
building_permit.document    noun         permis de construire:masc
digital_camera.device       noun         appareil photo numérique:masc:plural="appareils photo numériques"
indian_summer.weather       noun         été* indien*:masc:time
domestic_violence.abuse     noun         violence* conjugale*:fem:mass ; violence* domestique*:fem:mass
domestic_animal.pet         noun         animal* domestique*:masc
single_currency.money       noun         monnaie* unique*:fem:measure
foreign_currency.money      noun         devise:fem:measure ; devise* étrangère*:fem:measure
safety_net.protection       noun         filet de sécurité:masc
net_worth.assets            noun         fortune:fem:mass:measure ; valeur* nette*:fem:mass:measure
fishing_net.mesh            noun         filet de pêche:masc
a_quarter_of_an_hour.time   noun         quart d'heure:masc:time
quarter_of_an_hour.time     noun         quart d'heure:masc:time
grand_total.sum             noun         total* général*:masc:measure
grand_prix.sport            noun         Grand* Prix:masc
unemployment_benefit.money  noun         allocation de chômage:fem:measure
unemployment_rate.ratio     noun         taux de chômage:masc
unemployment_insurance.insurance noun         assurance chômage:fem:mass:measure
profile_picture.image       noun         photo de profil:fem
night_shift.work            noun         équipe de nuit:fem:time ; service de nuit:masc:time
shift_key.keyboard          noun         touche Maj:fem
hot_topic.current           noun         sujet* brûlant*:masc
security_guard.person       noun         agent de sécurité:masc ; vigile:masc
guard_dog.animal            noun         chien de garde:masc
coast_guard.service         noun         garde-côte:masc:plural
prison_guard.person         noun         gardien de prison:male ; gardienne de prison:female ; surveillant* pénitentiaire*:masc
border_guard.person         noun         garde-frontière:either:plural=gardes-frontières
protest_march.demo          noun         marche de protestation:fem ; manifestation:fem
display_case.cabinet        noun         vitrine:fem
fireworks_display.show      noun         feu d'artifice:masc
good_faith.honesty          noun         bonne* foi*:fem:mass
city_hall.building          noun         hôtel de ville:masc ; mairie:fem
town_hall.building          noun         mairie:fem ; hôtel de ville:masc
job_ad.work                 noun         offre d'emploi:fem
bottom_line.essential       noun         essentiel:masc ; résultat* net*:masc
ice_cap.polar               noun         calotte* glaciaire*:fem
error_message.software      noun         message d'erreur:masc
prime_suspect.person        noun         principal* suspect*:masc
pair_of_trousers.garment    noun         pantalon:masc
au_pair.carer               noun         fille au pair:fem
draft_beer.drink            noun         bière pression:fem:mass
variety_show.show           noun         émission de variétés:fem ; spectacle de variétés:masc
ground_meat.food            noun         viande* hachée*:fem:mass
right_click.mouse           noun         clic* droit*:masc
chemical_weapon.arms        noun         arme* chimique*:fem
public_holiday.day          noun         jour* férié*:masc:time
national_holiday.day        noun         fête* nationale*:fem:time
package_holiday.tour        noun         voyage* organisé*:masc
holiday_home.house          noun         maison de vacances:fem ; résidence* secondaire*:fem
holiday_season.season       noun         période des fêtes:fem:time
hire_car.vehicle            noun         voiture de location:fem
new_hire.recruit            noun         nouvelle* recrue*:fem
brown_sugar.food            noun         sucre* roux*:masc:mass ; cassonade:fem:mass
blood_sugar.level           noun         glycémie:fem:mass
world_champion.sport        noun         champion du monde:masc
supply_chain.logistics      noun         chaîne d'approvisionnement:fem
chain_reaction.cascade      noun         réaction en chaîne:fem
food_chain.ecology          noun         chaîne* alimentaire*:fem
field_of_vision.sight       noun         champ de vision:masc
assembly_line.factory       noun         chaîne de montage:fem
general_assembly.body       noun         assemblée* générale*:fem
freedom_of_assembly.right   noun         liberté de réunion:fem:mass
lunch_break.pause           noun         pause déjeuner:fem:time
lunch_time.time             noun         heure du déjeuner:fem:mass:time
wedding_dress.garment       noun         robe de mariée:fem
wedding_ring.jewel          noun         alliance:fem cost=4/0
light_switch.device         noun         interrupteur:masc
charter_flight.flight       noun         vol charter:masc
digital_divide.gap          noun         fracture* numérique*:fem
live_stream.broadcast       noun         diffusion en direct:fem
flower_arrangement.flowers  noun         composition* florale*:fem
heavy_metal.pollutant       noun         métal* lourd*:masc:mass
tax_haven.place             noun         paradis* fiscal*:masc
birthday_party.celebration  noun         fête d'anniversaire:fem
birthday_present.gift       noun         cadeau d'anniversaire:masc
identity_card.document      noun         carte d'identité:fem
trading_partner.country     noun         partenaire* commercial*:masc
reasonable_doubt.law        noun         doute* raisonnable*:masc:mass
email_address.location      noun         adresse e-mail:fem ; adresse* électronique*:fem
minimum_wage.pay            noun         salaire* minimum*:masc:measure
place_of_birth.origin       noun         lieu de naissance:masc
birth_control.method        noun         contraception:fem:mass ; contrôle des naissances:masc:mass
date_of_birth.day           noun         date de naissance:fem:time
birth_rate.ratio            noun         taux de natalité:masc
date_of_birth.date          noun         date de naissance:fem:time
place_of_birth.place        noun         lieu de naissance:masc
proof_of_purchase.document  noun         preuve d'achat:fem:mass
constitutional_court.court  noun         cour* constitutionnelle*:fem
gender_equality.parity      noun         égalité des sexes:fem:mass ; égalité entre les femmes et les hommes:fem:mass ; égalité entre les hommes et les femmes:fem:mass
theme_park.park             noun         parc à thème:masc ; parc d'attractions:masc
theme_song.music            noun         générique:masc
corner_kick.football        noun         corner:masc
corner_shop.shop            noun         épicerie du coin:fem ; dépanneur:canadian:masc
root_cause.origin           noun         cause* profonde*:fem
square_root.maths           noun         racine* carrée*:fem
fruit_tree.tree             noun         arbre* fruitier*:masc
urgent_need.pressing        noun         besoin* urgent*:masc (theme:de|de+inf?)
holy_water.church           noun         eau* bénite*:fem:mass
black_hole.space            noun         trou* noir*:masc
smoke_screen.ruse           noun         écran de fumée:masc
royal_family.family         noun         famille* royale*:fem
core_business.business      noun         cœur de métier:masc ; activité* principale*:fem
egg_white.food              noun         blanc d'œuf:masc
hard_boiled_egg.food        noun         œuf* dur*:masc
crime_novel.book            noun         roman* policier*:masc
humanitarian_aid.relief     noun         aide* humanitaire*:fem:mass
mental_health.wellbeing     noun         santé* mentale*:fem:mass
mental_hospital.asylum      noun         hôpital* psychiatrique*:masc
speech_recognition.ai       noun         reconnaissance* vocale*:fem:mass
membership_card.card        noun         carte de membre:fem ; carte d'adhérent:fem
comprehensive_school.school noun         établissement* secondaire*:masc
tea_bag.sachet              noun         sachet de thé:masc
tea_room.shop               noun         salon de thé:masc
iced_tea.drink              noun         thé* glacé*:masc:mass
wild_card.symbol            noun         joker:masc
wild_flower.plant           noun         fleur* sauvage*:fem
command_line.software       noun         ligne de commande:fem
chain_of_command.hierarchy  noun         chaîne de commandement:fem ; voie* hiérarchique*:fem
economic_recovery.upturn    noun         reprise* économique*:fem ; relance* économique*:fem
recovery_plan.economy       noun         plan de relance:masc
driving_licence.document    noun         permis de conduire:masc
license_agreement.contract  noun         contrat de licence:masc
real_estate.property        noun         immobilier:masc:mass
real_estate_agent.person    noun         agent* immobilier*:masc
industrial_estate.place     noun         zone* industrielle*:fem
estate_car.car              noun         break:masc
real_estate_agency.firm     noun         agence* immobilière*:fem
little_finger.body          noun         petit* doigt*:masc ; auriculaire:masc
middle_finger.body          noun         majeur:masc
ring_finger.body            noun         annulaire:masc
life_cycle.stages           noun         cycle de vie:masc
cycle_path.road             noun         piste* cyclable*:fem
membership_fee.dues         noun         cotisation:fem:measure
entry_fee.charge            noun         droit d'entrée:masc:measure
transfer_fee.sport          noun         indemnité de transfert:fem:measure
immediate_family.kin        noun         famille* proche*:fem
burden_of_proof.law         noun         charge de la preuve:fem
tax_burden.tax              noun         pression* fiscale*:fem:measure ; charge* fiscale*:fem:measure
drawing_board.furniture     noun         planche à dessin:fem
drawing_room.room           noun         salon:masc
voice_mail.phone            noun         messagerie* vocale*:fem:mass
mail_order.trade            noun         vente par correspondance:fem:mass
guest_room.place            noun         chambre d'amis:fem
guest_house.lodging         noun         maison d'hôtes:fem ; pension:fem cost=1.5/0
guest_book.book             noun         livre d'or:masc
working_group.team          noun         groupe de travail:masc
working_conditions.job      noun         conditions de travail:fem:plural
working_hours.job           noun         heures de travail:fem:plural:time ; horaires de travail:masc:plural:time
working_day.job             noun         jour* ouvrable*:masc:time ; journée de travail:fem:time
working_class.society       noun         classe* ouvrière*:fem
working_hours.time          noun         heure de travail:fem:plural:time ; temps de travail:masc:singular:time ; horaire de travail:masc:plural:time
working_conditions.state    noun         condition de travail:fem:plural
working_paper.draft         noun         document de travail:masc
working_time.hours          noun         temps de travail:masc:mass:time
tax_revenue.state           noun         recette* fiscale*:fem:plural:measure
ill_health.sickness         noun         mauvaise* santé*:fem:mass
background_noise.sound      noun         bruit de fond:masc:mass
room_temperature.level      noun         température* ambiante*:fem:mass
guest_of_honor.honoured     noun         invité d'honneur:male ; invitée d'honneur:female
warning_signal.warning      noun         signal d'alarme:masc ; signal d'alerte:masc
warning_sign.omen           noun         signe* avant-coureur*:masc
nobel_prize.award           noun         prix Nobel:masc
prize_winner.laureate       noun         lauréat:male ; lauréate:female
prisoner_of_war.person      noun         prisonnier de guerre:masc
social_housing.homes        noun         logement* social*:masc:mass
housing_estate.homes        noun         lotissement:masc ; cité:fem cost=1.5/0
housing_estate.area         noun         cité:fem cost=1.5/0 ; lotissement:masc
pension_fund.money          noun         fonds de pension:masc:measure ; caisse de retraite:fem:measure
pension_scheme.retirement   noun         régime de retraite:masc
tour_operator.firm          noun         voyagiste:masc ; tour-opérateur:masc
junior_high_school.school   noun         collège:masc
baby_bottle.feeding         noun         biberon:masc
illegal_immigrant.person    noun         immigré* clandestin*:masc ; sans-papiers:either ; clandestin:masc
record_label.company        noun         maison de disques:fem ; label:masc
fire_truck.vehicle          noun         camion de pompiers:masc
truck_driver.person         noun         routier:masc ; camionneur:masc
truck_driver.person_2       noun         camionneur:masc ; routier:masc
car_bomb.weapon             noun         voiture* piégée*:fem
time_bomb.weapon            noun         bombe à retardement:fem
bomb_attack.terror          noun         attentat à la bombe:masc
civil_engineering.building  noun         génie* civil*:masc:mass
graduate_school.university  noun         école* doctorale*:fem
love_at_first_sight.passion noun         coup de foudre:masc:mass
railway_station.stop        noun         gare:fem
railway_line.track          noun         ligne de chemin de fer:fem ; ligne* ferroviaire*:fem
free_software.code          noun         logiciel* libre*:masc:mass
blog_post.text              noun         article de blog:masc ; billet de blog:masc
blog_post.article           noun         billet de blog:masc ; article de blog:masc
plane_crash.crash           noun         accident d'avion:masc
car_crash.accident          noun         accident de voiture:masc
crash_course.training       noun         cours* intensif*:masc
job_description.post        noun         description de poste:fem
computer_scientist.person   noun         informaticien:male ; informaticienne:female
urban_area.town             noun         zone* urbaine*:fem ; agglomération:fem
extreme_right.politics      noun         extrême* droite*:fem
blood_sample.test           noun         échantillon de sang:masc:mass
shop_assistant.staff        noun         vendeur:male ; vendeuse:female
crew_member.person          noun         membre d'équipage:masc
time_frame.period           noun         délai:masc:time cost=1.5/0
frame_of_mind.mood          noun         état d'esprit:masc
cast_iron.metal             noun         fonte:fem:mass
devils_advocate.arguer      noun         avocat du diable:masc
pay_gap.wage                noun         écart* salarial*:masc ; écart de rémunération:masc
wage_gap.gap                noun         écart* salarial*:masc
gender_gap.disparity        noun         écart entre les sexes:masc
gap_year.break              noun         année* sabbatique*:fem:time
native_american.person      noun         Amérindien:male ; Amérindienne:female
native_speaker.language     noun         locuteur* natif*:masc
native_language.mother_tongue noun         langue* maternelle*:fem
mutual_fund.finance         noun         fonds commun de placement:masc:measure
sense_of_smell.faculty      noun         odorat:masc:mass
son_of_a_bitch.insult       noun         fils de pute:masc
shadow_rapporteur.person    noun         rapporteur* fictif*:masc
eye_shadow.cosmetic         noun         fard à paupières:masc:mass
pilot_project.trial         noun         projet* pilote*:masc
repair_shop.work            noun         atelier de réparation:masc
web_page.web                noun         page web:fem
car_maker.firm              noun         constructeur* automobile*:masc
blood_vessel.body           noun         vaisseau* sanguin*:masc
given_name.first            noun         prénom:masc
flat_tire.puncture          noun         pneu* crevé*:masc ; crevaison:fem
flat_rate.price             noun         forfait:masc:measure ; taux* forfaitaire*:masc:measure ; tarif* forfaitaire*:masc:measure
steel_industry.sector       noun         sidérurgie:fem
wedding_cake.cake           noun         gâteau de mariage:masc ; pièce* montée*:fem
birthday_cake.cake          noun         gâteau d'anniversaire:masc
piece_of_cake.easy_2        noun         jeu d'enfant:masc
apartment_building.structure noun         immeuble:masc cost=1.5/0
temporary_worker.temp       noun         intérimaire:either
rush_hour.time              noun         heure de pointe:fem:time
gold_rush.history           noun         ruée vers l'or:fem
happy_ending.story          noun         fin* heureuse*:fem
power_of_attorney.law       noun         procuration:fem
district_attorney.law       noun         procureur:male ; procureure:female
defense_attorney.law        noun         avocat de la défense:male ; avocate de la défense:female
attorney_general.official   noun         procureur* général*:masc
power_of_attorney.proxy     noun         procuration:fem
bed_and_breakfast.lodging   noun         chambre d'hôtes:fem
motor_vehicle.car           noun         véhicule à moteur:masc
ray_of_hope.glimmer         noun         lueur d'espoir:fem
child_labor.work            noun         travail des enfants:masc:mass
labor_market.jobs           noun         marché du travail:masc ; marché de l'emploi:masc
labor_law.field             noun         droit du travail:masc:mass
labor_force.workers         noun         population* active*:fem ; main-d'œuvre:fem
labor_cost.money            noun         coût de la main-d'œuvre:masc:measure ; coût du travail:masc:measure
labor_union.union           noun         syndicat:masc
division_of_labor.work      noun         division du travail:fem
think_tank.group            noun         groupe de réflexion:masc
fish_tank.tank              noun         aquarium:masc
fuel_tank.tank              noun         réservoir:masc
tank_top.garment            noun         débardeur:masc
intelligence_agency.body    noun         service de renseignement:masc ; agence de renseignement:fem
intelligence_service.spies  noun         service de renseignement:masc
marine_life.sea             noun         vie* marine*:fem:mass
full_moon.phase             noun         pleine* lune*:fem
credit_rating.finance       noun         note de crédit:fem ; notation* financière*:fem
credit_rating.finance_2     noun         cote de crédit:fem ; notation:fem
rating_agency.finance       noun         agence de notation:fem
welfare_state.system        noun         État-providence:masc
animal_welfare.care         noun         bien-être animal:masc:mass ; bien-être des animaux:masc:mass
animal_welfare.care_2       noun         bien-être* animal*:masc:mass
soft_drink.beverage         noun         boisson* gazeuse*:fem ; soda:masc
soft_spot.fondness          noun         faible:masc cost=4/0
renewable_energy.power      noun         énergie* renouvelable*:fem:mass
split_second.instant        noun         fraction de seconde:fem:time
language_barrier.obstacle   noun         barrière* linguistique*:fem
trade_barrier.obstacle      noun         barrière* commerciale*:fem
upper_hand.advantage        noun         dessus:masc
upper_class.society         noun         haute* société*:fem ; classe* supérieure*:fem
upper_case.capital          noun         majuscule:fem:plural
license_plate.car           noun         plaque d'immatriculation:fem
electric_shock.current      noun         décharge* électrique*:fem
blind_spot.vision           noun         angle* mort*:masc
blind_person.sightless      noun         aveugle:either
concert_hall.music          noun         salle de concert:fem
level_playing_field.fairness noun         conditions de concurrence équitables:fem:plural
level_playing_field.fairness_2 noun         conditions équitables:fem:plural
playing_card.game           noun         carte à jouer:fem
playing_field.ground        noun         terrain de jeu:masc
odd_job.work                noun         petit* boulot*:masc
odd_jobs.work               noun         petit* boulot*:masc:plural
foreign_ministry.body       noun         ministère des Affaires étrangères:masc
supreme_court.body          noun         cour* suprême*:fem
chain_saw.tool              noun         tronçonneuse:fem
lower_case.letters_2        noun         minuscule:fem:plural
toy_soldier.toy             noun         petit* soldat*:masc
control_panel.software      noun         panneau de configuration:masc ; panneau de commande:masc ; tableau de bord:masc
air_pollution.state         noun         pollution de l'air:fem:mass ; pollution* atmosphérique*:fem:mass
air_pollution.smog          noun         pollution* atmosphérique*:fem:mass ; pollution de l'air:fem:mass
noise_pollution.din         noun         pollution* sonore*:fem:mass
folk_music.genre            noun         musique folk:fem:mass
fake_news.lies              noun         fausses informations:fem:plural ; fausses nouvelles:fem:plural
fake_news.lies_2            noun         fausse* information*:fem:plural ; infox:fem:plural
fire_alarm.device           noun         alarme incendie:fem
alarm_clock.waking          noun         réveil:masc
false_alarm.scare           noun         fausse* alerte*:fem
factory_worker.person       noun         ouvrier:male ; ouvrière:female
limited_company.firm        noun         société à responsabilité limitée:fem
vice_president.deputy       noun         vice-président:male:title ; vice-présidente:female:title
pocket_money.cash           noun         argent de poche:masc:mass:measure
search_and_rescue.rescue    noun         recherche et sauvetage:fem:mass
rescue_worker.person        noun         secouriste:either ; sauveteur:masc
home_delivery.service       noun         livraison à domicile:fem
front_row.seats             noun         premier* rang*:masc
death_row.prison            noun         couloir de la mort:masc:mass
orange_tree.plant           noun         oranger:masc
corporate_tax.levy          noun         impôt sur les sociétés:masc:mass:measure
text_editor.software        noun         éditeur de texte:masc
editor_in_chief.press       noun         rédacteur en chef:male ; rédactrice en chef:female
editor_in_chief.head        noun         rédacteur en chef:masc
yellow_card.football        noun         carton* jaune*:masc
hat_trick.sport             noun         triplé:masc ; coup du chapeau:masc
magic_trick.show            noun         tour de magie:masc
trick_question.trap         noun         question piège:fem
suicide_attack.terror       noun         attentat-suicide:masc:plural=attentats-suicides
suicide_attempt.act         noun         tentative de suicide:fem
telephone_number.digits     noun         numéro de téléphone:masc
telephone_call.call         noun         appel* téléphonique*:masc ; coup de téléphone:masc
cutting_board.kitchen       noun         planche à découper:fem
shoe_polish.wax             noun         cirage:masc:mass
percentage_point.unit       noun         point de pourcentage:masc:measure
academic_year.period        noun         année* universitaire*:fem:time ; année* scolaire*:fem:time
next_door_neighbor.person   noun         voisin d'à côté:masc
ice_cream.dessert           noun         glace:fem cost=1.5/0 ; crème* glacée*:fem
sun_cream.cream             noun         crème* solaire*:fem:mass
whipped_cream.topping       noun         crème* fouettée*:fem:mass ; chantilly:fem:mass
raw_material.input          noun         matière* première*:fem:mass
trade_deficit.economy       noun         déficit* commercial*:masc:measure
budget_deficit.economy      noun         déficit* budgétaire*:masc:measure
golden_age.era              noun         âge d'or:masc:time
golden_rule.principle       noun         règle d'or:fem
vast_majority.most          noun         grande* majorité*:fem ; immense* majorité*:fem
opinion_poll.survey         noun         sondage d'opinion:masc ; sondage:masc cost=1.5/0
household_name.famous       noun         nom* connu*:masc
mountain_bike.cycle         noun         VTT:masc:plural=VTT
law_enforcement.police      noun         forces de l'ordre:fem:plural ; application de la loi:fem:mass
tax_incentive.break         noun         incitation* fiscale*:fem:measure
storage_space.room          noun         espace de stockage:masc:mass
coat_of_arms.emblem         noun         blason:masc ; armoiries:fem:plural
coat_of_arms.emblem_2       noun         armoiries:fem:plural ; blason:masc
rose_bush.plant             noun         rosier:masc
control_tower.airport       noun         tour de contrôle:fem
bell_tower.church           noun         clocher:masc
wedding_anniversary.day     noun         anniversaire de mariage:masc:time
ethnic_group.people         noun         ethnie:fem ; groupe* ethnique*:masc
savings_account.money       noun         compte d'épargne:masc
savings_bank.bank           noun         caisse d'épargne:fem
heart_surgery.medical       noun         chirurgie* cardiaque*:fem:mass
media_coverage.press        noun         couverture* médiatique*:fem:mass
human_trafficking.crime     noun         traite des êtres humains:fem:mass
drug_trafficking.crime      noun         trafic de drogue:masc:mass ; trafic de stupéfiants:masc:mass
crown_prince.heir           noun         prince* héritier*:masc
pen_name.alias              noun         pseudonyme:masc cost=1.5/0 ; nom de plume:masc
pain_in_the_neck.nuisance   noun         casse-pieds:either
home_stretch.finish         noun         dernière* ligne* droite*:fem
tape_measure.tool           noun         mètre* ruban:masc
red_tape.bureaucracy        noun         bureaucratie:fem:mass ; paperasserie:fem:mass ; formalités administratives:fem:plural
red_tape.bureaucracy_2      noun         paperasserie:fem:mass ; bureaucratie:fem:mass ; lourdeur* administrative*:fem:plural
tape_measure.tool_2         noun         mètre ruban:masc
flow_chart.diagram          noun         organigramme:masc
intellectual_property.law   noun         propriété* intellectuelle*:fem:mass
debt_relief.finance         noun         allègement de la dette:masc:mass
tax_relief.break            noun         allègement* fiscal*:masc:mass:measure
bike_lane.track             noun         piste* cyclable*:fem
bus_lane.road               noun         couloir de bus:masc
roof_of_the_mouth.palate    noun         palais:masc cost=4/0
service_provider.firm       noun         prestataire de services:masc ; fournisseur de services:masc
internet_service_provider.provider noun         fournisseur d'accès à Internet:masc
art_gallery.art             noun         galerie d'art:fem
mental_illness.illness      noun         maladie* mentale*:fem
weapon_of_mass_destruction.arms noun         arme de destruction massive:fem
weapon_of_mass_destruction.arms_2 noun         arme de destruction massive:fem
hot_chocolate.drink         noun         chocolat* chaud*:masc:mass
dark_chocolate.food         noun         chocolat* noir*:masc:mass
chocolate_bar.food          noun         tablette de chocolat:fem ; barre* chocolatée*:fem
milk_chocolate.food         noun         chocolat au lait:masc:mass
soul_mate.partner           noun         âme* sœur*:fem
sheet_music.score           noun         partition:fem:mass
balance_sheet.accounts      noun         bilan:masc cost=2/0
football_pitch.ground       noun         terrain de football:masc
index_finger.body           noun         index:masc
world_championship.sport    noun         championnat du monde:masc
bad_breath.halitosis        noun         mauvaise* haleine*:fem:mass
deputy_prime_minister.official noun         vice-Premier ministre*:masc
brown_rice.food             noun         riz* complet*:masc:mass
early_retirement.work       noun         retraite* anticipée*:fem:mass ; préretraite:fem:mass
retirement_age.limit        noun         âge de la retraite:masc:time
retirement_home.care        noun         maison de retraite:fem
cable_car.vehicle           noun         téléphérique:masc
foster_family.care          noun         famille d'accueil:fem
foster_child.care           noun         enfant* placé*:masc
financial_year.period       noun         exercice:masc:time cost=1.5/0 ; exercice* financier*:masc:time
swear_word.curse            noun         gros* mot*:masc ; juron:masc
collective_agreement.labour noun         convention* collective*:fem
machine_translation.ai      noun         traduction* automatique*:fem:mass
id_card.document            noun         carte d'identité:fem
price_tag.label             noun         étiquette de prix:fem ; prix:masc cost=1.5/0
price_tag.cost              noun         prix:masc:measure cost=1.5/0 ; étiquette de prix:fem:measure
voluntary_work.unpaid       noun         bénévolat:masc:mass
committee_of_inquiry.body   noun         commission d'enquête:fem
golf_course.ground          noun         terrain de golf:masc ; parcours de golf:masc
golf_club.stick             noun         club de golf:masc
coal_mine.pit               noun         mine de charbon:fem
retail_price.money          noun         prix de détail:masc:measure ; prix de vente:masc:measure
drag_and_drop.software      noun         glisser-déposer:masc:mass
stem_cell.biology           noun         cellule* souche*:fem
secondary_school.institution noun         école* secondaire*:fem ; établissement* secondaire*:masc
secondary_school.education  noun         établissement* secondaire*:masc ; école* secondaire*:fem
plenary_session.meeting     noun         séance* plénière*:fem ; session* plénière*:fem
gross_domestic_product.economy noun         produit* intérieur* brut*:masc:measure
last_resort.option          noun         dernier* recours*:masc
world_heritage.culture      noun         patrimoine* mondial*:masc:mass
world_heritage_site.place   noun         site du patrimoine mondial:masc
cultural_heritage.legacy    noun         patrimoine* culturel*:masc:mass
rearview_mirror.car         noun         rétroviseur:masc
tourist_office.bureau       noun         office de tourisme:masc
chest_of_drawers.furniture  noun         commode:fem
chest_of_drawers.furniture_2 noun         commode:fem
clinical_trial.medicine     noun         essai* clinique*:masc
gas_mask.gear               noun         masque à gaz:masc
mass_grave.burial           noun         fosse* commune*:fem ; charnier:masc
breach_of_contract.law      noun         rupture de contrat:fem
breach_of_trust.law         noun         abus de confiance:masc
comic_book.album            noun         bande* dessinée*:fem
comic_strip.cartoon         noun         bande* dessinée*:fem
plain_text.format           noun         texte* brut*:masc:mass
sexual_assault.crime        noun         agression* sexuelle*:fem
pocket_knife.tool           noun         canif:masc
physical_therapy.care       noun         kinésithérapie:fem:mass
front_desk.reception        noun         réception:fem cost=2.5/0 ; accueil:masc
help_desk.support           noun         service d'assistance:masc
wire_transfer.bank          noun         virement:masc
data_mining.computing       noun         exploration de données:fem:mass
pay_slip.wages              noun         fiche de paie:fem ; bulletin de salaire:masc
critical_thinking.reasoning noun         esprit* critique*:masc:mass
concentration_camp.prison   noun         camp de concentration:masc
heat_pump.device            noun         pompe à chaleur:fem
closing_remarks.final       noun         remarque* finale*:fem:plural ; mot de la fin:masc:singular
closing_date.deadline       noun         date* limite*:fem:time ; date de clôture:fem:time
ski_lift.skiing             noun         remontée* mécanique*:fem
ski_resort.mountain         noun         station de ski:fem
table_tennis.sport          noun         tennis de table:masc:mass ; ping-pong:masc:mass
tennis_court.place          noun         court de tennis:masc
tennis_player.person        noun         joueur de tennis:male ; joueuse de tennis:female
running_water.tap           noun         eau* courante*:fem:mass
running_costs.money         noun         frais de fonctionnement:masc:plural:measure ; coût d'exploitation:masc:plural:measure
running_shoe.footwear       noun         chaussure de course:fem ; basket:fem
running_mate.politics       noun         colistier:male ; colistière:female
baby_formula.milk           noun         lait* infantile*:masc:mass
vegetable_garden.plot       noun         potager:masc
vegetable_oil.fat           noun         huile* végétale*:fem:mass
slave_trade.commerce        noun         traite des esclaves:fem
nervous_system.body         noun         système* nerveux*:masc
unfair_competition.practice noun         concurrence* déloyale*:fem:mass
interior_minister.person    noun         ministre de l'Intérieur:either
interior_design.decor       noun         décoration d'intérieur:fem:mass
crime_against_humanity.law  noun         crime contre l'humanité:masc
crime_against_humanity.law_2 noun         crime contre l'humanité:masc
summer_vacation.holiday     noun         vacances d'été:fem:plural:time ; grandes vacances:fem:plural:time ; grandes* vacances*:fem:plural:time
first_cousin.kin            noun         cousin* germain*:masc
square_kilometer.area       noun         kilomètre* carré*:masc:measure
spare_part.component        noun         pièce* détachée*:fem ; pièce de rechange:fem
spare_tire.spare            noun         roue de secours:fem
spare_time.leisure          noun         temps libre:masc:mass:time
spare_room.guest            noun         chambre d'amis:fem
search_warrant.police       noun         mandat de perquisition:masc
arrest_warrant.order        noun         mandat d'arrêt:masc
plastic_bag.bag             noun         sac en plastique:masc ; sac plastique:masc ; sac* plastique*:masc
plastic_surgery.operation   noun         chirurgie* esthétique*:fem:mass
flash_drive.device          noun         clé USB:fem
flash_flood.water           noun         crue* soudaine*:fem
breast_cancer.illness       noun         cancer du sein:masc:mass
breast_milk.food            noun         lait* maternel*:masc:mass
chicken_breast.meat         noun         blanc de poulet:masc
double_taxation.tax         noun         double* imposition*:fem:mass
statute_of_limitations.law  noun         prescription:fem
grace_period.delay          noun         délai de grâce:masc:time
plastic_wrap.film           noun         film* alimentaire*:masc:mass
highway_code.rules          noun         code de la route:masc
childhood_friend.person     noun         ami d'enfance:masc
early_childhood.period      noun         petite enfance:fem:mass:time
early_childhood.infancy     noun         petite* enfance*:fem:time
silent_film.cinema          noun         film* muet*:masc
right_angle.geometry        noun         angle* droit*:masc
ruling_class.elite          noun         classe* dirigeante*:fem
everyday_life.daily         noun         vie* quotidienne*:fem:mass ; vie de tous les jours:fem:mass ; quotidien:masc:mass
punch_line.joke             noun         chute:fem cost=4/0
ghost_town.place            noun         ville* fantôme*:fem
commander_in_chief.army     noun         commandant en chef:masc
commander_in_chief.leader   noun         commandant en chef:masc
acid_rain.pollution         noun         pluie* acide*:fem:plural
solar_system.space          noun         système* solaire*:masc
solar_power.energy          noun         énergie* solaire*:fem:mass
solar_panel.energy          noun         panneau* solaire*:masc
solar_energy.sun            noun         énergie* solaire*:fem:mass
master_bedroom.room         noun         chambre* principale*:fem
fashion_designer.person     noun         styliste:either ; créateur de mode:male ; créatrice de mode:female ; couturier:male ; couturière:female
side_dish.food              noun         accompagnement:masc
decision_making_process.politics noun         processus* décisionnel*:masc ; processus de décision:masc
residence_permit.document   noun         titre de séjour:masc ; permis de séjour:masc
hall_of_residence.students  noun         résidence* universitaire*:fem
residence_permit.paper      noun         permis de séjour:masc ; titre de séjour:masc
place_of_residence.home     noun         lieu de résidence:masc
safety_belt.device          noun         ceinture de sécurité:fem
seat_belt.safety            noun         ceinture de sécurité:fem
steam_engine.steam          noun         machine à vapeur:fem
freedom_fighter.rebel       noun         combattant de la liberté:masc
basketball_player.athlete   noun         basketteur:male ; basketteuse:female ; joueur de basket-ball:masc
desert_island.place         noun         île* déserte*:fem
mail_carrier.person         noun         facteur:male cost=4/0 ; factrice:female
aircraft_carrier.ship       noun         porte-avions:masc
air_carrier.airline         noun         transporteur* aérien*:masc
shell_company.front         noun         société-écran:fem:plural=sociétés-écrans
comfort_zone.habit          noun         zone de confort:fem
ground_beef.meat            noun         bœuf* haché*:masc:mass
profit_margin.finance       noun         marge* bénéficiaire*:fem:measure
margin_of_error.statistics  noun         marge d'erreur:fem
margin_of_error.statistics_2 noun         marge d'erreur:fem
applicant_country.candidate noun         pays* candidat*:masc
waste_disposal.rubbish      noun         élimination des déchets:fem:mass
new_arrival.person          noun         nouvel arrivant:masc:plural="nouveaux arrivants"
nail_polish.varnish         noun         vernis à ongles:masc:mass
sea_lion.mammal             noun         otarie:fem
common_thread.theme         noun         fil* conducteur*:masc
satellite_dish.aerial       noun         antenne* parabolique*:fem
slide_show.pictures         noun         diaporama:masc
privacy_policy.document     noun         politique de confidentialité:fem
training_course.class       noun         stage de formation:masc ; formation:fem
training_session.sport      noun         séance d'entraînement:fem ; session de formation:fem
training_course.class_2     noun         stage:masc ; cours de formation:masc
organ_donor.person          noun         donneur d'organes:masc
blood_donor.person          noun         donneur de sang:masc
tap_water.liquid            noun         eau du robinet:fem:mass
tap_dance.dance             noun         claquette:fem:plural
awards_ceremony.event       noun         cérémonie de remise des prix:fem
awards_ceremony.event_2     noun         remise des prix:fem
medicine_cabinet.cabinet    noun         armoire à pharmacie:fem
glass_ceiling.barrier       noun         plafond de verre:masc
capital_punishment.death    noun         peine* capitale*:fem:mass
higher_education.study      noun         enseignement* supérieur*:masc:mass
football_player.person      noun         footballeur:male ; footballeuse:female ; joueur de football:masc
remote_control.device       noun         télécommande:fem
remote_work.telework        noun         télétravail:masc:mass
rough_estimate.approximate  noun         estimation* approximative*:fem
rough_draft.text            noun         brouillon:masc
first_aid_kit.medical       noun         trousse de secours:fem
piece_of_clothing.garment   noun         vêtement:masc cost=5/0
mad_cow_disease.bse         noun         maladie de la vache folle:fem:mass
cash_cow.profit             noun         vache à lait:fem
joint_venture.business      noun         coentreprise:fem
venture_capital.finance     noun         capital-risque:masc:mass:measure
insurance_premium.fee       noun         prime d'assurance:fem:measure
short_circuit.fault         noun         court-circuit:masc:plural=courts-circuits
circuit_board.electronics   noun         circuit* imprimé*:masc
social_exclusion.poverty    noun         exclusion* sociale*:fem:mass
grand_piano.instrument      noun         piano à queue:masc
coffee_maker.machine        noun         cafetière:fem
decision_maker.leader       noun         décideur:masc
policy_maker.official       noun         décideur* politique*:masc ; responsable* politique*:either
horror_movie.film           noun         film d'horreur:masc
horror_film.cinema          noun         film d'horreur:masc
visual_arts.art             noun         art* visuel*:masc:plural
gold_medal.prize            noun         médaille d'or:fem
silver_medal.award          noun         médaille d'argent:fem
sand_castle.beach           noun         château de sable:masc
mother_tongue.language      noun         langue* maternelle*:fem
slip_of_the_tongue.error    noun         lapsus:masc
musical_instrument.music    noun         instrument de musique:masc
passion_fruit.fruit         noun         fruit de la passion:masc
surveillance_camera.device  noun         caméra de surveillance:fem
registration_fee.signup     noun         frais d'inscription:masc:plural:measure
registration_number.car     noun         numéro d'immatriculation:masc
registration_form.paper     noun         formulaire d'inscription:masc
emergency_exit.door         noun         sortie de secours:fem ; issue de secours:fem
exit_poll.survey            noun         sondage à la sortie des urnes:masc
grand_jury.law              noun         grand* jury*:masc
engagement_ring.jewel       noun         bague de fiançailles:fem
square_meter.area           noun         mètre* carré*:masc:measure
domain_name.web             noun         nom de domaine:masc
public_domain.rights        noun         domaine* public*:masc
safety_pin.fastener         noun         épingle à nourrice:fem
drawing_pin.tack            noun         punaise:fem
safety_pin.fastener_2       noun         épingle de sûreté:fem
lab_coat.garment            noun         blouse:fem
flower_pot.pot              noun         pot de fleurs:masc
coffee_pot.vessel           noun         cafetière:fem
worst_case_scenario.risk    noun         pire* scénario*:masc
programming_language.software noun         langage de programmation:masc
electronic_cigarette.vape   noun         cigarette* électronique*:fem
human_shield.war            noun         bouclier* humain*:masc
jet_engine.motor            noun         réacteur:masc
migrant_worker.person       noun         travailleur* migrant*:masc
sweet_potato.vegetable      noun         patate* douce*:fem
legal_entity.body           noun         personne* morale*:fem ; entité* juridique*:fem
weather_forecast.report     noun         prévision* météorologique*:fem:plural ; météo:fem
weather_forecast.report_2   noun         météo:fem
life_jacket.vest            noun         gilet de sauvetage:masc
dinner_jacket.garment       noun         smoking:masc
crystal_ball.magic          noun         boule de cristal:fem
holding_company.firm        noun         holding:fem
genetic_engineering.field   noun         génie* génétique*:masc:mass
inner_city.district         noun         quartier* défavorisé*:masc
inner_circle.confidants     noun         cercle* restreint*:masc ; entourage:masc
lucky_charm.talisman        noun         porte-bonheur:masc:plural=porte-bonheur
guardian_angel.protector    noun         ange* gardien*:masc
birth_certificate.document  noun         acte de naissance:masc
marriage_certificate.document noun         acte de mariage:masc
death_certificate.document  noun         acte de décès:masc ; certificat de décès:masc
gift_certificate.voucher    noun         chèque-cadeau:masc:measure:plural=chèques-cadeaux
graphic_design.field        noun         graphisme:masc:mass ; conception* graphique*:fem:mass
graphic_novel.book          noun         roman* graphique*:masc
graphic_designer.art        noun         graphiste:either
inflation_rate.prices       noun         taux d'inflation:masc
exhaust_pipe.car            noun         pot d'échappement:masc
pipe_dream.illusion         noun         chimère:fem
hip_hop.music               noun         hip-hop:masc:mass ; hip hop:masc:mass cost=0/1
company.troupe              noun         troupe de théâtre:fem
movie_theater.building      noun         cinéma:masc ; salle de cinéma:fem
territorial_waters.sea      noun         eau* territoriale*:fem:plural
paid_leave.holiday          noun         congé* payé*:masc:mass:time
paid_leave.holiday_2        noun         congé* payé*:masc:plural:time
criminal_offence.offence    noun         infraction* pénale*:fem
old_people.elderly          noun         personnes âgées:fem:plural
elderly_person.senior       noun         personne* âgée*:fem
test_tube.vessel            noun         éprouvette:fem ; tube à essai:masc
inner_tube.tyre             noun         chambre à air:fem
