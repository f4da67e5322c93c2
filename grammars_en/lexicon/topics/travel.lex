# The vocabulary of travel.
round_trip_ticket.travel    noun         round-trip ticket ; return ticket:british
train_ticket.travel         noun         train ticket
road_map.travel             noun         road map
city_map.travel             noun         city map
travel_guide.travel         noun         travel guide ; guidebook
phrase_book.travel          noun         phrase book ; phrasebook
taxi_stand.travel           noun         taxi stand ; taxi rank:british
charging_station.travel     noun         charging station
toll_booth.travel           noun         toll booth
pedestrian_crossing.travel  noun         pedestrian crossing ; crosswalk
hiking_trail.travel         noun         hiking trail
check_in_desk.travel        noun         check-in desk ; check-in counter
boarding_gate.travel        noun         boarding gate
luggage_storage.travel      noun         luggage storage:mass ; left luggage:british:mass
lost_and_found.travel       noun         lost and found ; lost property office:british
duty_free_shop.travel       noun         duty-free shop
border_crossing.travel      noun         border crossing
currency_exchange_office.travel noun         currency exchange office
twin_room.travel            noun         twin room
vacation_home.travel        noun         vacation home ; holiday home:british
second_home.travel          noun         second home
spa_town.travel             noun         spa town
tourist_attraction.travel   noun         tourist attraction
shopping_mall.travel        noun         shopping mall ; shopping center ; shopping centre:british
gift_shop.travel            noun         gift shop ; souvenir shop
window_seat.travel          noun         window seat
aisle_seat.travel           noun         aisle seat
back_seat.travel            noun         back seat
night_train.travel          noun         night train
commuter_train.travel       noun         commuter train
sleeping_car.travel         noun         sleeping car
dining_car.travel           noun         dining car
shuttle_bus.travel          noun         shuttle bus
double_decker_bus.travel    noun         double-decker bus
rental_car.travel           noun         rental car ; hire car:british
camper_van.travel           noun         camper van ; motorhome
checked_baggage.travel      noun         checked baggage:uncountable
toiletry_bag.travel         noun         toiletry bag
beach_towel.travel          noun         beach towel
deck_chair.travel           noun         deck chair ; deckchair
windshield_wiper.travel     noun         windshield wiper ; windscreen wiper:british
turn_signal.travel          noun         turn signal
ticket_machine.travel       noun         ticket machine
cash_machine.travel         noun         cash machine ; ATM
day_trip.travel             noun         day trip
school_trip.travel          noun         school trip ; field trip
package_tour.travel         noun         package tour ; package holiday:british
boat_trip.travel            noun         boat trip
domestic_flight.travel      noun         domestic flight
nonstop_flight.travel       noun         nonstop flight ; direct flight
scheduled_flight.travel     noun         scheduled flight
long_haul_flight.travel     noun         long-haul flight
security_check.travel       noun         security check
passport_control.travel     noun         passport control:mass
high_season.travel          noun         high season:time ; peak season:time
low_season.travel           noun         low season:time
departure_time.travel       noun         departure time:time
arrival_time.travel         noun         arrival time:time
daylight_saving_time.travel noun         daylight saving time:mass:time
right_of_way.travel         noun         right of way:mass
car_rental.travel           noun         car rental:mass ; car hire:british:mass
carpooling.travel           noun         carpooling:mass
travel_insurance.travel     noun         travel insurance:uncountable
tourist_tax.travel          noun         tourist tax
business_class.travel       noun         business class:mass
first_class.travel          noun         first class:mass
full_board.travel           noun         full board:mass
half_board.travel           noun         half board:mass
room_service.travel         noun         room service:mass
sea_view.travel             noun         sea view
dish_of_the_day.travel      noun         dish* of the day
still_water.travel          noun         still water:mass
draft_beer.travel           noun         draft beer ; draught beer:british
soft_drink.travel           noun         soft drink
truck_driver.travel         noun         truck driver ; lorry driver:british
go_abroad.travel            verb         go abroad (agent)
go_sightseeing.travel       verb         go sightseeing (agent)
travel_around_the_world.travel verb         travel around the world (agent)
pack_ones_bags.travel       verb         pack one's bags (agent)
lose_ones_way.travel        verb         lose one's way (agent)
make_a_u_turn.travel        verb         make a U-turn (agent)
run_a_red_light.travel      verb         run a red light (agent)
fasten_ones_seat_belt.travel verb         fasten one's seat belt (agent)
hitch_a_ride.travel         verb         hitch a ride (agent)
drop_anchor.travel          verb         drop anchor (agent)
go_through_customs.travel   verb         go through customs (agent)
pitch_a_tent.travel         verb         pitch a tent (agent)
non_smoking.travel          adjective    non-smoking:participial
non_refundable.travel       adjective    non-refundable
by_bike.travel              adverb       by bike:manner ; by bicycle:manner
by_taxi.travel              adverb       by taxi:manner
off_the_beaten_track.travel adverb       off the beaten track:manner
