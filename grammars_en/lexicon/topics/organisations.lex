# The vocabulary of organisations.
united_nations.group        name         United Nations:the:plural
un.group                    name         UN:the ; U.N.:the
eu.group                    name         EU:the
eec.group                   name         EEC:the
ecb.group                   name         ECB:the
european_investment_bank.group name         European Investment Bank:the
eib.group                   name         EIB:the
european_court_of_human_rights.group name         European Court of Human Rights:the
european_space_agency.group name         European Space Agency:the
who.group                   name         WHO:the ; WHO cost=0/never
wto.group                   name         WTO:the
imf.group                   name         IMF:the
opec.group                  name         OPEC
international_labour_organization.group name         International Labour Organization:the
ilo.group                   name         ILO:the
international_atomic_energy_agency.group name         International Atomic Energy Agency:the
ipcc.group                  name         IPCC:the
undp.group                  name         UNDP:the
unesco.group                name         UNESCO
unicef.group                name         UNICEF
world_food_programme.group  name         World Food Programme:the
international_criminal_court.group name         International Criminal Court:the
icc.group                   name         ICC:the
international_court_of_justice.group name         International Court of Justice:the
league_of_nations.group     name         League of Nations:the
african_union.group         name         African Union:the
arab_league.group           name         Arab League:the
ecowas.group                name         ECOWAS
nafta.group                 name         NAFTA
efta.group                  name         EFTA
plo.group                   name         PLO:the
icrc.group                  name         ICRC:the
doctors_without_borders.group name         Doctors Without Borders
reporters_without_borders.group name         Reporters Without Borders
amnesty_international.group name         Amnesty International
salvation_army.group        name         Salvation Army:the
international_olympic_committee.group name         International Olympic Committee:the
ioc.group                   name         IOC:the
fifa.group                  name         FIFA
uefa.group                  name         UEFA
nasa.group                  name         NASA
fbi.group                   name         FBI:the
cia.group                   name         CIA:the
bbc.group                   name         BBC:the
g7.group                    name         G7:the
g20.group                   name         G20:the
senate.group                name         Senate:the
fed.group                   name         Fed:the
democratic_party.group      name         Democratic Party:the
socialist_party.group       name         Socialist Party:the
communist_party.group       name         Communist Party:the
french_academy.group        name         French Academy:the
foreign_legion.group        name         Foreign Legion:the
red_army.group              name         Red Army:the
allies.group                name         Allies:the:plural
isis.group                  name         ISIS
al_qaeda.group              name         al-Qaeda ; Al-Qaeda
hamas.group                 name         Hamas
hezbollah.group             name         Hezbollah
taliban.group               name         Taliban:the:plural
wikipedia.group             name         Wikipedia
hundred_years_war.event     name         Hundred Years' War:the
thirty_years_war.event      name         Thirty Years' War:the
american_civil_war.event    name         American Civil War:the
spanish_civil_war.event     name         Spanish Civil War:the
vietnam_war.event           name         Vietnam War:the
korean_war.event            name         Korean War:the
trojan_war.event            name         Trojan War:the
renaissance.event           name         Renaissance:the
reformation.event           name         Reformation:the
bronze_age.event            name         Bronze Age:the
iron_age.event              name         Iron Age:the
great_depression.event      name         Great Depression:the
black_death.event           name         Black Death:the
arab_spring.event           name         Arab Spring:the
brexit.event                name         Brexit
good_friday.event           name         Good Friday
lent.event                  name         Lent
pentecost.event             name         Pentecost
passover.event              name         Passover
hanukkah.event              name         Hanukkah
ramadan.event               name         Ramadan
all_saints_day.event        name         All Saints' Day
halloween.event             name         Halloween
new_years_day.event         name         New Year's Day
fathers_day.event           name         Father's Day
paralympic_games.event      name         Paralympic Games:the:plural ; Paralympics:the:plural
tour_de_france.event        name         Tour de France:the
french_open.event           name         French Open:the
cannes_film_festival.event  name         Cannes Film Festival:the
bible.work                  name         Bible:the
koran.work                  name         Koran:the ; Quran:the
mona_lisa.work              name         Mona Lisa:the
universal_declaration_of_human_rights.work name         Universal Declaration of Human Rights:the
paris_agreement.work        name         Paris Agreement:the
lisbon_treaty.work          name         Lisbon Treaty:the ; Treaty of Lisbon:the
gdpr.work                   name         GDPR:the
dna.acronym                 noun         DNA:mass
rna.acronym                 noun         RNA:mass
lng.acronym                 noun         LNG:mass
gdp.acronym                 noun         GDP:mass:measure
gnp.acronym                 noun         GNP:mass:measure
aids.acronym                noun         AIDS:mass
hiv.acronym                 noun         HIV:mass
std.acronym                 noun         STD
adhd.acronym                noun         ADHD:mass
ocd.acronym                 noun         OCD:mass
covid_19.acronym            noun         COVID-19:mass ; Covid:mass
hr.acronym                  noun         HR:mass
ceo.acronym                 noun         CEO
iq.acronym                  noun         IQ
mri.acronym                 noun         MRI
ivf.acronym                 noun         IVF:mass
nobel_peace_prize.acronym   noun         Nobel Peace Prize
ufo.acronym                 noun         UFO
bc.acronym                  adverb       BC:time ; B.C.:time ; BCE:time
ad.acronym                  adverb       AD:time ; A.D.:time
fda.agency                  name         FDA:the
cdc.agency                  name         CDC:the
eea.area                    name         EEA:the
