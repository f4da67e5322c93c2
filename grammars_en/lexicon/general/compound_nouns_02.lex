# Compound nouns by the frequency of their English headword, from rank 1501.
level_crossing.rail         noun         level crossing:british
border_crossing.frontier    noun         border crossing
naked_eye.sight             noun         naked eye
snap_election.vote          noun         snap election
record_holder.champion      noun         record holder
deck_of_cards.pack          noun         deck of cards
deck_chair.seat             noun         deck chair
job_hunting.search          noun         job hunting:mass
control_freak.person        noun         control freak
political_spectrum.range    noun         political spectrum
grass_roots.base            noun         grass roots:plural ; grassroots:plural
washing_up_liquid.detergent noun         washing-up liquid:british:mass
gray_area.unclear           noun         gray area ; grey area:british
mood_swing.change           noun         mood swing
bus_shelter.stop            noun         bus shelter
tax_shelter.finance         noun         tax shelter:measure
fruit_juice.drink           noun         fruit juice:mass
apple_juice.drink           noun         apple juice:mass
orange_juice.drink          noun         orange juice:mass
fruit_juice.drink_2         noun         fruit juice:mass
public_transit.buses        noun         public transit:mass ; public transport:british:mass
paper_clip.fastener         noun         paper clip
sphere_of_influence.power   noun         sphere* of influence
terror_attack.terrorism     noun         terror attack
poverty_threshold.level     noun         poverty threshold ; poverty line
biological_clock.body       noun         biological clock
lecture_hall.room           noun         lecture hall
civil_servant.official      noun         civil servant
entrance_exam.test          noun         entrance exam
entrance_fee.price          noun         entrance fee:measure
entrance_hall.lobby         noun         entrance hall
toilet_paper.product        noun         toilet paper:mass
toilet_bowl.fixture         noun         toilet bowl
chamber_of_commerce.business noun         chamber of commerce
chamber_of_commerce.body    noun         chamber* of commerce
fire_drill.exercise         noun         fire drill
science_fiction.genre       noun         science fiction:mass
active_ingredient.substance noun         active ingredient
bow_tie.garment             noun         bow tie
ticket_inspector.transport  noun         ticket inspector
taxi_driver.person          noun         taxi driver
wedding_reception.party     noun         wedding reception
reception_desk.hotel        noun         reception desk
intensive_care.ward         noun         intensive care:uncountable
intensive_care_unit.hospital noun         intensive care unit
romantic_comedy.film        noun         romantic comedy
air_raid.attack             noun         air raid
queen_bee.insect            noun         queen bee
trash_can.bin               noun         trash can
trash_bag.sack              noun         trash bag
drug_dealer.person          noun         drug dealer
electoral_roll.list         noun         electoral roll
electoral_college.body      noun         electoral college
transitional_period.phase   noun         transitional period:time
utility_bill.invoice        noun         utility bill:measure
mainstream_media.press      noun         mainstream media:plural
lung_cancer.illness         noun         lung cancer:mass
starting_point.origin       noun         starting point
oil_painting.art            noun         oil painting
funeral_home.parlour        noun         funeral home
war_memorial.monument       noun         war memorial
memorial_service.rite       noun         memorial service
yellow_fever.illness        noun         yellow fever:mass
dual_citizenship.status     noun         dual citizenship:mass
postal_code.address         noun         postal code ; postcode:british
postal_service.mail         noun         postal service
postal_vote.ballot          noun         postal vote
brain_drain.emigration      noun         brain drain
quality_assurance.control   noun         quality assurance:mass
waiting_room.place          noun         waiting room
waiting_list.list           noun         waiting list
waiting_time.delay          noun         waiting time:time ; wait time:time
stroke_of_luck.chance       noun         stroke* of luck
stroke_of_luck.windfall     noun         stroke of luck
heat_stroke.illness         noun         heat stroke:mass
suspension_bridge.structure noun         suspension bridge
pit_stop.race               noun         pit stop
calendar_year.period        noun         calendar year:time
pregnancy_test.medical      noun         pregnancy test
precious_stone.gem          noun         precious stone
peer_review.process         noun         peer review
peer_pressure.social        noun         peer pressure:mass
fancy_dress.costume         noun         fancy dress:british:mass
missing_person.lost         noun         missing person
missing_link.gap            noun         missing link
wisdom_tooth.molar          noun         wisdom tooth:plural="wisdom teeth"
coalition_government.politics noun         coalition government
legal_certainty.state       noun         legal certainty:mass
unemployed_person.jobless   noun         unemployed person:plural="unemployed people"
greenhouse_effect.climate   noun         greenhouse effect
greenhouse_gas.climate      noun         greenhouse gas
opening_hours.time          noun         opening hours:plural:time
opening_hours.time_2        noun         opening hours:plural:time
grand_opening.opening       noun         grand opening
opening_ceremony.event      noun         opening ceremony
field_hockey.sport          noun         field hockey:mass
ice_hockey.sport            noun         ice hockey:mass
bus_terminal.station        noun         bus terminal
gas_pipeline.pipe           noun         gas pipeline
oil_pipeline.conduit        noun         oil pipeline
environment_variable.software noun         environment variable
private_equity.finance      noun         private equity:mass:measure
umbrella_organization.federation noun         umbrella organization
forest_ranger.ranger        noun         forest ranger
rough_patch.trouble         noun         rough patch:time
letter_of_intent.document   noun         letter* of intent
overseas_territory.region   noun         overseas territory
conventional_wisdom.belief  noun         conventional wisdom:mass
lieutenant_colonel.officer  noun         lieutenant colonel
place_of_worship.church     noun         place* of worship
sovereign_debt.finance      noun         sovereign debt:mass:measure
sales_rep.seller            noun         sales rep
toxic_waste.pollution       noun         toxic waste:mass
zero_tolerance.policy       noun         zero tolerance:mass
tattoo_artist.person        noun         tattoo artist
flip_side.downside          noun         flip side
smash_hit.success           noun         smash hit
married_couple.pair         noun         married couple
married_life.wedlock        noun         married life:mass
apple_pie.dessert           noun         apple pie
pie_chart.graph             noun         pie chart
rugby_player.athlete        noun         rugby player
hall_of_fame.honour         noun         hall of fame ; Hall of Fame
hall_of_fame.honour_2       noun         hall* of fame
green_bean.food             noun         green bean
coffee_bean.seed            noun         coffee bean
broad_bean.vegetable        noun         broad bean
string_bean.vegetable       noun         string bean
user_manual.guide           noun         user manual
unit_of_measurement.standard noun         unit* of measurement:measure
traffic_jam.congestion      noun         traffic jam
paper_jam.printer           noun         paper jam
loan_shark.lender           noun         loan shark
black_sheep.outcast         noun         black sheep:plural="black sheep"
copyright_infringement.piracy noun         copyright infringement:mass
spider_web.silk             noun         spider web ; spider's web
security_flaw.software      noun         security flaw ; security hole
water_shortage.lack         noun         water shortage
artificial_intelligence.computing noun         artificial intelligence:mass
hunger_strike.protest       noun         hunger strike
beast_of_burden.animal      noun         beast of burden
beast_of_burden.animal_2    noun         beast* of burden
cruise_ship.vessel          noun         cruise ship
cruise_missile.weapon       noun         cruise missile
cruise_control.car          noun         cruise control:mass
riot_police.force           noun         riot police:plural
cave_painting.art           noun         cave painting
virtual_reality.technology  noun         virtual reality:mass
virtual_machine.computing   noun         virtual machine
makeup_artist.person        noun         makeup artist
mineral_water.drink         noun         mineral water:mass
bar_of_soap.soap            noun         bar of soap
cd_player.device            noun         CD player
hand_brake.car              noun         hand brake ; handbrake
menu_bar.interface          noun         menu bar
drop_down_menu.interface    noun         drop-down menu
cluster_bomb.weapon         noun         cluster bomb
fitness_center.gym          noun         fitness center ; fitness centre:british
freight_train.vehicle       noun         freight train
leading_role.part           noun         leading role ; lead role
loved_one.kin               noun         loved one
reported_speech.grammar     noun         reported speech:mass
population_density.ratio    noun         population density
piece_of_furniture.item     noun         piece of furniture
radiation_therapy.treatment noun         radiation therapy:mass
sense_of_belonging.membership noun         sense of belonging
default_value.software      noun         default value
primary_school.institution  noun         elementary school ; primary school:british
assault_rifle.weapon        noun         assault rifle
garage_sale.market          noun         garage sale ; yard sale
cotton_candy.sweet          noun         cotton candy:mass
candy_bar.sweet             noun         candy bar
jump_rope.toy               noun         jump rope ; skipping rope:british
treasure_hunt.game          noun         treasure hunt
mechanical_engineering.field noun         mechanical engineering:mass
detective_story.tale        noun         detective story
private_detective.person    noun         private detective ; private investigator
detective_novel.book        noun         detective novel
scrap_metal.junk            noun         scrap metal:mass
sexual_orientation.identity noun         sexual orientation
cigarette_butt.stub         noun         cigarette butt
media_outlet.press          noun         media outlet
panic_attack.illness        noun         panic attack
shoulder_blade.bone         noun         shoulder blade
dairy_product.food          noun         dairy product
romance_novel.book          noun         romance novel
slot_machine.game           noun         slot machine
death_toll.count            noun         death toll
toll_road.road              noun         toll road
ballot_box.vote             noun         ballot box
spark_plug.engine           noun         spark plug
grand_slam.sport            noun         grand slam
ethics_committee.body       noun         ethics committee
bay_leaf.herb               noun         bay leaf:plural="bay leaves"
olive_oil.food              noun         olive oil:mass
olive_tree.tree             noun         olive tree
public_procurement.contracts noun         public procurement:mass
public_procurement.contracts_2 noun         public procurement:mass
nursing_home.care           noun         nursing home ; retirement home
red_carpet.welcome          noun         red carpet
drug_addiction.illness      noun         drug addiction:mass
high_heel.shoe              noun         high heel
conspiracy_theory.plot      noun         conspiracy theory
oil_spill.pollution         noun         oil spill
guinea_pig.rodent           noun         guinea pig
palm_oil.oil                noun         palm oil:mass
double_bass.instrument      noun         double bass
bass_player.musician        noun         bass player
hardware_store.shop         noun         hardware store
guilty_conscience.remorse   noun         guilty conscience
bell_pepper.vegetable       noun         bell pepper
homeless_person.person      noun         homeless person:plural="homeless people"
fossil_fuel.energy          noun         fossil fuel
leap_year.year              noun         leap year:time
pencil_case.holder          noun         pencil case
air_traffic_controller.aviation noun         air traffic controller
machine_learning.field      noun         machine learning:mass
distance_learning.education noun         distance learning:mass
learning_curve.progress     noun         learning curve
standing_committee.body     noun         standing committee
older_brother.kin           noun         older brother ; elder brother ; big brother
explosive_device.bomb       noun         explosive device
immune_system.body          noun         immune system
speaking_time.parliament    noun         speaking time:mass:time
cargo_ship.vessel           noun         cargo ship
power_grid.network          noun         power grid
shooting_star.meteor        noun         shooting star
shooting_range.shooting     noun         shooting range
launch_pad.rocket           noun         launch pad
mouse_pad.computer          noun         mouse pad
blank_check.freedom         noun         blank check ; blank cheque:british
nervous_breakdown.collapse  noun         nervous breakdown
speed_bump.road             noun         speed bump
driving_school.institution  noun         driving school
driving_force.cause         noun         driving force
drunk_driving.offense       noun         drunk driving:mass ; drink-driving:british:mass
driving_test.exam           noun         driving test
driving_lesson.class        noun         driving lesson
driving_licence.permit      noun         driving licence:british ; driver's license
driving_force.motor         noun         driving force
family_planning.birth       noun         family planning:mass
town_planning.field         noun         town planning:mass ; urban planning:mass
urban_planning.field        noun         urban planning:mass
central_heating.system      noun         central heating:mass
killer_whale.orca           noun         killer whale
con_artist.swindler         noun         con artist
taste_bud.tongue            noun         taste bud
police_custody.detention    noun         police custody:mass
goat_cheese.dairy           noun         goat cheese:mass
filling_station.fuel        noun         filling station
cherry_tree.tree            noun         cherry tree
paper_towel.product         noun         paper towel
tea_towel.cloth             noun         tea towel:british ; dish towel
fishing_rod.tool            noun         fishing rod
lightning_rod.device        noun         lightning rod
passive_smoking.exposure    noun         passive smoking:mass
integral_part.component     noun         integral part
fitting_room.place          noun         fitting room
lifelong_learning.education noun         lifelong learning:mass
outer_space.cosmos          noun         outer space:mass
rubber_band.elastic         noun         rubber band
fruit_salad.dish            noun         fruit salad
salad_bowl.dish             noun         salad bowl
witch_hunt.persecution      noun         witch hunt
backup_copy.backup          noun         backup copy
lightning_bolt.flash        noun         lightning bolt
best_seller.book            noun         best seller ; bestseller
step_backwards.regress      noun         step* backwards ; step* back
sweet_corn.vegetable        noun         sweet corn:mass ; sweetcorn:mass
adverse_effect.harm         noun         adverse effect
serial_number.identifier    noun         serial number
serial_killer.murderer      noun         serial killer
jet_lag.fatigue             noun         jet lag:mass
lesser_evil.choice          noun         lesser evil
log_cabin.house             noun         log cabin
cabin_crew.staff            noun         cabin crew
street_lamp.light           noun         street lamp
dirt_road.track             noun         dirt road
walking_stick.cane          noun         walking stick
lemon_juice.juice           noun         lemon juice:mass
sense_of_humor.wit          noun         sense of humor ; sense of humour:british
bronze_medal.award          noun         bronze medal
birth_defect.medicine       noun         birth defect
rule_of_thumb.guide         noun         rule of thumb
job_seeker.person           noun         job seeker
asylum_seeker.person        noun         asylum seeker
eating_disorder.illness     noun         eating disorder
eating_habits.diet          noun         eating habits:plural
ski_slope.run               noun         ski slope
user_interface.software     noun         user interface
bird_flu.illness            noun         bird flu:mass
identity_theft.fraud        noun         identity theft:mass
pound_sterling.currency     noun         pound* sterling:measure
dry_cleaner.shop            noun         dry cleaner
vacuum_cleaner.appliance    noun         vacuum cleaner
grocery_store.food          noun         grocery store
garbage_bag.bin             noun         garbage bag ; bin bag:british
garbage_can.bin             noun         garbage can
guilty_plea.court           noun         guilty plea
oil_rig.drilling            noun         oil rig
vocational_training.education noun         vocational training:uncountable
sexual_harassment.offence   noun         sexual harassment:uncountable
high_tide.sea               noun         high tide
low_tide.sea                noun         low tide
cosmetic_surgery.operation  noun         cosmetic surgery:mass
curriculum_vitae.cv         noun         curriculum vitae
forced_labor.slavery        noun         forced labor:mass ; forced labour:british:mass
medicinal_product.drug      noun         medicinal product
recording_studio.music      noun         recording studio
roast_beef.meat             noun         roast beef:mass
dressing_room.room          noun         dressing room
dressing_room.room_2        noun         dressing room
public_offering.shares      noun         public offering
carbon_dioxide.gas          noun         carbon dioxide:mass
fig_tree.tree               noun         fig tree
casting_vote.vote           noun         casting vote
repeat_offender.criminal    noun         repeat offender
sex_offender.criminal       noun         sex offender
breeding_ground.source      noun         breeding ground
foul_play.crime             noun         foul play:mass
sore_throat.pain            noun         sore throat
fairy_tale.story            noun         fairy tale
metropolitan_area.city      noun         metropolitan area ; urban area
past_tense.grammar          noun         past tense
round_of_applause.clap      noun         round* of applause
contact_lens.optics         noun         contact lens
shelf_life.duration         noun         shelf life:time
helping_hand.help           noun         helping hand
fur_coat.garment            noun         fur coat
phone_booth.place           noun         phone booth ; phone box:british
polling_booth.vote          noun         polling booth ; voting booth
tree_trunk.wood             noun         tree trunk
pair_of_jeans.garment       noun         pair of jeans
customs_clearance.border    noun         customs clearance:mass
subway_station.metro        noun         subway station ; underground station:british
suicide_bomber.attacker     noun         suicide bomber
belly_button.navel          noun         belly button
winning_streak.run          noun         winning streak
atomic_bomb.weapon          noun         atomic bomb
cottage_cheese.food         noun         cottage cheese:mass
changing_room.room          noun         changing room
hot_air_balloon.balloon     noun         hot-air balloon ; hot air balloon
golf_cart.vehicle           noun         golf cart
crude_oil.petroleum         noun         crude oil:mass
stimulus_package.economy    noun         stimulus package
leg_of_lamb.meat            noun         leg of lamb
operating_system.software   noun         operating system
operating_room.place        noun         operating room
operating_costs.money       noun         operating costs:plural:measure
operating_theatre.hospital  noun         operating theatre:british
filing_cabinet.furniture    noun         filing cabinet
pen_pal.friend              noun         pen pal
easter_egg.feast            noun         Easter egg
breaking_news.report        noun         breaking news:mass
breaking_news.news          noun         breaking news:mass
breaking_point.limit        noun         breaking point
gut_feeling.intuition       noun         gut feeling
nuclear_fusion.physics      noun         nuclear fusion:mass
extension_cord.cable        noun         extension cord ; extension lead:british
vocal_cord.organ            noun         vocal cord
scroll_bar.widget           noun         scroll bar
petty_crime.offences        noun         petty crime:mass
general_practitioner.doctor noun         general practitioner
facial_recognition.ai       noun         facial recognition:mass
bird_of_prey.raptor         noun         bird of prey
peanut_butter.spread        noun         peanut butter:mass
disk_space.storage          noun         disk space:mass
hard_disk.storage           noun         hard disk
disk_drive.device           noun         disk drive
optical_fiber.cable         noun         optical fiber ; optical fibre:british
optical_illusion.trick      noun         optical illusion
word_processor.software     noun         word processor
food_processor.appliance    noun         food processor
junk_food.meal              noun         junk food:mass
junk_mail.spam              noun         junk mail:uncountable
hedge_fund.money            noun         hedge fund:measure
drinking_water.liquid       noun         drinking water:mass
public_spending.money       noun         public spending:measure:uncountable ; public expenditure:mass:measure
supporting_role.acting      noun         supporting role
turning_point.change        noun         turning point
compact_disc.cd             noun         compact disc
quantum_mechanics.physics   noun         quantum mechanics:mass
dating_site.web             noun         dating site
street_vendor.seller        noun         street vendor
speech_therapist.care       noun         speech therapist
vicious_cycle.trap          noun         vicious cycle ; vicious circle
vicious_circle.loop         noun         vicious circle
roller_skate.skate          noun         roller skate
occupational_therapy.care   noun         occupational therapy:mass
square_bracket.mark         noun         square bracket
younger_brother.kin         noun         younger brother
yoga_mat.mat                noun         yoga mat
thermal_spring.water        noun         thermal spring
martial_law.rule            noun         martial law:mass
martial_art.sport           noun         martial art
relay_race.sport            noun         relay race
cloud_computing.service     noun         cloud computing:mass
endangered_species.threatened noun         endangered species:plural="endangered species"
shopping_list.note          noun         shopping list
shopping_center.mall        noun         shopping center ; shopping centre:british ; shopping mall
shopping_cart.trolley       noun         shopping cart ; shopping trolley:british
shopping_cart.online        noun         shopping cart
brass_band.music            noun         brass band ; marching band
rib_cage.chest              noun         rib cage
bubble_gum.sweet            noun         bubble gum:mass
maternity_leave.absence     noun         maternity leave:mass:time
maternity_ward.hospital     noun         maternity ward
christmas_carol.song        noun         Christmas carol
drug_addict.person          noun         drug addict
root_directory.software     noun         root directory
pedestrian_crossing.street  noun         pedestrian crossing ; crosswalk
pedestrian_crossing.road    noun         pedestrian crossing
greeting_card.wishes        noun         greeting card
rogue_state.country         noun         rogue state
station_wagon.car           noun         station wagon
publicity_stunt.trick       noun         publicity stunt
developing_country.nation   noun         developing country
power_surge.electric        noun         power surge
antique_dealer.trader       noun         antique dealer
own_initiative_report.text  noun         own-initiative report
german_shepherd.dog         noun         German shepherd
pole_vault.sport            noun         pole vault:mass
herb_tea.drink              noun         herb tea ; herbal tea
attention_span.capacity     noun         attention span
life_span.duration          noun         life span:time ; lifespan:time
changing_room.place         noun         locker room ; changing room:british
herd_immunity.health        noun         herd immunity:mass
metric_ton.weight           noun         metric ton:measure
domestic_appliance.appliance noun         domestic appliance
household_appliance.device  noun         household appliance
extended_family.relatives   noun         extended family
mixed_feelings.state        noun         mixed feelings:plural
mixed_feelings.ambivalence  noun         mixed feelings:plural
hay_fever.allergy           noun         hay fever:mass
lion_cub.young              noun         lion cub
lump_sum.payment            noun         lump sum:measure
fountain_pen.writing        noun         fountain pen
fountain_pen.pen            noun         fountain pen
contempt_of_court.offence   noun         contempt of court:mass
national_anthem.song        noun         national anthem
maid_of_honor.wedding       noun         maid of honor ; maid of honour:british
elected_official.person     noun         elected official ; elected representative
tow_truck.vehicle           noun         tow truck
petrol_station.fuel         noun         petrol station:british
motion_of_censure.parliament noun         motion of censure ; no-confidence motion
ice_cube.cube               noun         ice cube
sugar_cube.lump             noun         sugar cube ; sugar lump
patron_saint.protector      noun         patron saint
light_bulb.lamp             noun         light bulb
parental_leave.absence      noun         parental leave:mass:time
voting_right.right          noun         voting right
sour_cream.dairy            noun         sour cream:mass
space_shuttle.vehicle       noun         space shuttle
laughing_stock.butt         noun         laughing stock
web_browser.program         noun         web browser
sugar_cane.plant            noun         sugar cane:mass
goose_bumps.skin            noun         goose bumps:plural ; goosebumps:plural
takeover_bid.finance        noun         takeover bid
mosquito_net.insect         noun         mosquito net
memorandum_of_understanding.agreement noun         memorandum of understanding
tuition_fees.school         noun         tuition fees:plural:measure
oil_tanker.ship             noun         oil tanker
hand_luggage.bags           noun         hand luggage:uncountable
tooth_decay.caries          noun         tooth decay:mass
ballet_dancer.performer     noun         ballet dancer
stomach_ache.pain           noun         stomach ache ; stomachache
blind_alley.dead_end        noun         blind alley
departure_lounge.airport    noun         departure lounge
nursery_school.institution  noun         nursery school
mug_shot.photo              noun         mug shot
recycle_bin.computer        noun         recycle bin
post_code.number            noun         zip code ; postcode:british
armed_forces.army           noun         armed forces:plural
armed_robbery.crime         noun         armed robbery
armed_forces.military       noun         armed forces:plural
energy_saving.economy       noun         energy saving
rainy_season.period         noun         rainy season:time
polar_bear.animal           noun         polar bear
silver_lining.hope          noun         silver lining
stud_farm.horses            noun         stud farm
bottle_opener.tool          noun         bottle opener
can_opener.tool             noun         can opener
room_for_manoeuvre.leeway   noun         room for manoeuvre:british:mass ; room for maneuver:mass
traffic_cone.marker         noun         traffic cone
pine_cone.seed              noun         pine cone
false_teeth.denture         noun         false teeth:plural
buffer_zone.area            noun         buffer zone
air_conditioning.system     noun         air conditioning:mass
emergency_landing.aviation  noun         emergency landing
landing_gear.plane          noun         landing gear
performing_arts.arts        noun         performing arts:plural
sleeping_bag.gear           noun         sleeping bag
sleeping_pill.drug          noun         sleeping pill
baking_powder.leaven        noun         baking powder:mass
baking_soda.powder          noun         baking soda:mass
baking_sheet.tray           noun         baking sheet
frequent_flyer.traveler     noun         frequent flyer
coral_reef.sea              noun         coral reef
lime_tree.tree              noun         lime tree
heavy_smoker.smoker         noun         heavy smoker
hot_tub.bath                noun         hot tub
excess_baggage.travel       noun         excess baggage:uncountable
baggage_claim.airport       noun         baggage claim
coconut_milk.food           noun         coconut milk:mass
bald_eagle.bird             noun         bald eagle
hair_salon.shop             noun         hair salon
beauty_salon.shop           noun         beauty salon
trench_coat.garment         noun         trench coat
motion_sickness.nausea      noun         motion sickness:mass
credit_crunch.finance       noun         credit crunch
special_envoy.person        noun         special envoy
vacant_lot.land             noun         vacant lot
hidden_agenda.motive        noun         hidden agenda
nursery_rhyme.song          noun         nursery rhyme
polo_shirt.garment          noun         polo shirt
lone_wolf.loner             noun         lone wolf:plural="lone wolves"
teddy_bear.toy              noun         teddy bear
smoke_detector.alarm        noun         smoke detector ; smoke alarm
metal_detector.device       noun         metal detector
maiden_name.label           noun         maiden name
maiden_voyage.trip          noun         maiden voyage
wind_turbine.machine        noun         wind turbine
registered_letter.post      noun         registered letter
registered_trademark.trademark noun         registered trademark
bone_of_contention.dispute  noun         bone* of contention
beach_volleyball.sport      noun         beach volleyball:mass
dressing_gown.garment       noun         dressing gown
collective_bargaining.labour noun         collective bargaining:mass
organized_crime.mafia       noun         organized crime:mass ; organised crime:british:mass
carbon_footprint.impact     noun         carbon footprint
horse_riding.sport          noun         horse riding:british:mass ; horseback riding:mass
microwave_oven.appliance    noun         microwave oven
downward_trend.fall         noun         downward trend
horse_racing.sport          noun         horse racing:mass
spinal_column.spine         noun         spinal column
spinal_cord.body            noun         spinal cord
rag_doll.toy                noun         rag doll
flight_attendant.crew       noun         flight attendant
bulletin_board.display      noun         bulletin board ; notice board:british
fatty_acid.compound         noun         fatty acid
cardiac_arrest.heart        noun         cardiac arrest
dress_rehearsal.theatre     noun         dress rehearsal
gas_stove.cooker            noun         gas stove
rite_of_passage.ritual      noun         rite* of passage
parking_lot.place           noun         parking lot ; car park:british
parking_space.place         noun         parking space ; parking spot
parking_spot.car            noun         parking spot ; parking space
parking_ticket.fine         noun         parking ticket:measure
parking_meter.device        noun         parking meter
rolling_pin.kitchen         noun         rolling pin
life_expectancy.age         noun         life expectancy:mass
tape_recorder.device        noun         tape recorder
data_processing.act         noun         data processing:mass
qualified_majority.vote     noun         qualified majority
ozone_layer.sky             noun         ozone layer
slick.oil                   noun         oil slick
roller_coaster.ride         noun         roller coaster
circuit_breaker.switch      noun         circuit breaker
glove_compartment.car       noun         glove compartment
tax_evasion.crime           noun         tax evasion:mass
room_for_maneuver.leeway    noun         room for maneuver:mass ; room for manoeuvre:british:mass
gas_pedal.pedal             noun         gas pedal
swimming_pool.pool          noun         swimming pool
swimming_trunks.garment     noun         swimming trunks:plural
swimming_costume.garment    noun         swimming costume:british
water_heater.device         noun         water heater
attempted_murder.crime      noun         attempted murder
upward_trend.rise           noun         upward trend
quotation_mark.punctuation  noun         quotation mark
cubic_meter.volume          noun         cubic meter:measure ; cubic metre:british:measure
amusement_park.place        noun         amusement park ; theme park
stainless_steel.metal       noun         stainless steel:mass
direct_debit.payment        noun         direct debit:measure
debit_card.bank             noun         debit card
cleaning_lady.worker        noun         cleaning lady
dry_cleaning.laundry        noun         dry cleaning:mass
soap_opera.serial           noun         soap opera
wine_cellar.shop            noun         wine cellar
common_denominator.factor   noun         common denominator
assumed_name.false          noun         assumed name
proper_noun.grammar         noun         proper noun
tidal_wave.sea              noun         tidal wave
publishing_house.firm       noun         publishing house
dietary_supplement.pill     noun         dietary supplement ; food supplement
focal_point.centre          noun         focal point
trojan_horse.ruse           noun         Trojan horse
corporal_punishment.beating noun         corporal punishment:mass
amino_acid.molecule         noun         amino acid
chimney_sweep.person        noun         chimney sweep
guerrilla.warfare           noun         guerrilla warfare:uncountable ; guerrilla war
tug_of_war.struggle         noun         tug* of war ; tug-of-war
sponge_cake.food            noun         sponge cake
blast_furnace.steel         noun         blast furnace
cardboard_box.container     noun         cardboard box
defending_champion.champion noun         defending champion
hiding_place.refuge         noun         hiding place
suspended_sentence.penalty  noun         suspended sentence
foot_and_mouth_disease.illness noun         foot-and-mouth disease:mass
arranged_marriage.union     noun         arranged marriage
packed_lunch.meal           noun         packed lunch
hair_dryer.machine          noun         hair dryer ; hairdryer
classified_ad.small         noun         classified ad
firing_squad.execution      noun         firing squad
finishing_touch.detail      noun         finishing touch
socket.eye                  noun         eye socket
printing_press.machine      noun         printing press
air_conditioner.device      noun         air conditioner
pastry_chef.cook            noun         pastry chef
puff_pastry.dough           noun         puff pastry:mass
disabled_person.handicap    noun         disabled person:plural="disabled people"
integrated_circuit.electronics noun         integrated circuit
tip_of_the_iceberg.idiom    noun         tip of the iceberg
universal_suffrage.vote     noun         universal suffrage:mass
magic_wand.stick            noun         magic wand
scarlet_fever.illness       noun         scarlet fever:mass
standard_deviation.statistics noun         standard deviation
flea_market.sale            noun         flea market
marital_status.family       noun         marital status
spiral_staircase.stairs     noun         spiral staircase
sugar_beet.plant            noun         sugar beet
boomer.person               noun         baby boomer ; boomer
seaside_resort.coast        noun         seaside resort
brussels_sprout.vegetable   noun         Brussels sprout
skim_milk.food              noun         skim milk:mass ; skimmed milk:british:mass
ripple_effect.spread        noun         ripple effect
bowler.hat                  noun         bowler hat ; bowler
elastic.band                noun         elastic band ; elastic
sexual_intercourse.act      noun         sexual intercourse:mass
herbal_tea.infusion         noun         herbal tea
youth_hostel.lodging        noun         youth hostel
fish_farming.industry       noun         fish farming:mass
organic_farming.method      noun         organic farming:mass
conscientious_objection.refusal noun         conscientious objection:mass
fortune_teller.seer         noun         fortune teller
screen_saver.software       noun         screen saver
emerging_market.economy     noun         emerging market
bone_marrow.tissue          noun         bone marrow:mass
changer.game                noun         game changer ; game-changer
penalty_shootout.football   noun         penalty shootout ; penalty shoot-out
high_speed_train.vehicle    noun         high-speed train
icing_on_the_cake.bonus     noun         icing* on the cake
ultrasound_scan.imaging     noun         ultrasound scan
keynote.speech              noun         keynote speech ; keynote
wishful_thinking.illusion   noun         wishful thinking:mass
power_outage.failure        noun         power outage ; power cut:british ; power failure
miscarriage.justice         noun         miscarriage* of justice
ballistic_missile.weapon    noun         ballistic missile
dining_room.place           noun         dining room
spell_checker.program       noun         spell checker
carbon_monoxide.gas         noun         carbon monoxide:mass
washing_machine.appliance   noun         washing machine
washing_powder.detergent    noun         washing powder:mass
carte_blanche.freedom       noun         carte blanche:mass
rock_climbing.sport         noun         rock climbing:mass
governing_body.group        noun         governing body
governing_body.board        noun         governing body
surrogate.mother            noun         surrogate mother ; surrogate
bunk_bed.bed                noun         bunk bed
expiry_date.deadline        noun         expiration date:time ; expiry date:british:time
assisted_suicide.death      noun         assisted suicide:mass
coat_hanger.hanger          noun         coat hanger
wrought_iron.fer_forge      noun         wrought iron:mass
dialog_box.window           noun         dialog box
digestive_tract.organ       noun         digestive tract
pressure_cooker.pot         noun         pressure cooker
ice_rink.rink               noun         ice rink
answering_machine.device    noun         answering machine
wage_earner.person          noun         wage earner
fried_egg.dish              noun         fried egg
guided_tour.visit           noun         guided tour
purchasing_power.economy    noun         purchasing power:mass
bowling_alley.place         noun         bowling alley
global_warming.climate      noun         global warming:mass
dried_fruit.food            noun         dried fruit:mass
sailing_boat.vessel         noun         sailing boat:british ; sailboat
city_dweller.person         noun         city dweller
diving_board.pool           noun         diving board
multiple_sclerosis.illness  noun         multiple sclerosis:mass
conveyor_belt.machine       noun         conveyor belt
bedside_table.furniture     noun         bedside table
wild_boar.animal            noun         wild boar
founding_father.person      noun         founding father
barbed_wire.fence           noun         barbed wire:mass
barbed_wire.fil_barbele     noun         barbed wire:mass
determining_factor.decisive noun         determining factor
stage_fright.fear           noun         stage fright:mass
boarding_school.institution noun         boarding school
boarding_pass.ticket        noun         boarding pass
stuffed_animal.toy          noun         stuffed animal
piggy_bank.tirelire         noun         piggy bank
scuba_diving.sport          noun         scuba diving:mass
shortness_of_breath.essoufflement noun         shortness of breath:mass
steering_committee.body     noun         steering committee
steering_wheel.car          noun         steering wheel
egg_yolk.part               noun         egg yolk
food_poisoning.illness      noun         food poisoning:mass
dental_floss.thread         noun         dental floss:mass
bulletproof_vest.armor      noun         bulletproof vest
booby_trap.piege            noun         booby trap
vantage_point.point_de_vue  noun         vantage point
floppy_disk.disquette       noun         floppy disk
one_way_ticket.travel       noun         one-way ticket
one_way_street.road         noun         one-way street
early_riser.leve_tot        noun         early riser
flying_saucer.ufo           noun         flying saucer
window_sill.ledge           noun         window sill ; windowsill
roman_numeral.digit         noun         Roman numeral
commanding_officer.army     noun         commanding officer
figure_skating.sport        noun         figure skating:mass
ice_skating.sport           noun         ice skating:mass
ice_skating.sport_2         noun         ice skating:mass
litmus_test.test_decisif    noun         litmus test
reinforced_concrete.material noun         reinforced concrete:mass
fire_extinguisher.device    noun         fire extinguisher
severance_pay.indemnite_de_licenciement noun         severance pay:mass:measure ; severance:mass:measure
melting_pot.mix             noun         melting pot
detached_house.home         noun         detached house
stained_glass.window        noun         stained glass:mass
stained_glass_window.art    noun         stained glass window
castor_oil.huile_de_ricin   noun         castor oil:mass
wine_tasting.event          noun         wine tasting
exclamation_mark.punctuation noun         exclamation mark ; exclamation point
umbilical_cord.body         noun         umbilical cord
pet_peeve.bete_noire        noun         pet peeve
ulterior_motive.arriere_pensee noun         ulterior motive
cystic_fibrosis.mucoviscidose noun         cystic fibrosis:mass
cabinet_reshuffle.politics  noun         cabinet reshuffle
mailing_list.email          noun         mailing list
guiding_principle.rule      noun         guiding principle
juvenile_delinquency.crime  noun         juvenile delinquency:mass
hula_hoop.cerceau           noun         hula hoop
sewing_machine.sewing       noun         sewing machine
sewing_pattern.template     noun         sewing pattern
bathing_suit.garment        noun         bathing suit ; swimsuit
boiled_egg.dish             noun         boiled egg ; soft-boiled egg
shock_absorber.car          noun         shock absorber
combine_harvester.farm      noun         combine harvester
wrapping_paper.gift         noun         wrapping paper:mass
chewing_gum.sweet           noun         chewing gum:mass
ethnic_cleansing.crime      noun         ethnic cleansing:mass
sparkling_water.drink       noun         sparkling water:mass
dual_carriageway.road       noun         dual carriageway:british
storm_in_a_teacup.fuss      noun         storm in a teacup:british ; tempest in a teapot
money_laundering.crime      noun         money laundering:mass
scrambled_eggs.dish         noun         scrambled eggs:plural
vested_interest.stake       noun         vested interest
frying_pan.cookware         noun         frying pan
dotted_line.mark            noun         dotted line
vending_machine.dispenser   noun         vending machine
withholding_tax.tax         noun         withholding tax:measure
to_do_list.tasks            noun         to-do list
cesarean_section.birth      noun         cesarean section ; caesarean section:british ; C-section
white_collar_worker.worker  noun         white-collar worker
double_edged_sword.risk     noun         double-edged sword
cross_country_skiing.sport  noun         cross-country skiing:mass
extenuating_circumstances.law noun         extenuating circumstances:plural ; mitigating circumstances:plural
