# Travel guide.
air_travel.transport_aerien noun         air travel:mass
rail_travel.voyage_en_train noun         rail travel:mass
train_travel.voyage_en_train noun         train travel:mass
business_travel.voyage_d_affaires noun         business travel:uncountable
space_travel.voyage_spatial noun         space travel:uncountable
road_trip.voyage_en_voiture noun         road trip
boat_tour.excursion_en_bateau noun         boat tour
taxi_ride.course_en_taxi    noun         taxi ride cost=1.5/0
train_journey.voyage_en_train noun         train journey cost=1.5/0
car_journey.trajet_en_voiture noun         car journey
return_trip.voyage_de_retour noun         return trip
return_journey.voyage_de_retour noun         return journey
return_flight.vol_retour    noun         return flight
outbound_flight.vol_aller   noun         outbound flight
non_stop_flight.vol_sans_escale noun         non-stop flight
short_haul_flight.vol_court_courrier noun         short-haul flight
red_eye_flight.vol_de_nuit  noun         red-eye flight
walking_tour.visite_a_pied  noun         walking tour
sightseeing_tour.visite_touristique noun         sightseeing tour
package_holiday.voyage_a_forfait noun         package holiday cost=1.5/0
working_holiday.vacances_travail noun         working holiday
city_break.escapade_urbaine noun         city break
round_the_world_trip.tour_du_monde noun         round-the-world trip
border_crossing.passage_de_la_frontiere noun         border crossing cost=1.5/0
security_screening.controle_de_securite noun         security screening
customs_inspection.controle_douanier noun         customs inspection
online_check_in.enregistrement_en_ligne noun         online check-in
advance_booking.reservation_a_l_avance noun         advance booking
bike_rental.location_de_velos noun         bike rental
car_sharing.autopartage     noun         car sharing:mass
ride_sharing.covoiturage    noun         ride sharing:mass
mass_tourism.tourisme_de_masse noun         mass tourism:mass
adventure_travel.voyage_d_aventure noun         adventure travel:mass
ecotourism.ecotourisme      noun         ecotourism:mass
couchsurfing.couchsurfing   noun         couchsurfing:mass
home_stay.sejour_chez_l_habitant noun         home stay ; homestay
wild_camping.camping_sauvage noun         wild camping:mass
ski_touring.ski_de_randonnee noun         ski touring:mass
backcountry_skiing.ski_hors_piste noun         backcountry skiing:mass
snowshoeing.randonnee_en_raquettes noun         snowshoeing:mass
dog_sledding.traineau_a_chiens noun         dog sledding:mass
sledding.luge               noun         sledding:mass
ice_climbing.escalade_sur_glace noun         ice climbing:mass
mountaineering.alpinisme    noun         mountaineering:mass
whitewater_rafting.rafting  noun         whitewater rafting:mass
kayaking.kayak              noun         kayaking:mass
canoeing.canoe              noun         canoeing:mass
kitesurfing.kitesurf        noun         kitesurfing:mass
caving.speleologie          noun         caving:mass
trekking.randonnee          noun         trekking:mass cost=1.5/0
whale_watching.observation_des_baleines noun         whale watching:mass
stargazing.observation_des_etoiles noun         stargazing:mass
fly_fishing.peche_a_la_mouche noun         fly fishing:mass
ice_fishing.peche_sur_glace noun         ice fishing:mass
deep_sea_fishing.peche_en_haute_mer noun         deep-sea fishing:mass
wine_tasting.degustation_de_vin noun         wine tasting cost=1.5/0
window_shopping.leche_vitrine noun         window shopping:mass
outdoor_activity.activite_de_plein_air noun         outdoor activity
extreme_sport.sport_extreme noun         extreme sport
tipping.pourboire           noun         tipping:mass
pickpocketing.vol_a_la_tire noun         pickpocketing:mass
street_crime.delinquance_de_rue noun         street crime:mass
violent_crime.crime_violent noun         violent crime
bag_snatching.vol_a_l_arrache noun         bag snatching:mass
winter_driving.conduite_hivernale noun         winter driving:mass
mountain_rescue.secours_en_montagne noun         mountain rescue
public_display_of_affection.marque_d_affection_en_public noun         public display* of affection
currency_exchange.change    noun         currency exchange
cash_withdrawal.retrait_d_especes noun         cash withdrawal
self_catering.location_avec_cuisine noun         self-catering:mass
valet_parking.service_de_voiturier noun         valet parking:mass
overnight_train.train_de_nuit noun         overnight train ; night train cost=1.5/0
sleeper_train.train_de_nuit noun         sleeper train
bullet_train.train_a_grande_vitesse noun         bullet train
local_train.train_regional  noun         local train
express_train.train_express noun         express train cost=1.5/0
passenger_train.train_de_voyageurs noun         passenger train
steam_train.train_a_vapeur  noun         steam train
steam_locomotive.locomotive_a_vapeur noun         steam locomotive
light_rail.tramway          noun         light rail:mass
monorail.monorail           noun         monorail
funicular.funiculaire       noun         funicular
airport_shuttle.navette_d_aeroport noun         airport shuttle
tour_bus.car_de_tourisme    noun         tour bus
city_bus.bus_urbain         noun         city bus
long_distance_bus.autocar   noun         long-distance bus
shared_taxi.taxi_collectif  noun         shared taxi
water_taxi.bateau_taxi      noun         water taxi
four_wheel_drive.vehicule_a_quatre_roues_motrices noun         four-wheel drive
off_road_vehicle.vehicule_tout_terrain noun         off-road vehicle
all_terrain_vehicle.vehicule_tout_terrain noun         all-terrain vehicle
recreational_vehicle.camping_car noun         recreational vehicle
snowplow.chasse_neige       noun         snowplow ; snowplough:british
cruise_ship.bateau_de_croisiere noun         cruise ship cost=1.5/0
ocean_liner.paquebot        noun         ocean liner
container_ship.porte_conteneurs noun         container ship
sailing_ship.voilier        noun         sailing ship
car_ferry.ferry             noun         car ferry
rowing_boat.barque          noun         rowing boat ; rowboat
motorboat.bateau_a_moteur   noun         motorboat
speedboat.hors_bord         noun         speedboat
life_raft.radeau_de_sauvetage noun         life raft
dinghy.canot                noun         dinghy
icebreaker.brise_glace      noun         icebreaker
catamaran.catamaran         noun         catamaran
seaplane.hydravion          noun         seaplane ; floatplane
light_aircraft.avion_leger  noun         light aircraft:plural="light aircraft"
passenger_plane.avion_de_ligne noun         passenger plane
jumbo_jet.gros_porteur      noun         jumbo jet
horse_drawn_carriage.caleche noun         horse-drawn carriage
stagecoach.diligence        noun         stagecoach
budget_hotel.hotel_bon_marche noun         budget hotel
luxury_hotel.hotel_de_luxe  noun         luxury hotel cost=1.5/0
boutique_hotel.hotel_de_charme noun         boutique hotel
vacation_rental.location_de_vacances noun         vacation rental
private_room.chambre_privee noun         private room
dorm_room.chambre_universitaire noun         dorm room
shared_bathroom.salle_de_bain_commune noun         shared bathroom
en_suite_bathroom.salle_de_bain_privative noun         en-suite bathroom
common_room.salle_commune   noun         common room
ticket_counter.guichet      noun         ticket counter
information_desk.bureau_d_information noun         information desk
airport_lounge.salon_d_aeroport noun         airport lounge
baggage_claim.zone_de_retrait_des_bagages noun         baggage claim cost=1.5/0
corner_shop.epicerie_de_quartier noun         corner shop cost=1.5/0
street_market.marche_de_rue noun         street market
farmers_market.marche_fermier noun         farmers' market
night_market.marche_de_nuit noun         night market
food_stall.stand_de_nourriture noun         food stall
food_court.aire_de_restauration noun         food court
fast_food_restaurant.restaurant_de_restauration_rapide noun         fast food restaurant
exchange_office.bureau_de_change noun         exchange office ; bureau de change
ferry_terminal.terminal_de_ferry noun         ferry terminal
parking_garage.parking_couvert noun         parking garage
ranger_station.poste_de_garde_forestier noun         ranger station
border_post.poste_frontiere noun         border post
observation_deck.plateforme_d_observation noun         observation deck
observation_tower.tour_d_observation noun         observation tower
clock_tower.tour_de_l_horloge noun         clock tower
watchtower.tour_de_guet     noun         watchtower
city_wall.rempart           noun         city wall cost=1.5/0
footbridge.passerelle       noun         footbridge
open_air_museum.musee_en_plein_air noun         open-air museum
amphitheater.amphitheatre   noun         amphitheater ; amphitheatre:british
stately_home.demeure_seigneuriale noun         stately home
high_rise_building.tour_d_habitation noun         high-rise building
apartment_building.immeuble_d_habitation noun         apartment building cost=1.5/0 ; apartment block cost=1.5/0
office_building.immeuble_de_bureaux noun         office building
igloo.igloo                 noun         igloo
treehouse.cabane_dans_les_arbres noun         treehouse
public_toilet.toilettes_publiques noun         public toilet
hot_tub.bain_a_remous       noun         hot tub cost=1.5/0
internet_cafe.cybercafe     noun         internet cafe
travel_destination.destination_de_voyage noun         travel destination
tourist_spot.site_touristique noun         tourist spot ; tourist site
tourist_trap.piege_a_touristes noun         tourist trap
tourist_area.zone_touristique noun         tourist area
point_of_interest.point_d_interet noun         point* of interest
heritage_site.site_patrimonial noun         heritage site
historic_site.site_historique noun         historic site
old_city.vieille_ville      noun         old city
downtown_area.centre_ville  noun         downtown area
shopping_district.quartier_commercant noun         shopping district
shopping_street.rue_commercante noun         shopping street
red_light_district.quartier_chaud noun         red-light district
built_up_area.agglomeration noun         built-up area
remote_area.region_isolee   noun         remote area
coastal_area.zone_cotiere   noun         coastal area
mountainous_area.region_montagneuse noun         mountainous area
wilderness_area.zone_sauvage noun         wilderness area
surrounding_area.environs   noun         surrounding area
picnic_area.aire_de_pique_nique noun         picnic area
pedestrian_zone.zone_pietonne noun         pedestrian zone
town_square.place_de_la_ville noun         town square
market_square.place_du_marche noun         market square
seafront.front_de_mer       noun         seafront
boardwalk.promenade_en_bois noun         boardwalk cost=1.5/0
spa_town.ville_thermale     noun         spa town cost=1.5/0
border_town.ville_frontaliere noun         border town
destination_country.pays_de_destination noun         destination country
water_park.parc_aquatique   noun         water park
wildlife_park.parc_animalier noun         wildlife park
game_reserve.reserve_de_chasse noun         game reserve
wildlife_sanctuary.reserve_faunique noun         wildlife sanctuary ; wildlife refuge
base_camp.camp_de_base      noun         base camp
marked_trail.sentier_balise noun         marked trail
nature_trail.sentier_de_decouverte noun         nature trail
trailhead.depart_du_sentier noun         trailhead
gravel_road.route_de_gravier noun         gravel road
paved_road.route_goudronnee noun         paved road
back_road.route_secondaire  noun         back road ; minor road
side_street.rue_laterale    noun         side street
country_road.route_de_campagne noun         country road
coastal_road.route_cotiere  noun         coastal road
scenic_route.route_panoramique noun         scenic route
hairpin_bend.virage_en_epingle noun         hairpin bend cost=1.5/0 ; hairpin turn
hard_shoulder.bande_d_arret_d_urgence noun         hard shoulder
mountain_pass.col_de_montagne noun         mountain pass cost=1.5/0
shipping_lane.voie_maritime noun         shipping lane ; shipping route
sea_route.route_maritime    noun         sea route
railway_track.voie_ferree   noun         railway track ; railroad track
road_network.reseau_routier noun         road network cost=1.5/0
subway_system.reseau_de_metro noun         subway system ; metro system
airstrip.piste_d_atterrissage noun         airstrip
port_of_entry.point_d_entree noun         port* of entry ; point* of entry
backcountry.arriere_pays    noun         backcountry
great_outdoors.grands_espaces noun         great outdoors:plural
beaten_track.sentier_battu  noun         beaten track ; beaten path
dive_site.site_de_plongee   noun         dive site
window_seat.siege_cote_hublot noun         window seat cost=1.5/0
aisle_seat.siege_cote_couloir noun         aisle seat cost=1.5/0
danger_zone.zone_dangereuse noun         danger zone
high_ground.hauteur         noun         high ground:uncountable ; higher ground:uncountable
alleyway.ruelle             noun         alleyway
cobbled_street.rue_pavee    noun         cobbled street ; cobblestone street
overhead_bin.compartiment_a_bagages noun         overhead bin ; overhead compartment ; overhead locker
checked_luggage.bagage_enregistre noun         checked luggage:mass ; checked baggage:mass cost=1.5/0 ; checked bag
luggage_rack.porte_bagages  noun         luggage rack
duffel_bag.sac_de_sport     noun         duffel bag
daypack.petit_sac_a_dos     noun         daypack
money_belt.ceinture_porte_monnaie noun         money belt
sleeping_pad.matelas_de_sol noun         sleeping pad ; sleeping mat
air_mattress.matelas_gonflable noun         air mattress
camping_stove.rechaud_de_camping noun         camping stove ; camp stove
headlamp.lampe_frontale     noun         headlamp
pocket_knife.couteau_de_poche noun         pocket knife cost=1.5/0
water_filter.filtre_a_eau   noun         water filter
first_aid_kit.trousse_de_premiers_secours noun         first aid kit cost=1.5/0 ; first-aid kit
survival_kit.kit_de_survie  noun         survival kit
mosquito_repellent.antimoustique noun         mosquito repellent
lip_balm.baume_a_levres     noun         lip balm
toiletries.article_de_toilette noun         toiletries:plural
earplug.bouchon_d_oreille   noun         earplug
walking_stick.baton_de_marche noun         walking stick cost=1.5/0
ski_pole.baton_de_ski       noun         ski pole
ice_axe.piolet              noun         ice axe
snowshoe.raquette_a_neige   noun         snowshoe
snow_chain.chaine_a_neige   noun         snow chain
winter_tire.pneu_d_hiver    noun         winter tire ; winter tyre:british ; snow tire
jumper_cable.cable_de_demarrage noun         jumper cable
child_seat.siege_auto       noun         child seat ; car seat
stop_sign.panneau_stop      noun         stop sign
guardrail.glissiere_de_securite noun         guardrail
turnstile.tourniquet        noun         turnstile
power_outlet.prise_electrique noun         power outlet ; electrical outlet ; power socket ; wall socket
plug_adapter.adaptateur_de_voyage noun         plug adapter ; travel adapter
power_bank.batterie_externe noun         power bank
phone_card.carte_telephonique noun         phone card
pay_phone.telephone_public  noun         pay phone
satellite_phone.telephone_satellite noun         satellite phone
single_bed.lit_simple       noun         single bed
dorm_bed.lit_en_dortoir     noun         dorm bed
bed_linen.linge_de_lit      noun         bed linen:mass
key_card.carte_magnetique   noun         key card
oxygen_mask.masque_a_oxygene noun         oxygen mask
black_box.boite_noire       noun         black box
hiking_boot.chaussure_de_randonnee noun         hiking boot
walking_shoe.chaussure_de_marche noun         walking shoe
rain_jacket.veste_impermeable noun         rain jacket
rain_gear.vetement_de_pluie noun         rain gear:uncountable
warm_clothing.vetement_chaud noun         warm clothing:uncountable
parka.parka                 noun         parka
headscarf.foulard           noun         headscarf:plural=headscarves
headdress.coiffe            noun         headdress
bathrobe.peignoir           noun         bathrobe
sun_hat.chapeau_de_soleil   noun         sun hat
traditional_dress.costume_traditionnel noun         traditional dress:mass
long_sleeve.manche_longue   noun         long sleeve
bus_ticket.ticket_de_bus    noun         bus ticket
e_ticket.billet_electronique noun         e-ticket
day_pass.forfait_journalier noun         day pass
ski_pass.forfait_de_ski     noun         ski pass ; lift ticket
rail_pass.forfait_ferroviaire noun         rail pass
parking_ticket.contravention_de_stationnement noun         parking ticket cost=1.5/0
speeding_ticket.amende_pour_exces_de_vitesse noun         speeding ticket
travel_document.document_de_voyage noun         travel document
work_visa.visa_de_travail   noun         work visa
student_visa.visa_etudiant  noun         student visa
transit_visa.visa_de_transit noun         transit visa
visa_application.demande_de_visa noun         visa application
visa_requirement.obligation_de_visa noun         visa requirement
visa_waiver.exemption_de_visa noun         visa waiver ; visa exemption
entry_requirement.condition_d_entree noun         entry requirement
photo_id.piece_d_identite_avec_photo noun         photo ID
proof_of_identity.piece_d_identite noun         proof* of identity
travel_advisory.avertissement_aux_voyageurs noun         travel advisory cost=1.5/0 ; travel warning
travel_advice.conseil_aux_voyageurs noun         travel advice:uncountable
travel_plan.projet_de_voyage noun         travel plan
topographic_map.carte_topographique noun         topographic map
street_map.plan_de_la_ville noun         street map ; city map cost=1.5/0
traffic_rule.regle_de_circulation noun         traffic rule ; traffic law
table_manners.maniere_de_table noun         table manners:plural
local_custom.coutume_locale noun         local custom
emergency_number.numero_d_urgence noun         emergency number
area_code.indicatif_regional noun         area code cost=1.5/0
country_code.indicatif_du_pays noun         country code cost=1.5/0
frequent_flyer_program.programme_de_fidelite noun         frequent flyer program
loyalty_program.programme_de_fidelite noun         loyalty program
cancellation_policy.politique_d_annulation noun         cancellation policy
safety_instruction.consigne_de_securite noun         safety instruction
safety_precaution.mesure_de_securite noun         safety precaution
distress_signal.signal_de_detresse noun         distress signal
distress_call.appel_de_detresse noun         distress call
language_barrier.barriere_de_la_langue noun         language barrier cost=1.5/0
lingua_franca.langue_vehiculaire noun         lingua franca cost=1.5/0
audio_guide.audioguide      noun         audio guide
extra_fee.supplement        noun         extra fee ; extra charge cost=1.5/0 ; additional fee ; additional charge
service_charge.frais_de_service noun         service charge
cancellation_fee.frais_d_annulation noun         cancellation fee
booking_fee.frais_de_reservation noun         booking fee
roaming_charge.frais_d_itinerance noun         roaming charge
departure_tax.taxe_de_depart noun         departure tax
bus_fare.prix_du_ticket_de_bus noun         bus fare
taxi_fare.prix_de_la_course noun         taxi fare
room_rate.tarif_des_chambres noun         room rate
price_range.gamme_de_prix   noun         price range
baggage_allowance.franchise_de_bagages noun         baggage allowance
security_deposit.caution    noun         security deposit cost=1.5/0
hard_currency.devise_forte  noun         hard currency
small_change.petite_monnaie noun         small change:mass
traveler_s_check.cheque_de_voyage noun         traveler's check
legroom.espace_pour_les_jambes noun         legroom:mass
homesickness.mal_du_pays    noun         homesickness:mass
wanderlust.envie_de_voyager noun         wanderlust:mass
mode_of_transport.mode_de_transport noun         mode* of transport ; mode* of transportation
high_speed_rail.train_a_grande_vitesse noun         high-speed rail:mass
bus_service.service_de_bus  noun         bus service
train_service.service_ferroviaire noun         train service ; rail service
ferry_service.service_de_ferry noun         ferry service
traffic_congestion.embouteillage noun         traffic congestion:uncountable
oncoming_traffic.circulation_en_sens_inverse noun         oncoming traffic:mass
road_condition.etat_des_routes noun         road condition
cell_phone_coverage.couverture_mobile noun         cell phone coverage:mass
street_food.cuisine_de_rue  noun         street food:mass
natural_beauty.beaute_naturelle noun         natural beauty:mass
natural_wonder.merveille_naturelle noun         natural wonder
panoramic_view.vue_panoramique noun         panoramic view
bird_s_eye_view.vue_d_ensemble noun         bird's-eye view
must_see.incontournable_2   noun         must-see
shoulder_season.moyenne_saison noun         shoulder season:time
tourist_season.saison_touristique noun         tourist season:time
peak_hour.heure_de_pointe   noun         peak hour:time
off_peak_hour.heure_creuse  noun         off-peak hour:time
business_hours.heure_d_ouverture noun         business hours:plural:time
time_of_day.heure_de_la_journee noun         time* of day:time
time_of_year.periode_de_l_annee noun         time* of year:time
school_holidays.vacances_scolaires noun         school holidays:plural:time cost=1.5/0
mountain_guide.guide_de_montagne noun         mountain guide
tour_group.groupe_de_touristes noun         tour group
low_cost_airline.compagnie_a_bas_prix noun         low-cost airline ; budget airline ; low-cost carrier
cruise_line.compagnie_de_croisiere noun         cruise line
hotel_chain.chaine_hoteliere noun         hotel chain
flight_crew.equipage        noun         flight crew cost=1.5/0
local_population.population_locale noun         local population
immigration_officer.agent_d_immigration noun         immigration officer
street_performer.artiste_de_rue noun         street performer cost=1.5/0
money_changer.changeur      noun         money changer
business_traveler.voyageur_d_affaires noun         business traveler ; business traveller:british
fellow_traveler.compagnon_de_voyage noun         fellow traveler ; travel companion
sightseer.touriste          noun         sightseer
stowaway.passager_clandestin noun         stowaway
snowboarder.snowboardeur    noun         snowboarder
local_resident.habitant_de_la_region noun         local resident cost=1.5/0
local_people.population_locale noun         local people:plural
wheelchair_user.personne_en_fauteuil_roulant noun         wheelchair user
drink_driving.conduite_en_etat_d_ivresse noun         drink driving:british:mass
chair_lift.telesiege        noun         chair lift
rv.camping_car              noun         RV
tourist_information_office.office_de_tourisme noun         tourist information office
visitor_centre.centre_d_accueil_des_visiteurs noun         visitor centre:british
tea_house.salon_de_the      noun         tea house
coach_station.gare_routiere noun         coach station
metro_station.station_de_metro noun         metro station
burial_ground.lieu_de_sepulture noun         burial ground
rest_stop.aire_de_repos     noun         rest stop
beach_resort.station_balneaire noun         beach resort
botanic_garden.jardin_botanique noun         botanic garden
railroad_crossing.passage_a_niveau noun         railroad crossing
bus_line.ligne_de_bus       noun         bus line
rail_line.ligne_ferroviaire noun         rail line
carry_on_luggage.bagage_a_main noun         carry-on luggage:mass
cabin_baggage.bagage_a_main noun         cabin baggage:mass
water_bottle.bouteille_d_eau noun         water bottle
bug_spray.repulsif_anti_insectes noun         bug spray
sunblock.creme_solaire      noun         sunblock:mass
traffic_sign.panneau_de_signalisation noun         traffic sign
life_vest.gilet_de_sauvetage noun         life vest
single_ticket.aller_simple  noun         single ticket:british
air_ticket.billet_d_avion   noun         air ticket
admission_fee.droit_d_entree noun         admission fee
air_fare.tarif_aerien       noun         air fare
mass_transit.transport_en_commun noun         mass transit:uncountable
off_season.basse_saison     noun         off season:time
customs_official.douanier   noun         customs official
