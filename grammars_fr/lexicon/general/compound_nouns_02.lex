# Compound nouns by the frequency of their English headword, from rank 1501.
level_crossing.rail         noun         passage à niveau:masc
border_crossing.frontier    noun         poste-frontière:masc:plural=postes-frontières
naked_eye.sight             noun         œil* nu*:masc
snap_election.vote          noun         élection* anticipée*:fem
record_holder.champion      noun         détenteur du record:masc
deck_of_cards.pack          noun         jeu de cartes:masc
deck_chair.seat             noun         transat:masc ; chaise* longue*:fem
job_hunting.search          noun         recherche d'emploi:fem:mass
control_freak.person        noun         maniaque du contrôle:either
political_spectrum.range    noun         échiquier* politique*:masc
grass_roots.base            noun         base:fem:singular cost=4/0
washing_up_liquid.detergent noun         liquide vaisselle:masc:mass
gray_area.unclear           noun         zone* grise*:fem
mood_swing.change           noun         saute d'humeur:fem
bus_shelter.stop            noun         abribus:masc
tax_shelter.finance         noun         niche* fiscale*:fem:measure
fruit_juice.drink           noun         jus de fruits:masc:mass
apple_juice.drink           noun         jus de pomme:masc:mass
orange_juice.drink          noun         jus d'orange:masc:mass
fruit_juice.drink_2         noun         jus de fruit:masc:mass
public_transit.buses        noun         transports en commun:masc:plural
paper_clip.fastener         noun         trombone:masc
sphere_of_influence.power   noun         sphère d'influence:fem
terror_attack.terrorism     noun         attentat:masc
poverty_threshold.level     noun         seuil de pauvreté:masc
biological_clock.body       noun         horloge* biologique*:fem
lecture_hall.room           noun         amphithéâtre:masc
civil_servant.official      noun         fonctionnaire:either
entrance_exam.test          noun         examen d'entrée:masc
entrance_fee.price          noun         droit d'entrée:masc:measure
entrance_hall.lobby         noun         hall d'entrée:masc ; vestibule:masc
toilet_paper.product        noun         papier toilette:masc:mass ; papier hygiénique:masc:mass
toilet_bowl.fixture         noun         cuvette:fem
chamber_of_commerce.business noun         chambre de commerce:fem
chamber_of_commerce.body    noun         chambre de commerce:fem
fire_drill.exercise         noun         exercice d'évacuation:masc
science_fiction.genre       noun         science-fiction:fem:mass
active_ingredient.substance noun         principe* actif*:masc:mass
bow_tie.garment             noun         nœud papillon:masc
ticket_inspector.transport  noun         contrôleur:male ; contrôleuse:female
taxi_driver.person          noun         chauffeur de taxi:masc
wedding_reception.party     noun         réception de mariage:fem
reception_desk.hotel        noun         réception:fem cost=1.5/0
intensive_care.ward         noun         soins intensifs:masc:plural
intensive_care_unit.hospital noun         unité de soins intensifs:fem ; service de réanimation:masc
romantic_comedy.film        noun         comédie* romantique*:fem
air_raid.attack             noun         raid* aérien*:masc
queen_bee.insect            noun         reine des abeilles:fem
trash_can.bin               noun         poubelle:fem
trash_bag.sack              noun         sac-poubelle:masc:plural=sacs-poubelle
drug_dealer.person          noun         trafiquant de drogue:masc ; dealer:masc
electoral_roll.list         noun         liste* électorale*:fem
electoral_college.body      noun         collège* électoral*:masc
transitional_period.phase   noun         période de transition:fem:time ; période* transitoire*:fem:time
utility_bill.invoice        noun         facture d'électricité:fem:measure
mainstream_media.press      noun         média* traditionnel*:masc:plural
lung_cancer.illness         noun         cancer du poumon:masc:mass
starting_point.origin       noun         point de départ:masc
oil_painting.art            noun         peinture à l'huile:fem
funeral_home.parlour        noun         funérarium:masc
war_memorial.monument       noun         monument aux morts:masc
memorial_service.rite       noun         cérémonie* commémorative*:fem
yellow_fever.illness        noun         fièvre* jaune*:fem:mass
dual_citizenship.status     noun         double* nationalité*:fem:mass
postal_code.address         noun         code* postal*:masc
postal_service.mail         noun         service* postal*:masc ; poste:fem
postal_vote.ballot          noun         vote par correspondance:masc
brain_drain.emigration      noun         fuite des cerveaux:fem
quality_assurance.control   noun         assurance qualité:fem:mass
waiting_room.place          noun         salle d'attente:fem
waiting_list.list           noun         liste d'attente:fem
waiting_time.delay          noun         temps d'attente:masc:time ; délai d'attente:masc:time
stroke_of_luck.chance       noun         coup de chance:masc
stroke_of_luck.windfall     noun         coup de chance:masc
heat_stroke.illness         noun         coup de chaleur:masc:mass
suspension_bridge.structure noun         pont* suspendu*:masc
pit_stop.race               noun         arrêt au stand:masc
calendar_year.period        noun         année* civile*:fem:time
pregnancy_test.medical      noun         test de grossesse:masc
precious_stone.gem          noun         pierre* précieuse*:fem:mass
peer_review.process         noun         évaluation par les pairs:fem
peer_pressure.social        noun         pression* sociale*:fem:mass
fancy_dress.costume         noun         déguisement:masc:mass
missing_person.lost         noun         personne* disparue*:fem ; disparu:male ; disparue:female
missing_link.gap            noun         chaînon* manquant*:masc
wisdom_tooth.molar          noun         dent de sagesse:fem
coalition_government.politics noun         gouvernement de coalition:masc
legal_certainty.state       noun         sécurité* juridique*:fem:mass
unemployed_person.jobless   noun         chômeur:male ; chômeuse:female
greenhouse_effect.climate   noun         effet de serre:masc
greenhouse_gas.climate      noun         gaz à effet de serre:masc:mass
opening_hours.time          noun         heures d'ouverture:fem:plural:time ; horaires d'ouverture:masc:plural:time
opening_hours.time_2        noun         heure d'ouverture:fem:plural:time ; horaire d'ouverture:masc:plural:time
grand_opening.opening       noun         inauguration:fem cost=1.5/0
opening_ceremony.event      noun         cérémonie d'ouverture:fem
field_hockey.sport          noun         hockey sur gazon:masc:mass
ice_hockey.sport            noun         hockey sur glace:masc:mass
bus_terminal.station        noun         gare* routière*:fem
gas_pipeline.pipe           noun         gazoduc:masc
oil_pipeline.conduit        noun         oléoduc:masc
environment_variable.software noun         variable d'environnement:fem
private_equity.finance      noun         capital-investissement:masc:mass:measure
umbrella_organization.federation noun         organisation* faîtière*:fem
forest_ranger.ranger        noun         garde* forestier*:masc
rough_patch.trouble         noun         mauvaise* passe*:fem:time
letter_of_intent.document   noun         lettre d'intention:fem
overseas_territory.region   noun         territoire d'outre-mer:masc
conventional_wisdom.belief  noun         idée* reçue*:fem:plural
lieutenant_colonel.officer  noun         lieutenant-colonel:masc:plural=lieutenants-colonels
place_of_worship.church     noun         lieu de culte:masc
sovereign_debt.finance      noun         dette* souveraine*:fem:mass:measure
sales_rep.seller            noun         commercial:male ; commerciale:female cost=2.5/0
toxic_waste.pollution       noun         déchet* toxique*:masc:plural
zero_tolerance.policy       noun         tolérance zéro:fem:mass
tattoo_artist.person        noun         tatoueur:male ; tatoueuse:female
flip_side.downside          noun         revers:masc
smash_hit.success           noun         énorme* succès*:masc
married_couple.pair         noun         couple* marié*:masc
married_life.wedlock        noun         vie* conjugale*:fem:mass
apple_pie.dessert           noun         tarte aux pommes:fem
pie_chart.graph             noun         diagramme* circulaire*:masc ; camembert:masc
rugby_player.athlete        noun         rugbyman:masc ; joueur de rugby:masc
hall_of_fame.honour         noun         panthéon:masc ; temple de la renommée:canadian:masc
hall_of_fame.honour_2       noun         panthéon:masc ; temple de la renommée:masc
green_bean.food             noun         haricot* vert*:masc
coffee_bean.seed            noun         grain de café:masc
broad_bean.vegetable        noun         fève:fem
string_bean.vegetable       noun         haricot* vert*:masc
user_manual.guide           noun         manuel d'utilisation:masc ; mode d'emploi:masc
unit_of_measurement.standard noun         unité de mesure:fem:measure
traffic_jam.congestion      noun         embouteillage:masc ; bouchon:masc
paper_jam.printer           noun         bourrage papier:masc
loan_shark.lender           noun         usurier:masc
black_sheep.outcast         noun         brebis* galeuse*:fem ; mouton* noir*:masc
copyright_infringement.piracy noun         contrefaçon:fem:mass ; violation du droit d'auteur:fem:mass
spider_web.silk             noun         toile d'araignée:fem
security_flaw.software      noun         faille de sécurité:fem
water_shortage.lack         noun         pénurie d'eau:fem
artificial_intelligence.computing noun         intelligence* artificielle*:fem:mass
hunger_strike.protest       noun         grève de la faim:fem
beast_of_burden.animal      noun         bête de somme:fem
beast_of_burden.animal_2    noun         bête de somme:fem
cruise_ship.vessel          noun         navire de croisière:masc ; paquebot:masc
cruise_missile.weapon       noun         missile de croisière:masc
cruise_control.car          noun         régulateur de vitesse:masc:mass
riot_police.force           noun         police antiémeute:fem:singular
cave_painting.art           noun         peinture* rupestre*:fem
virtual_reality.technology  noun         réalité* virtuelle*:fem:mass
virtual_machine.computing   noun         machine* virtuelle*:fem
makeup_artist.person        noun         maquilleur:male ; maquilleuse:female
mineral_water.drink         noun         eau* minérale*:fem:mass
bar_of_soap.soap            noun         savonnette:fem
cd_player.device            noun         lecteur de CD:masc
hand_brake.car              noun         frein à main:masc
menu_bar.interface          noun         barre de menus:fem
drop_down_menu.interface    noun         menu* déroulant*:masc
cluster_bomb.weapon         noun         bombe à sous-munitions:fem
fitness_center.gym          noun         salle de sport:fem ; centre de remise en forme:masc
freight_train.vehicle       noun         train de marchandises:masc
leading_role.part           noun         rôle* principal*:masc ; rôle de premier plan:masc ; premier* rôle*:masc
loved_one.kin               noun         proche:masc ; être* cher*:masc
reported_speech.grammar     noun         discours* indirect*:masc:mass
population_density.ratio    noun         densité de population:fem:mass
piece_of_furniture.item     noun         meuble:masc
radiation_therapy.treatment noun         radiothérapie:fem:mass
sense_of_belonging.membership noun         sentiment d'appartenance:masc
default_value.software      noun         valeur par défaut:fem
primary_school.institution  noun         école* primaire*:fem ; école* élémentaire*:fem
assault_rifle.weapon        noun         fusil d'assaut:masc
garage_sale.market          noun         vide-grenier:masc
cotton_candy.sweet          noun         barbe à papa:fem:mass
candy_bar.sweet             noun         barre* chocolatée*:fem
jump_rope.toy               noun         corde à sauter:fem
treasure_hunt.game          noun         chasse au trésor:fem
mechanical_engineering.field noun         génie* mécanique*:masc:mass
detective_story.tale        noun         roman* policier*:masc
private_detective.person    noun         détective* privé*:masc
detective_novel.book        noun         roman* policier*:masc ; polar:masc
scrap_metal.junk            noun         ferraille:fem:mass
sexual_orientation.identity noun         orientation* sexuelle*:fem:mass
cigarette_butt.stub         noun         mégot:masc
media_outlet.press          noun         média:masc cost=1.5/0 ; organe de presse:masc
panic_attack.illness        noun         crise de panique:fem ; crise d'angoisse:fem
shoulder_blade.bone         noun         omoplate:fem
dairy_product.food          noun         produit* laitier*:masc
romance_novel.book          noun         roman d'amour:masc
slot_machine.game           noun         machine à sous:fem
death_toll.count            noun         bilan:masc cost=4/0 ; nombre de morts:masc
toll_road.road              noun         route à péage:fem
ballot_box.vote             noun         urne:fem
spark_plug.engine           noun         bougie d'allumage:fem
grand_slam.sport            noun         grand* chelem*:masc
ethics_committee.body       noun         comité d'éthique:masc
bay_leaf.herb               noun         feuille de laurier:fem
olive_oil.food              noun         huile d'olive:fem:mass
olive_tree.tree             noun         olivier:masc
public_procurement.contracts noun         marchés publics:masc:plural
public_procurement.contracts_2 noun         marché* public*:masc:plural
nursing_home.care           noun         maison de retraite:fem
red_carpet.welcome          noun         tapis* rouge*:masc
drug_addiction.illness      noun         toxicomanie:fem:mass
high_heel.shoe              noun         talon* haut*:masc
conspiracy_theory.plot      noun         théorie du complot:fem
oil_spill.pollution         noun         marée* noire*:fem
guinea_pig.rodent           noun         cobaye:masc ; cochon d'Inde:masc
palm_oil.oil                noun         huile de palme:fem:mass
double_bass.instrument      noun         contrebasse:fem
bass_player.musician        noun         bassiste:either
hardware_store.shop         noun         quincaillerie:fem
guilty_conscience.remorse   noun         mauvaise* conscience*:fem
bell_pepper.vegetable       noun         poivron:masc
homeless_person.person      noun         sans-abri:either:plural=sans-abri
fossil_fuel.energy          noun         combustible* fossile*:masc:mass ; énergie* fossile*:fem:mass
leap_year.year              noun         année* bissextile*:fem:time
pencil_case.holder          noun         trousse:fem
air_traffic_controller.aviation noun         contrôleur* aérien*:masc ; aiguilleur du ciel:masc
machine_learning.field      noun         apprentissage* automatique*:masc:mass
distance_learning.education noun         enseignement à distance:masc:mass
learning_curve.progress     noun         courbe d'apprentissage:fem
standing_committee.body     noun         comité* permanent*:masc ; commission* permanente*:fem
older_brother.kin           noun         frère* aîné*:masc ; grand* frère*:masc
explosive_device.bomb       noun         engin* explosif*:masc
immune_system.body          noun         système* immunitaire*:masc
speaking_time.parliament    noun         temps de parole:masc:mass:time
cargo_ship.vessel           noun         cargo:masc
power_grid.network          noun         réseau* électrique*:masc
shooting_star.meteor        noun         étoile* filante*:fem
shooting_range.shooting     noun         stand de tir:masc ; champ de tir:masc
launch_pad.rocket           noun         rampe de lancement:fem ; pas de tir:masc
mouse_pad.computer          noun         tapis de souris:masc
blank_check.freedom         noun         chèque en blanc:masc
nervous_breakdown.collapse  noun         dépression* nerveuse*:fem
speed_bump.road             noun         ralentisseur:masc ; dos-d'âne:masc:plural=dos-d'âne
driving_school.institution  noun         auto-école:fem
driving_force.cause         noun         moteur:masc ; force* motrice*:fem
drunk_driving.offense       noun         conduite en état d'ivresse:fem:mass ; alcool au volant:masc:mass
driving_test.exam           noun         examen du permis de conduire:masc
driving_lesson.class        noun         leçon de conduite:fem
driving_licence.permit      noun         permis de conduire:masc
driving_force.motor         noun         force* motrice*:fem
family_planning.birth       noun         planning* familial*:masc:mass ; planification* familiale*:fem:mass
town_planning.field         noun         urbanisme:masc:mass
urban_planning.field        noun         urbanisme:masc:mass
central_heating.system      noun         chauffage* central*:masc:mass
killer_whale.orca           noun         orque:fem
con_artist.swindler         noun         escroc:masc
taste_bud.tongue            noun         papille:fem
police_custody.detention    noun         garde à vue:fem:mass
goat_cheese.dairy           noun         fromage de chèvre:masc:mass
filling_station.fuel        noun         station-service:fem:plural=stations-service
cherry_tree.tree            noun         cerisier:masc
paper_towel.product         noun         essuie-tout:masc:plural=essuie-tout ; serviette en papier:fem
tea_towel.cloth             noun         torchon:masc
fishing_rod.tool            noun         canne à pêche:fem
lightning_rod.device        noun         paratonnerre:masc
passive_smoking.exposure    noun         tabagisme* passif*:masc:mass
integral_part.component     noun         partie* intégrante*:fem
fitting_room.place          noun         cabine d'essayage:fem
lifelong_learning.education noun         apprentissage tout au long de la vie:masc:mass ; formation* continue*:fem:mass
outer_space.cosmos          noun         espace:masc:mass cost=4/0
rubber_band.elastic         noun         élastique:masc
fruit_salad.dish            noun         salade de fruits:fem
salad_bowl.dish             noun         saladier:masc
witch_hunt.persecution      noun         chasse aux sorcières:fem
backup_copy.backup          noun         copie de sauvegarde:fem
lightning_bolt.flash        noun         éclair:masc
best_seller.book            noun         best-seller:masc
step_backwards.regress      noun         pas en arrière:masc ; recul:masc
sweet_corn.vegetable        noun         maïs* doux*:masc:mass
adverse_effect.harm         noun         effet* indésirable*:masc ; effet* néfaste*:masc
serial_number.identifier    noun         numéro de série:masc
serial_killer.murderer      noun         tueur en série:masc
jet_lag.fatigue             noun         décalage* horaire*:masc:mass
lesser_evil.choice          noun         moindre* mal*:masc
log_cabin.house             noun         cabane en rondins:fem
cabin_crew.staff            noun         personnel de cabine:masc
street_lamp.light           noun         réverbère:masc ; lampadaire:masc
dirt_road.track             noun         chemin de terre:masc
walking_stick.cane          noun         canne:fem
lemon_juice.juice           noun         jus de citron:masc:mass
sense_of_humor.wit          noun         sens de l'humour:masc:mass
bronze_medal.award          noun         médaille de bronze:fem
birth_defect.medicine       noun         malformation* congénitale*:fem
rule_of_thumb.guide         noun         règle* empirique*:fem
job_seeker.person           noun         demandeur d'emploi:masc
asylum_seeker.person        noun         demandeur d'asile:masc
eating_disorder.illness     noun         trouble* alimentaire*:masc
eating_habits.diet          noun         habitudes alimentaires:fem:plural
ski_slope.run               noun         piste de ski:fem
user_interface.software     noun         interface utilisateur:fem
bird_flu.illness            noun         grippe* aviaire*:fem:mass
identity_theft.fraud        noun         usurpation d'identité:fem:mass
pound_sterling.currency     noun         livre sterling:fem:measure
dry_cleaner.shop            noun         pressing:masc ; teinturerie:fem
vacuum_cleaner.appliance    noun         aspirateur:masc
grocery_store.food          noun         épicerie:fem
garbage_bag.bin             noun         sac-poubelle:masc:plural=sacs-poubelle
garbage_can.bin             noun         poubelle:fem
guilty_plea.court           noun         plaidoyer de culpabilité:masc
oil_rig.drilling            noun         plateforme* pétrolière*:fem
vocational_training.education noun         formation* professionnelle*:fem:mass
sexual_harassment.offence   noun         harcèlement* sexuel*:masc:mass
high_tide.sea               noun         marée* haute*:fem
low_tide.sea                noun         marée* basse*:fem
cosmetic_surgery.operation  noun         chirurgie* esthétique*:fem:mass
curriculum_vitae.cv         noun         curriculum vitae:masc:plural="curriculum vitae"
forced_labor.slavery        noun         travail* forcé*:masc:mass
medicinal_product.drug      noun         médicament:masc:mass cost=4/0
recording_studio.music      noun         studio d'enregistrement:masc
roast_beef.meat             noun         rosbif:masc:mass
dressing_room.room          noun         loge:fem ; vestiaire:masc
dressing_room.room_2        noun         vestiaire:masc ; loge:fem
public_offering.shares      noun         offre* publique*:fem
carbon_dioxide.gas          noun         dioxyde de carbone:masc:mass ; gaz* carbonique*:masc:mass
fig_tree.tree               noun         figuier:masc
casting_vote.vote           noun         voix* prépondérante*:fem
repeat_offender.criminal    noun         récidiviste:either
sex_offender.criminal       noun         délinquant* sexuel*:masc
breeding_ground.source      noun         terreau:masc ; vivier:masc
foul_play.crime             noun         acte* criminel*:masc:mass
sore_throat.pain            noun         mal de gorge:masc
fairy_tale.story            noun         conte de fées:masc
metropolitan_area.city      noun         agglomération:fem ; zone* urbaine*:fem ; aire* urbaine*:fem ; aire* métropolitaine*:fem
past_tense.grammar          noun         passé:masc cost=4/0
round_of_applause.clap      noun         salve d'applaudissements:fem
contact_lens.optics         noun         lentille de contact:fem
shelf_life.duration         noun         durée de conservation:fem:time
helping_hand.help           noun         coup de main:masc ; coup de pouce:masc
fur_coat.garment            noun         manteau de fourrure:masc
phone_booth.place           noun         cabine* téléphonique*:fem
polling_booth.vote          noun         isoloir:masc
tree_trunk.wood             noun         tronc d'arbre:masc
pair_of_jeans.garment       noun         jean:masc
customs_clearance.border    noun         dédouanement:masc:mass
subway_station.metro        noun         station de métro:fem
suicide_bomber.attacker     noun         kamikaze:either
belly_button.navel          noun         nombril:masc
winning_streak.run          noun         série de victoires:fem
atomic_bomb.weapon          noun         bombe* atomique*:fem
cottage_cheese.food         noun         fromage* blanc*:masc:mass
changing_room.room          noun         vestiaire:masc
hot_air_balloon.balloon     noun         montgolfière:fem
golf_cart.vehicle           noun         voiturette de golf:fem
crude_oil.petroleum         noun         pétrole* brut*:masc:mass
stimulus_package.economy    noun         plan de relance:masc
leg_of_lamb.meat            noun         gigot:masc ; gigot d'agneau:masc
operating_system.software   noun         système d'exploitation:masc
operating_room.place        noun         salle d'opération:fem ; bloc* opératoire*:masc
operating_costs.money       noun         frais de fonctionnement:masc:plural:measure ; coût d'exploitation:masc:plural:measure
operating_theatre.hospital  noun         salle d'opération:fem ; bloc* opératoire*:masc
filing_cabinet.furniture    noun         classeur:masc
pen_pal.friend              noun         correspondant:male cost=4/0 ; correspondante:female
easter_egg.feast            noun         œuf de Pâques:masc
breaking_news.report        noun         information de dernière minute:fem:mass
breaking_news.news          noun         dernière* nouvelle*:fem:plural
breaking_point.limit        noun         point de rupture:masc
gut_feeling.intuition       noun         intuition:fem ; pressentiment:masc
nuclear_fusion.physics      noun         fusion* nucléaire*:fem:mass
extension_cord.cable        noun         rallonge:fem
vocal_cord.organ            noun         corde* vocale*:fem
scroll_bar.widget           noun         barre de défilement:fem
petty_crime.offences        noun         petite* délinquance*:fem:mass
general_practitioner.doctor noun         médecin* généraliste*:masc ; généraliste:either
facial_recognition.ai       noun         reconnaissance* faciale*:fem:mass
bird_of_prey.raptor         noun         rapace:masc ; oiseau de proie:masc
peanut_butter.spread        noun         beurre de cacahuète:masc:mass
disk_space.storage          noun         espace disque:masc:mass
hard_disk.storage           noun         disque* dur*:masc
disk_drive.device           noun         lecteur de disque:masc
optical_fiber.cable         noun         fibre* optique*:fem:mass
optical_illusion.trick      noun         illusion d'optique:fem
word_processor.software     noun         traitement de texte:masc
food_processor.appliance    noun         robot* ménager*:masc
junk_food.meal              noun         malbouffe:fem:mass
junk_mail.spam              noun         courrier* indésirable*:masc:mass
hedge_fund.money            noun         fonds* spéculatif*:masc:measure
drinking_water.liquid       noun         eau* potable*:fem:mass
public_spending.money       noun         dépenses publiques:fem:plural:measure
supporting_role.acting      noun         second* rôle*:masc
turning_point.change        noun         tournant:masc
compact_disc.cd             noun         disque* compact*:masc
quantum_mechanics.physics   noun         mécanique* quantique*:fem:mass
dating_site.web             noun         site de rencontre:masc
street_vendor.seller        noun         vendeur* ambulant*:masc
speech_therapist.care       noun         orthophoniste:either
vicious_cycle.trap          noun         cercle* vicieux*:masc
vicious_circle.loop         noun         cercle* vicieux*:masc
roller_skate.skate          noun         patin à roulettes:masc
occupational_therapy.care   noun         ergothérapie:fem:mass
square_bracket.mark         noun         crochet:masc cost=0.5/0
younger_brother.kin         noun         frère* cadet*:masc ; petit* frère*:masc
yoga_mat.mat                noun         tapis de yoga:masc
thermal_spring.water        noun         source* thermale*:fem
martial_law.rule            noun         loi* martiale*:fem:mass
martial_art.sport           noun         art* martial*:masc
relay_race.sport            noun         course de relais:fem
cloud_computing.service     noun         informatique en nuage:fem:mass ; cloud:masc:mass
endangered_species.threatened noun         espèce* menacée*:fem
shopping_list.note          noun         liste de courses:fem
shopping_center.mall        noun         centre* commercial*:masc
shopping_cart.trolley       noun         chariot:masc ; panier:masc
shopping_cart.online        noun         panier:masc ; caddie:masc
brass_band.music            noun         fanfare:fem
rib_cage.chest              noun         cage* thoracique*:fem
bubble_gum.sweet            noun         chewing-gum:masc:mass
maternity_leave.absence     noun         congé de maternité:masc:mass:time
maternity_ward.hospital     noun         maternité:fem
christmas_carol.song        noun         chant de Noël:masc
drug_addict.person          noun         toxicomane:either
root_directory.software     noun         répertoire racine:masc
pedestrian_crossing.street  noun         passage pour piétons:masc ; passage piéton:masc
pedestrian_crossing.road    noun         passage* piéton*:masc
greeting_card.wishes        noun         carte de vœux:fem
rogue_state.country         noun         État* voyou*:masc
station_wagon.car           noun         break:masc
publicity_stunt.trick       noun         coup de pub:masc
developing_country.nation   noun         pays en développement:masc ; pays en voie de développement:masc
power_surge.electric        noun         surtension:fem
antique_dealer.trader       noun         antiquaire:either
own_initiative_report.text  noun         rapport d'initiative:masc
german_shepherd.dog         noun         berger* allemand*:masc
pole_vault.sport            noun         saut à la perche:masc:mass
herb_tea.drink              noun         tisane:fem
attention_span.capacity     noun         capacité d'attention:fem:mass
life_span.duration          noun         durée de vie:fem:time
changing_room.place         noun         vestiaire:masc
herd_immunity.health        noun         immunité* collective*:fem:mass
metric_ton.weight           noun         tonne:fem:measure
domestic_appliance.appliance noun         appareil* ménager*:masc
household_appliance.device  noun         appareil* ménager*:masc
extended_family.relatives   noun         famille* élargie*:fem
mixed_feelings.state        noun         sentiments mitigés:masc:plural
mixed_feelings.ambivalence  noun         sentiment* mitigé*:masc:plural
hay_fever.allergy           noun         rhume des foins:masc:mass
lion_cub.young              noun         lionceau:masc
lump_sum.payment            noun         somme* forfaitaire*:fem:measure ; forfait:masc:measure
fountain_pen.writing        noun         stylo plume:masc
fountain_pen.pen            noun         stylo-plume:masc:plural=stylos-plumes
contempt_of_court.offence   noun         outrage au tribunal:masc:mass
national_anthem.song        noun         hymne* national*:masc
maid_of_honor.wedding       noun         demoiselle d'honneur:fem
elected_official.person     noun         élu:male ; élue:female
tow_truck.vehicle           noun         dépanneuse:fem
petrol_station.fuel         noun         station-service:fem:plural=stations-service
motion_of_censure.parliament noun         motion de censure:fem
ice_cube.cube               noun         glaçon:masc
sugar_cube.lump             noun         morceau de sucre:masc
patron_saint.protector      noun         saint* patron*:masc
light_bulb.lamp             noun         ampoule:fem
parental_leave.absence      noun         congé* parental*:masc:mass:time
voting_right.right          noun         droit de vote:masc
sour_cream.dairy            noun         crème* aigre*:fem:mass
space_shuttle.vehicle       noun         navette* spatiale*:fem
laughing_stock.butt         noun         risée:fem
web_browser.program         noun         navigateur web:masc
sugar_cane.plant            noun         canne à sucre:fem:mass
goose_bumps.skin            noun         chair de poule:fem:singular
takeover_bid.finance        noun         offre* publique* d'achat:fem ; OPA:fem:plural=OPA
mosquito_net.insect         noun         moustiquaire:fem
memorandum_of_understanding.agreement noun         protocole d'accord:masc
tuition_fees.school         noun         frais de scolarité:masc:plural:measure
oil_tanker.ship             noun         pétrolier:masc
hand_luggage.bags           noun         bagage à main:masc:mass
tooth_decay.caries          noun         carie:fem:mass
ballet_dancer.performer     noun         danseur* classique*:masc
stomach_ache.pain           noun         mal de ventre:masc
blind_alley.dead_end        noun         impasse:fem
departure_lounge.airport    noun         salle d'embarquement:fem
nursery_school.institution  noun         école* maternelle*:fem
mug_shot.photo              noun         photo d'identité judiciaire:fem
recycle_bin.computer        noun         corbeille:fem
post_code.number            noun         code* postal*:masc
armed_forces.army           noun         forces armées:fem:plural
armed_robbery.crime         noun         vol à main armée:masc
armed_forces.military       noun         force* armée*:fem:plural
energy_saving.economy       noun         économie d'énergie:fem
rainy_season.period         noun         saison des pluies:fem:time
polar_bear.animal           noun         ours* polaire*:masc ; ours* blanc*:masc
silver_lining.hope          noun         bon* côté*:masc
stud_farm.horses            noun         haras:masc
bottle_opener.tool          noun         décapsuleur:masc
can_opener.tool             noun         ouvre-boîte:masc
room_for_manoeuvre.leeway   noun         marge de manœuvre:fem:mass
traffic_cone.marker         noun         cône de signalisation:masc
pine_cone.seed              noun         pomme de pin:fem
false_teeth.denture         noun         dentier:masc:singular
buffer_zone.area            noun         zone tampon:fem
air_conditioning.system     noun         climatisation:fem:mass
emergency_landing.aviation  noun         atterrissage d'urgence:masc
landing_gear.plane          noun         train d'atterrissage:masc
performing_arts.arts        noun         arts du spectacle:masc:plural
sleeping_bag.gear           noun         sac de couchage:masc
sleeping_pill.drug          noun         somnifère:masc:mass
baking_powder.leaven        noun         levure* chimique*:fem:mass
baking_soda.powder          noun         bicarbonate de soude:masc:mass
baking_sheet.tray           noun         plaque de cuisson:fem
frequent_flyer.traveler     noun         grand* voyageur*:masc
coral_reef.sea              noun         récif* corallien*:masc
lime_tree.tree              noun         tilleul:masc
heavy_smoker.smoker         noun         gros* fumeur*:masc
hot_tub.bath                noun         jacuzzi:masc
excess_baggage.travel       noun         excédent de bagages:masc:mass
baggage_claim.airport       noun         retrait des bagages:masc
coconut_milk.food           noun         lait de coco:masc:mass
bald_eagle.bird             noun         pygargue à tête blanche:masc
hair_salon.shop             noun         salon de coiffure:masc
beauty_salon.shop           noun         institut de beauté:masc
trench_coat.garment         noun         trench:masc
motion_sickness.nausea      noun         mal des transports:masc:mass
credit_crunch.finance       noun         resserrement du crédit:masc
special_envoy.person        noun         envoyé* spécial*:male ; envoyée* spéciale*:female
vacant_lot.land             noun         terrain* vague*:masc
hidden_agenda.motive        noun         intention* cachée*:fem ; arrière-pensée:fem
nursery_rhyme.song          noun         comptine:fem
polo_shirt.garment          noun         polo:masc
lone_wolf.loner             noun         loup* solitaire*:masc
teddy_bear.toy              noun         ours en peluche:masc ; nounours:masc
smoke_detector.alarm        noun         détecteur de fumée:masc
metal_detector.device       noun         détecteur de métaux:masc
maiden_name.label           noun         nom de jeune fille:masc
maiden_voyage.trip          noun         voyage* inaugural*:masc
wind_turbine.machine        noun         éolienne:fem
registered_letter.post      noun         lettre* recommandée*:fem
registered_trademark.trademark noun         marque* déposée*:fem
bone_of_contention.dispute  noun         pomme de discorde:fem
beach_volleyball.sport      noun         beach-volley:masc:mass
dressing_gown.garment       noun         robe de chambre:fem ; peignoir:masc
collective_bargaining.labour noun         négociation* collective*:fem:mass
organized_crime.mafia       noun         crime* organisé*:masc:mass ; criminalité* organisée*:fem:mass
carbon_footprint.impact     noun         empreinte carbone:fem:mass
horse_riding.sport          noun         équitation:fem:mass
microwave_oven.appliance    noun         four à micro-ondes:masc
downward_trend.fall         noun         tendance à la baisse:fem
horse_racing.sport          noun         course* hippique*:fem:plural
spinal_column.spine         noun         colonne* vertébrale*:fem
spinal_cord.body            noun         moelle* épinière*:fem
rag_doll.toy                noun         poupée de chiffon:fem
flight_attendant.crew       noun         agent de bord:masc ; hôtesse de l'air:fem ; steward:masc
bulletin_board.display      noun         tableau d'affichage:masc
fatty_acid.compound         noun         acide* gras:masc:mass
cardiac_arrest.heart        noun         arrêt* cardiaque*:masc
dress_rehearsal.theatre     noun         répétition* générale*:fem
gas_stove.cooker            noun         cuisinière à gaz:fem
rite_of_passage.ritual      noun         rite de passage:masc
parking_lot.place           noun         parking:masc ; parc de stationnement:masc
parking_space.place         noun         place de parking:fem ; place de stationnement:fem
parking_spot.car            noun         place de parking:fem
parking_ticket.fine         noun         contravention:fem:measure ; PV:masc:measure:plural=PV
parking_meter.device        noun         parcmètre:masc
rolling_pin.kitchen         noun         rouleau à pâtisserie:masc
life_expectancy.age         noun         espérance de vie:fem:mass
tape_recorder.device        noun         magnétophone:masc
data_processing.act         noun         traitement des données:masc:mass
qualified_majority.vote     noun         majorité* qualifiée*:fem
ozone_layer.sky             noun         couche d'ozone:fem:mass
slick.oil                   noun         marée* noire*:fem:mass ; nappe de pétrole:fem:mass
roller_coaster.ride         noun         montagne* russe*:fem:plural
circuit_breaker.switch      noun         disjoncteur:masc
glove_compartment.car       noun         boîte à gants:fem
tax_evasion.crime           noun         fraude* fiscale*:fem:mass ; évasion* fiscale*:fem:mass
room_for_maneuver.leeway    noun         marge de manœuvre:fem:mass
gas_pedal.pedal             noun         accélérateur:masc
swimming_pool.pool          noun         piscine:fem
swimming_trunks.garment     noun         maillot de bain:masc:singular
swimming_costume.garment    noun         maillot de bain:masc
water_heater.device         noun         chauffe-eau:masc:plural=chauffe-eau
attempted_murder.crime      noun         tentative de meurtre:fem
upward_trend.rise           noun         tendance à la hausse:fem
quotation_mark.punctuation  noun         guillemet:masc cost=0.5/0
cubic_meter.volume          noun         mètre* cube*:masc:measure
amusement_park.place        noun         parc d'attractions:masc
stainless_steel.metal       noun         acier* inoxydable*:masc:mass
direct_debit.payment        noun         prélèvement* automatique*:masc:measure
debit_card.bank             noun         carte de débit:fem
cleaning_lady.worker        noun         femme de ménage:fem
dry_cleaning.laundry        noun         nettoyage à sec:masc:mass
soap_opera.serial           noun         feuilleton:masc
wine_cellar.shop            noun         cave à vin:fem
common_denominator.factor   noun         dénominateur* commun*:masc
assumed_name.false          noun         nom d'emprunt:masc
proper_noun.grammar         noun         nom* propre*:masc
tidal_wave.sea              noun         raz-de-marée:masc:plural=raz-de-marée
publishing_house.firm       noun         maison d'édition:fem
dietary_supplement.pill     noun         complément* alimentaire*:masc
focal_point.centre          noun         point* central*:masc ; point* focal*:masc
trojan_horse.ruse           noun         cheval de Troie:masc
corporal_punishment.beating noun         châtiment* corporel*:masc:plural
amino_acid.molecule         noun         acide* aminé*:masc:mass
chimney_sweep.person        noun         ramoneur:masc
guerrilla.warfare           noun         guérilla:fem:mass
tug_of_war.struggle         noun         bras de fer:masc ; tir à la corde:masc
sponge_cake.food            noun         génoise:fem
blast_furnace.steel         noun         haut* fourneau*:masc
cardboard_box.container     noun         carton:masc ; boîte en carton:fem
defending_champion.champion noun         champion en titre:male ; championne en titre:female
hiding_place.refuge         noun         cachette:fem
suspended_sentence.penalty  noun         peine avec sursis:fem
foot_and_mouth_disease.illness noun         fièvre* aphteuse*:fem:mass
arranged_marriage.union     noun         mariage* arrangé*:masc
packed_lunch.meal           noun         panier-repas:masc:plural=paniers-repas
hair_dryer.machine          noun         sèche-cheveux:masc
classified_ad.small         noun         petite* annonce*:fem
firing_squad.execution      noun         peloton d'exécution:masc
finishing_touch.detail      noun         touche* finale*:fem
socket.eye                  noun         orbite:fem cost=4/0
printing_press.machine      noun         presse à imprimer:fem ; imprimerie:fem
air_conditioner.device      noun         climatiseur:masc
pastry_chef.cook            noun         pâtissier:male ; pâtissière:female
puff_pastry.dough           noun         pâte* feuilletée*:fem:mass
disabled_person.handicap    noun         personne* handicapée*:fem
integrated_circuit.electronics noun         circuit* intégré*:masc
tip_of_the_iceberg.idiom    noun         partie* émergée* de l'iceberg:fem
universal_suffrage.vote     noun         suffrage* universel*:masc:mass
magic_wand.stick            noun         baguette* magique*:fem
scarlet_fever.illness       noun         scarlatine:fem:mass
standard_deviation.statistics noun         écart* type*:masc
flea_market.sale            noun         marché aux puces:masc
marital_status.family       noun         situation de famille:fem ; état* civil*:masc
spiral_staircase.stairs     noun         escalier en colimaçon:masc
sugar_beet.plant            noun         betterave* sucrière*:fem
boomer.person               noun         baby-boomer:masc
seaside_resort.coast        noun         station* balnéaire*:fem
brussels_sprout.vegetable   noun         chou de Bruxelles:masc:plural="choux de Bruxelles"
skim_milk.food              noun         lait* écrémé*:masc:mass
ripple_effect.spread        noun         effet d'entraînement:masc ; répercussion:fem:plural
bowler.hat                  noun         chapeau* melon:masc
elastic.band                noun         élastique:masc
sexual_intercourse.act      noun         rapport* sexuel*:masc:plural
herbal_tea.infusion         noun         tisane:fem
youth_hostel.lodging        noun         auberge de jeunesse:fem
fish_farming.industry       noun         pisciculture:fem:mass
organic_farming.method      noun         agriculture* biologique*:fem:mass
conscientious_objection.refusal noun         objection de conscience:fem:mass
fortune_teller.seer         noun         voyant:male ; voyante:female
screen_saver.software       noun         économiseur d'écran:masc
emerging_market.economy     noun         marché* émergent*:masc
bone_marrow.tissue          noun         moelle* osseuse*:fem:mass
changer.game                noun         tournant* décisif*:masc
penalty_shootout.football   noun         séance de tirs au but:fem
high_speed_train.vehicle    noun         train à grande vitesse:masc ; TGV:masc
icing_on_the_cake.bonus     noun         cerise sur le gâteau:fem
ultrasound_scan.imaging     noun         échographie:fem
keynote.speech              noun         discours d'ouverture:masc ; discours* liminaire*:masc
wishful_thinking.illusion   noun         vœu* pieux*:masc:mass
power_outage.failure        noun         panne de courant:fem ; coupure de courant:fem
miscarriage.justice         noun         erreur* judiciaire*:fem
ballistic_missile.weapon    noun         missile* balistique*:masc
dining_room.place           noun         salle à manger:fem
spell_checker.program       noun         correcteur* orthographique*:masc
carbon_monoxide.gas         noun         monoxyde de carbone:masc:mass
washing_machine.appliance   noun         machine à laver:fem ; lave-linge:masc:plural=lave-linge
washing_powder.detergent    noun         lessive:fem:mass
carte_blanche.freedom       noun         carte* blanche*:fem:mass
rock_climbing.sport         noun         escalade:fem:mass
governing_body.group        noun         instance* dirigeante*:fem ; organe* directeur*:masc
governing_body.board        noun         organe* directeur*:masc ; instance* dirigeante*:fem
surrogate.mother            noun         mère* porteuse*:fem
bunk_bed.bed                noun         lit* superposé*:masc
expiry_date.deadline        noun         date d'expiration:fem:time ; date de péremption:fem:time
assisted_suicide.death      noun         suicide* assisté*:masc:mass
coat_hanger.hanger          noun         cintre:masc
wrought_iron.fer_forge      noun         fer* forgé*:masc:mass
dialog_box.window           noun         boîte de dialogue:fem cost=0.5/0
digestive_tract.organ       noun         tube* digestif*:masc
pressure_cooker.pot         noun         autocuiseur:masc ; cocotte-minute:fem:plural=cocottes-minute
ice_rink.rink               noun         patinoire:fem
answering_machine.device    noun         répondeur:masc
wage_earner.person          noun         salarié:male cost=1.5/0 ; salariée:female
fried_egg.dish              noun         œuf au plat:masc
guided_tour.visit           noun         visite* guidée*:fem
purchasing_power.economy    noun         pouvoir d'achat:masc:mass
bowling_alley.place         noun         bowling:masc
global_warming.climate      noun         réchauffement* climatique*:masc:mass ; réchauffement de la planète:masc:mass
dried_fruit.food            noun         fruit* sec*:masc:plural
sailing_boat.vessel         noun         voilier:masc
city_dweller.person         noun         citadin:male ; citadine:female
diving_board.pool           noun         plongeoir:masc
multiple_sclerosis.illness  noun         sclérose en plaques:fem:mass
conveyor_belt.machine       noun         tapis* roulant*:masc
bedside_table.furniture     noun         table de chevet:fem ; table de nuit:fem
wild_boar.animal            noun         sanglier:masc
founding_father.person      noun         père* fondateur*:masc
barbed_wire.fence           noun         barbelé:masc:plural
barbed_wire.fil_barbele     noun         fil* barbelé*:masc:mass ; barbelé:masc:plural
determining_factor.decisive noun         facteur* déterminant*:masc
stage_fright.fear           noun         trac:masc:mass
boarding_school.institution noun         internat:masc ; pensionnat:masc
boarding_pass.ticket        noun         carte d'embarquement:fem
stuffed_animal.toy          noun         peluche:fem
piggy_bank.tirelire         noun         tirelire:fem
scuba_diving.sport          noun         plongée* sous-marine*:fem:mass
shortness_of_breath.essoufflement noun         essoufflement:masc:mass
steering_committee.body     noun         comité de pilotage:masc ; comité* directeur*:masc
steering_wheel.car          noun         volant:masc
egg_yolk.part               noun         jaune d'œuf:masc
food_poisoning.illness      noun         intoxication* alimentaire*:fem:mass
dental_floss.thread         noun         fil* dentaire*:masc:mass
bulletproof_vest.armor      noun         gilet pare-balles:masc
booby_trap.piege            noun         piège:masc
vantage_point.point_de_vue  noun         point de vue:masc cost=1.5/0
floppy_disk.disquette       noun         disquette:fem cost=0.5/0
one_way_ticket.travel       noun         aller* simple*:masc ; billet* simple*:masc
one_way_street.road         noun         rue à sens unique:fem
early_riser.leve_tot        noun         lève-tôt:either:plural=lève-tôt
flying_saucer.ufo           noun         soucoupe* volante*:fem
window_sill.ledge           noun         rebord de fenêtre:masc
roman_numeral.digit         noun         chiffre* romain*:masc
commanding_officer.army     noun         commandant:masc cost=1.5/0
figure_skating.sport        noun         patinage* artistique*:masc:mass
ice_skating.sport           noun         patinage:masc:mass ; patin à glace:masc:mass
ice_skating.sport_2         noun         patinage sur glace:masc:mass
litmus_test.test_decisif    noun         test* décisif*:masc
reinforced_concrete.material noun         béton* armé*:masc:mass
fire_extinguisher.device    noun         extincteur:masc
severance_pay.indemnite_de_licenciement noun         indemnité de licenciement:fem:mass:measure
melting_pot.mix             noun         creuset:masc ; melting-pot:masc
detached_house.home         noun         maison* individuelle*:fem
stained_glass.window        noun         vitrail:masc:mass:plural=vitraux
stained_glass_window.art    noun         vitrail:masc:plural=vitraux
castor_oil.huile_de_ricin   noun         huile de ricin:fem:mass
wine_tasting.event          noun         dégustation de vins:fem
exclamation_mark.punctuation noun         point d'exclamation:masc
umbilical_cord.body         noun         cordon* ombilical*:masc
pet_peeve.bete_noire        noun         bête* noire*:fem
ulterior_motive.arriere_pensee noun         arrière-pensée:fem
cystic_fibrosis.mucoviscidose noun         mucoviscidose:fem:mass
cabinet_reshuffle.politics  noun         remaniement* ministériel*:masc
mailing_list.email          noun         liste de diffusion:fem
guiding_principle.rule      noun         principe* directeur*:masc
juvenile_delinquency.crime  noun         délinquance* juvénile*:fem:mass
hula_hoop.cerceau           noun         cerceau:masc
sewing_machine.sewing       noun         machine à coudre:fem
sewing_pattern.template     noun         patron:masc cost=4/0
bathing_suit.garment        noun         maillot de bain:masc
boiled_egg.dish             noun         œuf à la coque:masc
shock_absorber.car          noun         amortisseur:masc
combine_harvester.farm      noun         moissonneuse-batteuse:fem:plural=moissonneuses-batteuses
wrapping_paper.gift         noun         papier cadeau:masc:mass
chewing_gum.sweet           noun         chewing-gum:masc:mass
ethnic_cleansing.crime      noun         nettoyage* ethnique*:masc:mass
sparkling_water.drink       noun         eau* gazeuse*:fem:mass
dual_carriageway.road       noun         voie* rapide*:fem
storm_in_a_teacup.fuss      noun         tempête dans un verre d'eau:fem
money_laundering.crime      noun         blanchiment d'argent:masc:mass ; blanchiment de capitaux:masc:mass
scrambled_eggs.dish         noun         œuf* brouillé*:masc:plural
vested_interest.stake       noun         intérêt* particulier*:masc
frying_pan.cookware         noun         poêle:fem
dotted_line.mark            noun         ligne* pointillée*:fem ; pointillé:masc
vending_machine.dispenser   noun         distributeur* automatique*:masc
withholding_tax.tax         noun         retenue à la source:fem:measure
to_do_list.tasks            noun         liste de tâches:fem
cesarean_section.birth      noun         césarienne:fem
white_collar_worker.worker  noun         col* blanc*:masc
double_edged_sword.risk     noun         arme à double tranchant:fem
cross_country_skiing.sport  noun         ski de fond:masc:mass
extenuating_circumstances.law noun         circonstance* atténuante*:fem:plural
