# French of reference.
take_charge.se_charger      event (agent theme)
eat.se_restaurer            event (agent)
ask.se_renseigner           event (agent goal)
find_out.se_renseigner      event (agent theme)
concentrate.se_concentrer   event (theme goal)
report.se_presenter         event (agent goal)
settle.se_etablir           event (agent goal)
spread.se_transmettre       event (theme goal)
claim_to_be.se_dire         event (agent attribute)
continue.se_poursuivre      event (theme goal)
begin.debuter               event (agent theme)
feature.mettre_en_scene     event (agent theme)
transform.bouleverser       event (agent theme)
pray.se_recueillir          event (agent)
readjust.se_readapter       event (agent theme)
settle_down.se_sedentariser event (agent)
distinguish_oneself.se_illustrer event (agent)
subside.se_resorber         event (theme)
remain.se_maintenir         event (theme goal)
consist.se_constituer       event (theme goal)
take_the_form.se_presenter_sous_la_forme event (theme goal)
look.prendre_l_allure       event (theme attribute)
spread.se_repartir          event (theme goal)
divide.se_repartir          event (theme goal)
come.se_decliner            event (theme goal)
revolve.se_articuler        event (theme goal)
fit.se_integrer             event (theme goal)
limit_oneself.se_cantonner  event (agent theme)
turn.se_orienter            event (agent goal)
devote_oneself.se_adonner   event (agent theme)
learn.se_initier            event (agent theme)
train.se_former             event (agent)
join.se_enroler             event (agent theme)
succeed.prendre_la_succession event (agent theme)
take_charge.prendre_la_direction event (agent theme)
come_into_service.entrer_en_service event (theme)
restore.remettre_en_etat    event (agent theme)
put_to_flight.mettre_en_fuite event (agent theme)
lay_the_groundwork.poser_les_jalons event (agent theme)
reign_supreme.regner_en_maitre event (agent goal)
take_on_water.prendre_l_eau event (theme)
gain_altitude.prendre_de_l_altitude event (theme)
take_off.prendre_son_essor  event (theme)
set_foot.poser_le_pied      event (agent goal)
find_one_s_way.trouver_son_chemin event (agent)
stock_up.faire_des_reserves event (agent)
shop.faire_ses_achats       event (agent)
study.faire_des_etudes      event (agent theme)
keep_accounts.tenir_les_comptes event (agent)
help_out.rendre_service     event (agent)
spring_up.sortir_de_terre   event (theme)
play_a_part.entrer_en_jeu   event (theme goal)
line.jalonner               event (agent theme)
back.se_adosser             event (theme goal)
outcrop.affleurer           event (theme)
become_scarce.se_rarefier   event (theme)
become_more_accessible.se_democratiser event (theme)
darken.foncer               event (theme)
camouflage_oneself.se_camoufler event (agent)
pay_off.eponger             event (agent theme)
assume.endosser             event (agent theme)
provide.prodiguer           event (agent theme)
arrange.agencer             event (agent theme)
vault.vouter                event (agent theme)
clear.defricher             event (agent theme)
mark_out.jalonner           event (agent theme)
sit_enthroned.troner        event (theme)
bow_down.se_prosterner      event (agent)
reincarnate.se_reincarner   event (agent)
hurtle.devaler              event (agent theme)
rehouse.reloger             event (agent theme)
plug.colmater               event (agent theme)
store.emmagasiner           event (agent theme)
co_produce.coproduire       event (agent theme)
co_chair.copresider         event (agent theme)
approve.homologuer          event (agent theme)
disrupt.deregler            event (agent theme)
anesthetize.anesthesier     event (agent theme)
parasitize.parasiter        event (agent theme)
quench_one_s_thirst.se_desalterer event (agent)
be_advisable.etre_conseille event (theme)
be_inadvisable.etre_deconseille event (theme)
have.etre_dote              event (agent theme)
have.etre_amene             event (agent theme)
caution.avertir             event (agent theme)
get_to_know.decouvrir       event (agent theme)
open_fire.ouvrir_le_feu     event (agent goal)
veer.quitter                event (theme goal)
dress_in_layers.superposer_les_vetements event (agent)
stay.sejourner              event (agent goal)
get_caught.etre_pris        event (agent goal)
sail_down.descendre         event (agent theme)
sail_up.remonter            event (agent theme)
hike_up.gravir              event (agent theme)
climb_up.gravir             event (agent theme)
climb_down.descendre        event (agent theme)
road_junction.noeud_routier abstract
railway_junction.noeud_ferroviaire abstract
service_provider.fournisseur_d_acces abstract
access_road.voie_d_acces    abstract
lady_in_waiting.dame_d_honneur abstract
feat_of_arms.fait_d_armes   abstract
radioactive_fallout.retombee_radioactive abstract
economic_benefits.retombee_economique abstract
film_noir.film_noir         abstract
visual_arts.art_plastique   abstract
cultural_property.bien_culturel abstract
blood_donation.don_du_sang  abstract
purchasing_group.centrale_d_achats abstract
goalkeeper_position.poste_de_gardien abstract
solar_collector.capteur_solaire abstract
community_of_communes.communaute_de_communes abstract
state_of_mind.etat_d_ame    abstract
prehistoric_human.homme_prehistorique abstract
precious_metal.metal_precieux abstract
delivery_time.delai_de_livraison abstract
renovation_work.travaux_de_renovation abstract
construction_work.travaux_de_construction abstract
research_work.travaux_de_recherche abstract
listed_site.site_classe     abstract
stronghold.place_forte      abstract
surrounding_wall.mur_d_enceinte abstract
main_building.corps_de_logis abstract
wall_walk.chemin_de_ronde   abstract
side_aisle.bas_cote         abstract
flying_buttress.arc_boutant abstract
cut_stone.pierre_de_taille  abstract
orbital_insertion.mise_en_orbite abstract
order_of_battle.ordre_de_bataille abstract
general_staff.etat_major    abstract
comrade_in_arms.compagnon_d_armes abstract
statesman.homme_d_etat      abstract
architect.maitre_d_oeuvre   abstract
leading_figure.figure_de_proue abstract
major_center.haut_lieu      abstract
living_space.lieu_de_vie    abstract
living_environment.cadre_de_vie abstract
mode_of_reproduction.mode_de_reproduction abstract
diet.regime_alimentaire     abstract
natural_environment.milieu_naturel abstract
natural_area.espace_naturel abstract
vegetation_cover.couvert_vegetal abstract
flora_and_fauna.faune_et_flore abstract
white_matter.matiere_blanche abstract
fat.corps_gras              abstract
minerals.sels_mineraux      abstract
respiratory_tract.voies_respiratoires abstract
state_of_health.etat_de_sante abstract
booster_shot.piqure_de_rappel abstract
ticket.titre_de_transport   abstract
supporting_document.piece_justificative abstract
reduced_rate.tarif_reduit   abstract
full_fare.plein_tarif       abstract
discount_card.carte_de_reduction abstract
bed_and_breakfast.chambre_d_hote abstract
holiday_cottage.gite_rural  abstract
campsite.aire_de_camping    abstract
long_distance_trail.sentier_de_grande_randonnee abstract
hour_s_drive.heure_de_route abstract
hour_s_walk.heure_de_marche abstract
small_shop.petit_commerce   abstract
supermarket.grande_surface  abstract
local_product.produit_du_terroir abstract
local_specialty.specialite_locale abstract
way_of_life.art_de_vivre    abstract
highest_point.point_culminant abstract
watershed.ligne_de_partage_des_eaux abstract
main_road.grand_axe         abstract
road.axe_routier            abstract
penalty_kick.tir_au_but     abstract
turnaround.renversement_de_situation abstract
mining_area.bassin_minier   abstract
cultivated_land.terre_cultivee abstract
food_crop.culture_vivriere  abstract
force_of_gravity.force_de_gravite abstract
law_of_nature.loi_de_la_nature abstract
soundtrack.bande_sonore     abstract
solo_exhibition.exposition_personnelle abstract
children_s_literature.litterature_enfantine abstract
half_timbered.a_colombages  property
fortified.fortifie          property
listed.classe               property
chlorinated.chlore          property
sulfurous.soufre            property
customized.customise        property
glacial.d_origine_glaciaire property
volcanic.d_origine_volcanique property
natural.d_origine_naturelle property
human.d_origine_humaine     property
valid.en_cours_de_validite  property
sandy.sableux               property
chalky.crayeux              property
rainy.pluvial               property
skiable.skiable             property
arboreal.arboricole         property
burrowing.fouisseur         property
nesting.nicheur             property
ovoid.ovoide                property
bipedal.bipede              property
quadrupedal.quadrupede      property
two_tone.bicolore           property
gold_bearing.aurifere       property
merovingian.merovingien     property
saharan.saharien            property
bantu.bantou                property
arabic_speaking.arabophone  property
russian_speaking.russophone property
noble.nobiliaire            property
tumor.tumoral               property
adipose.adipeux             property
covalent.covalent           property
anti_tank.antichar          property
washable.lavable            property
keen.aiguise                property
eponymous.du_meme_nom       property
designated.prevu_a_cet_effet property
first_come_first_served.premier_arrive_premier_servi property
metered.equipe_d_un_compteur property
industrially.de_maniere_industrielle circumstance
on_a_first_come_first_served_basis.selon_l_ordre_d_arrivee circumstance
for_a_small_fee.pour_une_somme_modique circumstance
at_no_cost.gratuitement     circumstance
on_a_small_scale.a_echelle_reduite circumstance
layer_by_layer.couche_par_couche circumstance
to_such_an_extent.a_ce_point circumstance
overall.au_classement_general circumstance
by_marriage.par_alliance    circumstance
at_the_same_time.en_parallele circumstance
at_altitude.en_altitude     circumstance
at_depth.en_profondeur      circumstance
below.en_contrebas          circumstance
at_the_surface.en_surface   circumstance
in_bloom.en_fleur_2         circumstance
in_the_dry_season.en_saison_seche circumstance
