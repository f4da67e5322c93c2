# The vocabulary of politics.
deputy_prime_minister.politics noun         deputy prime minister
defense_minister.politics   noun         defense minister ; defence minister:british
defense_minister.politics   name         Defense Minister[title bound]
justice_minister.politics   noun         justice minister
health_minister.politics    noun         health minister
education_minister.politics noun         education minister
city_councilor.politics     noun         city councilor ; town councillor:british
deputy_mayor.politics       noun         deputy mayor
opposition_leader.politics  noun         opposition leader
party_leader.politics       noun         party leader
political_prisoner.politics noun         political prisoner
member_state.politics       noun         member state ; Member State
rogue_state.politics        noun         rogue state
interior_ministry.politics  noun         interior ministry
public_authorities.politics noun         public authorities:plural
local_authority.politics    noun         local authority
lower_house.politics        noun         lower house
upper_house.politics        noun         upper house
standing_committee.politics noun         standing committee
commission_of_inquiry.politics noun         commission* of inquiry ; committee* of inquiry
ruling_party.politics       noun         ruling party
interim_government.politics noun         interim government
far_right.politics_2        noun         far right
general_public.politics     noun         general public
coast_guard.politics        noun         coast guard
non_governmental_organization.politics noun         non-governmental organization ; non-governmental organisation
general_election.politics   noun         general election
presidential_election.politics noun         presidential election
local_election.politics     noun         local election
by_election.politics        noun         by-election
early_election.politics     noun         early election ; snap election
midterm_election.politics   noun         midterm election
landslide_victory.politics  noun         landslide victory
vote_of_confidence.politics noun         vote* of confidence
motion_of_no_confidence.politics noun         motion* of no confidence ; no-confidence motion
roll_call_vote.politics     noun         roll-call vote
cabinet_meeting.politics    noun         cabinet meeting
state_visit.politics        noun         state visit
coup_detat.politics         noun         coup* d'état
general_strike.politics     noun         general strike
smear_campaign.politics     noun         smear campaign
domestic_policy.politics    noun         domestic policy
fiscal_policy.politics      noun         fiscal policy
foreign_affairs.politics    noun         foreign affairs:plural
public_interest.politics    noun         public interest
approval_rating.politics    noun         approval rating
voter_turnout.politics      noun         voter turnout:mass
right_to_vote.politics      noun         right to vote
secret_ballot.politics      noun         secret ballot
voting_system.politics      noun         voting system
proportional_representation.politics noun         proportional representation:mass
electoral_fraud.politics    noun         electoral fraud:mass ; voter fraud:mass
separation_of_powers.politics noun         separation of powers
executive_branch.politics   noun         executive branch
legislative_branch.politics noun         legislative branch
national_security.politics  noun         national security:mass
social_housing.politics     noun         social housing:uncountable ; public housing:uncountable
affirmative_action.politics noun         affirmative action:mass
political_asylum.politics   noun         political asylum:mass
family_reunification.politics noun         family reunification:mass
pension_reform.politics     noun         pension reform
austerity_measure.politics  noun         austerity measure
budget_cut.politics         noun         budget cut
arms_embargo.politics       noun         arms embargo
civil_disobedience.politics noun         civil disobedience:mass
ballot_paper.politics       noun         ballot paper
draft_law.politics          noun         draft law ; draft bill
private_members_bill.politics noun         private member's bill
executive_order.politics    noun         executive order
memorandum_of_understanding.politics noun         memorandum* of understanding
joint_statement.politics    noun         joint statement
point_of_order.politics     noun         point* of order
voting_booth.politics       noun         voting booth ; polling booth
buffer_zone.politics        noun         buffer zone
no_fly_zone.politics        noun         no-fly zone
eurozone.politics           noun         eurozone ; euro area
run_for_office.politics     verb         run for office (agent)
seize_power.politics        verb         seize power (agent)
far_left.politics_adj       adjective    far-left
center_right.politics       adjective    center-right ; centre-right:british
center_left.politics        adjective    center-left ; centre-left:british
