# The vocabulary of travel.
round_trip_ticket.travel    noun         billet* aller-retour:masc
train_ticket.travel         noun         billet de train:masc
road_map.travel             noun         carte* routière*:fem
city_map.travel             noun         plan de la ville:masc
travel_guide.travel         noun         guide de voyage:masc ; guide* touristique*:masc
phrase_book.travel          noun         guide de conversation:masc
taxi_stand.travel           noun         station de taxis:fem
charging_station.travel     noun         borne de recharge:fem
toll_booth.travel           noun         poste de péage:masc
pedestrian_crossing.travel  noun         passage* piéton:masc
hiking_trail.travel         noun         sentier de randonnée:masc
check_in_desk.travel        noun         comptoir d'enregistrement:masc
boarding_gate.travel        noun         porte d'embarquement:fem
luggage_storage.travel      noun         consigne:fem:mass
lost_and_found.travel       noun         bureau des objets trouvés:masc
duty_free_shop.travel       noun         boutique hors taxes:fem
border_crossing.travel      noun         poste* frontière:masc
currency_exchange_office.travel noun         bureau de change:masc
twin_room.travel            noun         chambre à deux lits:fem
vacation_home.travel        noun         maison de vacances:fem
second_home.travel          noun         résidence* secondaire*:fem
spa_town.travel             noun         station* thermale*:fem ; ville d'eaux:fem
tourist_attraction.travel   noun         attraction* touristique*:fem
shopping_mall.travel        noun         centre* commercial*:masc
gift_shop.travel            noun         boutique de souvenirs:fem
window_seat.travel          noun         place* côté fenêtre:fem
aisle_seat.travel           noun         place* côté couloir:fem
back_seat.travel            noun         banquette* arrière:fem ; siège* arrière:masc
night_train.travel          noun         train de nuit:masc
commuter_train.travel       noun         train de banlieue:masc
sleeping_car.travel         noun         wagon-lit:masc:plural=wagons-lits
dining_car.travel           noun         wagon-restaurant:masc:plural=wagons-restaurants
shuttle_bus.travel          noun         navette:fem
double_decker_bus.travel    noun         bus à impériale:masc
rental_car.travel           noun         voiture de location:fem
camper_van.travel           noun         camping-car:masc
checked_baggage.travel      noun         bagage en soute:masc:plural
toiletry_bag.travel         noun         trousse de toilette:fem
beach_towel.travel          noun         serviette de plage:fem
deck_chair.travel           noun         chaise* longue*:fem ; transat:masc
windshield_wiper.travel     noun         essuie-glace:masc
turn_signal.travel          noun         clignotant:masc
ticket_machine.travel       noun         distributeur de billets:masc
cash_machine.travel         noun         distributeur* automatique* de billets:masc ; guichet* automatique*:masc
day_trip.travel             noun         excursion d'une journée:fem
school_trip.travel          noun         sortie* scolaire*:fem
package_tour.travel         noun         voyage* organisé*:masc
boat_trip.travel            noun         promenade en bateau:fem
domestic_flight.travel      noun         vol* intérieur*:masc
nonstop_flight.travel       noun         vol* direct*:masc ; vol sans escale:masc
scheduled_flight.travel     noun         vol* régulier*:masc
long_haul_flight.travel     noun         vol* long-courrier*:masc
security_check.travel       noun         contrôle de sécurité:masc
passport_control.travel     noun         contrôle des passeports:masc:mass
high_season.travel          noun         haute* saison*:fem:time
low_season.travel           noun         basse* saison*:fem:time
departure_time.travel       noun         heure de départ:fem:time
arrival_time.travel         noun         heure d'arrivée:fem:time
daylight_saving_time.travel noun         heure d'été:fem:mass:time
right_of_way.travel         noun         priorité:fem:mass cost=1.5/0
car_rental.travel           noun         location de voitures:fem:mass
carpooling.travel           noun         covoiturage:masc:mass
travel_insurance.travel     noun         assurance* voyage:fem:mass
tourist_tax.travel          noun         taxe de séjour:fem
business_class.travel       noun         classe* affaires:fem:mass
first_class.travel          noun         première* classe*:fem:mass
full_board.travel           noun         pension* complète*:fem:mass
half_board.travel           noun         demi-pension:fem:mass
room_service.travel         noun         service en chambre:masc:mass
sea_view.travel             noun         vue sur la mer:fem
dish_of_the_day.travel      noun         plat du jour:masc
still_water.travel          noun         eau* plate*:fem:mass
draft_beer.travel           noun         bière* pression:fem
soft_drink.travel           noun         boisson sans alcool:fem
truck_driver.travel         noun         chauffeur* routier*:masc ; camionneur:masc
go_abroad.travel            verb         aller à l'étranger:être (agent) ; partir à l'étranger:être (agent)
go_sightseeing.travel       verb         faire du tourisme (agent)
travel_around_the_world.travel verb         faire le tour du monde (agent)
pack_ones_bags.travel       verb         faire les valises (agent)
lose_ones_way.travel        verb         perdre son~ chemin (agent)
make_a_u_turn.travel        verb         faire demi-tour (agent)
run_a_red_light.travel      verb         griller un feu rouge (agent)
fasten_ones_seat_belt.travel verb         attacher sa~ ceinture (agent)
hitch_a_ride.travel         verb         faire du stop (agent)
drop_anchor.travel          verb         jeter l'ancre (agent)
go_through_customs.travel   verb         passer la douane (agent)
pitch_a_tent.travel         verb         monter une tente (agent)
non_smoking.travel          adjective    non-fumeur:invariable
non_refundable.travel       adjective    non remboursable*
by_bike.travel              adverb       à vélo:manner
by_taxi.travel              adverb       en taxi:manner
off_the_beaten_track.travel adverb       hors des sentiers battus:manner
