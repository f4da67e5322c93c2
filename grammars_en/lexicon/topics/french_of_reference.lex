# French of reference.
take_charge.se_charger      verb         take charge (agent theme:of) cost=never/0
eat.se_restaurer            verb         eat (agent) cost=never/0
ask.se_renseigner           verb         ask (agent goal) cost=never/0
find_out.se_renseigner      verb         find out (agent theme:about)
concentrate.se_concentrer   verb         concentrate (theme goal:in|on|around)
report.se_presenter         verb         report (agent goal:to)
settle.se_etablir           verb         settle (agent goal:in) cost=never/0
spread.se_transmettre       verb         spread (theme goal:to) cost=never/0
claim_to_be.se_dire         verb         claim to be (agent attribute:adj) cost=never/0
continue.se_poursuivre      verb         continue (theme goal:with) cost=never/0
begin.debuter               verb         begin (agent theme) cost=never/0
feature.mettre_en_scene     verb         feature (agent theme) cost=never/0
transform.bouleverser       verb         transform (agent theme) cost=never/0
pray.se_recueillir          verb         pray (agent) cost=never/0
readjust.se_readapter       verb         readjust (agent theme:to?)
settle_down.se_sedentariser verb         settle down (agent) cost=never/0
distinguish_oneself.se_illustrer verb         distinguish oneself (agent) cost=never/0
subside.se_resorber         verb         subside (theme) cost=never/0
remain.se_maintenir         verb         remain (theme goal:at)
consist.se_constituer       verb         consist (theme goal:of) cost=never/0
take_the_form.se_presenter_sous_la_forme verb         take the form (theme goal:of) cost=never/0
look.prendre_l_allure       verb         look (theme attribute:like) cost=never/0
spread.se_repartir          verb         spread (theme goal:over)
divide.se_repartir          verb         divide (theme goal:into) cost=never/0
come.se_decliner            verb         come (theme goal:in)
revolve.se_articuler        verb         revolve (theme goal:around) cost=never/0
fit.se_integrer             verb         fit (theme goal:into) cost=never/0
limit_oneself.se_cantonner  verb         limit oneself (agent theme:to) cost=never/0
turn.se_orienter            verb         turn (agent goal:to|towards) cost=never/0
devote_oneself.se_adonner   verb         devote oneself (agent theme:to) cost=never/0
learn.se_initier            verb         learn (agent theme) cost=never/0
train.se_former             verb         train (agent) cost=never/0
join.se_enroler             verb         join (agent theme) cost=never/0
succeed.prendre_la_succession verb         succeed (agent theme) cost=never/0
take_charge.prendre_la_direction verb         take charge (agent theme:of) cost=never/0
come_into_service.entrer_en_service verb         come into service (theme)
restore.remettre_en_etat    verb         restore (agent theme) cost=never/0
put_to_flight.mettre_en_fuite verb         put _ to flight (agent theme)
lay_the_groundwork.poser_les_jalons verb         lay the groundwork (agent theme:for?)
reign_supreme.regner_en_maitre verb         reign supreme (agent goal:over?)
take_on_water.prendre_l_eau verb         take on water (theme)
gain_altitude.prendre_de_l_altitude verb         gain altitude (theme)
take_off.prendre_son_essor  verb         take off (theme) cost=never/0
set_foot.poser_le_pied      verb         set foot (agent goal:on|in) cost=never/0
find_one_s_way.trouver_son_chemin verb         find one's way (agent) cost=never/0
stock_up.faire_des_reserves verb         stock up (agent)
shop.faire_ses_achats       verb         shop (agent) cost=never/0
study.faire_des_etudes      verb         study (agent theme) cost=never/0
keep_accounts.tenir_les_comptes verb         keep accounts (agent)
help_out.rendre_service     verb         help out (agent)
spring_up.sortir_de_terre   verb         spring up (theme) cost=never/0
play_a_part.entrer_en_jeu   verb         play a part (theme goal:in) cost=never/0
line.jalonner               verb         line (agent theme) cost=never/0
back.se_adosser             verb         back (theme goal:onto)
outcrop.affleurer           verb         outcrop (theme)
become_scarce.se_rarefier   verb         become scarce (theme) cost=never/0
become_more_accessible.se_democratiser verb         become more accessible (theme)
darken.foncer               verb         darken (theme) cost=never/0
camouflage_oneself.se_camoufler verb         camouflage oneself (agent)
pay_off.eponger             verb         pay off (agent theme)
assume.endosser             verb         assume (agent theme) cost=never/0
provide.prodiguer           verb         provide (agent theme) cost=never/0
arrange.agencer             verb         arrange (agent theme) cost=never/0
vault.vouter                verb         vault (agent theme) cost=never/0
clear.defricher             verb         clear (agent theme) cost=never/0
mark_out.jalonner           verb         mark out (agent theme)
sit_enthroned.troner        verb         sit enthroned (theme)
bow_down.se_prosterner      verb         bow down (agent)
reincarnate.se_reincarner   verb         reincarnate (agent)
hurtle.devaler              verb         hurtle (agent theme:along)
rehouse.reloger             verb         rehouse (agent theme)
plug.colmater               verb         plug (agent theme) cost=never/0
store.emmagasiner           verb         store (agent theme) cost=never/0
co_produce.coproduire       verb         co-produce (agent theme)
co_chair.copresider         verb         co-chair (agent theme)
approve.homologuer          verb         approve (agent theme) cost=never/0
disrupt.deregler            verb         disrupt (agent theme) cost=never/0
anesthetize.anesthesier     verb         anesthetize (agent theme)
parasitize.parasiter        verb         parasitize (agent theme)
quench_one_s_thirst.se_desalterer verb         quench one's thirst (agent)
be_advisable.etre_conseille verb         be advisable (-:it theme:to+inf) cost=never/0
be_inadvisable.etre_deconseille verb         be inadvisable (-:it theme:to+inf)
have.etre_dote              verb         have (agent theme) cost=never/0
have.etre_amene             verb         have (agent theme:to+inf) cost=never/0
caution.avertir             verb         caution (agent theme:that)
get_to_know.decouvrir       verb         get to know (agent theme) cost=never/0
open_fire.ouvrir_le_feu     verb         open fire (agent goal:on|at)
veer.quitter                verb         veer (theme goal:off) cost=never/0
dress_in_layers.superposer_les_vetements verb         dress in layers (agent)
stay.sejourner              verb         stay (agent goal:at|in) cost=never/0
get_caught.etre_pris        verb         get caught (agent goal:in)
sail_down.descendre         verb         sail down (agent theme)
sail_up.remonter            verb         sail up (agent theme)
hike_up.gravir              verb         hike up (agent theme)
climb_up.gravir             verb         climb up (agent theme)
climb_down.descendre        verb         climb down (agent theme)
road_junction.noeud_routier noun         road junction
railway_junction.noeud_ferroviaire noun         railway junction
service_provider.fournisseur_d_acces noun         service provider cost=4/0
access_road.voie_d_acces    noun         access road
lady_in_waiting.dame_d_honneur noun         lady-in-waiting:plural=ladies-in-waiting
feat_of_arms.fait_d_armes   noun         feat* of arms
radioactive_fallout.retombee_radioactive noun         radioactive fallout:mass
economic_benefits.retombee_economique noun         economic benefits:plural
film_noir.film_noir         noun         film noir
visual_arts.art_plastique   noun         visual arts:plural cost=4/0
cultural_property.bien_culturel noun         cultural property:mass
blood_donation.don_du_sang  noun         blood donation
purchasing_group.centrale_d_achats noun         purchasing group
goalkeeper_position.poste_de_gardien noun         goalkeeper position
solar_collector.capteur_solaire noun         solar collector
community_of_communes.communaute_de_communes noun         community* of communes
state_of_mind.etat_d_ame    noun         state* of mind cost=4/0
prehistoric_human.homme_prehistorique noun         prehistoric human
precious_metal.metal_precieux noun         precious metal
delivery_time.delai_de_livraison noun         delivery time
renovation_work.travaux_de_renovation noun         renovation work:mass
construction_work.travaux_de_construction noun         construction work:mass
research_work.travaux_de_recherche noun         research work:mass
listed_site.site_classe     noun         listed site
stronghold.place_forte      noun         stronghold cost=4/0
surrounding_wall.mur_d_enceinte noun         surrounding wall
main_building.corps_de_logis noun         main building
wall_walk.chemin_de_ronde   noun         wall walk
side_aisle.bas_cote         noun         side aisle
flying_buttress.arc_boutant noun         flying buttress
cut_stone.pierre_de_taille  noun         cut stone:mass
orbital_insertion.mise_en_orbite noun         orbital insertion
order_of_battle.ordre_de_bataille noun         order* of battle
general_staff.etat_major    noun         general staff
comrade_in_arms.compagnon_d_armes noun         comrade-in-arms
statesman.homme_d_etat      noun         statesman cost=4/0
architect.maitre_d_oeuvre   noun         architect cost=4/0
leading_figure.figure_de_proue noun         leading figure
major_center.haut_lieu      noun         major center
living_space.lieu_de_vie    noun         living space
living_environment.cadre_de_vie noun         living environment
mode_of_reproduction.mode_de_reproduction noun         mode* of reproduction
diet.regime_alimentaire     noun         diet cost=4/0
natural_environment.milieu_naturel noun         natural environment
natural_area.espace_naturel noun         natural area
vegetation_cover.couvert_vegetal noun         vegetation cover:mass
flora_and_fauna.faune_et_flore noun         flora and fauna:mass
white_matter.matiere_blanche noun         white matter:mass
fat.corps_gras              noun         fat cost=4/0
minerals.sels_mineraux      noun         minerals:plural
respiratory_tract.voies_respiratoires noun         respiratory tract:singular cost=4/0
state_of_health.etat_de_sante noun         state* of health
booster_shot.piqure_de_rappel noun         booster shot cost=4/0
ticket.titre_de_transport   noun         ticket cost=4/0
supporting_document.piece_justificative noun         supporting document cost=4/0
reduced_rate.tarif_reduit   noun         reduced rate
full_fare.plein_tarif       noun         full fare
discount_card.carte_de_reduction noun         discount card
bed_and_breakfast.chambre_d_hote noun         bed and breakfast cost=4/0
holiday_cottage.gite_rural  noun         holiday cottage
campsite.aire_de_camping    noun         campsite cost=4/0
long_distance_trail.sentier_de_grande_randonnee noun         long-distance trail
hour_s_drive.heure_de_route noun         hour's drive:plural="hours' drive"
hour_s_walk.heure_de_marche noun         hour's walk:plural="hours' walk"
small_shop.petit_commerce   noun         small shop
supermarket.grande_surface  noun         supermarket cost=4/0
local_product.produit_du_terroir noun         local product
local_specialty.specialite_locale noun         local specialty
way_of_life.art_de_vivre    noun         way* of life cost=4/0
highest_point.point_culminant noun         highest point
watershed.ligne_de_partage_des_eaux noun         watershed cost=4/0
main_road.grand_axe         noun         main road cost=4/0
road.axe_routier            noun         road cost=4/0
penalty_kick.tir_au_but     noun         penalty kick cost=4/0
turnaround.renversement_de_situation noun         turnaround cost=4/0
mining_area.bassin_minier   noun         mining area
cultivated_land.terre_cultivee noun         cultivated land:mass
food_crop.culture_vivriere  noun         food crop
force_of_gravity.force_de_gravite noun         force* of gravity
law_of_nature.loi_de_la_nature noun         law* of nature
soundtrack.bande_sonore     noun         soundtrack cost=4/0
solo_exhibition.exposition_personnelle noun         solo exhibition
children_s_literature.litterature_enfantine noun         children's literature:mass
half_timbered.a_colombages  adjective    half-timbered:participial
fortified.fortifie          adjective    fortified:participial
listed.classe               adjective    listed:participial cost=4/0
chlorinated.chlore          adjective    chlorinated:participial
sulfurous.soufre            adjective    sulfurous cost=4/0
customized.customise        adjective    customized:participial cost=4/0
glacial.d_origine_glaciaire adjective    glacial cost=4/0
volcanic.d_origine_volcanique adjective    volcanic cost=4/0
natural.d_origine_naturelle adjective    natural cost=4/0
human.d_origine_humaine     adjective    human cost=4/0
valid.en_cours_de_validite  adjective    valid cost=4/0
sandy.sableux               adjective    sandy cost=4/0
chalky.crayeux              adjective    chalky
rainy.pluvial               adjective    rainy cost=4/0
skiable.skiable             adjective    skiable
arboreal.arboricole         adjective    arboreal
burrowing.fouisseur         adjective    burrowing:participial
nesting.nicheur             adjective    nesting:participial
ovoid.ovoide                adjective    ovoid
bipedal.bipede              adjective    bipedal
quadrupedal.quadrupede      adjective    quadrupedal
two_tone.bicolore           adjective    two-tone
gold_bearing.aurifere       adjective    gold-bearing:participial
merovingian.merovingien     adjective    Merovingian
saharan.saharien            adjective    Saharan
bantu.bantou                adjective    Bantu
arabic_speaking.arabophone  adjective    Arabic-speaking:participial
russian_speaking.russophone adjective    Russian-speaking:participial
noble.nobiliaire            adjective    noble cost=4/0
tumor.tumoral               adjective    tumor:attributive
adipose.adipeux             adjective    adipose
covalent.covalent           adjective    covalent
anti_tank.antichar          adjective    anti-tank
washable.lavable            adjective    washable
keen.aiguise                adjective    keen:participial cost=4/0
eponymous.du_meme_nom       adjective    eponymous cost=4/0
designated.prevu_a_cet_effet adjective    designated:participial
first_come_first_served.premier_arrive_premier_servi adjective    first-come, first-served:participial
metered.equipe_d_un_compteur adjective    metered:participial cost=4/0
industrially.de_maniere_industrielle adverb       industrially:manner cost=4/0
on_a_first_come_first_served_basis.selon_l_ordre_d_arrivee adverb       on a first-come, first-served basis:manner
for_a_small_fee.pour_une_somme_modique adverb       for a small fee:manner
at_no_cost.gratuitement     adverb       at no cost:manner
on_a_small_scale.a_echelle_reduite adverb       on a small scale:manner cost=4/0
layer_by_layer.couche_par_couche adverb       layer by layer:manner
to_such_an_extent.a_ce_point adverb       to such an extent:degree cost=4/0
overall.au_classement_general adverb       overall:place cost=4/0
by_marriage.par_alliance    adverb       by marriage:manner
at_the_same_time.en_parallele adverb       at the same time:time cost=4/0
at_altitude.en_altitude     adverb       at altitude:place
at_depth.en_profondeur      adverb       at depth:place
below.en_contrebas          adverb       below:place cost=4/0
at_the_surface.en_surface   adverb       at the surface:place
in_bloom.en_fleur_2         adverb       in bloom:time
in_the_dry_season.en_saison_seche adverb       in the dry season:time
