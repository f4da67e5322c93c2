# French of reference.
take_charge.se_charger      verb         charger:se (agent theme:de|de+inf)
eat.se_restaurer            verb         restaurer:se (agent)
ask.se_renseigner           verb         renseigner:se (agent goal:auprès_de)
find_out.se_renseigner      verb         renseigner:se (agent theme:sur)
concentrate.se_concentrer   verb         concentrer:se (theme goal:dans|sur|autour_de)
report.se_presenter         verb         présenter:se (agent goal:à)
settle.se_etablir           verb         établir:se (agent goal:à|en|dans)
spread.se_transmettre       verb         transmettre:se (theme goal:à)
claim_to_be.se_dire         verb         dire:se (agent attribute:adj) cost=4/0
continue.se_poursuivre      verb         poursuivre:se (theme goal:par)
begin.debuter               verb         débuter (agent theme)
feature.mettre_en_scene     verb         mettre en scène (agent theme)
transform.bouleverser       verb         bouleverser (agent theme)
pray.se_recueillir          verb         recueillir:se (agent)
readjust.se_readapter       verb         réadapter:se (agent theme:à?)
settle_down.se_sedentariser verb         sédentariser:se (agent)
distinguish_oneself.se_illustrer verb         illustrer:se (agent)
subside.se_resorber         verb         résorber:se (theme)
remain.se_maintenir         verb         maintenir:se (theme goal:à)
consist.se_constituer       verb         constituer:se (theme goal:de)
take_the_form.se_presenter_sous_la_forme verb         présenter sous la forme:se (theme goal:de)
look.prendre_l_allure       verb         prendre l'allure (theme attribute:de)
spread.se_repartir          verb         répartir:se (theme goal:sur)
divide.se_repartir          verb         répartir:se (theme goal:en) cost=1.5/0
come.se_decliner            verb         décliner:se (theme goal:en) cost=1.5/0
revolve.se_articuler        verb         articuler:se (theme goal:autour_de)
fit.se_integrer             verb         intégrer:se (theme goal:dans|à) cost=1.5/0
limit_oneself.se_cantonner  verb         cantonner:se (agent theme:à) cost=1.5/0
turn.se_orienter            verb         orienter:se (agent goal:vers) cost=1.5/0
devote_oneself.se_adonner   verb         adonner:se (agent theme:à) cost=1.5/0
learn.se_initier            verb         initier:se (agent theme:à)
train.se_former             verb         former:se (agent) cost=1.5/0
join.se_enroler             verb         enrôler:se (agent theme:dans) cost=1.5/0
succeed.prendre_la_succession verb         prendre la succession (agent theme:de) cost=1.5/0
take_charge.prendre_la_direction verb         prendre la direction (agent theme:de)
come_into_service.entrer_en_service verb         entrer en service:être (theme) cost=1.5/0
restore.remettre_en_etat    verb         remettre en état (agent theme)
put_to_flight.mettre_en_fuite verb         mettre en fuite (agent theme)
lay_the_groundwork.poser_les_jalons verb         poser les jalons (agent theme:de?)
reign_supreme.regner_en_maitre verb         régner en maître (agent goal:sur?)
take_on_water.prendre_l_eau verb         prendre l'eau (theme)
gain_altitude.prendre_de_l_altitude verb         prendre de l'altitude (theme)
take_off.prendre_son_essor  verb         prendre son~ essor (theme)
set_foot.poser_le_pied      verb         poser le pied (agent goal:sur|dans|en|à)
find_one_s_way.trouver_son_chemin verb         trouver son~ chemin (agent)
stock_up.faire_des_reserves verb         faire des réserves (agent) ; faire des provisions (agent)
shop.faire_ses_achats       verb         faire ses~ achats (agent)
study.faire_des_etudes      verb         faire des études (agent theme:de)
keep_accounts.tenir_les_comptes verb         tenir les comptes (agent)
help_out.rendre_service     verb         rendre service (agent)
spring_up.sortir_de_terre   verb         sortir de terre:être (theme)
play_a_part.entrer_en_jeu   verb         entrer en jeu:être (theme goal:dans)
line.jalonner               verb         jalonner (agent theme)
back.se_adosser             verb         adosser:se (theme goal:à)
outcrop.affleurer           verb         affleurer (theme)
become_scarce.se_rarefier   verb         raréfier:se (theme)
become_more_accessible.se_democratiser verb         démocratiser:se (theme)
darken.foncer               verb         foncer (theme) cost=1.5/0 ; foncer:se (theme)
camouflage_oneself.se_camoufler verb         camoufler:se (agent)
pay_off.eponger             verb         éponger (agent theme) cost=1.5/0
assume.endosser             verb         endosser (agent theme) cost=1.5/0
provide.prodiguer           verb         prodiguer (agent theme) cost=1.5/0
arrange.agencer             verb         agencer (agent theme)
vault.vouter                verb         voûter (agent theme)
clear.defricher             verb         défricher (agent theme)
mark_out.jalonner           verb         jalonner (agent theme) cost=1.5/0
sit_enthroned.troner        verb         trôner (theme)
bow_down.se_prosterner      verb         prosterner:se (agent)
reincarnate.se_reincarner   verb         réincarner:se (agent)
hurtle.devaler              verb         dévaler (agent theme)
rehouse.reloger             verb         reloger (agent theme)
plug.colmater               verb         colmater (agent theme)
store.emmagasiner           verb         emmagasiner (agent theme)
co_produce.coproduire       verb         coproduire (agent theme)
co_chair.copresider         verb         coprésider (agent theme)
approve.homologuer          verb         homologuer (agent theme)
disrupt.deregler            verb         dérégler (agent theme)
anesthetize.anesthesier     verb         anesthésier (agent theme)
parasitize.parasiter        verb         parasiter (agent theme)
quench_one_s_thirst.se_desalterer verb         désaltérer:se (agent)
be_advisable.etre_conseille verb         être conseillé (-:il theme:de+inf) ; être recommandé (-:il theme:de+inf)
be_inadvisable.etre_deconseille verb         être déconseillé (-:il theme:de+inf)
have.etre_dote              verb         être doté[agr=ms] (agent theme:de) ; être dotée[agr=fs] (agent theme:de) ; être dotés[agr=mp] (agent theme:de) ; être dotées[agr=fp] (agent theme:de)
have.etre_amene             verb         être amené[agr=ms] (agent theme:à+inf) ; être amenée[agr=fs] (agent theme:à+inf) ; être amenés[agr=mp] (agent theme:à+inf) ; être amenées[agr=fp] (agent theme:à+inf)
caution.avertir             verb         avertir (agent theme:que) cost=1.5/0
get_to_know.decouvrir       verb         découvrir (agent theme) cost=1.5/0 ; apprendre à connaître (agent theme) cost=1.5/0
open_fire.ouvrir_le_feu     verb         ouvrir le feu (agent goal:sur) cost=1.5/0
veer.quitter                verb         quitter (theme goal) cost=1.5/0
dress_in_layers.superposer_les_vetements verb         superposer les vêtements (agent)
stay.sejourner              verb         séjourner (agent goal:à|dans|en)
get_caught.etre_pris        verb         être pris (agent goal:dans) cost=1.5/0
sail_down.descendre         verb         descendre (agent theme) cost=1.5/0
sail_up.remonter            verb         remonter (agent theme) cost=1.5/0
hike_up.gravir              verb         gravir (agent theme) cost=1.5/0
climb_up.gravir             verb         gravir (agent theme) cost=1.5/0
climb_down.descendre        verb         descendre (agent theme) cost=1.5/0
road_junction.noeud_routier noun         nœud* routier*:masc
railway_junction.noeud_ferroviaire noun         nœud* ferroviaire*:masc
service_provider.fournisseur_d_acces noun         fournisseur d'accès:masc
access_road.voie_d_acces    noun         voie d'accès:fem
lady_in_waiting.dame_d_honneur noun         dame d'honneur:fem
feat_of_arms.fait_d_armes   noun         fait d'armes:masc
radioactive_fallout.retombee_radioactive noun         retombée* radioactive*:fem:plural
economic_benefits.retombee_economique noun         retombée* économique*:fem:plural
film_noir.film_noir         noun         film* noir*:masc
visual_arts.art_plastique   noun         art* plastique*:masc:plural
cultural_property.bien_culturel noun         bien* culturel*:masc:mass
blood_donation.don_du_sang  noun         don du sang:masc
purchasing_group.centrale_d_achats noun         centrale d'achats:fem
goalkeeper_position.poste_de_gardien noun         poste de gardien:masc
solar_collector.capteur_solaire noun         capteur* solaire*:masc
community_of_communes.communaute_de_communes noun         communauté de communes:fem
state_of_mind.etat_d_ame    noun         état d'âme:masc
prehistoric_human.homme_prehistorique noun         homme* préhistorique*:masc
precious_metal.metal_precieux noun         métal* précieux*:masc
delivery_time.delai_de_livraison noun         délai de livraison:masc
renovation_work.travaux_de_renovation noun         travaux de rénovation:masc:plural
construction_work.travaux_de_construction noun         travaux de construction:masc:plural
research_work.travaux_de_recherche noun         travaux de recherche:masc:plural
listed_site.site_classe     noun         site* classé*:masc
stronghold.place_forte      noun         place* forte*:fem
surrounding_wall.mur_d_enceinte noun         mur d'enceinte:masc
main_building.corps_de_logis noun         corps de logis:masc
wall_walk.chemin_de_ronde   noun         chemin de ronde:masc
side_aisle.bas_cote         noun         bas-côté:masc
flying_buttress.arc_boutant noun         arc-boutant:masc
cut_stone.pierre_de_taille  noun         pierre de taille:fem:mass
orbital_insertion.mise_en_orbite noun         mise en orbite:fem
order_of_battle.ordre_de_bataille noun         ordre de bataille:masc
general_staff.etat_major    noun         état-major:masc
comrade_in_arms.compagnon_d_armes noun         compagnon d'armes:masc
statesman.homme_d_etat      noun         homme d'État:masc
architect.maitre_d_oeuvre   noun         maître d'œuvre:masc
leading_figure.figure_de_proue noun         figure de proue:fem
major_center.haut_lieu      noun         haut* lieu*:masc
living_space.lieu_de_vie    noun         lieu de vie:masc
living_environment.cadre_de_vie noun         cadre de vie:masc
mode_of_reproduction.mode_de_reproduction noun         mode de reproduction:masc
diet.regime_alimentaire     noun         régime* alimentaire*:masc
natural_environment.milieu_naturel noun         milieu* naturel*:masc
natural_area.espace_naturel noun         espace* naturel*:masc
vegetation_cover.couvert_vegetal noun         couvert* végétal*:masc:mass
flora_and_fauna.faune_et_flore noun         faune et flore:fem:mass
white_matter.matiere_blanche noun         matière* blanche*:fem:mass
fat.corps_gras              noun         corps* gras*:masc
minerals.sels_mineraux      noun         sels minéraux:masc:plural
respiratory_tract.voies_respiratoires noun         voies respiratoires:fem:plural
state_of_health.etat_de_sante noun         état de santé:masc
booster_shot.piqure_de_rappel noun         piqûre de rappel:fem
ticket.titre_de_transport   noun         titre de transport:masc
supporting_document.piece_justificative noun         pièce* justificative*:fem
reduced_rate.tarif_reduit   noun         tarif* réduit*:masc
full_fare.plein_tarif       noun         plein* tarif*:masc
discount_card.carte_de_reduction noun         carte de réduction:fem
bed_and_breakfast.chambre_d_hote noun         chambre d'hôte:fem
holiday_cottage.gite_rural  noun         gîte* rural*:masc
campsite.aire_de_camping    noun         aire de camping:fem
long_distance_trail.sentier_de_grande_randonnee noun         sentier de grande randonnée:masc
hour_s_drive.heure_de_route noun         heure de route:fem
hour_s_walk.heure_de_marche noun         heure de marche:fem
small_shop.petit_commerce   noun         petit* commerce*:masc
supermarket.grande_surface  noun         grande* surface*:fem
local_product.produit_du_terroir noun         produit du terroir:masc
local_specialty.specialite_locale noun         spécialité* locale*:fem
way_of_life.art_de_vivre    noun         art de vivre:masc
highest_point.point_culminant noun         point* culminant*:masc
watershed.ligne_de_partage_des_eaux noun         ligne de partage des eaux:fem
main_road.grand_axe         noun         grand* axe*:masc
road.axe_routier            noun         axe* routier*:masc
penalty_kick.tir_au_but     noun         tir au but:masc
turnaround.renversement_de_situation noun         renversement de situation:masc
mining_area.bassin_minier   noun         bassin* minier*:masc
cultivated_land.terre_cultivee noun         terre* cultivée*:fem:mass
food_crop.culture_vivriere  noun         culture* vivrière*:fem
force_of_gravity.force_de_gravite noun         force de gravité:fem
law_of_nature.loi_de_la_nature noun         loi de la nature:fem
soundtrack.bande_sonore     noun         bande* sonore*:fem
solo_exhibition.exposition_personnelle noun         exposition* personnelle*:fem
children_s_literature.litterature_enfantine noun         littérature* enfantine*:fem:mass
half_timbered.a_colombages  adjective    à colombages:invariable
fortified.fortifie          adjective    fortifié cost=1.5/0
listed.classe               adjective    classé
chlorinated.chlore          adjective    chloré
sulfurous.soufre            adjective    soufré
customized.customise        adjective    customisé
glacial.d_origine_glaciaire adjective    d'origine glaciaire:invariable
volcanic.d_origine_volcanique adjective    d'origine volcanique:invariable
natural.d_origine_naturelle adjective    d'origine naturelle:invariable
human.d_origine_humaine     adjective    d'origine humaine:invariable cost=1.5/0
valid.en_cours_de_validite  adjective    en cours de validité:invariable
sandy.sableux               adjective    sableux
chalky.crayeux              adjective    crayeux
rainy.pluvial               adjective    pluvial
skiable.skiable             adjective    skiable
arboreal.arboricole         adjective    arboricole
burrowing.fouisseur         adjective    fouisseur
nesting.nicheur             adjective    nicheur
ovoid.ovoide                adjective    ovoïde
bipedal.bipede              adjective    bipède
quadrupedal.quadrupede      adjective    quadrupède
two_tone.bicolore           adjective    bicolore
gold_bearing.aurifere       adjective    aurifère
merovingian.merovingien     adjective    mérovingien
saharan.saharien            adjective    saharien
bantu.bantou                adjective    bantou
arabic_speaking.arabophone  adjective    arabophone
russian_speaking.russophone adjective    russophone
noble.nobiliaire            adjective    nobiliaire
tumor.tumoral               adjective    tumoral
adipose.adipeux             adjective    adipeux
covalent.covalent           adjective    covalent
anti_tank.antichar          adjective    antichar
washable.lavable            adjective    lavable
keen.aiguise                adjective    aiguisé cost=1.5/0
eponymous.du_meme_nom       adjective    du même nom:invariable
designated.prevu_a_cet_effet adjective    prévu* à cet effet
first_come_first_served.premier_arrive_premier_servi adjective    premier arrivé, premier servi:invariable
metered.equipe_d_un_compteur adjective    équipé* d'un compteur
industrially.de_maniere_industrielle adverb       de manière industrielle:manner
on_a_first_come_first_served_basis.selon_l_ordre_d_arrivee adverb       selon l'ordre d'arrivée:manner
for_a_small_fee.pour_une_somme_modique adverb       pour une somme modique:manner
at_no_cost.gratuitement     adverb       gratuitement:manner cost=1.5/0
on_a_small_scale.a_echelle_reduite adverb       à échelle réduite:manner ; à petite échelle:manner cost=1.5/0
layer_by_layer.couche_par_couche adverb       couche par couche:manner
to_such_an_extent.a_ce_point adverb       à ce point:degree cost=1.5/0
overall.au_classement_general adverb       au classement général:place
by_marriage.par_alliance    adverb       par alliance:manner
at_the_same_time.en_parallele adverb       en parallèle:time cost=1.5/0
at_altitude.en_altitude     adverb       en altitude:place cost=1.5/0
at_depth.en_profondeur      adverb       en profondeur:place cost=1.5/0
below.en_contrebas          adverb       en contrebas:place cost=1.5/0
at_the_surface.en_surface   adverb       en surface:place cost=1.5/0
in_bloom.en_fleur_2         adverb       en fleur:time ; en floraison:time
in_the_dry_season.en_saison_seche adverb       en saison sèche:time
