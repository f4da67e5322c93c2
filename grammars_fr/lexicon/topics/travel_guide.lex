# Travel guide.
air_travel.transport_aerien noun         transport* aérien*:masc:mass ; voyage en avion:masc:mass
rail_travel.voyage_en_train noun         voyage en train:masc:mass
train_travel.voyage_en_train noun         voyage en train:masc:mass cost=4/0
business_travel.voyage_d_affaires noun         voyage d'affaires:masc:plural cost=4/0
space_travel.voyage_spatial noun         voyage* spatial*:masc:plural
road_trip.voyage_en_voiture noun         voyage en voiture:masc
boat_tour.excursion_en_bateau noun         excursion en bateau:fem
taxi_ride.course_en_taxi    noun         course en taxi:fem
train_journey.voyage_en_train noun         voyage en train:masc cost=4/0
car_journey.trajet_en_voiture noun         trajet en voiture:masc
return_trip.voyage_de_retour noun         voyage de retour:masc
return_journey.voyage_de_retour noun         voyage de retour:masc cost=4/0
return_flight.vol_retour    noun         vol retour:masc
outbound_flight.vol_aller   noun         vol aller:masc
non_stop_flight.vol_sans_escale noun         vol sans escale:masc cost=4/0
short_haul_flight.vol_court_courrier noun         vol court-courrier:masc
red_eye_flight.vol_de_nuit  noun         vol de nuit:masc
walking_tour.visite_a_pied  noun         visite à pied:fem
sightseeing_tour.visite_touristique noun         visite* touristique*:fem cost=4/0
package_holiday.voyage_a_forfait noun         voyage à forfait:masc
working_holiday.vacances_travail noun         vacances-travail:fem:plural
city_break.escapade_urbaine noun         escapade* urbaine*:fem
round_the_world_trip.tour_du_monde noun         tour du monde:masc
border_crossing.passage_de_la_frontiere noun         passage de la frontière:masc ; poste-frontière:masc cost=4/0
security_screening.controle_de_securite noun         contrôle de sécurité:masc cost=4/0
customs_inspection.controle_douanier noun         contrôle* douanier*:masc
online_check_in.enregistrement_en_ligne noun         enregistrement en ligne:masc
advance_booking.reservation_a_l_avance noun         réservation à l'avance:fem
bike_rental.location_de_velos noun         location de vélos:fem
car_sharing.autopartage     noun         autopartage:masc:mass
ride_sharing.covoiturage    noun         covoiturage:masc:mass cost=4/0
mass_tourism.tourisme_de_masse noun         tourisme de masse:masc:mass
adventure_travel.voyage_d_aventure noun         voyage d'aventure:masc:mass
ecotourism.ecotourisme      noun         écotourisme:masc:mass
couchsurfing.couchsurfing   noun         couchsurfing:masc:mass
home_stay.sejour_chez_l_habitant noun         séjour chez l'habitant:masc
wild_camping.camping_sauvage noun         camping* sauvage*:masc:mass
ski_touring.ski_de_randonnee noun         ski de randonnée:masc:mass
backcountry_skiing.ski_hors_piste noun         ski hors-piste:masc:mass
snowshoeing.randonnee_en_raquettes noun         randonnée en raquettes:fem:mass
dog_sledding.traineau_a_chiens noun         traîneau à chiens:masc:mass
sledding.luge               noun         luge:fem:mass cost=4/0
ice_climbing.escalade_sur_glace noun         escalade sur glace:fem:mass
mountaineering.alpinisme    noun         alpinisme:masc:mass cost=4/0
whitewater_rafting.rafting  noun         rafting:masc:mass
kayaking.kayak              noun         kayak:masc:mass cost=4/0
canoeing.canoe              noun         canoë:masc:mass cost=4/0
kitesurfing.kitesurf        noun         kitesurf:masc:mass
caving.speleologie          noun         spéléologie:fem:mass
trekking.randonnee          noun         randonnée:fem:mass cost=4/0
whale_watching.observation_des_baleines noun         observation des baleines:fem:mass
stargazing.observation_des_etoiles noun         observation des étoiles:fem:mass
fly_fishing.peche_a_la_mouche noun         pêche à la mouche:fem:mass
ice_fishing.peche_sur_glace noun         pêche sur glace:fem:mass
deep_sea_fishing.peche_en_haute_mer noun         pêche en haute mer:fem:mass
wine_tasting.degustation_de_vin noun         dégustation de vin:fem
window_shopping.leche_vitrine noun         lèche-vitrine:masc:mass
outdoor_activity.activite_de_plein_air noun         activité de plein air:fem
extreme_sport.sport_extreme noun         sport* extrême*:masc
tipping.pourboire           noun         pourboire:masc:mass cost=4/0
pickpocketing.vol_a_la_tire noun         vol à la tire:masc:mass
street_crime.delinquance_de_rue noun         délinquance de rue:fem:mass
violent_crime.crime_violent noun         crime* violent*:masc
bag_snatching.vol_a_l_arrache noun         vol à l'arraché:masc:mass
winter_driving.conduite_hivernale noun         conduite* hivernale*:fem:mass
mountain_rescue.secours_en_montagne noun         secours en montagne:masc
public_display_of_affection.marque_d_affection_en_public noun         marque d'affection en public:fem
currency_exchange.change    noun         change:masc cost=4/0
cash_withdrawal.retrait_d_especes noun         retrait d'espèces:masc
self_catering.location_avec_cuisine noun         location avec cuisine:fem:mass
valet_parking.service_de_voiturier noun         service de voiturier:masc:mass
overnight_train.train_de_nuit noun         train de nuit:masc cost=4/0
sleeper_train.train_de_nuit noun         train de nuit:masc cost=4/0
bullet_train.train_a_grande_vitesse noun         train à grande vitesse:masc cost=4/0
local_train.train_regional  noun         train* régional*:masc
express_train.train_express noun         train* express*:masc
passenger_train.train_de_voyageurs noun         train de voyageurs:masc
steam_train.train_a_vapeur  noun         train à vapeur:masc
steam_locomotive.locomotive_a_vapeur noun         locomotive à vapeur:fem
light_rail.tramway          noun         tramway:masc:mass cost=4/0
monorail.monorail           noun         monorail:masc
funicular.funiculaire       noun         funiculaire:masc
airport_shuttle.navette_d_aeroport noun         navette d'aéroport:fem
tour_bus.car_de_tourisme    noun         car de tourisme:masc
city_bus.bus_urbain         noun         bus* urbain*:masc
long_distance_bus.autocar   noun         autocar:masc cost=4/0
shared_taxi.taxi_collectif  noun         taxi* collectif*:masc
water_taxi.bateau_taxi      noun         bateau-taxi:masc
four_wheel_drive.vehicule_a_quatre_roues_motrices noun         véhicule à quatre roues motrices:masc
off_road_vehicle.vehicule_tout_terrain noun         véhicule* tout-terrain*:masc
all_terrain_vehicle.vehicule_tout_terrain noun         véhicule* tout-terrain*:masc cost=4/0
recreational_vehicle.camping_car noun         camping-car:masc cost=4/0
snowplow.chasse_neige       noun         chasse-neige:masc
cruise_ship.bateau_de_croisiere noun         bateau de croisière:masc ; paquebot:masc cost=4/0
ocean_liner.paquebot        noun         paquebot:masc cost=4/0
container_ship.porte_conteneurs noun         porte-conteneurs:masc
sailing_ship.voilier        noun         voilier:masc cost=4/0
car_ferry.ferry             noun         ferry:masc cost=4/0
rowing_boat.barque          noun         barque:fem cost=4/0
motorboat.bateau_a_moteur   noun         bateau à moteur:masc
speedboat.hors_bord         noun         hors-bord:masc
life_raft.radeau_de_sauvetage noun         radeau de sauvetage:masc
dinghy.canot                noun         canot:masc cost=4/0
icebreaker.brise_glace      noun         brise-glace:masc
catamaran.catamaran         noun         catamaran:masc
seaplane.hydravion          noun         hydravion:masc
light_aircraft.avion_leger  noun         avion* léger*:masc
passenger_plane.avion_de_ligne noun         avion de ligne:masc cost=4/0
jumbo_jet.gros_porteur      noun         gros-porteur:masc
horse_drawn_carriage.caleche noun         calèche:fem cost=4/0
stagecoach.diligence        noun         diligence:fem cost=4/0
budget_hotel.hotel_bon_marche noun         hôtel* bon* marché*:masc
luxury_hotel.hotel_de_luxe  noun         hôtel de luxe:masc
boutique_hotel.hotel_de_charme noun         hôtel de charme:masc
vacation_rental.location_de_vacances noun         location de vacances:fem
private_room.chambre_privee noun         chambre* privée*:fem
dorm_room.chambre_universitaire noun         chambre* universitaire*:fem
shared_bathroom.salle_de_bain_commune noun         salle de bain commune:fem
en_suite_bathroom.salle_de_bain_privative noun         salle de bain privative:fem
common_room.salle_commune   noun         salle* commune*:fem
ticket_counter.guichet      noun         guichet:masc cost=4/0
information_desk.bureau_d_information noun         bureau d'information:masc
airport_lounge.salon_d_aeroport noun         salon d'aéroport:masc
baggage_claim.zone_de_retrait_des_bagages noun         zone de retrait des bagages:fem
corner_shop.epicerie_de_quartier noun         épicerie de quartier:fem
street_market.marche_de_rue noun         marché de rue:masc
farmers_market.marche_fermier noun         marché fermier:masc
night_market.marche_de_nuit noun         marché de nuit:masc
food_stall.stand_de_nourriture noun         stand de nourriture:masc
food_court.aire_de_restauration noun         aire de restauration:fem
fast_food_restaurant.restaurant_de_restauration_rapide noun         restaurant de restauration rapide:masc
exchange_office.bureau_de_change noun         bureau de change:masc cost=4/0
ferry_terminal.terminal_de_ferry noun         terminal de ferry:masc
parking_garage.parking_couvert noun         parking* couvert*:masc
ranger_station.poste_de_garde_forestier noun         poste de garde forestier:masc
border_post.poste_frontiere noun         poste-frontière:masc cost=4/0
observation_deck.plateforme_d_observation noun         plateforme d'observation:fem
observation_tower.tour_d_observation noun         tour d'observation:fem
clock_tower.tour_de_l_horloge noun         tour de l'horloge:fem
watchtower.tour_de_guet     noun         tour de guet:fem
city_wall.rempart           noun         rempart:masc cost=4/0
footbridge.passerelle       noun         passerelle:fem cost=4/0
open_air_museum.musee_en_plein_air noun         musée en plein air:masc
amphitheater.amphitheatre   noun         amphithéâtre:masc cost=4/0
stately_home.demeure_seigneuriale noun         demeure* seigneuriale*:fem
high_rise_building.tour_d_habitation noun         tour d'habitation:fem
apartment_building.immeuble_d_habitation noun         immeuble d'habitation:masc
office_building.immeuble_de_bureaux noun         immeuble de bureaux:masc
igloo.igloo                 noun         igloo:masc
treehouse.cabane_dans_les_arbres noun         cabane dans les arbres:fem
public_toilet.toilettes_publiques noun         toilettes* publiques*:fem:plural
hot_tub.bain_a_remous       noun         bain à remous:masc
internet_cafe.cybercafe     noun         cybercafé:masc
travel_destination.destination_de_voyage noun         destination de voyage:fem
tourist_spot.site_touristique noun         site* touristique*:masc cost=4/0
tourist_trap.piege_a_touristes noun         piège à touristes:masc
tourist_area.zone_touristique noun         zone* touristique*:fem
point_of_interest.point_d_interet noun         point d'intérêt:masc
heritage_site.site_patrimonial noun         site* patrimonial*:masc
historic_site.site_historique noun         site* historique*:masc
old_city.vieille_ville      noun         vieille* ville*:fem cost=4/0
downtown_area.centre_ville  noun         centre-ville:masc cost=4/0
shopping_district.quartier_commercant noun         quartier* commerçant*:masc
shopping_street.rue_commercante noun         rue* commerçante*:fem cost=4/0
red_light_district.quartier_chaud noun         quartier* chaud*:masc
built_up_area.agglomeration noun         agglomération:fem cost=4/0
remote_area.region_isolee   noun         région* isolée*:fem
coastal_area.zone_cotiere   noun         zone* côtière*:fem
mountainous_area.region_montagneuse noun         région* montagneuse*:fem
wilderness_area.zone_sauvage noun         zone* sauvage*:fem
surrounding_area.environs   noun         environs:masc:plural cost=4/0
picnic_area.aire_de_pique_nique noun         aire de pique-nique:fem
pedestrian_zone.zone_pietonne noun         zone* piétonne*:fem
town_square.place_de_la_ville noun         place de la ville:fem
market_square.place_du_marche noun         place du marché:fem
seafront.front_de_mer       noun         front de mer:masc cost=4/0
boardwalk.promenade_en_bois noun         promenade en bois:fem
spa_town.ville_thermale     noun         ville* thermale*:fem
border_town.ville_frontaliere noun         ville* frontalière*:fem
destination_country.pays_de_destination noun         pays de destination:masc
water_park.parc_aquatique   noun         parc* aquatique*:masc
wildlife_park.parc_animalier noun         parc* animalier*:masc
game_reserve.reserve_de_chasse noun         réserve de chasse:fem
wildlife_sanctuary.reserve_faunique noun         réserve* faunique*:fem
base_camp.camp_de_base      noun         camp de base:masc
marked_trail.sentier_balise noun         sentier* balisé*:masc
nature_trail.sentier_de_decouverte noun         sentier de découverte:masc
trailhead.depart_du_sentier noun         départ du sentier:masc
gravel_road.route_de_gravier noun         route de gravier:fem
paved_road.route_goudronnee noun         route* goudronnée*:fem
back_road.route_secondaire  noun         route* secondaire*:fem
side_street.rue_laterale    noun         rue* latérale*:fem
country_road.route_de_campagne noun         route de campagne:fem
coastal_road.route_cotiere  noun         route* côtière*:fem
scenic_route.route_panoramique noun         route* panoramique*:fem cost=4/0
hairpin_bend.virage_en_epingle noun         virage en épingle:masc
hard_shoulder.bande_d_arret_d_urgence noun         bande d'arrêt d'urgence:fem
mountain_pass.col_de_montagne noun         col de montagne:masc
shipping_lane.voie_maritime noun         voie* maritime*:fem cost=4/0
sea_route.route_maritime    noun         route* maritime*:fem
railway_track.voie_ferree   noun         voie* ferrée*:fem cost=4/0
road_network.reseau_routier noun         réseau* routier*:masc
subway_system.reseau_de_metro noun         réseau de métro:masc
airstrip.piste_d_atterrissage noun         piste d'atterrissage:fem
port_of_entry.point_d_entree noun         point d'entrée:masc cost=4/0
backcountry.arriere_pays    noun         arrière-pays:masc cost=4/0
great_outdoors.grands_espaces noun         grands* espaces*:masc:plural
beaten_track.sentier_battu  noun         sentier* battu*:masc:plural
dive_site.site_de_plongee   noun         site de plongée:masc
window_seat.siege_cote_hublot noun         siège* côté* hublot:masc
aisle_seat.siege_cote_couloir noun         siège* côté* couloir:masc
danger_zone.zone_dangereuse noun         zone* dangereuse*:fem
high_ground.hauteur         noun         hauteur:fem:plural cost=4/0
alleyway.ruelle             noun         ruelle:fem cost=4/0
cobbled_street.rue_pavee    noun         rue* pavée*:fem
overhead_bin.compartiment_a_bagages noun         compartiment à bagages:masc
checked_luggage.bagage_enregistre noun         bagage* enregistré*:masc:mass ; bagage en soute:masc:mass cost=4/0
luggage_rack.porte_bagages  noun         porte-bagages:masc
duffel_bag.sac_de_sport     noun         sac de sport:masc
daypack.petit_sac_a_dos     noun         petit* sac* à dos:masc
money_belt.ceinture_porte_monnaie noun         ceinture porte-monnaie:fem
sleeping_pad.matelas_de_sol noun         matelas de sol:masc
air_mattress.matelas_gonflable noun         matelas* gonflable*:masc
camping_stove.rechaud_de_camping noun         réchaud de camping:masc
headlamp.lampe_frontale     noun         lampe* frontale*:fem
pocket_knife.couteau_de_poche noun         couteau de poche:masc
water_filter.filtre_a_eau   noun         filtre à eau:masc
first_aid_kit.trousse_de_premiers_secours noun         trousse de premiers secours:fem
survival_kit.kit_de_survie  noun         kit de survie:masc
mosquito_repellent.antimoustique noun         antimoustique:masc
lip_balm.baume_a_levres     noun         baume à lèvres:masc
toiletries.article_de_toilette noun         article de toilette:masc:plural
earplug.bouchon_d_oreille   noun         bouchon d'oreille:masc
walking_stick.baton_de_marche noun         bâton de marche:masc
ski_pole.baton_de_ski       noun         bâton de ski:masc
ice_axe.piolet              noun         piolet:masc
snowshoe.raquette_a_neige   noun         raquette à neige:fem
snow_chain.chaine_a_neige   noun         chaîne à neige:fem
winter_tire.pneu_d_hiver    noun         pneu d'hiver:masc
jumper_cable.cable_de_demarrage noun         câble de démarrage:masc
child_seat.siege_auto       noun         siège auto:masc
stop_sign.panneau_stop      noun         panneau stop:masc
guardrail.glissiere_de_securite noun         glissière de sécurité:fem
turnstile.tourniquet        noun         tourniquet:masc cost=4/0
power_outlet.prise_electrique noun         prise* électrique*:fem
plug_adapter.adaptateur_de_voyage noun         adaptateur de voyage:masc
power_bank.batterie_externe noun         batterie* externe*:fem
phone_card.carte_telephonique noun         carte* téléphonique*:fem
pay_phone.telephone_public  noun         téléphone* public*:masc
satellite_phone.telephone_satellite noun         téléphone* satellite*:masc
single_bed.lit_simple       noun         lit* simple*:masc
dorm_bed.lit_en_dortoir     noun         lit en dortoir:masc
bed_linen.linge_de_lit      noun         linge de lit:masc:mass
key_card.carte_magnetique   noun         carte* magnétique*:fem
oxygen_mask.masque_a_oxygene noun         masque à oxygène:masc
black_box.boite_noire       noun         boîte* noire*:fem
hiking_boot.chaussure_de_randonnee noun         chaussure de randonnée:fem
walking_shoe.chaussure_de_marche noun         chaussure de marche:fem
rain_jacket.veste_impermeable noun         veste* imperméable*:fem
rain_gear.vetement_de_pluie noun         vêtement de pluie:masc:plural
warm_clothing.vetement_chaud noun         vêtement* chaud*:masc:plural
parka.parka                 noun         parka:fem
headscarf.foulard           noun         foulard:masc cost=4/0
headdress.coiffe            noun         coiffe:fem
bathrobe.peignoir           noun         peignoir:masc cost=4/0
sun_hat.chapeau_de_soleil   noun         chapeau de soleil:masc
traditional_dress.costume_traditionnel noun         costume* traditionnel*:masc:mass
long_sleeve.manche_longue   noun         manche* longue*:fem
bus_ticket.ticket_de_bus    noun         ticket de bus:masc
e_ticket.billet_electronique noun         billet* électronique*:masc
day_pass.forfait_journalier noun         forfait* journalier*:masc
ski_pass.forfait_de_ski     noun         forfait de ski:masc
rail_pass.forfait_ferroviaire noun         forfait* ferroviaire*:masc
parking_ticket.contravention_de_stationnement noun         contravention de stationnement:fem
speeding_ticket.amende_pour_exces_de_vitesse noun         amende pour excès de vitesse:fem
travel_document.document_de_voyage noun         document de voyage:masc
work_visa.visa_de_travail   noun         visa de travail:masc
student_visa.visa_etudiant  noun         visa* étudiant*:masc
transit_visa.visa_de_transit noun         visa de transit:masc
visa_application.demande_de_visa noun         demande de visa:fem
visa_requirement.obligation_de_visa noun         obligation de visa:fem
visa_waiver.exemption_de_visa noun         exemption de visa:fem
entry_requirement.condition_d_entree noun         condition d'entrée:fem
photo_id.piece_d_identite_avec_photo noun         pièce d'identité avec photo:fem
proof_of_identity.piece_d_identite noun         pièce d'identité:fem cost=4/0
travel_advisory.avertissement_aux_voyageurs noun         avertissement aux voyageurs:masc
travel_advice.conseil_aux_voyageurs noun         conseil aux voyageurs:masc:plural cost=4/0
travel_plan.projet_de_voyage noun         projet de voyage:masc
topographic_map.carte_topographique noun         carte* topographique*:fem
street_map.plan_de_la_ville noun         plan de la ville:masc cost=4/0
traffic_rule.regle_de_circulation noun         règle de circulation:fem
table_manners.maniere_de_table noun         manière de table:fem:plural
local_custom.coutume_locale noun         coutume* locale*:fem
emergency_number.numero_d_urgence noun         numéro d'urgence:masc
area_code.indicatif_regional noun         indicatif* régional*:masc
country_code.indicatif_du_pays noun         indicatif du pays:masc
frequent_flyer_program.programme_de_fidelite noun         programme de fidélité:masc
loyalty_program.programme_de_fidelite noun         programme de fidélité:masc cost=4/0
cancellation_policy.politique_d_annulation noun         politique d'annulation:fem
safety_instruction.consigne_de_securite noun         consigne de sécurité:fem
safety_precaution.mesure_de_securite noun         mesure de sécurité:fem cost=4/0
distress_signal.signal_de_detresse noun         signal de détresse:masc
distress_call.appel_de_detresse noun         appel de détresse:masc
language_barrier.barriere_de_la_langue noun         barrière de la langue:fem
lingua_franca.langue_vehiculaire noun         langue* véhiculaire*:fem
audio_guide.audioguide      noun         audioguide:masc
extra_fee.supplement        noun         supplément:masc cost=4/0 ; frais* supplémentaires*:masc:plural
service_charge.frais_de_service noun         frais de service:masc:plural
cancellation_fee.frais_d_annulation noun         frais d'annulation:masc:plural
booking_fee.frais_de_reservation noun         frais de réservation:masc:plural
roaming_charge.frais_d_itinerance noun         frais d'itinérance:masc:plural
departure_tax.taxe_de_depart noun         taxe de départ:fem
bus_fare.prix_du_ticket_de_bus noun         prix du ticket de bus:masc
taxi_fare.prix_de_la_course noun         prix de la course:masc
room_rate.tarif_des_chambres noun         tarif des chambres:masc
price_range.gamme_de_prix   noun         gamme de prix:fem
baggage_allowance.franchise_de_bagages noun         franchise de bagages:fem
security_deposit.caution    noun         caution:fem cost=4/0
hard_currency.devise_forte  noun         devise* forte*:fem
small_change.petite_monnaie noun         petite* monnaie*:fem:mass
traveler_s_check.cheque_de_voyage noun         chèque de voyage:masc
legroom.espace_pour_les_jambes noun         espace pour les jambes:masc:mass
homesickness.mal_du_pays    noun         mal du pays:masc:mass
wanderlust.envie_de_voyager noun         envie de voyager:fem:mass
mode_of_transport.mode_de_transport noun         mode de transport:masc
high_speed_rail.train_a_grande_vitesse noun         train à grande vitesse:masc:mass cost=4/0
bus_service.service_de_bus  noun         service de bus:masc
train_service.service_ferroviaire noun         service* ferroviaire*:masc
ferry_service.service_de_ferry noun         service de ferry:masc
traffic_congestion.embouteillage noun         embouteillage:masc:plural cost=4/0
oncoming_traffic.circulation_en_sens_inverse noun         circulation en sens inverse:fem:mass
road_condition.etat_des_routes noun         état des routes:masc
cell_phone_coverage.couverture_mobile noun         couverture* mobile*:fem:mass
street_food.cuisine_de_rue  noun         cuisine de rue:fem:mass
natural_beauty.beaute_naturelle noun         beauté* naturelle*:fem:mass
natural_wonder.merveille_naturelle noun         merveille* naturelle*:fem
panoramic_view.vue_panoramique noun         vue* panoramique*:fem
bird_s_eye_view.vue_d_ensemble noun         vue d'ensemble:fem cost=4/0
must_see.incontournable_2   noun         incontournable:masc
shoulder_season.moyenne_saison noun         moyenne saison:fem:time
tourist_season.saison_touristique noun         saison* touristique*:fem:time
peak_hour.heure_de_pointe   noun         heure de pointe:fem:time cost=4/0
off_peak_hour.heure_creuse  noun         heure* creuse*:fem:time
business_hours.heure_d_ouverture noun         heure d'ouverture:fem:plural:time cost=4/0
time_of_day.heure_de_la_journee noun         heure de la journée:fem:time ; moment de la journée:masc:time
time_of_year.periode_de_l_annee noun         période de l'année:fem:time
school_holidays.vacances_scolaires noun         vacances* scolaires*:fem:plural:time
mountain_guide.guide_de_montagne noun         guide de montagne:masc
tour_group.groupe_de_touristes noun         groupe de touristes:masc
low_cost_airline.compagnie_a_bas_prix noun         compagnie à bas prix:fem
cruise_line.compagnie_de_croisiere noun         compagnie de croisière:fem
hotel_chain.chaine_hoteliere noun         chaîne* hôtelière*:fem
flight_crew.equipage        noun         équipage:masc cost=4/0
local_population.population_locale noun         population* locale*:fem
immigration_officer.agent_d_immigration noun         agent d'immigration:masc
street_performer.artiste_de_rue noun         artiste de rue:either
money_changer.changeur      noun         changeur:masc cost=4/0
business_traveler.voyageur_d_affaires noun         voyageur d'affaires:masc
fellow_traveler.compagnon_de_voyage noun         compagnon de voyage:masc
sightseer.touriste          noun         touriste:either cost=4/0
stowaway.passager_clandestin noun         passager* clandestin*:masc
snowboarder.snowboardeur    noun         snowboardeur:masc
local_resident.habitant_de_la_region noun         habitant de la région:masc
local_people.population_locale noun         population* locale*:fem cost=4/0
wheelchair_user.personne_en_fauteuil_roulant noun         personne en fauteuil roulant:fem
drink_driving.conduite_en_etat_d_ivresse noun         conduite en état d'ivresse:fem:mass cost=4/0
chair_lift.telesiege        noun         télésiège:masc cost=4/0
rv.camping_car              noun         camping-car:masc cost=4/0
tourist_information_office.office_de_tourisme noun         office de tourisme:masc cost=4/0
visitor_centre.centre_d_accueil_des_visiteurs noun         centre d'accueil des visiteurs:masc cost=4/0
tea_house.salon_de_the      noun         salon de thé:masc cost=4/0
coach_station.gare_routiere noun         gare* routière*:fem cost=4/0
metro_station.station_de_metro noun         station de métro:fem cost=4/0
burial_ground.lieu_de_sepulture noun         lieu de sépulture:masc cost=4/0
rest_stop.aire_de_repos     noun         aire de repos:fem cost=4/0
beach_resort.station_balneaire noun         station* balnéaire*:fem cost=4/0
botanic_garden.jardin_botanique noun         jardin* botanique*:masc cost=4/0
railroad_crossing.passage_a_niveau noun         passage à niveau:masc cost=4/0
bus_line.ligne_de_bus       noun         ligne de bus:fem cost=4/0
rail_line.ligne_ferroviaire noun         ligne* ferroviaire*:fem cost=4/0
carry_on_luggage.bagage_a_main noun         bagage à main:masc:mass cost=4/0
cabin_baggage.bagage_a_main noun         bagage à main:masc:mass cost=4/0
water_bottle.bouteille_d_eau noun         bouteille d'eau:fem ; gourde:fem
bug_spray.repulsif_anti_insectes noun         répulsif anti-insectes:masc cost=4/0
sunblock.creme_solaire      noun         crème* solaire*:fem:mass cost=4/0
traffic_sign.panneau_de_signalisation noun         panneau de signalisation:masc cost=4/0
life_vest.gilet_de_sauvetage noun         gilet de sauvetage:masc cost=4/0
single_ticket.aller_simple  noun         aller* simple*:masc cost=4/0
air_ticket.billet_d_avion   noun         billet d'avion:masc cost=4/0
admission_fee.droit_d_entree noun         droit d'entrée:masc cost=4/0
air_fare.tarif_aerien       noun         tarif* aérien*:masc cost=4/0
mass_transit.transport_en_commun noun         transport en commun:masc:plural cost=4/0
off_season.basse_saison     noun         basse* saison*:fem:time cost=4/0
customs_official.douanier   noun         douanier:masc cost=4/0
