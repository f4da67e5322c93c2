# The vocabulary of places.
new_york.city               name         New York
los_angeles.city            name         Los Angeles
chicago.city                name         Chicago
boston.city                 name         Boston
washington.city             name         Washington
san_francisco.city          name         San Francisco
seattle.city                name         Seattle
miami.city                  name         Miami
houston.city                name         Houston
dallas.city                 name         Dallas
atlanta.city                name         Atlanta
las_vegas.city              name         Las Vegas
denver.city                 name         Denver
san_diego.city              name         San Diego
hollywood.city              name         Hollywood
toronto.city                name         Toronto
ottawa.city                 name         Ottawa
vancouver.city              name         Vancouver
calgary.city                name         Calgary
winnipeg.city               name         Winnipeg
halifax.city                name         Halifax
munich.city                 name         Munich
stuttgart.city              name         Stuttgart
bonn.city                   name         Bonn
madrid.city                 name         Madrid
rome.city                   name         Rome
milan.city                  name         Milan
turin.city                  name         Turin
naples.city                 name         Naples
florence.city               name         Florence
amsterdam.city              name         Amsterdam
rotterdam.city              name         Rotterdam
maastricht.city             name         Maastricht
stockholm.city              name         Stockholm
oslo.city                   name         Oslo
helsinki.city               name         Helsinki
dublin.city                 name         Dublin
belfast.city                name         Belfast
glasgow.city                name         Glasgow
manchester.city             name         Manchester
liverpool.city              name         Liverpool
birmingham.city             name         Birmingham
cambridge.city              name         Cambridge
prague.city                 name         Prague
budapest.city               name         Budapest
belgrade.city               name         Belgrade
sofia.city                  name         Sofia
zagreb.city                 name         Zagreb
sarajevo.city               name         Sarajevo
minsk.city                  name         Minsk
riga.city                   name         Riga
vilnius.city                name         Vilnius
tallinn.city                name         Tallinn
bratislava.city             name         Bratislava
zurich.city                 name         Zurich
lausanne.city               name         Lausanne
istanbul.city               name         Istanbul
ankara.city                 name         Ankara
tokyo.city                  name         Tokyo
osaka.city                  name         Osaka
kyoto.city                  name         Kyoto
hiroshima.city              name         Hiroshima
bangkok.city                name         Bangkok
jakarta.city                name         Jakarta
kuala_lumpur.city           name         Kuala Lumpur
new_delhi.city              name         New Delhi
delhi.city                  name         Delhi
karachi.city                name         Karachi
islamabad.city              name         Islamabad
pyongyang.city              name         Pyongyang
sydney.city                 name         Sydney
melbourne.city              name         Melbourne
canberra.city               name         Canberra
auckland.city               name         Auckland
tunis.city                  name         Tunis
casablanca.city             name         Casablanca
rabat.city                  name         Rabat
dakar.city                  name         Dakar
abidjan.city                name         Abidjan
bamako.city                 name         Bamako
lagos.city                  name         Lagos
nairobi.city                name         Nairobi
kinshasa.city               name         Kinshasa
khartoum.city               name         Khartoum
johannesburg.city           name         Johannesburg
gaza.city_2                 name         Gaza
tel_aviv.city               name         Tel Aviv
doha.city                   name         Doha
buenos_aires.city           name         Buenos Aires
rio_de_janeiro.city         name         Rio de Janeiro
sao_paulo.city              name         São Paulo
lima.city                   name         Lima
santiago.city               name         Santiago
caracas.city                name         Caracas
toulouse.city               name         Toulouse
bordeaux.city               name         Bordeaux
lille.city                  name         Lille
nantes.city                 name         Nantes
strasbourg.city             name         Strasbourg
montpellier.city            name         Montpellier
rennes.city                 name         Rennes
grenoble.city               name         Grenoble
rouen.city                  name         Rouen
dijon.city                  name         Dijon
cannes.city                 name         Cannes
calais.city                 name         Calais
versailles.city             name         Versailles
avignon.city                name         Avignon
brest.city                  name         Brest
le_havre.city               name         Le Havre
dover.city                  name         Dover
canterbury.city             name         Canterbury
brussels.city_2             name         Brussels
antwerp.city                name         Antwerp
ghent.city                  name         Ghent
bern.city                   name         Bern
salzburg.city               name         Salzburg
hamburg.city                name         Hamburg
frankfurt.city              name         Frankfurt
dresden.city                name         Dresden
bremen.city                 name         Bremen
hanover.city                name         Hanover
aachen.city                 name         Aachen
mainz.city                  name         Mainz
krakow.city                 name         Krakow ; Cracow
saint_petersburg.city       name         Saint Petersburg ; St. Petersburg
kyiv.city                   name         Kyiv ; Kiev
bucharest.city              name         Bucharest
sparta.city                 name         Sparta
nicosia.city                name         Nicosia
valletta.city               name         Valletta
valencia.city               name         Valencia
granada.city                name         Granada
cordoba.city                name         Cordoba
zaragoza.city               name         Zaragoza
venice.city                 name         Venice
genoa.city                  name         Genoa
pisa.city                   name         Pisa
palermo.city                name         Palermo
verona.city                 name         Verona
padua.city                  name         Padua
pompeii.city                name         Pompeii
lyon.city                   name         Lyon ; Lyons
dunkirk.city                name         Dunkirk
orleans.city                name         Orleans
nice.city                   name         Nice
cairo.city_2                name         Cairo
alexandria.city             name         Alexandria
algiers.city                name         Algiers
tangier.city                name         Tangier
marrakesh.city              name         Marrakesh
timbuktu.city               name         Timbuktu
cape_town.city              name         Cape Town
addis_ababa.city            name         Addis Ababa
mogadishu.city              name         Mogadishu
bethlehem.city              name         Bethlehem
beirut.city                 name         Beirut
damascus.city               name         Damascus
aleppo.city                 name         Aleppo
baghdad.city                name         Baghdad
mosul.city                  name         Mosul
babylon.city                name         Babylon
tehran.city                 name         Tehran
kabul.city                  name         Kabul
medina.city                 name         Medina
riyadh.city                 name         Riyadh
dubai.city                  name         Dubai
abu_dhabi.city              name         Abu Dhabi
baku.city                   name         Baku
tbilisi.city                name         Tbilisi
yerevan.city                name         Yerevan
tashkent.city               name         Tashkent
guangzhou.city              name         Guangzhou
seoul.city                  name         Seoul
hanoi.city                  name         Hanoi
ho_chi_minh_city.city       name         Ho Chi Minh City
mumbai.city                 name         Mumbai ; Bombay
kolkata.city                name         Kolkata ; Calcutta
kathmandu.city              name         Kathmandu
dhaka.city                  name         Dhaka
montreal.city               name         Montreal
quebec_city.city            name         Quebec City
new_york_city.city          name         New York City
philadelphia.city           name         Philadelphia
new_orleans.city            name         New Orleans
detroit.city                name         Detroit
mexico_city.city            name         Mexico City
havana.city                 name         Havana
santo_domingo.city          name         Santo Domingo
bogota.city                 name         Bogota
arctic_ocean.place          name         Arctic Ocean:the
southern_ocean.place        name         Southern Ocean:the
caspian_sea.place           name         Caspian Sea:the
aegean_sea.place            name         Aegean Sea:the ; Aegean:the
adriatic.place              name         Adriatic:the ; Adriatic Sea:the
caribbean_sea.place         name         Caribbean Sea:the
south_china_sea.place       name         South China Sea:the
bay_of_biscay.place         name         Bay of Biscay:the
strait_of_gibraltar.place   name         Strait of Gibraltar:the
bosphorus.place             name         Bosphorus:the
suez_canal.place            name         Suez Canal:the
panama_canal.place          name         Panama Canal:the
lake_geneva.place           name         Lake Geneva
niagara_falls.place         name         Niagara Falls
thames.place                name         Thames:the
loire.place                 name         Loire:the
rhone.place                 name         Rhone:the ; Rhône:the
rhine.place                 name         Rhine:the
danube.place                name         Danube:the
volga.place                 name         Volga:the
tiber.place                 name         Tiber:the
nile.place                  name         Nile:the
ganges.place                name         Ganges:the
yangtze.place               name         Yangtze:the
mekong.place                name         Mekong:the
euphrates.place             name         Euphrates:the
tigris.place                name         Tigris:the
jordan_river.place          name         Jordan River:the
st_lawrence.place           name         St. Lawrence:the
pyrenees.place              name         Pyrenees:the:plural
andes.place                 name         Andes:the:plural
himalayas.place             name         Himalayas:the:plural
rocky_mountains.place       name         Rocky Mountains:the:plural ; Rockies:the:plural
appalachians.place          name         Appalachians:the:plural
urals.place                 name         Urals:the:plural
carpathians.place           name         Carpathians:the:plural
everest.place               name         Everest ; Mount Everest
mont_blanc.place            name         Mont Blanc
mount_fuji.place            name         Mount Fuji
kilimanjaro.place           name         Kilimanjaro
matterhorn.place            name         Matterhorn:the
vesuvius.place              name         Vesuvius
sahara.place                name         Sahara:the
grand_canyon.place          name         Grand Canyon:the
great_barrier_reef.place    name         Great Barrier Reef:the
moon.place                  name         Moon:the
sun.place                   name         Sun:the
mercury.place               name         Mercury
venus.place                 name         Venus
mars.place                  name         Mars
jupiter.place               name         Jupiter
saturn.place                name         Saturn
uranus.place                name         Uranus
neptune.place               name         Neptune
pluto.place                 name         Pluto
louvre.place                name         Louvre:the
statue_of_liberty.place     name         Statue of Liberty:the
colosseum.place             name         Colosseum:the
parthenon.place             name         Parthenon:the
acropolis.place             name         Acropolis:the
sistine_chapel.place        name         Sistine Chapel:the
tower_of_london.place       name         Tower of London:the
buckingham_palace.place     name         Buckingham Palace
westminster_abbey.place     name         Westminster Abbey
palace_of_versailles.place  name         Palace of Versailles:the
berlin_wall.place           name         Berlin Wall:the
red_square.place            name         Red Square
forbidden_city.place        name         Forbidden City:the
taj_mahal.place             name         Taj Mahal:the
silk_road.place             name         Silk Road:the
international_space_station.place name         International Space Station:the
