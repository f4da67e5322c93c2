# Names by the frequency of their English headword.
father_christmas.name       name         Santa Claus ; Father Christmas:british
new_year.holiday            name         New Year:the
european_commission.group   name         European Commission:the
commission.eu               name         Commission:the
mothers_day.event           name         Mother's Day
valentine_s_day.feast       name         Valentine's Day
european_union.group        name         European Union:the
union.eu                    name         Union:the
great_lakes.lakes           name         Great Lakes:the:plural
european_parliament.group   name         European Parliament:the
parliament.named            name         Parliament
european_council.group      name         European Council:the
council.eu                  name         Council:the
council_of_europe.group     name         Council of Europe:the
council_of_ministers.group  name         Council of Ministers:the
house_of_representatives.group name         House of Representatives:the
house_of_commons.group      name         House of Commons:the
house_of_lords.group        name         House of Lords:the
european_community.group    name         European Community:the
security_council.group      name         Security Council:the
world_war_one.event         name         World War I ; First World War:the ; World War One
second_world_war.event      name         Second World War:the ; World War II
first_world_war.event       name         First World War:the ; World War I
court_of_auditors.body      name         Court of Auditors:the
god.name                    name         God
third_world.region          name         Third World:the
white_house.group           name         White House:the
world_bank.group            name         World Bank:the
john.given                  name         John:given:masc
china.country               name         China
european_central_bank.body  name         European Central Bank:the
central_europe.region       name         Central Europe
mark.given                  name         Mark:given:masc
south_america.region        name         South America
north_america.region        name         North America
central_america.region      name         Central America
america.region              name         America
latin_america.region        name         Latin America
west.world                  name         West:the
west_bank.region            name         West Bank:the
west_indies.region          name         West Indies:the:plural
court_of_justice.body       name         Court of Justice:the
russia.country              name         Russia
far_east.region             name         Far East:the
near_east.region            name         Near East:the
east.world                  name         East:the
british_columbia.region     name         British Columbia
british_isles.region        name         British Isles:the:plural
london.city                 name         London
middle_ages.era             name         Middle Ages:the:plural
middle_east.region          name         Middle East:the
black_sea.place             name         Black Sea:the
north_sea.place             name         North Sea:the
red_sea.place               name         Red Sea:the
bill.name                   name         Bill:given:masc
state_department.ministry   name         State Department:the
dead_sea.sea                name         Dead Sea:the
turkey.country              name         Turkey
wall_street.finance         name         Wall Street
great_wall_of_china.monument name         Great Wall of China:the
internet.network            name         Internet:the
cold_war.event              name         Cold War:the
labour_party.party          name         Labour Party:the
world_cup.event             name         World Cup:the
world_trade_organization.group name         World Trade Organization:the ; World Trade Organisation:the
world_health_organization.group name         World Health Organization:the ; World Health Organisation:the
south_africa.country        name         South Africa
north_africa.region         name         North Africa
west_africa.region          name         West Africa
east_africa.region          name         East Africa
africa.continent            name         Africa
germany.country             name         Germany
champions_league.football   name         Champions League:the
lisbon.city                 name         Lisbon
western_europe.region       name         Western Europe
india.country               name         India
england.country             name         England
australia.country           name         Australia
lord.god                    name         Lord:the
earth.planet                name         Earth:the
red_cross.body              name         Red Cross:the
world_war_two.event         name         World War II ; Second World War:the ; World War Two
ireland.country             name         Ireland
japan.country               name         Japan
english_channel.place       name         English Channel:the
israel.country              name         Israel
eastern_europe.region       name         Eastern Europe
northern_ireland.region     name         Northern Ireland
federal_reserve.bank        name         Federal Reserve:the
dominican_republic.country  name         Dominican Republic:the
trump.name                  name         Trump
stone_age.era               name         Stone Age:the
california.state            name         California
california.state            name         Calif. cost=0/never
italy.country               name         Italy
christmas.feast             name         Christmas
father_christmas.person     name         Father Christmas:british ; Santa Claus
christmas_day.day           name         Christmas Day
apple.firm                  name         Apple
congress.us                 name         Congress
spain.country               name         Spain
international_monetary_fund.group name         International Monetary Fund:the
iraq.country                name         Iraq
net.web                     name         Net:the
great_britain.country       name         Great Britain
britain.country             name         Britain ; Great Britain
peter.name                  name         Peter:given:masc
smith.name                  name         Smith
republican_party.us         name         Republican Party:the
paris.city                  name         Paris
national_assembly.group     name         National Assembly:the
general_assembly.un         name         General Assembly:the
google.firm                 name         Google
independence_day.day        name         Independence Day
holy_spirit.god             name         Holy Spirit:the
holy_see.vatican            name         Holy See:the
holy_land.region            name         Holy Land:the
wild_west.west              name         Wild West:the
conservative_party.uk       name         Conservative Party:the
brussels.city               name         Brussels
greece.country              name         Greece
jack.given                  name         Jack:given:masc
south_korea.country         name         South Korea
north_korea.country         name         North Korea
korea.country               name         Korea
central_asia.region         name         Central Asia
asia.region                 name         Asia
united_kingdom.country      name         United Kingdom:the ; UK:the
mexico.country              name         Mexico
sweden.country              name         Sweden
twitter.network             name         Twitter
martin.given                name         Martin:given:masc
frank.given                 name         Frank:given:masc
indian_ocean.sea            name         Indian Ocean:the
scotland.country            name         Scotland
mike.given                  name         Mike:given:masc
mediterranean.sea           name         Mediterranean:the
mediterranean_sea.sea       name         Mediterranean Sea:the
christ.person               name         Christ
jesus_christ.person         name         Jesus Christ
poland.country              name         Poland
kyoto_protocol.treaty       name         Kyoto Protocol:the
labor_day.holiday           name         Labor Day ; Labour Day:british
romania.country             name         Romania
lee.given                   name         Lee:given:masc
supreme_court.court         name         Supreme Court:the
henry.given                 name         Henry:given:masc
georgia.country             name         Georgia
georgia.country             name         Ga. cost=0/never
harry.given                 name         Harry:given:masc
industrial_revolution.history name         Industrial Revolution:the
french_revolution.history   name         French Revolution:the
netherlands.country         name         Netherlands:the:plural
soviet_union.country        name         Soviet Union:the
brazil.country              name         Brazil
ben.given                   name         Ben:given:masc
eiffel_tower.monument       name         Eiffel Tower:the
catholic_church.church      name         Catholic Church:the
cyprus.country              name         Cyprus
united_arab_emirates.country name         United Arab Emirates:the:plural
egypt.country               name         Egypt
bob.given                   name         Bob:given:masc
bulgaria.country            name         Bulgaria
pacific.ocean               name         Pacific:the
pacific_ocean.ocean         name         Pacific Ocean:the
nato.group                  name         NATO
berlin.city                 name         Berlin
islamic_state.group         name         Islamic State:the
austria.country             name         Austria
olympic_games.event         name         Olympic Games:the:plural ; Olympics:the:plural
nick.given                  name         Nick:given:masc
roman_empire.state          name         Roman Empire:the
syria.country               name         Syria
copenhagen.city             name         Copenhagen
ford.company                name         Ford
atlantic.ocean              name         Atlantic:the
atlantic_ocean.ocean        name         Atlantic Ocean:the
jordan.country              name         Jordan
belgium.country             name         Belgium
czech_republic.country      name         Czech Republic:the
amazon.river                name         Amazon:the
amazon.company              name         Amazon
finland.country             name         Finland
new_zealand.country         name         New Zealand
croatia.country             name         Croatia
moscow.city                 name         Moscow
barcelona.city              name         Barcelona
matt.given                  name         Matt:given:masc
channel_tunnel.link         name         Channel Tunnel:the
baltic_sea.sea              name         Baltic Sea:the
baltic_states.region        name         Baltic States:the:plural
big_bang.cosmos             name         Big Bang:the
russian_federation.country  name         Russian Federation:the
serbia.country              name         Serbia
switzerland.country         name         Switzerland
denmark.country             name         Denmark
vietnam.country             name         Vietnam
olympics.games              name         Olympics:the:plural ; Olympic Games:the:plural
indonesia.country           name         Indonesia
hungary.country             name         Hungary
singapore.country           name         Singapore
gulf_war.war                name         Gulf War:the
persian_gulf.sea            name         Persian Gulf:the
gulf_of_mexico.sea          name         Gulf of Mexico:the
jimmy.given                 name         Jimmy:given:masc
android.system              name         Android
christmas_eve.day           name         Christmas Eve
new_years_eve.night         name         New Year's Eve
eve.given                   name         Eve:given:fem
anna.given                  name         Anna:given:fem
jean.given                  name         Jean:given:masc
burma.country               name         Burma
geneva.city                 name         Geneva
lebanon.country             name         Lebanon
oxford.city                 name         Oxford
virgin_mary.person          name         Virgin Mary:the
beijing.city                name         Beijing
norway.country              name         Norway
gaza_strip.region           name         Gaza Strip:the
gaza.city                   name         Gaza
commonwealth.group          name         Commonwealth:the
philippines.country         name         Philippines:the:plural
morocco.country             name         Morocco
malaysia.country            name         Malaysia
putin.person                name         Putin
edinburgh.city              name         Edinburgh
macedonia.country           name         Macedonia
arctic.region               name         Arctic:the
slovakia.country            name         Slovakia
guinea.country              name         Guinea
lithuania.country           name         Lithuania
jerusalem.city              name         Jerusalem
albania.country             name         Albania
costa_rica.country          name         Costa Rica
libya.country               name         Libya
vienna.city                 name         Vienna
taiwan.country              name         Taiwan
argentina.country           name         Argentina
sudan.country               name         Sudan
thailand.country            name         Thailand
bosnia.country              name         Bosnia
yugoslavia.country          name         Yugoslavia
south_pole.place            name         South Pole:the
north_pole.place            name         North Pole:the
chile.country               name         Chile
moldova.country             name         Moldova
malta.country               name         Malta
tunisia.country             name         Tunisia
emu.union                   name         EMU
orient.region               name         Orient:the
iron_curtain.border         name         Iron Curtain:the
caribbean.region            name         Caribbean:the
saudi_arabia.country        name         Saudi Arabia
arabia.region               name         Arabia
democratic_republic_of_the_congo.country name         Democratic Republic of the Congo:the ; Democratic Republic of Congo:the
congo.country               name         Congo
chechnya.region             name         Chechnya
holland.country             name         Holland
iceland.country             name         Iceland
colombia.country            name         Colombia
slovenia.country            name         Slovenia
haiti.country               name         Haiti
manhattan.district          name         Manhattan
southeast_asia.region       name         Southeast Asia
chad.country                name         Chad
estonia.country             name         Estonia
oecd.group                  name         OECD:the
latvia.country              name         Latvia
the_hague.city              name         The Hague
easter.feast                name         Easter
algeria.country             name         Algeria
athens.city                 name         Athens
old_testament.bible         name         Old Testament:the
new_testament.bible         name         New Testament:the
yemen.country               name         Yemen
shanghai.city               name         Shanghai
azerbaijan.country          name         Azerbaijan
cambodia.country            name         Cambodia
peru.country                name         Peru
nepal.country               name         Nepal
montenegro.country          name         Montenegro
thanksgiving.feast          name         Thanksgiving
cfsp.policy                 name         CFSP:the
cairo.city                  name         Cairo
somalia.country             name         Somalia
holocaust.event             name         Holocaust:the
caucasus.region             name         Caucasus:the
ivory_coast.country         name         Ivory Coast
capitol.building            name         Capitol:the
ethiopia.country            name         Ethiopia
darfur.region               name         Darfur
java.island                 name         Java
armenia.country             name         Armenia
uganda.country              name         Uganda
kashmir.region              name         Kashmir
troy.city                   name         Troy
last_supper.event           name         Last Supper:the
muslim_brotherhood.group    name         Muslim Brotherhood:the
cologne.city                name         Cologne
chernobyl.city              name         Chernobyl
herzegovina.region          name         Herzegovina
bosnia_and_herzegovina.country name         Bosnia and Herzegovina ; Bosnia-Herzegovina
asean.group                 name         ASEAN
manila.city                 name         Manila
bolivia.country             name         Bolivia
basel.city                  name         Basel
warsaw.city                 name         Warsaw
gothenburg.city             name         Gothenburg
dalai_lama.title            name         Dalai Lama:the
sierra_leone.country        name         Sierra Leone
napoleon.person             name         Napoleon
uzbekistan.country          name         Uzbekistan
madeira.island              name         Madeira
pentagon.defense            name         Pentagon:the
enlightenment.era           name         Enlightenment:the
fyrom.country               name         FYROM:the
greenland.country           name         Greenland
thessaloniki.city           name         Thessaloniki
seville.city                name         Seville
laos.country                name         Laos
ossetia.region              name         Ossetia
eritrea.country             name         Eritrea
turkmenistan.country        name         Turkmenistan
flanders.region             name         Flanders
kremlin.government          name         Kremlin:the
mauritania.country          name         Mauritania
abkhazia.region             name         Abkhazia
ecsc.community              name         ECSC:the
tajikistan.country          name         Tajikistan
azores.islands              name         Azores:the:plural
unhcr.agency                name         UNHCR:the
kyrgyzstan.country          name         Kyrgyzstan
ulster.region               name         Ulster
galicia.region              name         Galicia
iaea.agency                 name         IAEA:the
eurobarometer.survey        name         Eurobarometer
bologna.city                name         Bologna
eurogroup.body              name         Eurogroup:the
icao.agency                 name         ICAO:the
esdp.policy                 name         ESDP:the
milky_way.galaxy            name         Milky Way:the
mecca.city                  name         Mecca
burgundy.bourgogne          name         Burgundy
eeas.seae                   name         EEAS:the
ebrd.berd                   name         EBRD:the
erdf.feder                  name         ERDF:the
tripoli.tripoli             name         Tripoli
zaire.zaire                 name         Zaire
marseille.marseille         name         Marseille ; Marseilles
seine.seine                 name         Seine:the
levant.levant               name         Levant:the
bohemia.boheme              name         Bohemia
muscat.mascate              name         Muscat
piedmont.piemont            name         Piedmont
savoy.savoie                name         Savoy
greens.party                name         Greens:the:plural
wales.country               name         Wales
balkans.region              name         Balkans:the:plural
alps.range                  name         Alps:the:plural
midlands.region             name         Midlands:the:plural
