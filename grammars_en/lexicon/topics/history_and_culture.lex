# History and culture.
stone_age.age_de_pierre     noun         Stone Age:time
bronze_age.age_du_bronze    noun         Bronze Age:time
iron_age.age_du_fer         noun         Iron Age:time
dark_ages.haut_moyen_age    noun         Dark Ages:plural:time
ancient_times.antiquite     noun         ancient times:plural:time
prehistoric_times.prehistoire noun         prehistoric times:plural:time
medieval_times.epoque_medievale noun         medieval times:plural:time
colonial_period.epoque_coloniale noun         colonial period:time
turn_of_the_century.tournant_du_siecle noun         turn* of the century:time
early_days.debut            noun         early days:plural:time cost=1.5/0
early_years.premiere_annee  noun         early years:plural:time
holy_day.jour_saint         noun         holy day:time
feast_day.jour_de_fete      noun         feast day:time
lent.careme                 noun         Lent:time
ancient_history.histoire_ancienne noun         ancient history:mass
recorded_history.histoire_ecrite noun         recorded history:mass
human_history.histoire_de_l_humanite noun         human history:mass
world_history.histoire_mondiale noun         world history:mass
art_history.histoire_de_l_art noun         art history:mass
oral_tradition.tradition_orale noun         oral tradition
written_record.trace_ecrite noun         written record
historical_record.document_historique noun         historical record
social_status.statut_social noun         social status
social_fabric.tissu_social  noun         social fabric
caste_system.systeme_de_castes noun         caste system
feudalism.feodalite         noun         feudalism:mass
serfdom.servage             noun         serfdom:mass
fur_trade.commerce_des_fourrures noun         fur trade
spice_trade.commerce_des_epices noun         spice trade
colonial_rule.domination_coloniale noun         colonial rule:mass
british_rule.domination_britannique noun         British rule:mass
roman_rule.domination_romaine noun         Roman rule:mass
military_rule.regime_militaire noun         military rule:mass
self_rule.autonomie         noun         self-rule:mass ; home rule:mass
divine_right.droit_divin    noun         divine right
line_of_succession.ordre_de_succession noun         line* of succession
power_vacuum.vide_du_pouvoir noun         power vacuum
seat_of_power.siege_du_pouvoir noun         seat* of power
women_s_suffrage.droit_de_vote_des_femmes noun         women's suffrage:mass
civil_rights_movement.mouvement_des_droits_civiques noun         civil rights movement
independence_movement.mouvement_independantiste noun         independence movement
labor_movement.mouvement_ouvrier noun         labor movement
scorched_earth.terre_brulee noun         scorched earth:mass
bombing_raid.bombardement   noun         bombing raid
surprise_attack.attaque_surprise noun         surprise attack
war_effort.effort_de_guerre noun         war effort
holy_war.guerre_sainte      noun         holy war
human_sacrifice.sacrifice_humain noun         human sacrifice
ancestor_worship.culte_des_ancetres noun         ancestor worship:mass
religious_belief.croyance_religieuse noun         religious belief
belief_system.systeme_de_croyances noun         belief system
religious_service.office_religieux noun         religious service ; church service
call_to_prayer.appel_a_la_priere noun         call to prayer
holy_book.livre_saint       noun         holy book
sacred_text.texte_sacre     noun         sacred text
original_sin.peche_originel noun         original sin:mass
creation_myth.mythe_de_la_creation noun         creation myth
monotheism.monotheisme      noun         monotheism:mass
polytheism.polytheisme      noun         polytheism:mass
idolatry.idolatrie          noun         idolatry:mass
nativity_scene.creche       noun         nativity scene
folk_tale.conte_populaire   noun         folk tale ; folktale
urban_legend.legende_urbaine noun         urban legend
epic_poem.poeme_epique      noun         epic poem
children_s_book.livre_pour_enfants noun         children's book
non_fiction.ouvrage_documentaire noun         non-fiction:uncountable cost=1.5/0
storytelling.narration      noun         storytelling:mass
wordplay.jeu_de_mots        noun         wordplay
written_language.langue_ecrite noun         written language
spoken_language.langue_parlee noun         spoken language
language_family.famille_de_langues noun         language family
loanword.emprunt            noun         loanword
word_order.ordre_des_mots   noun         word order
art_form.forme_d_art        noun         art form
performing_arts.art_du_spectacle noun         performing arts:plural cost=1.5/0
wall_painting.peinture_murale noun         wall painting
wood_carving.sculpture_sur_bois noun         wood carving
woodcut.gravure_sur_bois    noun         woodcut
stained_glass_window.vitrail noun         stained-glass window ; stained glass window cost=1.5/0
frieze.frise                noun         frieze
folk_music.musique_folklorique noun         folk music:mass cost=1.5/0
folk_song.chanson_populaire noun         folk song
folk_dance.danse_folklorique noun         folk dance
live_music.musique_live     noun         live music:mass
live_performance.spectacle_vivant noun         live performance
piece_of_music.morceau_de_musique noun         piece* of music
string_quartet.quatuor_a_cordes noun         string quartet
stringed_instrument.instrument_a_cordes noun         stringed instrument ; string instrument
hit_song.tube               noun         hit song
libretto.livret             noun         libretto
box_office_hit.succes_commercial noun         box office hit ; box office success
rave_review.critique_elogieuse noun         rave review
mixed_review.critique_mitigee noun         mixed review
critical_acclaim.eloge_de_la_critique noun         critical acclaim:uncountable
special_effect.effet_special noun         special effect cost=8/0
puppet_show.spectacle_de_marionnettes noun         puppet show
crossword_puzzle.mot_croise noun         crossword puzzle
mass_media.media_de_masse   noun         mass media:plural cost=1.5/0
modern_human.homme_moderne  noun         modern human
caveman.homme_des_cavernes  noun         caveman cost=1.5/0
tribesman.membre_de_la_tribu noun         tribesman
herdsman.eleveur            noun         herdsman
townspeople.habitant_de_la_ville noun         townspeople:plural
common_people.gens_du_peuple noun         common people:plural
nobleman.noble_2            noun         nobleman cost=1.5/0
swordsman.epeiste           noun         swordsman
commander_in_chief.commandant_en_chef noun         commander-in-chief cost=1.5/0
naval_officer.officier_de_marine noun         naval officer
crewman.membre_d_equipage   noun         crewman ; crew member cost=1.5/0
conquistador.conquistador   noun         conquistador
chronicler.chroniqueur      noun         chronicler
courtesan.courtisane        noun         courtesan
governess.gouvernante       noun         governess
high_priest.grand_pretre    noun         high priest
spiritual_leader.chef_spirituel noun         spiritual leader
holy_man.saint_homme        noun         holy man
medicine_man.guerisseur     noun         medicine man
churchgoer.pratiquant       noun         churchgoer
worshiper.fidele            noun         worshiper
ascetic.ascete              noun         ascetic
demigod.demi_dieu           noun         demigod
lyricist.parolier           noun         lyricist
cinematographer.directeur_de_la_photographie noun         cinematographer
puppeteer.marionnettiste    noun         puppeteer
art_dealer.marchand_d_art   noun         art dealer
art_lover.amateur_d_art     noun         art lover
nature_lover.amoureux_de_la_nature noun         nature lover
winemaker.vigneron          noun         winemaker
neuroscientist.neuroscientifique noun         neuroscientist
astrophysicist.astrophysicien noun         astrophysicist
zoologist.zoologiste        noun         zoologist
marine_biologist.biologiste_marin noun         marine biologist
climate_scientist.climatologue noun         climate scientist
forecaster.previsionniste   noun         forecaster
lead_researcher.chercheur_principal noun         lead researcher
discoverer.decouvreur       noun         discoverer
prospector.prospecteur      noun         prospector
radiologist.radiologue      noun         radiologist
ophthalmologist.ophtalmologue noun         ophthalmologist
obstetrician.obstetricien   noun         obstetrician
exchange_student.etudiant_en_echange noun         exchange student
university_student.etudiant noun         university student
young_child.jeune_enfant    noun         young child
older_adult.personne_agee   noun         older adult
defense_lawyer.avocat_de_la_defense noun         defense lawyer ; defense attorney cost=1.5/0
arsonist.pyromane           noun         arsonist
shoplifter.voleur_a_l_etalage noun         shoplifter
head_coach.entraineur_en_chef noun         head coach cost=1.5/0
runner_up.finaliste         noun         runner-up cost=1.5/0
racing_driver.pilote_de_course noun         racing driver cost=1.5/0
royal_court.cour_royale     noun         royal court
world_power.puissance_mondiale noun         world power
standing_army.armee_permanente noun         standing army
ground_troops.force_terrestre noun         ground troops:plural ; ground forces:plural
indigenous_people.peuple_autochtone_2 noun         indigenous people:plural cost=1.5/0
nuclear_family.famille_nucleaire noun         nuclear family
religious_order.ordre_religieux noun         religious order
symphony_orchestra.orchestre_symphonique noun         symphony orchestra
rock_band.groupe_de_rock    noun         rock band
space_agency.agence_spatiale noun         space agency
away_team.equipe_visiteuse  noun         away team ; visiting team cost=1.5/0
opposing_team.equipe_adverse noun         opposing team
holy_site.lieu_saint        noun         holy site ; holy place
holy_city.ville_sainte      noun         holy city
pilgrimage_site.lieu_de_pelerinage noun         pilgrimage site
prayer_hall.salle_de_priere noun         prayer hall
churchyard.cimetiere        noun         churchyard
burial_chamber.chambre_funeraire noun         burial chamber
gravestone.pierre_tombale   noun         gravestone ; headstone cost=1.5/0
throne_room.salle_du_trone  noun         throne room
walled_city.ville_fortifiee noun         walled city
penal_colony.colonie_penitentiaire noun         penal colony cost=1.5/0
labor_camp.camp_de_travail  noun         labor camp
prison_camp.camp_de_prisonniers noun         prison camp
naval_base.base_navale      noun         naval base
research_station.station_de_recherche noun         research station
bathhouse.bain_public       noun         bathhouse
granary.grenier_a_ble       noun         granary
outbuilding.dependance      noun         outbuilding
thatched_roof.toit_de_chaume noun         thatched roof
steeple.clocher             noun         steeple
archway.arche               noun         archway
dockyard.chantier_naval     noun         dockyard
language_school.ecole_de_langues noun         language school
schoolyard.cour_de_recreation noun         schoolyard
prison_cell.cellule_de_prison noun         prison cell
skating_rink.patinoire      noun         skating rink
race_track.circuit          noun         race track ; racetrack cost=1.5/0
goalpost.poteau_de_but      noun         goalpost
stone_tool.outil_en_pierre  noun         stone tool
bow_and_arrow.arc_et_fleches noun         bow and arrow
suit_of_armor.armure        noun         suit* of armor
chain_mail.cotte_de_mailles noun         chain mail:mass
battering_ram.belier        noun         battering ram
cannonball.boulet_de_canon  noun         cannonball
flamethrower.lance_flammes  noun         flamethrower
howitzer.obusier            noun         howitzer
atom_bomb.bombe_atomique    noun         atom bomb
clay_tablet.tablette_d_argile noun         clay tablet
gold_coin.piece_d_or        noun         gold coin
crown_jewels.joyau_de_la_couronne noun         crown jewels:plural
totem_pole.totem            noun         totem pole
goblet.coupe                noun         goblet
tambourine.tambourin        noun         tambourine
tuba.tuba                   noun         tuba
phonograph.phonographe      noun         phonograph
stethoscope.stethoscope     noun         stethoscope
defibrillator.defibrillateur noun         defibrillator
chopping_board.planche_a_decouper noun         chopping board
ladle.louche                noun         ladle
warplane.avion_de_guerre    noun         warplane
gunboat.canonniere          noun         gunboat
galleon.galion              noun         galleon
merchant_ship.navire_marchand noun         merchant ship
u_boat.sous_marin_allemand  noun         U-boat
mountain_sickness.mal_des_montagnes noun         mountain sickness:mass
travel_sickness.mal_des_transports noun         travel sickness:mass
morning_sickness.nausee_matinale noun         morning sickness:uncountable
sleeping_sickness.maladie_du_sommeil noun         sleeping sickness:mass
frostbite.gelure            noun         frostbite:uncountable
heat_exhaustion.epuisement_par_la_chaleur noun         heat exhaustion:mass
snow_blindness.cecite_des_neiges noun         snow blindness:mass
carbon_monoxide_poisoning.intoxication_au_monoxyde_de_carbone noun         carbon monoxide poisoning:mass
upset_stomach.mal_d_estomac noun         upset stomach
joint_pain.douleur_articulaire noun         joint pain:uncountable
muscle_pain.douleur_musculaire noun         muscle pain:uncountable
stuffy_nose.nez_bouche      noun         stuffy nose
insect_bite.piqure_d_insecte noun         insect bite
mosquito_bite.piqure_de_moustique noun         mosquito bite
tick_bite.morsure_de_tique  noun         tick bite
bee_sting.piqure_d_abeille  noun         bee sting
snakebite.morsure_de_serpent noun         snakebite ; snake bite
dengue.dengue               noun         dengue:mass ; dengue fever:mass cost=1.5/0
typhoid_fever.fievre_typhoide noun         typhoid fever:mass
lyme_disease.maladie_de_lyme noun         Lyme disease:mass
bubonic_plague.peste_bubonique noun         bubonic plague
black_death.peste_noire     noun         Black Death
avian_flu.grippe_aviaire    noun         avian flu:mass
diphtheria.diphterie        noun         diphtheria:mass
scurvy.scorbut              noun         scurvy:mass
jaundice.jaunisse           noun         jaundice:mass
psoriasis.psoriasis         noun         psoriasis:mass
tinnitus.acouphene          noun         tinnitus:uncountable
conjunctivitis.conjonctivite noun         conjunctivitis:mass
liver_disease.maladie_du_foie noun         liver disease
lung_disease.maladie_pulmonaire noun         lung disease
broken_bone.fracture        noun         broken bone
sprained_ankle.entorse_de_la_cheville noun         sprained ankle
hair_loss.chute_des_cheveux noun         hair loss:mass
tooth_decay.carie_dentaire  noun         tooth decay:uncountable cost=1.5/0
learning_disability.trouble_d_apprentissage noun         learning disability
attention_deficit_disorder.trouble_du_deficit_de_l_attention noun         attention deficit disorder
medical_condition.probleme_de_sante noun         medical condition cost=1.5/0
health_hazard.risque_pour_la_sante noun         health hazard ; health risk
alcohol_abuse.abus_d_alcool noun         alcohol abuse:mass
withdrawal_symptom.symptome_de_sevrage noun         withdrawal symptom
waterborne_disease.maladie_hydrique noun         waterborne disease
convulsion.convulsion       noun         convulsion
brain_cell.cellule_cerebrale noun         brain cell
egg_cell.ovule              noun         egg cell
sperm_cell.spermatozoide    noun         sperm cell
blood_flow.flux_sanguin     noun         blood flow:mass
body_fluid.fluide_corporel  noun         body fluid ; bodily fluid
body_fat.graisse_corporelle noun         body fat:mass
jawbone.machoire            noun         jawbone
taste_bud.papille_gustative noun         taste bud cost=1.5/0
sweat_gland.glande_sudoripare noun         sweat gland
pituitary_gland.hypophyse   noun         pituitary gland
circulatory_system.systeme_circulatoire noun         circulatory system
inner_ear.oreille_interne   noun         inner ear
frontal_lobe.lobe_frontal   noun         frontal lobe
cerebellum.cervelet         noun         cerebellum
larynx.larynx               noun         larynx
tibia.tibia                 noun         tibia
sternum.sternum             noun         sternum
incisor.incisive            noun         incisor
axon.axone                  noun         axon
ventricle.ventricule        noun         ventricle
gut_bacteria.bacterie_intestinale noun         gut bacteria:plural
human_remains.reste_humain  noun         human remains:plural cost=1.5/0
brain_scan.scanner_cerebral noun         brain scan
medical_examination.examen_medical noun         medical examination ; medical checkup
medical_attention.soin_medical noun         medical attention:uncountable ; medical care:uncountable
flu_shot.vaccin_contre_la_grippe noun         flu shot
alternative_medicine.medecine_douce noun         alternative medicine:mass
herbal_medicine.phytotherapie noun         herbal medicine:mass
physiotherapy.kinesitherapie noun         physiotherapy:mass ; physical therapy:mass cost=1.5/0
immunotherapy.immunotherapie noun         immunotherapy:mass
mammogram.mammographie      noun         mammogram
animal_testing.experimentation_animale noun         animal testing:mass
prescription_drug.medicament_sur_ordonnance noun         prescription drug
over_the_counter_drug.medicament_en_vente_libre noun         over-the-counter drug
antihistamine.antihistaminique noun         antihistamine
performance_enhancing_drug.produit_dopant noun         performance-enhancing drug
sleep_cycle.cycle_du_sommeil noun         sleep cycle
body_clock.horloge_biologique noun         body clock
short_term_memory.memoire_a_court_terme noun         short-term memory
online_learning.apprentissage_en_ligne noun         online learning:mass ; e-learning:mass
language_learning.apprentissage_des_langues noun         language learning:mass
rote_learning.apprentissage_par_coeur noun         rote learning:mass
home_schooling.enseignement_a_domicile noun         home schooling:mass ; homeschooling:mass
adult_education.formation_des_adultes noun         adult education:mass
special_education.enseignement_specialise noun         special education:mass
teacher_training.formation_des_enseignants noun         teacher training:mass
group_work.travail_de_groupe noun         group work:mass
problem_solving.resolution_de_problemes_2 noun         problem-solving:mass
note_taking.prise_de_notes  noun         note-taking:mass
final_exam.examen_final     noun         final exam
learning_process.processus_d_apprentissage noun         learning process
learning_style.style_d_apprentissage noun         learning style
teaching_method.methode_d_enseignement noun         teaching method
teaching_material.materiel_pedagogique noun         teaching material
lesson_plan.plan_de_cours   noun         lesson plan
school_curriculum.programme_scolaire noun         school curriculum
social_skills.competence_sociale noun         social skills:plural
language_skills.competence_linguistique noun         language skills:plural
peer_pressure.pression_des_pairs noun         peer pressure:mass cost=1.5/0
field_of_study.domaine_d_etude noun         field* of study
college_degree.diplome_universitaire noun         college degree ; university degree
common_knowledge.notoriete_publique noun         common knowledge:mass
common_misconception.idee_recue noun         common misconception
popular_belief.croyance_populaire noun         popular belief
wide_variety.grande_variete noun         wide variety
best_bet.meilleure_option   noun         best bet
second_thought.hesitation   noun         second thought
screen_time.temps_d_ecran   noun         screen time:mass
3d_printing.impression_3d   noun         3D printing:mass
online_shopping.achat_en_ligne noun         online shopping:uncountable
bank_robbery.braquage_de_banque noun         bank robbery
drug_possession.possession_de_drogue noun         drug possession:mass
prison_break.evasion        noun         prison break
hefty_fine.lourde_amende    noun         hefty fine ; heavy fine
drinking_age.age_legal_pour_boire noun         drinking age
contact_sport.sport_de_contact noun         contact sport
giant_slalom.slalom_geant   noun         giant slalom
sporting_event.evenement_sportif noun         sporting event ; sports event
knockout_stage.phase_a_elimination_directe noun         knockout stage
main_dish.plat_principal    noun         main dish
national_dish.plat_national noun         national dish
staple_food.aliment_de_base noun         staple food
set_menu.menu_fixe          noun         set menu
light_meal.repas_leger      noun         light meal
evening_meal.repas_du_soir  noun         evening meal
takeout.plat_a_emporter     noun         takeout:uncountable ; takeaway:british cost=1.5/0
processed_food.aliment_transforme noun         processed food
canned_food.conserve        noun         canned food:uncountable
frozen_food.surgele         noun         frozen food:uncountable
local_food.cuisine_locale   noun         local food:mass ; local cuisine:mass
home_cooking.cuisine_familiale noun         home cooking:mass
fine_dining.gastronomie     noun         fine dining:mass
baked_goods.produit_de_boulangerie noun         baked goods:plural
fresh_produce.produit_frais noun         fresh produce:uncountable
red_meat.viande_rouge       noun         red meat:mass
cured_meat.charcuterie      noun         cured meat
roast_chicken.poulet_roti   noun         roast chicken
pork_chop.cotelette_de_porc noun         pork chop
venison.venaison            noun         venison:mass
smoked_salmon.saumon_fume   noun         smoked salmon:mass
mashed_potatoes.puree_de_pommes_de_terre noun         mashed potatoes:plural cost=1.5/0
sweet_potato.patate_douce   noun         sweet potato cost=1.5/0
fried_rice.riz_frit         noun         fried rice:mass
sticky_rice.riz_gluant      noun         sticky rice:mass
whole_grain.cereale_complete noun         whole grain
flatbread.pain_plat         noun         flatbread
chickpea.pois_chiche        noun         chickpea
chili_pepper.piment         noun         chili pepper ; hot pepper
black_pepper.poivre_noir    noun         black pepper:mass
spring_onion.oignon_vert    noun         spring onion ; green onion
root_vegetable.legume_racine noun         root vegetable
leafy_vegetable.legume_a_feuilles noun         leafy vegetable
parsnip.panais              noun         parsnip
horseradish.raifort         noun         horseradish:mass
chives.ciboulette           noun         chives:plural
oregano.origan              noun         oregano:mass
cardamom.cardamome          noun         cardamom:mass
bay_leaf.feuille_de_laurier noun         bay leaf cost=1.5/0
papaya.papaye               noun         papaya
guava.goyave                noun         guava
quince.coing                noun         quince
currant.groseille           noun         currant
soy_sauce.sauce_soja        noun         soy sauce:mass
tomato_sauce.sauce_tomate   noun         tomato sauce:mass
fish_sauce.sauce_de_poisson noun         fish sauce:mass
vinaigrette.vinaigrette     noun         vinaigrette
cooking_oil.huile_de_cuisson noun         cooking oil
maple_syrup.sirop_d_erable  noun         maple syrup:mass
marmalade.marmelade         noun         marmalade:mass
meringue.meringue           noun         meringue
marinade.marinade           noun         marinade
paella.paella               noun         paella
cappuccino.cappuccino       noun         cappuccino
sparkling_wine.vin_mousseux noun         sparkling wine cost=1.5/0
craft_beer.biere_artisanale noun         craft beer
alcoholic_drink.boisson_alcoolisee noun         alcoholic drink ; alcoholic beverage
dietary_restriction.restriction_alimentaire noun         dietary restriction
eating_habit.habitude_alimentaire noun         eating habit
