# History and culture.
stone_age.age_de_pierre     noun         âge de pierre:masc:time
bronze_age.age_du_bronze    noun         âge du bronze:masc:time
iron_age.age_du_fer         noun         âge du fer:masc:time
dark_ages.haut_moyen_age    noun         haut* Moyen* Âge:masc:singular:time
ancient_times.antiquite     noun         Antiquité:fem:singular:time
prehistoric_times.prehistoire noun         préhistoire:fem:singular:time cost=4/0
medieval_times.epoque_medievale noun         époque* médiévale*:fem:singular:time
colonial_period.epoque_coloniale noun         époque* coloniale*:fem:time cost=4/0
turn_of_the_century.tournant_du_siecle noun         tournant du siècle:masc:time
early_days.debut            noun         début:masc:plural:time cost=4/0
early_years.premiere_annee  noun         première* année*:fem:plural:time
holy_day.jour_saint         noun         jour* saint*:masc:time
feast_day.jour_de_fete      noun         jour de fête:masc:time
lent.careme                 noun         carême:masc:time
ancient_history.histoire_ancienne noun         histoire* ancienne*:fem:mass
recorded_history.histoire_ecrite noun         histoire* écrite*:fem:mass
human_history.histoire_de_l_humanite noun         histoire de l'humanité:fem:mass
world_history.histoire_mondiale noun         histoire* mondiale*:fem:mass
art_history.histoire_de_l_art noun         histoire de l'art:fem:mass
oral_tradition.tradition_orale noun         tradition* orale*:fem
written_record.trace_ecrite noun         trace* écrite*:fem
historical_record.document_historique noun         document* historique*:masc
social_status.statut_social noun         statut* social*:masc
social_fabric.tissu_social  noun         tissu* social*:masc
caste_system.systeme_de_castes noun         système de castes:masc
feudalism.feodalite         noun         féodalité:fem:mass
serfdom.servage             noun         servage:masc:mass
fur_trade.commerce_des_fourrures noun         commerce des fourrures:masc
spice_trade.commerce_des_epices noun         commerce des épices:masc
colonial_rule.domination_coloniale noun         domination* coloniale*:fem:mass
british_rule.domination_britannique noun         domination* britannique*:fem:mass
roman_rule.domination_romaine noun         domination* romaine*:fem:mass
military_rule.regime_militaire noun         régime* militaire*:masc:mass
self_rule.autonomie         noun         autonomie:fem:mass cost=4/0
divine_right.droit_divin    noun         droit* divin*:masc
line_of_succession.ordre_de_succession noun         ordre de succession:masc
power_vacuum.vide_du_pouvoir noun         vide du pouvoir:masc
seat_of_power.siege_du_pouvoir noun         siège du pouvoir:masc
women_s_suffrage.droit_de_vote_des_femmes noun         droit de vote des femmes:masc:mass
civil_rights_movement.mouvement_des_droits_civiques noun         mouvement des droits civiques:masc
independence_movement.mouvement_independantiste noun         mouvement* indépendantiste*:masc
labor_movement.mouvement_ouvrier noun         mouvement* ouvrier*:masc
scorched_earth.terre_brulee noun         terre* brûlée*:fem:mass
bombing_raid.bombardement   noun         bombardement:masc cost=4/0
surprise_attack.attaque_surprise noun         attaque* surprise*:fem
war_effort.effort_de_guerre noun         effort de guerre:masc
holy_war.guerre_sainte      noun         guerre* sainte*:fem
human_sacrifice.sacrifice_humain noun         sacrifice* humain*:masc
ancestor_worship.culte_des_ancetres noun         culte des ancêtres:masc:mass
religious_belief.croyance_religieuse noun         croyance* religieuse*:fem
belief_system.systeme_de_croyances noun         système de croyances:masc
religious_service.office_religieux noun         office* religieux*:masc
call_to_prayer.appel_a_la_priere noun         appel à la prière:masc
holy_book.livre_saint       noun         livre* saint*:masc
sacred_text.texte_sacre     noun         texte* sacré*:masc cost=4/0
original_sin.peche_originel noun         péché* originel*:masc:mass
creation_myth.mythe_de_la_creation noun         mythe de la création:masc
monotheism.monotheisme      noun         monothéisme:masc:mass
polytheism.polytheisme      noun         polythéisme:masc:mass
idolatry.idolatrie          noun         idolâtrie:fem:mass
nativity_scene.creche       noun         crèche:fem cost=4/0
folk_tale.conte_populaire   noun         conte* populaire*:masc
urban_legend.legende_urbaine noun         légende* urbaine*:fem
epic_poem.poeme_epique      noun         poème* épique*:masc
children_s_book.livre_pour_enfants noun         livre pour enfants:masc
non_fiction.ouvrage_documentaire noun         ouvrage* documentaire*:masc:plural
storytelling.narration      noun         narration:fem:mass cost=4/0
wordplay.jeu_de_mots        noun         jeu de mots:masc cost=4/0
written_language.langue_ecrite noun         langue* écrite*:fem
spoken_language.langue_parlee noun         langue* parlée*:fem
language_family.famille_de_langues noun         famille de langues:fem
loanword.emprunt            noun         emprunt:masc cost=4/0
word_order.ordre_des_mots   noun         ordre des mots:masc
art_form.forme_d_art        noun         forme d'art:fem
performing_arts.art_du_spectacle noun         art du spectacle:masc:plural
wall_painting.peinture_murale noun         peinture* murale*:fem cost=4/0
wood_carving.sculpture_sur_bois noun         sculpture sur bois:fem
woodcut.gravure_sur_bois    noun         gravure sur bois:fem
stained_glass_window.vitrail noun         vitrail:masc cost=4/0
frieze.frise                noun         frise:fem
folk_music.musique_folklorique noun         musique* folklorique*:fem:mass
folk_song.chanson_populaire noun         chanson* populaire*:fem
folk_dance.danse_folklorique noun         danse* folklorique*:fem
live_music.musique_live     noun         musique* live*:fem:mass
live_performance.spectacle_vivant noun         spectacle* vivant*:masc
piece_of_music.morceau_de_musique noun         morceau de musique:masc
string_quartet.quatuor_a_cordes noun         quatuor à cordes:masc
stringed_instrument.instrument_a_cordes noun         instrument à cordes:masc
hit_song.tube               noun         tube:masc cost=4/0
libretto.livret             noun         livret:masc cost=4/0
box_office_hit.succes_commercial noun         succès* commercial*:masc
rave_review.critique_elogieuse noun         critique* élogieuse*:fem
mixed_review.critique_mitigee noun         critique* mitigée*:fem
critical_acclaim.eloge_de_la_critique noun         éloge de la critique:masc:plural
special_effect.effet_special noun         effet* spécial*:masc
puppet_show.spectacle_de_marionnettes noun         spectacle de marionnettes:masc
crossword_puzzle.mot_croise noun         mot* croisé*:masc:plural cost=4/0
mass_media.media_de_masse   noun         média de masse:masc:plural
modern_human.homme_moderne  noun         homme* moderne*:masc
caveman.homme_des_cavernes  noun         homme des cavernes:masc cost=4/0
tribesman.membre_de_la_tribu noun         membre de la tribu:masc
herdsman.eleveur            noun         éleveur:masc cost=4/0
townspeople.habitant_de_la_ville noun         habitant de la ville:masc:plural
common_people.gens_du_peuple noun         gens du peuple:masc:plural
nobleman.noble_2            noun         noble:masc cost=4/0
swordsman.epeiste           noun         épéiste:either
commander_in_chief.commandant_en_chef noun         commandant en chef:masc cost=4/0
naval_officer.officier_de_marine noun         officier de marine:masc
crewman.membre_d_equipage   noun         membre d'équipage:masc cost=4/0
conquistador.conquistador   noun         conquistador:masc
chronicler.chroniqueur      noun         chroniqueur:masc cost=4/0
courtesan.courtisane        noun         courtisane:fem
governess.gouvernante       noun         gouvernante:fem cost=4/0
high_priest.grand_pretre    noun         grand* prêtre*:masc
spiritual_leader.chef_spirituel noun         chef* spirituel*:either
holy_man.saint_homme        noun         saint* homme*:masc
medicine_man.guerisseur     noun         guérisseur:masc cost=4/0
churchgoer.pratiquant       noun         pratiquant:masc
worshiper.fidele            noun         fidèle:either cost=4/0
ascetic.ascete              noun         ascète:either
demigod.demi_dieu           noun         demi-dieu:masc
lyricist.parolier           noun         parolier:masc cost=4/0
cinematographer.directeur_de_la_photographie noun         directeur de la photographie:masc
puppeteer.marionnettiste    noun         marionnettiste:either
art_dealer.marchand_d_art   noun         marchand d'art:masc
art_lover.amateur_d_art     noun         amateur d'art:masc
nature_lover.amoureux_de_la_nature noun         amoureux de la nature:masc
winemaker.vigneron          noun         vigneron:masc cost=4/0
neuroscientist.neuroscientifique noun         neuroscientifique:either
astrophysicist.astrophysicien noun         astrophysicien:masc
zoologist.zoologiste        noun         zoologiste:either
marine_biologist.biologiste_marin noun         biologiste* marin*:masc
climate_scientist.climatologue noun         climatologue:either
forecaster.previsionniste   noun         prévisionniste:either
lead_researcher.chercheur_principal noun         chercheur* principal*:masc
discoverer.decouvreur       noun         découvreur:masc cost=4/0
prospector.prospecteur      noun         prospecteur:masc
radiologist.radiologue      noun         radiologue:either
ophthalmologist.ophtalmologue noun         ophtalmologue:either
obstetrician.obstetricien   noun         obstétricien:masc
exchange_student.etudiant_en_echange noun         étudiant en échange:masc
university_student.etudiant noun         étudiant:masc cost=4/0
young_child.jeune_enfant    noun         jeune* enfant*:masc
older_adult.personne_agee   noun         personne* âgée*:fem cost=4/0
defense_lawyer.avocat_de_la_defense noun         avocat de la défense:masc cost=4/0
arsonist.pyromane           noun         pyromane:either
shoplifter.voleur_a_l_etalage noun         voleur à l'étalage:masc
head_coach.entraineur_en_chef noun         entraîneur en chef:masc
runner_up.finaliste         noun         finaliste:either cost=4/0
racing_driver.pilote_de_course noun         pilote de course:masc
royal_court.cour_royale     noun         cour* royale*:fem
world_power.puissance_mondiale noun         puissance* mondiale*:fem
standing_army.armee_permanente noun         armée* permanente*:fem
ground_troops.force_terrestre noun         force* terrestre*:fem:plural
indigenous_people.peuple_autochtone_2 noun         peuple* autochtone*:masc:plural cost=4/0
nuclear_family.famille_nucleaire noun         famille* nucléaire*:fem
religious_order.ordre_religieux noun         ordre* religieux*:masc
symphony_orchestra.orchestre_symphonique noun         orchestre* symphonique*:masc
rock_band.groupe_de_rock    noun         groupe de rock:masc
space_agency.agence_spatiale noun         agence* spatiale*:fem
away_team.equipe_visiteuse  noun         équipe visiteuse:fem cost=4/0
opposing_team.equipe_adverse noun         équipe* adverse*:fem
holy_site.lieu_saint        noun         lieu* saint*:masc
holy_city.ville_sainte      noun         ville* sainte*:fem
pilgrimage_site.lieu_de_pelerinage noun         lieu de pèlerinage:masc cost=4/0
prayer_hall.salle_de_priere noun         salle de prière:fem
churchyard.cimetiere        noun         cimetière:masc cost=4/0
burial_chamber.chambre_funeraire noun         chambre* funéraire*:fem
gravestone.pierre_tombale   noun         pierre* tombale*:fem cost=4/0
throne_room.salle_du_trone  noun         salle du trône:fem
walled_city.ville_fortifiee noun         ville* fortifiée*:fem
penal_colony.colonie_penitentiaire noun         colonie* pénitentiaire*:fem
labor_camp.camp_de_travail  noun         camp de travail:masc
prison_camp.camp_de_prisonniers noun         camp de prisonniers:masc
naval_base.base_navale      noun         base* navale*:fem
research_station.station_de_recherche noun         station de recherche:fem
bathhouse.bain_public       noun         bain* public*:masc:plural
granary.grenier_a_ble       noun         grenier à blé:masc
outbuilding.dependance      noun         dépendance:fem cost=4/0
thatched_roof.toit_de_chaume noun         toit de chaume:masc
steeple.clocher             noun         clocher:masc cost=4/0
archway.arche               noun         arche:fem cost=4/0
dockyard.chantier_naval     noun         chantier* naval*:masc cost=4/0
language_school.ecole_de_langues noun         école de langues:fem
schoolyard.cour_de_recreation noun         cour de récréation:fem cost=4/0
prison_cell.cellule_de_prison noun         cellule de prison:fem
skating_rink.patinoire      noun         patinoire:fem cost=4/0
race_track.circuit          noun         circuit:masc cost=4/0
goalpost.poteau_de_but      noun         poteau de but:masc
stone_tool.outil_en_pierre  noun         outil en pierre:masc
bow_and_arrow.arc_et_fleches noun         arc et flèches:masc
suit_of_armor.armure        noun         armure:fem cost=4/0
chain_mail.cotte_de_mailles noun         cotte de mailles:fem:mass
battering_ram.belier        noun         bélier:masc cost=4/0
cannonball.boulet_de_canon  noun         boulet de canon:masc
flamethrower.lance_flammes  noun         lance-flammes:masc
howitzer.obusier            noun         obusier:masc
atom_bomb.bombe_atomique    noun         bombe* atomique*:fem cost=4/0
clay_tablet.tablette_d_argile noun         tablette d'argile:fem
gold_coin.piece_d_or        noun         pièce d'or:fem
crown_jewels.joyau_de_la_couronne noun         joyau de la couronne:masc:plural
totem_pole.totem            noun         totem:masc cost=4/0
goblet.coupe                noun         coupe:fem cost=4/0
tambourine.tambourin        noun         tambourin:masc
tuba.tuba                   noun         tuba:masc cost=4/0
phonograph.phonographe      noun         phonographe:masc
stethoscope.stethoscope     noun         stéthoscope:masc
defibrillator.defibrillateur noun         défibrillateur:masc
chopping_board.planche_a_decouper noun         planche à découper:fem cost=4/0
ladle.louche                noun         louche:fem
warplane.avion_de_guerre    noun         avion de guerre:masc
gunboat.canonniere          noun         canonnière:fem
galleon.galion              noun         galion:masc
merchant_ship.navire_marchand noun         navire* marchand*:masc
u_boat.sous_marin_allemand  noun         sous-marin* allemand*:masc
mountain_sickness.mal_des_montagnes noun         mal des montagnes:masc:mass cost=4/0
travel_sickness.mal_des_transports noun         mal des transports:masc:mass cost=4/0
morning_sickness.nausee_matinale noun         nausée* matinale*:fem:plural
sleeping_sickness.maladie_du_sommeil noun         maladie du sommeil:fem:mass
frostbite.gelure            noun         gelure:fem:plural
heat_exhaustion.epuisement_par_la_chaleur noun         épuisement par la chaleur:masc:mass
snow_blindness.cecite_des_neiges noun         cécité des neiges:fem:mass
carbon_monoxide_poisoning.intoxication_au_monoxyde_de_carbone noun         intoxication au monoxyde de carbone:fem:mass
upset_stomach.mal_d_estomac noun         mal d'estomac:masc:plural cost=4/0
joint_pain.douleur_articulaire noun         douleur* articulaire*:fem:plural
muscle_pain.douleur_musculaire noun         douleur* musculaire*:fem:plural
stuffy_nose.nez_bouche      noun         nez* bouché*:masc
insect_bite.piqure_d_insecte noun         piqûre d'insecte:fem
mosquito_bite.piqure_de_moustique noun         piqûre de moustique:fem
tick_bite.morsure_de_tique  noun         morsure de tique:fem
bee_sting.piqure_d_abeille  noun         piqûre d'abeille:fem
snakebite.morsure_de_serpent noun         morsure de serpent:fem
dengue.dengue               noun         dengue:fem:mass cost=4/0
typhoid_fever.fievre_typhoide noun         fièvre* typhoïde*:fem:mass
lyme_disease.maladie_de_lyme noun         maladie de Lyme:fem:mass
bubonic_plague.peste_bubonique noun         peste* bubonique*:fem
black_death.peste_noire     noun         peste* noire*:fem
avian_flu.grippe_aviaire    noun         grippe* aviaire*:fem:mass cost=4/0
diphtheria.diphterie        noun         diphtérie:fem:mass
scurvy.scorbut              noun         scorbut:masc:mass
jaundice.jaunisse           noun         jaunisse:fem:mass
psoriasis.psoriasis         noun         psoriasis:masc:mass
tinnitus.acouphene          noun         acouphène:masc:plural
conjunctivitis.conjonctivite noun         conjonctivite:fem:mass
liver_disease.maladie_du_foie noun         maladie du foie:fem
lung_disease.maladie_pulmonaire noun         maladie* pulmonaire*:fem
broken_bone.fracture        noun         fracture:fem cost=4/0
sprained_ankle.entorse_de_la_cheville noun         entorse de la cheville:fem
hair_loss.chute_des_cheveux noun         chute des cheveux:fem:mass
tooth_decay.carie_dentaire  noun         carie* dentaire*:fem:plural
learning_disability.trouble_d_apprentissage noun         trouble d'apprentissage:masc
attention_deficit_disorder.trouble_du_deficit_de_l_attention noun         trouble du déficit de l'attention:masc
medical_condition.probleme_de_sante noun         problème de santé:masc cost=4/0
health_hazard.risque_pour_la_sante noun         risque pour la santé:masc
alcohol_abuse.abus_d_alcool noun         abus d'alcool:masc:mass
withdrawal_symptom.symptome_de_sevrage noun         symptôme de sevrage:masc
waterborne_disease.maladie_hydrique noun         maladie* hydrique*:fem
convulsion.convulsion       noun         convulsion:fem cost=4/0
brain_cell.cellule_cerebrale noun         cellule* cérébrale*:fem
egg_cell.ovule              noun         ovule:masc cost=4/0
sperm_cell.spermatozoide    noun         spermatozoïde:masc cost=4/0
blood_flow.flux_sanguin     noun         flux* sanguin*:masc:mass
body_fluid.fluide_corporel  noun         fluide* corporel*:masc
body_fat.graisse_corporelle noun         graisse* corporelle*:fem:mass
jawbone.machoire            noun         mâchoire:fem cost=4/0
taste_bud.papille_gustative noun         papille* gustative*:fem
sweat_gland.glande_sudoripare noun         glande* sudoripare*:fem
pituitary_gland.hypophyse   noun         hypophyse:fem
circulatory_system.systeme_circulatoire noun         système* circulatoire*:masc
inner_ear.oreille_interne   noun         oreille* interne*:fem
frontal_lobe.lobe_frontal   noun         lobe* frontal*:masc
cerebellum.cervelet         noun         cervelet:masc
larynx.larynx               noun         larynx:masc
tibia.tibia                 noun         tibia:masc cost=4/0
sternum.sternum             noun         sternum:masc
incisor.incisive            noun         incisive:fem
axon.axone                  noun         axone:masc
ventricle.ventricule        noun         ventricule:masc
gut_bacteria.bacterie_intestinale noun         bactérie* intestinale*:fem:plural
human_remains.reste_humain  noun         reste* humain*:masc:plural
brain_scan.scanner_cerebral noun         scanner* cérébral*:masc
medical_examination.examen_medical noun         examen* médical*:masc cost=4/0
medical_attention.soin_medical noun         soin* médical*:masc:plural
flu_shot.vaccin_contre_la_grippe noun         vaccin contre la grippe:masc
alternative_medicine.medecine_douce noun         médecine* douce*:fem:mass
herbal_medicine.phytotherapie noun         phytothérapie:fem:mass
physiotherapy.kinesitherapie noun         kinésithérapie:fem:mass cost=4/0
immunotherapy.immunotherapie noun         immunothérapie:fem:mass
mammogram.mammographie      noun         mammographie:fem
animal_testing.experimentation_animale noun         expérimentation* animale*:fem:mass
prescription_drug.medicament_sur_ordonnance noun         médicament sur ordonnance:masc:mass
over_the_counter_drug.medicament_en_vente_libre noun         médicament en vente libre:masc:mass
antihistamine.antihistaminique noun         antihistaminique:masc:mass
performance_enhancing_drug.produit_dopant noun         produit* dopant*:masc:mass
sleep_cycle.cycle_du_sommeil noun         cycle du sommeil:masc
body_clock.horloge_biologique noun         horloge* biologique*:fem cost=4/0
short_term_memory.memoire_a_court_terme noun         mémoire à court terme:fem
online_learning.apprentissage_en_ligne noun         apprentissage en ligne:masc:mass
language_learning.apprentissage_des_langues noun         apprentissage des langues:masc:mass
rote_learning.apprentissage_par_coeur noun         apprentissage par cœur:masc:mass
home_schooling.enseignement_a_domicile noun         enseignement à domicile:masc:mass
adult_education.formation_des_adultes noun         formation des adultes:fem:mass
special_education.enseignement_specialise noun         enseignement* spécialisé*:masc:mass
teacher_training.formation_des_enseignants noun         formation des enseignants:fem:mass
group_work.travail_de_groupe noun         travail de groupe:masc:mass
problem_solving.resolution_de_problemes_2 noun         résolution de problèmes:fem:mass cost=4/0
note_taking.prise_de_notes  noun         prise de notes:fem:mass
final_exam.examen_final     noun         examen* final*:masc
learning_process.processus_d_apprentissage noun         processus d'apprentissage:masc
learning_style.style_d_apprentissage noun         style d'apprentissage:masc
teaching_method.methode_d_enseignement noun         méthode d'enseignement:fem
teaching_material.materiel_pedagogique noun         matériel* pédagogique*:masc
lesson_plan.plan_de_cours   noun         plan de cours:masc
school_curriculum.programme_scolaire noun         programme* scolaire*:masc cost=4/0
social_skills.competence_sociale noun         compétence* sociale*:fem:plural
language_skills.competence_linguistique noun         compétence* linguistique*:fem:plural
peer_pressure.pression_des_pairs noun         pression des pairs:fem:mass
field_of_study.domaine_d_etude noun         domaine d'étude:masc
college_degree.diplome_universitaire noun         diplôme* universitaire*:masc
common_knowledge.notoriete_publique noun         notoriété* publique*:fem:mass
common_misconception.idee_recue noun         idée* reçue*:fem cost=4/0
popular_belief.croyance_populaire noun         croyance* populaire*:fem
wide_variety.grande_variete noun         grande* variété*:fem
best_bet.meilleure_option   noun         meilleure* option*:fem
second_thought.hesitation   noun         hésitation:fem cost=4/0
screen_time.temps_d_ecran   noun         temps d'écran:masc:mass
3d_printing.impression_3d   noun         impression 3D:fem:mass
online_shopping.achat_en_ligne noun         achat en ligne:masc:plural
bank_robbery.braquage_de_banque noun         braquage de banque:masc
drug_possession.possession_de_drogue noun         possession de drogue:fem:mass
prison_break.evasion        noun         évasion:fem cost=4/0
hefty_fine.lourde_amende    noun         lourde* amende*:fem
drinking_age.age_legal_pour_boire noun         âge* légal* pour boire:masc
contact_sport.sport_de_contact noun         sport de contact:masc
giant_slalom.slalom_geant   noun         slalom* géant*:masc
sporting_event.evenement_sportif noun         événement* sportif*:masc
knockout_stage.phase_a_elimination_directe noun         phase à élimination directe:fem
main_dish.plat_principal    noun         plat* principal*:masc cost=4/0
national_dish.plat_national noun         plat* national*:masc
staple_food.aliment_de_base noun         aliment de base:masc cost=4/0
set_menu.menu_fixe          noun         menu* fixe*:masc
light_meal.repas_leger      noun         repas* léger*:masc
evening_meal.repas_du_soir  noun         repas du soir:masc
takeout.plat_a_emporter     noun         plat à emporter:masc:plural cost=4/0
processed_food.aliment_transforme noun         aliment* transformé*:masc
canned_food.conserve        noun         conserve:fem:plural
frozen_food.surgele         noun         surgelé:masc:plural
local_food.cuisine_locale   noun         cuisine* locale*:fem:mass
home_cooking.cuisine_familiale noun         cuisine* familiale*:fem:mass
fine_dining.gastronomie     noun         gastronomie:fem:mass cost=4/0
baked_goods.produit_de_boulangerie noun         produit de boulangerie:masc:plural
fresh_produce.produit_frais noun         produit* frais*:masc:plural
red_meat.viande_rouge       noun         viande* rouge*:fem:mass
cured_meat.charcuterie      noun         charcuterie:fem cost=4/0
roast_chicken.poulet_roti   noun         poulet* rôti*:masc
pork_chop.cotelette_de_porc noun         côtelette de porc:fem
venison.venaison            noun         venaison:fem:mass
smoked_salmon.saumon_fume   noun         saumon* fumé*:masc:mass
mashed_potatoes.puree_de_pommes_de_terre noun         purée de pommes de terre:fem:singular
sweet_potato.patate_douce   noun         patate* douce*:fem cost=4/0
fried_rice.riz_frit         noun         riz* frit*:masc:mass
sticky_rice.riz_gluant      noun         riz* gluant*:masc:mass
whole_grain.cereale_complete noun         céréale* complète*:fem
flatbread.pain_plat         noun         pain* plat*:masc
chickpea.pois_chiche        noun         pois* chiche*:masc
chili_pepper.piment         noun         piment:masc cost=4/0
black_pepper.poivre_noir    noun         poivre* noir*:masc:mass
spring_onion.oignon_vert    noun         oignon* vert*:masc
root_vegetable.legume_racine noun         légume-racine:masc:plural=légumes-racines
leafy_vegetable.legume_a_feuilles noun         légume à feuilles:masc
parsnip.panais              noun         panais:masc
horseradish.raifort         noun         raifort:masc:mass
chives.ciboulette           noun         ciboulette:fem:singular
oregano.origan              noun         origan:masc:mass
cardamom.cardamome          noun         cardamome:fem:mass
bay_leaf.feuille_de_laurier noun         feuille de laurier:fem cost=4/0
papaya.papaye               noun         papaye:fem
guava.goyave                noun         goyave:fem
quince.coing                noun         coing:masc
currant.groseille           noun         groseille:fem cost=4/0
soy_sauce.sauce_soja        noun         sauce soja:fem:mass
tomato_sauce.sauce_tomate   noun         sauce tomate:fem:mass
fish_sauce.sauce_de_poisson noun         sauce de poisson:fem:mass
vinaigrette.vinaigrette     noun         vinaigrette:fem cost=4/0
cooking_oil.huile_de_cuisson noun         huile de cuisson:fem
maple_syrup.sirop_d_erable  noun         sirop d'érable:masc:mass
marmalade.marmelade         noun         marmelade:fem:mass
meringue.meringue           noun         meringue:fem
marinade.marinade           noun         marinade:fem
paella.paella               noun         paella:fem
cappuccino.cappuccino       noun         cappuccino:masc
sparkling_wine.vin_mousseux noun         vin* mousseux*:masc
craft_beer.biere_artisanale noun         bière* artisanale*:fem
alcoholic_drink.boisson_alcoolisee noun         boisson* alcoolisée*:fem
dietary_restriction.restriction_alimentaire noun         restriction* alimentaire*:fem
eating_habit.habitude_alimentaire noun         habitude* alimentaire*:fem
