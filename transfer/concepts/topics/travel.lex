# The vocabulary of travel.
round_trip_ticket.travel    information
train_ticket.travel         information
road_map.travel             information
city_map.travel             information
travel_guide.travel         information
phrase_book.travel          information
taxi_stand.travel           place
charging_station.travel     place
toll_booth.travel           place
pedestrian_crossing.travel  place
hiking_trail.travel         place
check_in_desk.travel        place
boarding_gate.travel        place
luggage_storage.travel      place
lost_and_found.travel       place
duty_free_shop.travel       place
border_crossing.travel      place
currency_exchange_office.travel place
twin_room.travel            place
vacation_home.travel        place
second_home.travel          place
spa_town.travel             place
tourist_attraction.travel   place
shopping_mall.travel        place
gift_shop.travel            place
window_seat.travel          place
aisle_seat.travel           place
back_seat.travel            place
night_train.travel          vehicle
commuter_train.travel       vehicle
sleeping_car.travel         vehicle
dining_car.travel           vehicle
shuttle_bus.travel          vehicle
double_decker_bus.travel    vehicle
rental_car.travel           vehicle
camper_van.travel           vehicle
checked_baggage.travel      artifact
toiletry_bag.travel         artifact
beach_towel.travel          artifact
deck_chair.travel           artifact
windshield_wiper.travel     artifact
turn_signal.travel          artifact
ticket_machine.travel       artifact
cash_machine.travel         artifact
day_trip.travel             happening
school_trip.travel          happening
package_tour.travel         happening
boat_trip.travel            happening
domestic_flight.travel      happening
nonstop_flight.travel       happening
scheduled_flight.travel     happening
long_haul_flight.travel     happening
security_check.travel       happening
passport_control.travel     happening
high_season.travel          time
low_season.travel           time
departure_time.travel       time
arrival_time.travel         time
daylight_saving_time.travel time
right_of_way.travel         abstract
car_rental.travel           abstract
carpooling.travel           abstract
travel_insurance.travel     abstract
tourist_tax.travel          abstract
business_class.travel       abstract
first_class.travel          abstract
full_board.travel           abstract
half_board.travel           abstract
room_service.travel         abstract
sea_view.travel             abstract
dish_of_the_day.travel      food
still_water.travel          food
draft_beer.travel           food
soft_drink.travel           food
truck_driver.travel         human
go_abroad.travel            event (agent)
go_sightseeing.travel       event (agent)
travel_around_the_world.travel event (agent)
pack_ones_bags.travel       event (agent)
lose_ones_way.travel        event (agent)
make_a_u_turn.travel        event (agent)
run_a_red_light.travel      event (agent)
fasten_ones_seat_belt.travel event (agent)
hitch_a_ride.travel         event (agent)
drop_anchor.travel          event (agent)
go_through_customs.travel   event (agent)
pitch_a_tent.travel         event (agent)
non_smoking.travel          property
non_refundable.travel       property
by_bike.travel              circumstance
by_taxi.travel              circumstance
off_the_beaten_track.travel circumstance
