# Compound nouns by the frequency of their English headword, from rank 1.
ups_and_downs.fortune       noun         ups and downs:plural
womens_rights.law           noun         women's rights:plural
terms_and_conditions.contract noun         terms and conditions:plural
comings_and_goings.movement noun         comings and goings:plural
highs_and_lows.fortune      noun         highs and lows:plural
checks_and_balances.politics noun         checks and balances:plural
pros_and_cons.balance       noun         pros and cons:plural
mashed_potatoes.dish        noun         mashed potatoes:plural
good_manners.polite         noun         good manners:plural
state_of_affairs.situation  noun         state* of affairs
state_of_affairs.situation_2 noun         state* of affairs
terms_of_use.contract       noun         terms of use:plural ; terms of service:plural
member_state.eu             noun         Member State ; member state
way_out.exit                noun         way* out
member_country.state        noun         member country
customs_union.trade         noun         customs union
member.parliament           noun         member* of parliament ; Member* of Parliament ; MP
wake_up_call.warning        noun         wake-up call
call_for_tenders.procurement noun         call* for tenders
tipping_point.threshold     noun         tipping point:time
question_time.parliament    noun         Question Time
high_heels.shoes            noun         high heels:plural
day_off.leave               noun         day* off:time
time_off.leave              noun         time off:mass:time
right_to_vote.suffrage      noun         right* to vote ; voting right
way_of_life.lifestyle       noun         way* of life
still_life.art              noun         still life:plural="still lifes"
talk_show.broadcast         noun         talk show
home_affairs.politics       noun         home affairs:plural
role_playing_game.play      noun         role-playing game
old_man.male                noun         old man:plural="old men"
childs_play.easy            noun         child's play:mass
play_on_words.pun           noun         play* on words
point_of_order.procedure    noun         point* of order
restraining_order.court     noun         restraining order
only_child.family           noun         only child:plural="only children"
interest_group.lobby        noun         interest group
public_service.state        noun         public service
public_order.peace          noun         public order:mass ; law and order:mass
public_interest.good        noun         public interest
public_relations.pr         noun         public relations:plural
public_authorities.state    noun         public authorities:plural
school_year.period          noun         school year:time
high_school.school          noun         high school
school_holidays.school      noun         school holidays:plural:time
social_media.web            noun         social media:mass
human_rights.law            noun         human rights:plural
human_resources.staff       noun         human resources:plural
first_name.name             noun         first name ; given name
last_name.name              noun         last name ; family name ; surname
community_service.penalty   noun         community service:mass
family_member.relative      noun         family member
action_plan.scheme          noun         action plan ; plan* of action
political_party.group       noun         political party
course_of_action.plan       noun         course* of action
case_law.precedent          noun         case law:mass
law_school.faculty          noun         law school
point_of_view.opinion       noun         point* of view ; viewpoint
rule_of_law.principle       noun         rule of law
school_of_thought.doctrine  noun         school* of thought
far_right.politics          noun         far right ; extreme right
sme.firm                    noun         small and medium-sized enterprises:plural ; small and medium-sized businesses:plural
small_talk.chat             noun         small talk:mass
big_deal.matter             noun         big deal
deal.bargain                noun         good deal
free_time.leisure           noun         free time:mass:time ; spare time:mass:time
free_will.choice            noun         free will:mass
national_team.sport         noun         national team
high_commissioner.official  noun         high commissioner
international_community.group noun         international community
international_law.field     noun         international law:mass
business_school.faculty     noun         business school
small_business.firm         noun         small business
business_community.group    noun         business community
far_left.politics           noun         far left
far_left.politics_2         noun         far left
cause_for_concern.worry     noun         cause for concern
health_problem.illness      noun         health problem ; health issue
health_system.care          noun         health system ; healthcare system ; health care system
public_health.welfare       noun         public health:mass
displaced_person.refugee    noun         displaced person
dividing_line.boundary      noun         dividing line
city_council.body           noun         city council ; town council
bad_manners.rude            noun         bad manners:plural
sports_car.vehicle          noun         sports car
child_care.service          noun         child care:uncountable ; childcare:uncountable
health_care.service         noun         health care:uncountable ; healthcare:uncountable
day_care.nursery            noun         day care:mass ; daycare:mass
care_home.building          noun         care home ; nursing home
bad_guy.villain             noun         bad guy
good_guy.hero               noun         good guy
common_good.interest        noun         common good
hard_work.effort            noun         hard work:mass
hard_times.period           noun         hard times:plural:time
full_name.identity          noun         full name
whole_world.all             noun         whole world ; entire world
whole_number.maths          noun         whole number
general_public.people       noun         general public
close_friend.person         noun         close friend
food_for_thought.reflection noun         food for thought:mass
financial_year.period_2     noun         financial year:time ; fiscal year:time
case_study.research         noun         case study
study_group.team            noun         study group
young_people.youth          noun         young people:plural
young_man.male              noun         young man:plural="young men"
young_woman.female          noun         young woman:plural="young women"
young_people.group          noun         young person:plural="young people"
social_security.welfare     noun         social security:mass
security_measure.step       noun         security measure ; safety measure
security_forces.police      noun         security forces:plural
security_forces.police_2    noun         security forces:plural
head_of_state.leader        noun         head* of state
head_of_government.leader   noun         head* of government
head_start.lead             noun         head start
market_share.portion        noun         market share
lions_share.most            noun         lion's share
market_research.study       noun         market research:uncountable
research_and_development.rd noun         research and development:mass
first_lady.title            noun         first lady
young_lady.woman            noun         young lady
world_war.conflict          noun         world war
free_fall.drop              noun         free fall:mass
state_of_mind.mood          noun         state* of mind
court_case.trial            noun         court case
court_order.ruling          noun         court order
single_market.eu            noun         single market
job_offer.post              noun         job offer
job_opportunity.work        noun         job opportunity
current_account.money       noun         checking account ; current account:british
union.labour                noun         trade union ; union ; labor union
trade_agreement.accord      noun         trade agreement ; trade deal
free_trade.economy          noun         free trade:mass
free_trade_agreement.accord noun         free trade agreement
food_industry.sector        noun         food industry
work_experience.career      noun         work experience:mass
love_story.tale             noun         love story
share_price.stock           noun         share price:measure
light_year.unit             noun         light year:measure ; light-year:measure
body_of_water.place         noun         body* of water
single_room.hotel           noun         single room
legal_action.lawsuit        noun         legal action:mass
legal_proceedings.law       noun         legal proceedings:plural
current_affairs.news        noun         current affairs:plural ; current events:plural
price_list.document         noun         price list
wish_list.list              noun         wish list
value_for_money.ratio       noun         value for money:uncountable
added_value.benefit         noun         added value:mass ; value added:mass
point_of_no_return.limit    noun         point* of no return
hard_drive.device           noun         hard drive ; hard disk
local_government.authority  noun         local government
local_time.clock            noun         local time:mass:time
strong_point.strength       noun         strong point
third_country.nation        noun         third country
third_party.outsider        noun         third party
public_opinion.view         noun         public opinion:mass
line_break.text             noun         line break
head_office.place           noun         head office
post_office.place           noun         post office
term_of_office.period       noun         term* of office:time
doctors_office.surgery      noun         doctor's office
public_prosecutors_office.law noun         public prosecutor's office
subject_matter.topic        noun         subject matter:mass
world_record.sport          noun         world record
record_company.firm         noun         record company
record_player.device        noun         record player
local_authority.body        noun         local authority
public_sector.economy       noun         public sector
step_forward.progress       noun         step* forward
way_forward.path            noun         way* forward
side_effect.result          noun         side effect
age_group.range             noun         age group
old_age.stage               noun         old age:mass:time
high_school_student.pupil   noun         high school student
time_limit.deadline         noun         time limit:time ; time frame:time
pay_raise.wage              noun         pay raise:measure ; pay rise:british:measure
short_story.fiction         noun         short story
hit_man.killer              noun         hit man:plural="hit men" ; hitman:plural=hitmen
information_society.era     noun         information society
interest_rate.finance       noun         interest rate
death_rate.ratio            noun         death rate
data_protection.privacy     noun         data protection:mass
data_set.collection         noun         data set ; dataset
due_date.deadline           noun         due date:time
black_market.illegal        noun         black market
black_eye.bruise            noun         black eye
special_effects.film        noun         special effects:plural
special_offer.sale          noun         special offer
rules_of_procedure.parliament noun         Rules of Procedure:plural ; rules of procedure:plural
rules_of_procedure.text     noun         rules of procedure:plural
sound_effect.audio          noun         sound effect
state_aid.subsidy           noun         state aid:mass:measure
first_aid.care              noun         first aid:mass
development_aid.money       noun         development aid:mass:measure ; development assistance:measure:uncountable
legal_aid.help              noun         legal aid:mass
video_game.software         noun         video game ; videogame
music_video.clip            noun         music video
video_game.game             noun         video game
air_base.military           noun         air base
air_force.army              noun         air force
value_added_tax.tax         noun         value added tax:measure ; value-added tax:measure
tax_return.form             noun         tax return
tax_break.relief            noun         tax break:measure
tax_rate.ratio              noun         tax rate
tax_evader.cheat            noun         tax evader
bank_account.money          noun         bank account
food_bank.charity           noun         food bank
class_action.suit           noun         class action
period_of_time.span         noun         period* of time:time
good_news.information       noun         good news:mass
second_half.sport           noun         second half:time
half_an_hour.time           noun         half hour:time ; half-hour:time
half_an_hour.time           pronominal   half an hour[time] {indefinite} cost=0/-1
road_sign.board             noun         road sign
main_course.dish            noun         main course
main_thing.essential        noun         main thing
main_road.way               noun         main road
release_date.day            noun         release date:time
consumer_goods.products     noun         consumer goods:plural
consumer_protection.policy  noun         consumer protection:mass
police_force.police         noun         police force
table_of_contents.list      noun         table* of contents
negotiating_table.talks     noun         negotiating table
table_of_contents.list_2    noun         table of contents
address_book.list           noun         address book
general_election.vote       noun         general election
french_fries.food           noun         French fries:plural ; chips:british:plural
single_mother.kin           noun         single mother
food_safety.policy          noun         food safety:mass
road_safety.policy          noun         road safety:mass
own_goal.sport              noun         own goal
write_access.software       noun         write access:uncountable
cost_of_living.level        noun         cost of living:measure
living_room.place           noun         living room ; sitting room:british
living_conditions.state     noun         living conditions:plural
standard_of_living.level    noun         standard* of living ; living standard
heart_rate.pulse            noun         heart rate
heart_attack.illness        noun         heart attack
change_of_heart.reversal    noun         change* of heart
business_model.plan         noun         business model
role_model.person           noun         role model
quality_of_life.welfare     noun         quality of life:mass
air_quality.state           noun         air quality:mass
production_line.factory     noun         production line
social_worker.person        noun         social worker
office_worker.person        noun         office worker
health_worker.person        noun         health worker ; healthcare worker
aid_worker.person           noun         aid worker
big_picture.overview        noun         big picture
picture_book.volume         noun         picture book
market_economy.system       noun         market economy
economy_class.travel        noun         economy class:mass
tax_cut.reduction           noun         tax cut
power_cut.outage            noun         power cut:british ; power outage
promised_land.place         noun         promised land
parent_company.firm         noun         parent company
single_parent.kin           noun         single parent
phone_call.call             noun         phone call ; telephone call
phone_number.identifier     noun         phone number ; telephone number
phone_book.list             noun         phone book
finish_line.race            noun         finish line ; finishing line:british
foreign_policy.politics     noun         foreign policy
foreign_minister.person     noun         foreign minister
foreign_minister.person     name         Foreign Minister[title bound]
foreign_affairs.policy      noun         foreign affairs:plural
foreign_trade.commerce      noun         foreign trade:mass
growth_rate.ratio           noun         growth rate
street_light.lamp           noun         street light ; street lamp
energy_drink.drink          noun         energy drink
framework_agreement.pact    noun         framework agreement
framework_directive.law     noun         framework directive
common_sense.judgment       noun         common sense:mass
public_transport.transit    noun         public transport:british:mass ; public transportation:uncountable ; public transit:mass
means_of_transport.vehicle  noun         means of transport:plural="means of transport" ; means of transportation:plural="means of transportation"
public_transport.system     noun         public transport:british:mass ; public transportation:uncountable
framework_programme.plan    noun         framework program ; framework programme:british
financial_statement.accounts noun         financial statement
nation_state.country        noun         nation state ; nation-state
human_being.person          noun         human being
living_being.creature       noun         living being ; living thing
white_paper.report          noun         white paper
information_technology.computing noun         information technology:mass
information_technology.field noun         information technology:mass
fast_food.cuisine           noun         fast food:mass
fast_forward.skip           noun         fast forward:mass ; fast-forward:mass
sign_language.language      noun         sign language:mass
body_language.gesture       noun         body language:mass
bad_language.swearing       noun         bad language:mass
common_ground.agreement     noun         common ground:mass
ground_rule.principle       noun         ground rule
official_language.status    noun         official language
rest_area.place             noun         rest area
board_game.play             noun         board game
board_of_directors.body     noun         board* of directors
board_of_directors.company  noun         board of directors
work_of_art.creation        noun         work* of art
red_light.signal            noun         red light
peace_talks.negotiation     noun         peace talks:plural
peace_agreement.accord      noun         peace agreement ; peace deal
peace_process.politics      noun         peace process
peace_of_mind.calm          noun         peace of mind:mass
peace_treaty.pact           noun         peace treaty
military_service.army       noun         military service:mass
old_town.district           noun         old town
fine_arts.field             noun         fine arts:plural
back_door.entrance          noun         back door
revolving_door.door         noun         revolving door
success_story.case          noun         success story
video_conference.call       noun         video conference ; videoconference
conference_call.meeting     noun         conference call
action_movie.film           noun         action movie ; action film
movie_star.person           noun         movie star ; film star
short_film.movie            noun         short film
feature_length_film.film    noun         feature-length film ; feature film
building_site.place         noun         building site ; construction site
bad_feeling.foreboding      noun         bad feeling
top_priority.first          noun         top priority
press_release.statement     noun         press release
freedom_of_the_press.right  noun         freedom of the press:mass ; press freedom:mass
press_conference.meeting    noun         press conference ; news conference
press_office.service        noun         press office
social_network.web          noun         social network
baby_boy.infant             noun         baby boy
baby_girl.infant            noun         baby girl
love_affair.relation        noun         love affair
full_employment.state       noun         full employment:uncountable
question_mark.sign          noun         question mark
front_line.war              noun         front line
front_door.entrance         noun         front door
front_end.software          noun         front end ; front-end
private_life.privacy        noun         private life:plural="private lives"
green_paper.report          noun         green paper
green_light.approval        noun         green light
difference_of_opinion.dispute noun         difference* of opinion
time_difference.zone        noun         time difference:time
feature_film.movie          noun         feature film
environmental_protection.policy noun         environmental protection:mass
investment_bank.firm        noun         investment bank
return_on_investment.yield  noun         return* on investment:measure
college_student.person      noun         college student
balance_of_power.politics   noun         balance of power
trade_balance.economy       noun         trade balance:measure ; balance* of trade:measure
balance_of_payments.economy noun         balance* of payments:measure
balance_of_power.politics_2 noun         balance* of power
personal_data.privacy       noun         personal data:mass
personal_belongings.things  noun         personal belongings:plural ; personal effects:plural
justice_system.courts       noun         justice system
green_space.park            noun         green space
text.message                noun         text message ; text cost=0.5/0
business_leader.person      noun         business leader ; business owner
team_leader.person          noun         team leader
big_shot.person             noun         big shot
travel_expenses.money       noun         travel expenses:plural:measure
time_travel.fiction         noun         time travel:uncountable
internal_market.eu          noun         internal market ; domestic market
news_agency.company         noun         news agency
employment_agency.office    noun         employment agency
travel_agency.firm          noun         travel agency
round_table.meeting         noun         round table ; roundtable
first_round.stage           noun         first round
summer_holidays.season      noun         summer holidays:british:plural:time ; summer vacation:time
character_set.software      noun         character set
application_form.document   noun         application form
love_letter.text            noun         love letter
cover_letter.document       noun         cover letter
open_letter.text            noun         open letter
means_of_communication.channel noun         means of communication:plural="means of communication"
book_club.group             noun         book club
hate_crime.offense          noun         hate crime
war_crime.offense           noun         war crime
crime_rate.figure           noun         crime rate
middle_school.institution   noun         middle school ; junior high school
middle_class.group          noun         middle class
middle_ground.compromise    noun         middle ground:mass
middle_name.name            noun         middle name
middle_ground.compromise_2  noun         middle ground:mass
waste_of_time.loss          noun         waste of time
waste_management.service    noun         waste management:mass
waste_water.liquid          noun         waste water:mass ; wastewater:mass
waste_water.sewage          noun         waste water:mass ; wastewater:mass
power_supply.device         noun         power supply
water_supply.provision      noun         water supply
supply_and_demand.market    noun         supply and demand:mass
benefit_of_the_doubt.trust  noun         benefit of the doubt
sea_level.height            noun         sea level:mass
border_control.check        noun         border control
heart_disease.illness       noun         heart disease:mass
free_movement.eu            noun         free movement:mass ; freedom of movement:mass
freedom_of_movement.right   noun         freedom of movement:mass ; free movement:mass
drug_trade.commerce         noun         drug trade
drug_test.sport             noun         drug test
pressure_group.lobby        noun         pressure group
power_plant.building        noun         power plant ; power station
power_plant.power           noun         power plant ; power station
piece_of_information.fact   noun         piece* of information
piece_of_news.item          noun         piece* of news ; news item
piece_of_land.plot          noun         piece* of land ; plot* of land
piece_of_legislation.law    noun         piece* of legislation
piece_of_paper.scrap        noun         piece* of paper
piece_of_information.fact_2 noun         piece of information
piece_of_legislation.law_2  noun         piece of legislation
piece_of_paper.paper        noun         piece of paper
piece_of_news.news          noun         piece of news
property_tax.tax            noun         property tax:measure
head_teacher.person         noun         head teacher:british ; principal
head_teacher.school         noun         head teacher:british
report_card.school          noun         report card
card_game.play              noun         card game
business_card.card          noun         business card
red_card.sport              noun         red card
graphics_card.hardware      noun         graphics card
draft_resolution.text       noun         draft resolution
fire_department.service     noun         fire department ; fire brigade:british
damage_control.limit        noun         damage control:mass
pay_rise.pay                noun         pay rise:british:measure ; raise:measure
natural_person.legal        noun         natural person
essential_oil.extract       noun         essential oil
oil_field.deposit           noun         oil field
service_station.fuel        noun         service station
train_station.building      noun         train station ; railway station:british
fire_station.building       noun         fire station
police_station.building     noun         police station
space_station.craft         noun         space station
polling_station.vote        noun         polling station
call_center.office          noun         call center ; call centre:british
city_center.place           noun         city center ; city centre:british
data_center.building        noun         data center ; data centre:british
department_store.shop       noun         department store
treatment_plant.water       noun         treatment plant
fan_club.club               noun         fan club
fair_trade.policy           noun         fair trade:mass
trade_fair.event            noun         trade fair ; trade show
fair_play.sport             noun         fair play:mass
human_race.mankind          noun         human race
arms_race.rivalry           noun         arms race
human_race.mankind_2        noun         human race
race_against_time.urgent    noun         race against time
race_car.vehicle            noun         race car ; racing car:british
police_officer.person       noun         police officer
customs_officer.person      noun         customs officer
piece_of_evidence.proof     noun         piece of evidence
tv_show.broadcast           noun         TV show ; television show
tv_series.show              noun         TV series:plural="TV series" cost=0/2 ; television series:plural="television series"
television_program.show     noun         TV program ; TV programme:british
home_page.web               noun         home page ; homepage
front_page.newspaper        noun         front page
eye_contact.look            noun         eye contact:mass
contact_details.address     noun         contact details:plural
climate_change.warming      noun         climate change:mass
civil_rights.law            noun         civil rights:plural
civil_service.state         noun         civil service
civil_society.public        noun         civil society:mass
civil_rights.liberties      noun         civil rights:plural
civil_war.conflict          noun         civil war
civil_liberties.rights      noun         civil liberties:plural
land_mine.explosive         noun         land mine ; landmine
dead_end.impasse            noun         dead end
dead_body.corpse            noun         dead body
news_item.news              noun         news item
film_director.person        noun         film director
managing_director.person    noun         managing director
director_general.head       noun         director* general ; Director-General:plural=Directors-General
task_force.team             noun         task force
staff_member.employee       noun         staff member
political_science.field     noun         political science:mass
political_science.field_2   noun         political science:mass
social_science.field        noun         social science
conflict_of_interest.ethics noun         conflict* of interest
conflict_of_interest.ethics_2 noun         conflict of interest
track_and_field.sport       noun         track and field:mass
track_record.history        noun         track record
box_office.receipts         noun         box office
check_box.widget            noun         check box ; checkbox
gas_station.fuel            noun         gas station ; petrol station:british
natural_gas.fuel            noun         natural gas:mass
hot_dog.food                noun         hot dog
election_campaign.vote      noun         election campaign
bad_dream.nightmare         noun         bad dream
family_doctor.gp            noun         family doctor
area_code.phone             noun         area code
source_code.software        noun         source code:mass
medical_school.faculty      noun         medical school
medical_record.file         noun         medical record
free_speech.right           noun         freedom of speech:mass ; free speech:mass ; freedom of expression:mass
figure_of_speech.trope      noun         figure* of speech
hate_speech.abuse           noun         hate speech:mass
block_of_flats.flats        noun         block of flats:british ; apartment block
building_block.element      noun         building block
stumbling_block.obstacle    noun         stumbling block
function_key.keyboard       noun         function key
internet_access.service     noun         internet access:uncountable
capital_letter.alphabet     noun         capital letter
capital_city.place          noun         capital city
capital_gain.profit         noun         capital gain:measure
common_cold.illness         noun         common cold
notice_board.board          noun         notice board:british ; bulletin board
reality_tv.genre            noun         reality TV:mass
credit_card.card            noun         credit card
tax_credit.tax              noun         tax credit:measure
best_friend.person          noun         best friend
best_practice.method        noun         best practice
best_man.wedding            noun         best man:plural="best men"
employment_contract.document noun         employment contract
basic_necessities.goods     noun         basic necessities:plural
nuclear_power_plant.building noun         nuclear power plant ; nuclear power station
nuclear_power.energy        noun         nuclear power:mass
nuclear_energy.power        noun         nuclear energy:mass
masters_degree.diploma      noun         master's degree
bachelors_degree.diploma    noun         bachelor's degree
unit_price.price            noun         unit price:measure
exchange_of_views.talk      noun         exchange* of views
exchange_rate.finance       noun         exchange rate
foreign_exchange.currency   noun         foreign exchange:mass:measure
exchange_of_views.discussion noun         exchange of views
labour_market.jobs          noun         labour market:british ; labor market
labour_force.workers        noun         labour force:british ; labor force
cup_final.sport             noun         cup final
stock_market.finance        noun         stock market
stock_market.finance_2      noun         stock market ; stock exchange
stock_price.finance         noun         stock price:measure
stock_option.finance        noun         stock option:measure
criminal_law.field          noun         criminal law:mass
criminal_record.file        noun         criminal record
criminal_court.court        noun         criminal court
risk_factor.medicine        noun         risk factor
reference_point.benchmark   noun         reference point ; point of reference
usb_stick.storage           noun         USB stick ; memory stick
common_agricultural_policy.eu noun         common agricultural policy
air_strike.attack           noun         air strike ; airstrike
customs_duty.tax            noun         customs duty:measure
gold_mine.pit               noun         gold mine
ground_floor.level          noun         ground floor
top_floor.level             noun         top floor
floor_plan.layout           noun         floor plan
high_blood_pressure.illness noun         high blood pressure:mass
blood_test.medical          noun         blood test
blood_type.group            noun         blood type ; blood group
blood_pressure.medicine     noun         blood pressure:mass
modern_art.art              noun         modern art:mass
speed_limit.rule            noun         speed limit
top_speed.maximum           noun         top speed
code_of_conduct.rules       noun         code of conduct
used_car.vehicle            noun         used car
family_tree.genealogy       noun         family tree
back_seat.car               noun         back seat
back_seat.car_2             noun         back seat
river_bank.shore            noun         river bank ; riverbank
cell_phone.device           noun         cell phone ; mobile phone:british
blood_cell.body             noun         blood cell
down_payment.deposit        noun         down payment:measure
payment_method.method       noun         payment method ; means of payment:plural="means of payment"
league_table.ranking        noun         league table
euro_area.region            noun         euro area ; eurozone
dance_floor.floor           noun         dance floor
personal_computer.device    noun         personal computer
computer_science.field      noun         computer science:mass
computer_game.game          noun         computer game
gun_control.law             noun         gun control:mass
shop_window.display         noun         shop window
window_of_opportunity.time  noun         window of opportunity:time
weight_loss.slimming        noun         weight loss:mass
general_knowledge.culture   noun         general knowledge:uncountable
knowledge_base.store        noun         knowledge base
bank_transfer.payment       noun         bank transfer
bank_transfer.bank          noun         bank transfer:measure ; wire transfer:measure
fish_stocks.resources       noun         fish stocks:plural
chief_of_staff.military     noun         chief of staff
police_chief.police         noun         police chief ; chief of police
equal_opportunities.equality noun         equal opportunities:plural
equal_treatment.fairness    noun         equal treatment:mass
equal_rights.rights         noun         equal rights:plural
equal_pay.pay               noun         equal pay:mass
end_user.person             noun         end user
user_account.software       noun         user account
user_name.login_2           noun         user name ; username
internet_user.person        noun         internet user
income_tax.levy             noun         income tax:measure
annual_leave.holiday        noun         annual leave:mass:time
law_firm.company            noun         law firm
football_player.person_2    noun         football player
american_football.sport     noun         American football:mass
secret_service.agency       noun         secret service
open_secret.known           noun         open secret
road_accident.crash         noun         road accident
car_accident.crash          noun         car accident ; car crash
nuclear_weapon.arms         noun         nuclear weapon
double_standard.bias        noun         double standard
double_bed.furniture        noun         double bed
double_room.hotel           noun         double room
double_standard.hypocrisy   noun         double standard
cross_section.sample        noun         cross section
fellow_citizen.person       noun         fellow citizen
sitting_room.lounge         noun         sitting room:british
daily_life.life             noun         daily life:mass
crime_scene.place           noun         crime scene
motion_for_a_resolution.text noun         motion* for a resolution
motion_picture.film         noun         motion picture
back_pain.ache              noun         back pain:mass
murder_weapon.object        noun         murder weapon
general_manager.person      noun         general manager
project_manager.person      noun         project manager
death_threat.menace         noun         death threat
status_quo.unchanged        noun         status quo
finance_minister.person     noun         finance minister
finance_minister.person     name         Finance Minister[title bound]
progress_bar.widget         noun         progress bar
space_bar.key               noun         space bar ; spacebar
bar_code.label              noun         bar code ; barcode
status_bar.software         noun         status bar
house_arrest.law            noun         house arrest:mass
animal_feed.food            noun         animal feed:mass
court_of_appeal.body        noun         court* of appeal ; appeals court
court_of_appeal.law         noun         court of appeal ; appeals court
file_system.software        noun         file system ; filesystem
file_name.label             noun         file name ; filename
school_bus.vehicle          noun         school bus
bus_stop.place              noun         bus stop
bus_station.coach           noun         bus station
photo_shoot.session         noun         photo shoot
business_trip.travel        noun         business trip
field_trip.outing           noun         field trip
round_trip.travel           noun         round trip
poverty_line.threshold      noun         poverty line
battle_cry.war              noun         battle cry
bus_driver.person           noun         bus driver
exercise_book.notebook      noun         exercise book
hotel_room.place            noun         hotel room
radio_station.broadcaster   noun         radio station
radio_show.show             noun         radio show ; radio programme:british
prime_number.math           noun         prime number
prime_minister.person       noun         prime minister:title
prime_minister.person       name         Prime Minister[title bound]
prime_time.tv               noun         prime time:mass:time
prime_example.example       noun         prime example
team_spirit.attitude        noun         team spirit:mass
dress_code.clothes          noun         dress code
evening_dress.garment       noun         evening dress ; evening gown
sustainable_development.ecology noun         sustainable development:mass
hot_spot.place              noun         hot spot ; hotspot
roll_call.names             noun         roll call
spring_roll.snack           noun         spring roll
host_family.kin             noun         host family ; foster family
host_country.nation         noun         host country
construction_site.works     noun         construction site ; building site
construction_worker.person  noun         construction worker
construction_industry.sector noun         construction industry
straight_line.line          noun         straight line
machine_gun.weapon          noun         machine gun
purchase_order.document     noun         purchase order
purchase_price.price        noun         purchase price:measure
tool_box.kit                noun         tool box ; toolbox
piece_of_advice.tip         noun         piece of advice
heavy_rain.downpour         noun         heavy rain:mass
master_plan.plan            noun         master plan
extra_time.sport            noun         extra time:mass:time
extra_charge.fee            noun         extra charge:measure
magnifying_glass.lens       noun         magnifying glass
heart_failure.illness       noun         heart failure:mass
power_failure.outage        noun         power failure
job_creation.economy        noun         job creation:mass
trial_period.time           noun         trial period:time
data_collection.data        noun         data collection:mass
structural_funds.eu         noun         structural funds:plural:measure
customer_service.firm       noun         customer service:mass
customer_service.support    noun         customer service:mass
traffic_light.signal        noun         traffic light
air_traffic_control.service noun         air traffic control:mass
traffic_light.signal_2      noun         traffic light
traffic_accident.crash      noun         traffic accident
air_traffic.aviation        noun         air traffic:uncountable
brown_bear.animal           noun         brown bear
sports_facility.sport       noun         sports facility
social_democrat.person      noun         social democrat
risk_assessment.analysis    noun         risk assessment
impact_assessment.study     noun         impact assessment
vote_of_no_confidence.motion noun         vote* of no confidence
vote_of_confidence.parliament noun         vote of confidence
sales_tax.tax               noun         sales tax:measure
sales_representative.sales  noun         sales representative
ice_age.era                 noun         ice age:time
flight_of_stairs.stairs     noun         flight of stairs
connecting_flight.travel    noun         connecting flight
child_abuse.children        noun         child abuse:mass
drug_abuse.drugs            noun         drug abuse:mass
abuse_of_power.power        noun         abuse of power
mitigating_circumstance.excuse noun         mitigating circumstance
policy.insurance            noun         insurance policy
life_insurance.policy       noun         life insurance:uncountable
insurance_company.firm      noun         insurance company
health_insurance.cover      noun         health insurance:uncountable
coffee_table.furniture      noun         coffee table
coffee_break.pause          noun         coffee break:time
coffee_shop.cafe            noun         coffee shop
key_ring.holder             noun         key ring ; keychain
ring_road.road              noun         ring road
economies_of_scale.savings  noun         economies of scale:plural
scale_model.replica         noun         scale model
sick_leave.absence          noun         sick leave:mass:time
sick_leave.absence_2        noun         sick leave:mass:time
wine_list.menu              noun         wine list
memory_card.storage         noun         memory card
memory_loss.amnesia         noun         memory loss:mass
bad_weather.state           noun         bad weather:uncountable
security_camera.device      noun         security camera
speed_camera.road           noun         speed camera
job_interview.meeting       noun         job interview
rural_area.country          noun         rural area
class_struggle.marxism      noun         class struggle
power_struggle.politics     noun         power struggle
full_screen.mode            noun         full screen ; fullscreen
touch_screen.display        noun         touch screen ; touchscreen
screen_shot.image           noun         screen shot ; screenshot
liberal_arts.studies        noun         liberal arts:plural
warm_welcome.welcome        noun         warm welcome
hard_blow.setback           noun         heavy blow ; hard blow
fuel_cell.energy            noun         fuel cell
fuel_oil.oil                noun         fuel oil:mass
road_map.plan               noun         road map ; roadmap
travel_agent.person         noun         travel agent
secret_agent.spy            noun         secret agent
northern_lights.pole        noun         northern lights:plural
point_of_sale.outlet        noun         point of sale
summer_camp.place           noun         summer camp
camp_site.site              noun         camp site ; campsite
hard_copy.print             noun         hard copy
nature_reserve.park         noun         nature reserve
wind_power.energy           noun         wind power:mass
wind_energy.power           noun         wind energy:mass
wind_farm.site              noun         wind farm
wind_instrument.music       noun         wind instrument
return_ticket.travel        noun         round-trip ticket ; return ticket:british
ticket_office.place         noun         ticket office
season_ticket.pass          noun         season ticket
return_ticket.fare          noun         return ticket:british ; round-trip ticket
mountain_range.mountains    noun         mountain range
mountain_pass.col           noun         mountain pass
brand_name.trademark        noun         brand name
trump_card.card             noun         trump card ; trump
life_sentence.prison        noun         life sentence ; life imprisonment:mass
death_sentence.verdict      noun         death sentence
life_sentence.penalty       noun         life sentence
guide_dog.animal            noun         guide dog
user_guide.manual           noun         user guide ; user manual
tour_guide.person           noun         tour guide
hearing_aid.device          noun         hearing aid
port_of_call.stop           noun         port of call
free_kick.sport             noun         free kick
color_scheme.design         noun         color scheme ; colour scheme:british
gift_card.voucher           noun         gift card
gift_shop.shop              noun         gift shop
natural_disaster.event      noun         natural disaster
disaster_area.place         noun         disaster area
brain_damage.injury         noun         brain damage:mass
foundation_stone.found      noun         foundation stone
stepping_stone.means        noun         stepping stone
time_zone.area              noun         time zone
war_zone.conflict           noun         war zone
secretary_of_state.minister noun         secretary* of state
secretary_general.person    noun         secretary* general ; secretary-general:plural=secretaries-general
secretary_of_state.minister_2 noun         secretary of state ; Secretary of State
secretary_of_state.minister_2 name         Secretary of State[title bound]
secretary_general.head      noun         secretary general ; Secretary-General
secretary_general.head      name         Secretary General[title bound]
foreign_secretary.minister  noun         foreign secretary ; Foreign Secretary
home_secretary.minister     noun         home secretary ; Home Secretary
press_secretary.spokesman   noun         press secretary
search_engine.web           noun         search engine
fire_engine.fire            noun         fire engine ; fire truck
physical_education.school   noun         physical education:mass
primary_school.school       noun         primary school:british ; elementary school
forest_fire.blaze           noun         forest fire
rain_forest.forest          noun         rain forest ; rainforest
mass_production.making      noun         mass production:mass
mass_media.press            noun         mass media:plural
mass_production.industry    noun         mass production:mass
christmas_tree.tree         noun         Christmas tree
high_jump.sport             noun         high jump
long_jump.sport             noun         long jump
practical_joke.trick        noun         practical joke
prison_term.sentence        noun         prison term:time ; prison sentence:time
prison_sentence.penalty     noun         prison sentence
dinner_party.meal           noun         dinner party
chief_executive.boss        noun         chief executive ; chief executive officer
executive_order.decree      noun         executive order
bad_luck.misfortune         noun         bad luck:mass
pack_of_cards.cards         noun         pack of cards ; deck of cards
national_debt.state         noun         national debt:measure ; public debt:measure
meeting_room.room           noun         meeting room
summit_meeting.meeting      noun         summit meeting
annual_general_meeting.meeting noun         annual general meeting
meeting_point.place         noun         meeting point ; meeting place
smart_card.chip             noun         smart card
smart_phone.device          noun         smart phone ; smartphone
state_of_emergency.law      noun         state* of emergency
emergency_services.rescue   noun         emergency services:plural
emergency_room.place        noun         emergency room
state_of_emergency.law_2    noun         state of emergency
emergency_services.rescue_2 noun         emergency services:plural
television_set.set          noun         television set
witness_stand.court         noun         witness stand ; witness box:british
high_definition.video       noun         high definition:mass
marriage_proposal.offer     noun         marriage proposal
same_sex_marriage.union     noun         same-sex marriage ; gay marriage
senior_citizen.person       noun         senior citizen
senior_official.person      noun         senior official
senior_manager.manager      noun         senior manager ; senior executive
pop_culture.mass            noun         pop culture:mass ; popular culture:mass
winter_sports.sport         noun         winter sports:plural
skin_care.care              noun         skin care:uncountable ; skincare:mass
garden_center.shop          noun         garden center ; garden centre:british
parliamentary_term.period   noun         parliamentary term:time
parliamentary_election.vote noun         parliamentary election
import_duty.tax             noun         import duty:measure
fine_print.text             noun         fine print:mass ; small print:mass
small_print.terms           noun         small print:mass ; fine print:mass
rocking_chair.seat          noun         rocking chair
high_chair.seat             noun         high chair
associate_professor.rank    noun         associate professor
home_country.origin         noun         country* of origin ; home country
country_of_origin.homeland  noun         country of origin
cash_flow.finance           noun         cash flow:mass:measure
cash_register.till          noun         cash register
cash_machine.atm            noun         cash machine:british ; ATM
terrorist_attack.event      noun         terrorist attack
terrorist_attack.violence   noun         terrorist attack
substance_abuse.addiction   noun         substance abuse:mass
caps_lock.keyboard          noun         caps lock:mass
injury_time.sport           noun         injury time:mass:time
personal_injury.law         noun         personal injury:mass
flower_bed.garden           noun         flower bed
flower_shop.shop            noun         flower shop
bus_route.transit           noun         bus route
apple_tree.tree             noun         apple tree
sexual_abuse.sex            noun         sexual abuse:mass
fire_escape.stairs          noun         fire escape
done_deal.settled           noun         done deal
plane_ticket.flight         noun         plane ticket ; airline ticket
plane_tree.tree             noun         plane tree
prior_notice.warning        noun         prior notice:mass
fishing_boat.vessel         noun         fishing boat ; fishing vessel
device_driver.driver        noun         device driver
refugee_camp.site           noun         refugee camp
refugee_status.status       noun         refugee status:mass
background_music.sound      noun         background music:uncountable
background_check.vetting    noun         background check
direct_object.grammar       noun         direct object
animal_kingdom.nature       noun         animal kingdom
energy_efficiency.saving    noun         energy efficiency:mass
car_wash.cars               noun         car wash
weak_point.weakness         noun         weak point
weak_spot.weakness          noun         weak spot ; weak point
weak_link.flaw              noun         weak link
entry_into_force.law        noun         entry into force
data_entry.input            noun         data entry:mass
mobile_home.dwelling        noun         mobile home
fresh_start.new             noun         fresh start ; new start
fresh_water.liquid          noun         fresh water:mass
fresh_air.outdoors          noun         fresh air:mass
shoe_size.shoes             noun         shoe size
shoe_store.shop             noun         shoe store ; shoe shop:british
tear_gas.weapon             noun         tear gas:mass
wear_and_tear.use           noun         wear and tear:mass
surface_area.extent         noun         surface area
road_surface.road           noun         road surface
fashion_show.event          noun         fashion show
youth_club.club             noun         youth club ; youth center
heat_wave.weather           noun         heat wave ; heatwave
radio_wave.physics          noun         radio wave
shock_wave.blast            noun         shock wave
private_lesson.tuition      noun         private lesson
death_penalty.punishment    noun         death penalty
penalty_area.football       noun         penalty area
rank_and_file.members       noun         rank and file
dry_land.shore              noun         dry land:mass
dry_run.rehearsal           noun         dry run
presence_of_mind.composure  noun         presence of mind:mass
competitive_advantage.edge  noun         competitive advantage ; competitive edge
chamber_music.music         noun         chamber music:uncountable
gas_chamber.killing         noun         gas chamber
word_of_mouth.rumour        noun         word of mouth:mass
freedom_of_expression.right noun         freedom of expression:mass
tough_guy.man               noun         tough guy
work_permit.document        noun         work permit
building_permit.document    noun         building permit ; planning permission:british:mass
digital_camera.device       noun         digital camera
indian_summer.weather       noun         Indian summer:time
domestic_violence.abuse     noun         domestic violence:uncountable
domestic_animal.pet         noun         domestic animal
single_currency.money       noun         single currency:measure
foreign_currency.money      noun         foreign currency:measure
safety_net.protection       noun         safety net
net_worth.assets            noun         net worth:mass:measure
fishing_net.mesh            noun         fishing net
a_quarter_of_an_hour.time   noun         quarter* of an hour:time
quarter_of_an_hour.time     noun         quarter of an hour:time
grand_total.sum             noun         grand total:measure
grand_prix.sport            noun         Grand Prix:plural="Grands Prix"
unemployment_benefit.money  noun         unemployment benefit:measure
unemployment_rate.ratio     noun         unemployment rate
unemployment_insurance.insurance noun         unemployment insurance:measure:uncountable
profile_picture.image       noun         profile picture
night_shift.work            noun         night shift:time
shift_key.keyboard          noun         shift key
hot_topic.current           noun         hot topic
security_guard.person       noun         security guard
guard_dog.animal            noun         guard dog
coast_guard.service         noun         coast guard ; coastguard
prison_guard.person         noun         prison guard ; prison officer
border_guard.person         noun         border guard
protest_march.demo          noun         protest march
display_case.cabinet        noun         display case
fireworks_display.show      noun         fireworks display ; firework display
good_faith.honesty          noun         good faith:mass
city_hall.building          noun         city hall
town_hall.building          noun         town hall
job_ad.work                 noun         job ad
bottom_line.essential       noun         bottom line
ice_cap.polar               noun         ice cap ; ice sheet
error_message.software      noun         error message
prime_suspect.person        noun         prime suspect
pair_of_trousers.garment    noun         pair of trousers:british ; pair of pants
au_pair.carer               noun         au pair
draft_beer.drink            noun         draft beer:mass ; draught beer:british:mass
variety_show.show           noun         variety show
ground_meat.food            noun         ground meat:mass ; minced meat:british:mass
right_click.mouse           noun         right click ; right-click
chemical_weapon.arms        noun         chemical weapon
public_holiday.day          noun         public holiday:time ; bank holiday:british:time
national_holiday.day        noun         national holiday:time ; national day:time
package_holiday.tour        noun         package holiday:british ; package tour
holiday_home.house          noun         holiday home:british ; vacation home
holiday_season.season       noun         holiday season:time
hire_car.vehicle            noun         hire car:british ; rental car
new_hire.recruit            noun         new hire
brown_sugar.food            noun         brown sugar:mass
blood_sugar.level           noun         blood sugar:mass
world_champion.sport        noun         world champion
supply_chain.logistics      noun         supply chain
chain_reaction.cascade      noun         chain reaction
food_chain.ecology          noun         food chain
field_of_vision.sight       noun         field of vision
assembly_line.factory       noun         assembly line
general_assembly.body       noun         general assembly ; general meeting
freedom_of_assembly.right   noun         freedom of assembly:mass
lunch_break.pause           noun         lunch break:time
lunch_time.time             noun         lunch time:mass:time ; lunchtime:mass:time
wedding_dress.garment       noun         wedding dress
wedding_ring.jewel          noun         wedding ring
light_switch.device         noun         light switch
charter_flight.flight       noun         charter flight
digital_divide.gap          noun         digital divide
live_stream.broadcast       noun         live stream ; livestream
flower_arrangement.flowers  noun         flower arrangement
heavy_metal.pollutant       noun         heavy metal
tax_haven.place             noun         tax haven
birthday_party.celebration  noun         birthday party
birthday_present.gift       noun         birthday present ; birthday gift
identity_card.document      noun         identity card ; ID card
trading_partner.country     noun         trading partner
reasonable_doubt.law        noun         reasonable doubt:mass
email_address.location      noun         email address ; e-mail address
minimum_wage.pay            noun         minimum wage:measure
place_of_birth.origin       noun         place* of birth ; birthplace
birth_control.method        noun         birth control:mass
date_of_birth.day           noun         date* of birth:time ; birth date:time
birth_rate.ratio            noun         birth rate
date_of_birth.date          noun         date of birth:time
place_of_birth.place        noun         place of birth
proof_of_purchase.document  noun         proof of purchase:mass
constitutional_court.court  noun         constitutional court
gender_equality.parity      noun         gender equality:mass
theme_park.park             noun         theme park
theme_song.music            noun         theme song ; theme tune
corner_kick.football        noun         corner kick
corner_shop.shop            noun         corner shop:british ; corner store
root_cause.origin           noun         root cause
square_root.maths           noun         square root
fruit_tree.tree             noun         fruit tree
urgent_need.pressing        noun         urgent need (theme:for|to+inf?)
holy_water.church           noun         holy water:mass
black_hole.space            noun         black hole
smoke_screen.ruse           noun         smoke screen ; smokescreen
royal_family.family         noun         royal family
core_business.business      noun         core business
egg_white.food              noun         egg white
hard_boiled_egg.food        noun         hard-boiled egg
crime_novel.book            noun         crime novel
humanitarian_aid.relief     noun         humanitarian aid:mass
mental_health.wellbeing     noun         mental health:mass
mental_hospital.asylum      noun         mental hospital
speech_recognition.ai       noun         speech recognition:mass ; voice recognition:mass
membership_card.card        noun         membership card
comprehensive_school.school noun         comprehensive school:british
tea_bag.sachet              noun         tea bag
tea_room.shop               noun         tea room
iced_tea.drink              noun         iced tea:mass
wild_card.symbol            noun         wild card ; wildcard
wild_flower.plant           noun         wild flower ; wildflower
command_line.software       noun         command line
chain_of_command.hierarchy  noun         chain of command
economic_recovery.upturn    noun         economic recovery
recovery_plan.economy       noun         recovery plan
driving_licence.document    noun         driver's license ; driving licence:british
license_agreement.contract  noun         license agreement ; licence agreement:british
real_estate.property        noun         real estate:mass
real_estate_agent.person    noun         real estate agent ; estate agent:british
industrial_estate.place     noun         industrial estate:british ; industrial park
estate_car.car              noun         estate car:british ; station wagon
real_estate_agency.firm     noun         real estate agency ; estate agency:british
little_finger.body          noun         little finger
middle_finger.body          noun         middle finger
ring_finger.body            noun         ring finger
life_cycle.stages           noun         life cycle
cycle_path.road             noun         cycle path ; cycle lane ; bike lane
membership_fee.dues         noun         membership fee:measure
entry_fee.charge            noun         entry fee:measure ; entrance fee:measure
transfer_fee.sport          noun         transfer fee:measure
immediate_family.kin        noun         immediate family
burden_of_proof.law         noun         burden of proof
tax_burden.tax              noun         tax burden:measure
drawing_board.furniture     noun         drawing board
drawing_room.room           noun         drawing room
voice_mail.phone            noun         voice mail:uncountable ; voicemail:mass
mail_order.trade            noun         mail order:mass
guest_room.place            noun         guest room
guest_house.lodging         noun         guest house ; guesthouse
guest_book.book             noun         guest book
working_group.team          noun         working group ; working party
working_conditions.job      noun         working conditions:plural
working_hours.job           noun         working hours:plural:time
working_day.job             noun         working day:time ; business day:time
working_class.society       noun         working class
working_hours.time          noun         working hours:plural:time
working_conditions.state    noun         working conditions:plural
working_paper.draft         noun         working paper
working_time.hours          noun         working time:mass:time
tax_revenue.state           noun         tax revenue:mass:measure
ill_health.sickness         noun         ill health:mass
background_noise.sound      noun         background noise:mass
room_temperature.level      noun         room temperature:mass
guest_of_honor.honoured     noun         guest of honor ; guest of honour:british
warning_signal.warning      noun         warning signal
warning_sign.omen           noun         warning sign
nobel_prize.award           noun         Nobel Prize
prize_winner.laureate       noun         prize winner
prisoner_of_war.person      noun         prisoner* of war
social_housing.homes        noun         social housing:mass ; public housing:mass
housing_estate.homes        noun         housing estate:british
housing_estate.area         noun         housing estate:british
pension_fund.money          noun         pension fund:measure
pension_scheme.retirement   noun         pension scheme ; pension plan
tour_operator.firm          noun         tour operator
junior_high_school.school   noun         junior high school
baby_bottle.feeding         noun         baby bottle
illegal_immigrant.person    noun         illegal immigrant
record_label.company        noun         record label ; record company
fire_truck.vehicle          noun         fire truck ; fire engine:british
truck_driver.person         noun         truck driver ; lorry driver:british
truck_driver.person_2       noun         truck driver ; lorry driver:british
car_bomb.weapon             noun         car bomb
time_bomb.weapon            noun         time bomb
bomb_attack.terror          noun         bomb attack
civil_engineering.building  noun         civil engineering:mass
graduate_school.university  noun         graduate school
love_at_first_sight.passion noun         love at first sight:mass
railway_station.stop        noun         railway station:british ; train station
railway_line.track          noun         railway line
free_software.code          noun         free software:uncountable
blog_post.text              noun         blog post
blog_post.article           noun         blog post
plane_crash.crash           noun         plane crash
car_crash.accident          noun         car crash
crash_course.training       noun         crash course
job_description.post        noun         job description
computer_scientist.person   noun         computer scientist
urban_area.town             noun         urban area
extreme_right.politics      noun         extreme right
blood_sample.test           noun         blood sample
shop_assistant.staff        noun         shop assistant:british
crew_member.person          noun         crew member
time_frame.period           noun         time frame:time
frame_of_mind.mood          noun         frame* of mind
cast_iron.metal             noun         cast iron:mass
devils_advocate.arguer      noun         devil's advocate
pay_gap.wage                noun         pay gap
wage_gap.gap                noun         wage gap ; pay gap
gender_gap.disparity        noun         gender gap
gap_year.break              noun         gap year:time
native_american.person      noun         Native American
native_speaker.language     noun         native speaker
native_language.mother_tongue noun         native language
mutual_fund.finance         noun         mutual fund:measure
sense_of_smell.faculty      noun         sense of smell
son_of_a_bitch.insult       noun         son* of a bitch
shadow_rapporteur.person    noun         shadow rapporteur
eye_shadow.cosmetic         noun         eye shadow:mass
pilot_project.trial         noun         pilot project
repair_shop.work            noun         repair shop
web_page.web                noun         web page ; webpage
car_maker.firm              noun         car manufacturer ; carmaker
blood_vessel.body           noun         blood vessel
given_name.first            noun         given name
flat_tire.puncture          noun         flat tire ; flat tyre:british
flat_rate.price             noun         flat rate:measure
steel_industry.sector       noun         steel industry
wedding_cake.cake           noun         wedding cake
birthday_cake.cake          noun         birthday cake
piece_of_cake.easy_2        noun         piece* of cake
apartment_building.structure noun         apartment building ; block* of flats:british
temporary_worker.temp       noun         temporary worker
rush_hour.time              noun         rush hour:time
gold_rush.history           noun         gold rush
happy_ending.story          noun         happy ending
power_of_attorney.law       noun         power* of attorney
district_attorney.law       noun         district attorney
defense_attorney.law        noun         defense attorney ; defence lawyer:british
attorney_general.official   noun         attorney general:plural="attorneys general"
attorney_general.official   name         Attorney General[title bound]
power_of_attorney.proxy     noun         power of attorney
bed_and_breakfast.lodging   noun         bed and breakfast
motor_vehicle.car           noun         motor vehicle
ray_of_hope.glimmer         noun         ray* of hope
child_labor.work            noun         child labor:mass ; child labour:british:mass
labor_market.jobs           noun         labor market ; labour market:british ; job market
labor_law.field             noun         labor law:mass ; labour law:british:mass
labor_force.workers         noun         labor force ; labour force:british
labor_cost.money            noun         labor cost:measure ; labour cost:british:measure
labor_union.union           noun         labor union ; trade union:british
division_of_labor.work      noun         division of labor ; division of labour:british
think_tank.group            noun         think tank
fish_tank.tank              noun         fish tank
fuel_tank.tank              noun         fuel tank
tank_top.garment            noun         tank top
intelligence_agency.body    noun         intelligence agency
intelligence_service.spies  noun         intelligence service ; intelligence agency
marine_life.sea             noun         marine life:mass
full_moon.phase             noun         full moon
credit_rating.finance       noun         credit rating
credit_rating.finance_2     noun         credit rating
rating_agency.finance       noun         rating agency
welfare_state.system        noun         welfare state
animal_welfare.care         noun         animal welfare:mass
animal_welfare.care_2       noun         animal welfare:mass
soft_drink.beverage         noun         soft drink
soft_spot.fondness          noun         soft spot
renewable_energy.power      noun         renewable energy:mass
split_second.instant        noun         split second:time
language_barrier.obstacle   noun         language barrier
trade_barrier.obstacle      noun         trade barrier
upper_hand.advantage        noun         upper hand
upper_class.society         noun         upper class
upper_case.capital          noun         upper case:mass
license_plate.car           noun         license plate ; number plate:british
electric_shock.current      noun         electric shock
blind_spot.vision           noun         blind spot
blind_person.sightless      noun         blind person:plural="blind people"
concert_hall.music          noun         concert hall
level_playing_field.fairness noun         level playing field
level_playing_field.fairness_2 noun         level playing field
playing_card.game           noun         playing card
playing_field.ground        noun         playing field
odd_job.work                noun         odd job
odd_jobs.work               noun         odd jobs:plural
foreign_ministry.body       noun         foreign ministry
supreme_court.body          noun         supreme court
chain_saw.tool              noun         chain saw ; chainsaw
lower_case.letters_2        noun         lower case:mass
toy_soldier.toy             noun         toy soldier
control_panel.software      noun         control panel
air_pollution.state         noun         air pollution:uncountable
air_pollution.smog          noun         air pollution:uncountable
noise_pollution.din         noun         noise pollution:uncountable
folk_music.genre            noun         folk music:uncountable
fake_news.lies              noun         fake news:mass
fake_news.lies_2            noun         fake news:mass
fire_alarm.device           noun         fire alarm
alarm_clock.waking          noun         alarm clock
false_alarm.scare           noun         false alarm
factory_worker.person       noun         factory worker
limited_company.firm        noun         limited company
vice_president.deputy       noun         vice president:title ; vice-president:title
vice_president.deputy       name         Vice President[title bound]
pocket_money.cash           noun         pocket money:measure:uncountable
search_and_rescue.rescue    noun         search and rescue:mass
rescue_worker.person        noun         rescue worker
home_delivery.service       noun         home delivery
front_row.seats             noun         front row
death_row.prison            noun         death row:mass
orange_tree.plant           noun         orange tree
corporate_tax.levy          noun         corporate tax:mass:measure ; corporation tax:british:mass:measure
text_editor.software        noun         text editor
editor_in_chief.press       noun         editor in chief ; editor-in-chief:plural=editors-in-chief
editor_in_chief.head        noun         editor* in chief ; editor-in-chief:plural=editors-in-chief
yellow_card.football        noun         yellow card
hat_trick.sport             noun         hat trick
magic_trick.show            noun         magic trick
trick_question.trap         noun         trick question
suicide_attack.terror       noun         suicide attack ; suicide bombing
suicide_attempt.act         noun         suicide attempt
telephone_number.digits     noun         telephone number
telephone_call.call         noun         telephone call
cutting_board.kitchen       noun         cutting board
shoe_polish.wax             noun         shoe polish:mass
percentage_point.unit       noun         percentage point:measure
academic_year.period        noun         academic year:time
next_door_neighbor.person   noun         next-door neighbor ; next-door neighbour:british
ice_cream.dessert           noun         ice cream
sun_cream.cream             noun         sun cream:british:mass ; sunscreen:mass
whipped_cream.topping       noun         whipped cream:mass
raw_material.input          noun         raw material
trade_deficit.economy       noun         trade deficit:measure
budget_deficit.economy      noun         budget deficit:measure
golden_age.era              noun         golden age:time
golden_rule.principle       noun         golden rule
vast_majority.most          noun         vast majority ; great majority
opinion_poll.survey         noun         opinion poll
household_name.famous       noun         household name
mountain_bike.cycle         noun         mountain bike
law_enforcement.police      noun         law enforcement:mass
tax_incentive.break         noun         tax incentive:measure
storage_space.room          noun         storage space:mass
coat_of_arms.emblem         noun         coat* of arms
coat_of_arms.emblem_2       noun         coat* of arms
rose_bush.plant             noun         rose bush
control_tower.airport       noun         control tower
bell_tower.church           noun         bell tower
wedding_anniversary.day     noun         wedding anniversary:time
ethnic_group.people         noun         ethnic group
savings_account.money       noun         savings account
savings_bank.bank           noun         savings bank
heart_surgery.medical       noun         heart surgery:mass
media_coverage.press        noun         media coverage:uncountable
human_trafficking.crime     noun         human trafficking:mass
drug_trafficking.crime      noun         drug trafficking:mass
crown_prince.heir           noun         crown prince
pen_name.alias              noun         pen name
pain_in_the_neck.nuisance   noun         pain in the neck
home_stretch.finish         noun         home stretch
tape_measure.tool           noun         tape measure
red_tape.bureaucracy        noun         red tape:mass
red_tape.bureaucracy_2      noun         red tape:mass
tape_measure.tool_2         noun         tape measure
flow_chart.diagram          noun         flow chart ; flowchart
intellectual_property.law   noun         intellectual property:mass
debt_relief.finance         noun         debt relief:mass
tax_relief.break            noun         tax relief:mass:measure
bike_lane.track             noun         bike lane ; bike path
bus_lane.road               noun         bus lane
roof_of_the_mouth.palate    noun         roof* of the mouth
service_provider.firm       noun         service provider
internet_service_provider.provider noun         internet service provider
art_gallery.art             noun         art gallery
mental_illness.illness      noun         mental illness
weapon_of_mass_destruction.arms noun         weapon of mass destruction
weapon_of_mass_destruction.arms_2 noun         weapon* of mass destruction
hot_chocolate.drink         noun         hot chocolate:mass
dark_chocolate.food         noun         dark chocolate:mass
chocolate_bar.food          noun         chocolate bar
milk_chocolate.food         noun         milk chocolate:mass
soul_mate.partner           noun         soul mate ; soulmate
sheet_music.score           noun         sheet music:uncountable
balance_sheet.accounts      noun         balance sheet
football_pitch.ground       noun         football pitch:british ; football field
index_finger.body           noun         index finger
world_championship.sport    noun         world championship
bad_breath.halitosis        noun         bad breath:mass
deputy_prime_minister.official noun         deputy prime minister
brown_rice.food             noun         brown rice:mass
early_retirement.work       noun         early retirement:mass
retirement_age.limit        noun         retirement age:time
retirement_home.care        noun         retirement home
cable_car.vehicle           noun         cable car
foster_family.care          noun         foster family
foster_child.care           noun         foster child:plural="foster children"
financial_year.period       noun         fiscal year:time ; financial year:time
swear_word.curse            noun         swear word
collective_agreement.labour noun         collective agreement
machine_translation.ai      noun         machine translation:mass
id_card.document            noun         ID card
price_tag.label             noun         price tag
price_tag.cost              noun         price tag:measure
voluntary_work.unpaid       noun         voluntary work:mass
committee_of_inquiry.body   noun         committee* of inquiry ; commission* of inquiry
golf_course.ground          noun         golf course
golf_club.stick             noun         golf club
coal_mine.pit               noun         coal mine
retail_price.money          noun         retail price:measure
drag_and_drop.software      noun         drag and drop:mass ; drag-and-drop:mass
stem_cell.biology           noun         stem cell
secondary_school.institution noun         secondary school
secondary_school.education  noun         secondary school
plenary_session.meeting     noun         plenary session
gross_domestic_product.economy noun         gross domestic product:measure
last_resort.option          noun         last resort
world_heritage.culture      noun         world heritage:mass
world_heritage_site.place   noun         World Heritage Site
cultural_heritage.legacy    noun         cultural heritage:mass
rearview_mirror.car         noun         rearview mirror ; rear-view mirror
tourist_office.bureau       noun         tourist office
chest_of_drawers.furniture  noun         chest* of drawers
chest_of_drawers.furniture_2 noun         chest of drawers
clinical_trial.medicine     noun         clinical trial
gas_mask.gear               noun         gas mask
mass_grave.burial           noun         mass grave
breach_of_contract.law      noun         breach* of contract
breach_of_trust.law         noun         breach* of trust
comic_book.album            noun         comic book
comic_strip.cartoon         noun         comic strip
plain_text.format           noun         plain text:mass cost=0.5/0
sexual_assault.crime        noun         sexual assault
pocket_knife.tool           noun         pocket knife:plural="pocket knives"
physical_therapy.care       noun         physical therapy:mass
front_desk.reception        noun         front desk
help_desk.support           noun         help desk
wire_transfer.bank          noun         wire transfer
data_mining.computing       noun         data mining:mass
pay_slip.wages              noun         pay slip
critical_thinking.reasoning noun         critical thinking:mass
concentration_camp.prison   noun         concentration camp
heat_pump.device            noun         heat pump
closing_remarks.final       noun         closing remarks:plural
closing_date.deadline       noun         closing date:time
ski_lift.skiing             noun         ski lift
ski_resort.mountain         noun         ski resort
table_tennis.sport          noun         table tennis:mass
tennis_court.place          noun         tennis court
tennis_player.person        noun         tennis player
running_water.tap           noun         running water:mass
running_costs.money         noun         running costs:plural:measure ; operating costs:plural:measure
running_shoe.footwear       noun         running shoe
running_mate.politics       noun         running mate
baby_formula.milk           noun         baby formula:mass
vegetable_garden.plot       noun         vegetable garden
vegetable_oil.fat           noun         vegetable oil:mass
slave_trade.commerce        noun         slave trade
nervous_system.body         noun         nervous system
unfair_competition.practice noun         unfair competition:mass
interior_minister.person    noun         interior minister
interior_minister.person    name         Interior Minister[title bound]
interior_design.decor       noun         interior design:mass
crime_against_humanity.law  noun         crime against humanity
crime_against_humanity.law_2 noun         crime* against humanity
summer_vacation.holiday     noun         summer vacation:time ; summer holidays:british:plural:time
first_cousin.kin            noun         first cousin
square_kilometer.area       noun         square kilometer:measure ; square kilometre:british:measure
spare_part.component        noun         spare part
spare_tire.spare            noun         spare tire ; spare tyre:british
spare_time.leisure          noun         spare time:mass:time
spare_room.guest            noun         spare room
search_warrant.police       noun         search warrant
arrest_warrant.order        noun         arrest warrant
plastic_bag.bag             noun         plastic bag
plastic_surgery.operation   noun         plastic surgery:mass ; cosmetic surgery:mass
flash_drive.device          noun         flash drive ; USB stick
flash_flood.water           noun         flash flood
breast_cancer.illness       noun         breast cancer:mass
breast_milk.food            noun         breast milk:mass
chicken_breast.meat         noun         chicken breast
double_taxation.tax         noun         double taxation:mass
statute_of_limitations.law  noun         statute* of limitations
grace_period.delay          noun         grace period:time
plastic_wrap.film           noun         plastic wrap:mass
highway_code.rules          noun         highway code
childhood_friend.person     noun         childhood friend
early_childhood.period      noun         early childhood:mass:time
early_childhood.infancy     noun         early childhood:time
silent_film.cinema          noun         silent film ; silent movie
right_angle.geometry        noun         right angle
ruling_class.elite          noun         ruling class
everyday_life.daily         noun         everyday life:mass ; daily life:mass
punch_line.joke             noun         punch line
ghost_town.place            noun         ghost town
commander_in_chief.army     noun         commander in chief ; commander-in-chief:plural=commanders-in-chief
commander_in_chief.leader   noun         commander* in chief
acid_rain.pollution         noun         acid rain:mass
solar_system.space          noun         solar system
solar_power.energy          noun         solar power:mass
solar_panel.energy          noun         solar panel
solar_energy.sun            noun         solar energy:mass ; solar power:mass
master_bedroom.room         noun         master bedroom
fashion_designer.person     noun         fashion designer
side_dish.food              noun         side dish
decision_making_process.politics noun         decision-making process
residence_permit.document   noun         residence permit
hall_of_residence.students  noun         hall of residence:british
residence_permit.paper      noun         residence permit
place_of_residence.home     noun         place* of residence
safety_belt.device          noun         safety belt
seat_belt.safety            noun         seat belt ; seatbelt
steam_engine.steam          noun         steam engine
freedom_fighter.rebel       noun         freedom fighter
basketball_player.athlete   noun         basketball player
desert_island.place         noun         desert island
mail_carrier.person         noun         mail carrier
aircraft_carrier.ship       noun         aircraft carrier
air_carrier.airline         noun         air carrier
shell_company.front         noun         shell company
comfort_zone.habit          noun         comfort zone
ground_beef.meat            noun         ground beef:mass
profit_margin.finance       noun         profit margin:measure
margin_of_error.statistics  noun         margin of error
margin_of_error.statistics_2 noun         margin* of error
applicant_country.candidate noun         applicant country
waste_disposal.rubbish      noun         waste disposal:mass
new_arrival.person          noun         new arrival
nail_polish.varnish         noun         nail polish:mass
sea_lion.mammal             noun         sea lion
common_thread.theme         noun         common thread
satellite_dish.aerial       noun         satellite dish
slide_show.pictures         noun         slide show
privacy_policy.document     noun         privacy policy
training_course.class       noun         training course
training_session.sport      noun         training session
training_course.class_2     noun         training course
organ_donor.person          noun         organ donor
blood_donor.person          noun         blood donor
tap_water.liquid            noun         tap water:mass
tap_dance.dance             noun         tap dance:mass
awards_ceremony.event       noun         awards ceremony ; award ceremony
awards_ceremony.event_2     noun         awards ceremony
medicine_cabinet.cabinet    noun         medicine cabinet
glass_ceiling.barrier       noun         glass ceiling
capital_punishment.death    noun         capital punishment:mass
higher_education.study      noun         higher education:mass
football_player.person      noun         soccer player ; football player
remote_control.device       noun         remote control
remote_work.telework        noun         remote work:mass
rough_estimate.approximate  noun         rough estimate
rough_draft.text            noun         rough draft
first_aid_kit.medical       noun         first aid kit
piece_of_clothing.garment   noun         piece of clothing ; item of clothing
mad_cow_disease.bse         noun         mad cow disease:mass
cash_cow.profit             noun         cash cow
joint_venture.business      noun         joint venture
venture_capital.finance     noun         venture capital:mass:measure
insurance_premium.fee       noun         insurance premium:measure
short_circuit.fault         noun         short circuit
circuit_board.electronics   noun         circuit board
social_exclusion.poverty    noun         social exclusion:mass
grand_piano.instrument      noun         grand piano
coffee_maker.machine        noun         coffee maker
decision_maker.leader       noun         decision maker ; decision-maker
policy_maker.official       noun         policy maker ; policymaker
horror_movie.film           noun         horror movie ; horror film
horror_film.cinema          noun         horror film ; horror movie
visual_arts.art             noun         visual arts:plural
gold_medal.prize            noun         gold medal
silver_medal.award          noun         silver medal
sand_castle.beach           noun         sand castle
mother_tongue.language      noun         mother tongue ; native language
slip_of_the_tongue.error    noun         slip* of the tongue
musical_instrument.music    noun         musical instrument
passion_fruit.fruit         noun         passion fruit
surveillance_camera.device  noun         surveillance camera
registration_fee.signup     noun         registration fee:measure
registration_number.car     noun         registration number
registration_form.paper     noun         registration form
emergency_exit.door         noun         emergency exit
exit_poll.survey            noun         exit poll
grand_jury.law              noun         grand jury
engagement_ring.jewel       noun         engagement ring
square_meter.area           noun         square meter:measure ; square metre:british:measure
domain_name.web             noun         domain name
public_domain.rights        noun         public domain
safety_pin.fastener         noun         safety pin
drawing_pin.tack            noun         drawing pin:british ; thumbtack
safety_pin.fastener_2       noun         safety pin
lab_coat.garment            noun         lab coat
flower_pot.pot              noun         flower pot ; flowerpot
coffee_pot.vessel           noun         coffee pot
worst_case_scenario.risk    noun         worst-case scenario
programming_language.software noun         programming language
electronic_cigarette.vape   noun         electronic cigarette ; e-cigarette
human_shield.war            noun         human shield
jet_engine.motor            noun         jet engine
migrant_worker.person       noun         migrant worker
sweet_potato.vegetable      noun         sweet potato:plural="sweet potatoes"
legal_entity.body           noun         legal entity ; legal person
weather_forecast.report     noun         weather forecast
weather_forecast.report_2   noun         weather forecast
life_jacket.vest            noun         life jacket
dinner_jacket.garment       noun         dinner jacket:british ; tuxedo
crystal_ball.magic          noun         crystal ball
holding_company.firm        noun         holding company
genetic_engineering.field   noun         genetic engineering:mass
inner_city.district         noun         inner city
inner_circle.confidants     noun         inner circle
lucky_charm.talisman        noun         lucky charm
guardian_angel.protector    noun         guardian angel
birth_certificate.document  noun         birth certificate
marriage_certificate.document noun         marriage certificate
death_certificate.document  noun         death certificate
gift_certificate.voucher    noun         gift certificate:measure
graphic_design.field        noun         graphic design:mass
graphic_novel.book          noun         graphic novel
graphic_designer.art        noun         graphic designer
inflation_rate.prices       noun         inflation rate
exhaust_pipe.car            noun         exhaust pipe
pipe_dream.illusion         noun         pipe dream
hip_hop.music               noun         hip hop:mass ; hip-hop:mass
company.troupe              noun         theater company ; theatre company:british
movie_theater.building      noun         movie theater cost=0/3 ; cinema:british
territorial_waters.sea      noun         territorial waters:plural
paid_leave.holiday          noun         paid leave:mass:time
paid_leave.holiday_2        noun         paid leave:mass:time
criminal_offence.offence    noun         criminal offence:british ; criminal offense
old_people.elderly          noun         elderly people:plural ; old people:plural ; older people:plural
elderly_person.senior       noun         elderly person:plural="elderly people"
test_tube.vessel            noun         test tube
inner_tube.tyre             noun         inner tube
