# The vocabulary of places.
new_york.city               name         New York:masc
los_angeles.city            name         Los Angeles:masc
chicago.city                name         Chicago:masc
boston.city                 name         Boston:masc
washington.city             name         Washington:masc
san_francisco.city          name         San Francisco:masc
seattle.city                name         Seattle:masc
miami.city                  name         Miami:masc
houston.city                name         Houston:masc
dallas.city                 name         Dallas:masc
atlanta.city                name         Atlanta:masc
las_vegas.city              name         Las Vegas:masc
denver.city                 name         Denver:masc
san_diego.city              name         San Diego:masc
hollywood.city              name         Hollywood:masc
toronto.city                name         Toronto:masc
ottawa.city                 name         Ottawa:masc
vancouver.city              name         Vancouver:masc
calgary.city                name         Calgary:masc
winnipeg.city               name         Winnipeg:masc
halifax.city                name         Halifax:masc
munich.city                 name         Munich:masc
stuttgart.city              name         Stuttgart:masc
bonn.city                   name         Bonn:masc
madrid.city                 name         Madrid:masc
rome.city                   name         Rome:masc
milan.city                  name         Milan:masc
turin.city                  name         Turin:masc
naples.city                 name         Naples:masc
florence.city               name         Florence:masc
amsterdam.city              name         Amsterdam:masc
rotterdam.city              name         Rotterdam:masc
maastricht.city             name         Maastricht:masc
stockholm.city              name         Stockholm:masc
oslo.city                   name         Oslo:masc
helsinki.city               name         Helsinki:masc
dublin.city                 name         Dublin:masc
belfast.city                name         Belfast:masc
glasgow.city                name         Glasgow:masc
manchester.city             name         Manchester:masc
liverpool.city              name         Liverpool:masc
birmingham.city             name         Birmingham:masc
cambridge.city              name         Cambridge:masc
prague.city                 name         Prague:masc
budapest.city               name         Budapest:masc
belgrade.city               name         Belgrade:masc
sofia.city                  name         Sofia:masc
zagreb.city                 name         Zagreb:masc
sarajevo.city               name         Sarajevo:masc
minsk.city                  name         Minsk:masc
riga.city                   name         Riga:masc
vilnius.city                name         Vilnius:masc
tallinn.city                name         Tallinn:masc
bratislava.city             name         Bratislava:masc
zurich.city                 name         Zurich:masc
lausanne.city               name         Lausanne:masc
istanbul.city               name         Istanbul:masc
ankara.city                 name         Ankara:masc
tokyo.city                  name         Tokyo:masc
osaka.city                  name         Osaka:masc
kyoto.city                  name         Kyoto:masc
hiroshima.city              name         Hiroshima:masc
bangkok.city                name         Bangkok:masc
jakarta.city                name         Jakarta:masc
kuala_lumpur.city           name         Kuala Lumpur:masc
new_delhi.city              name         New Delhi:masc
delhi.city                  name         Delhi:masc
karachi.city                name         Karachi:masc
islamabad.city              name         Islamabad:masc
pyongyang.city              name         Pyongyang:masc
sydney.city                 name         Sydney:masc
melbourne.city              name         Melbourne:masc
canberra.city               name         Canberra:masc
auckland.city               name         Auckland:masc
tunis.city                  name         Tunis:masc
casablanca.city             name         Casablanca:masc
rabat.city                  name         Rabat:masc
dakar.city                  name         Dakar:masc
abidjan.city                name         Abidjan:masc
bamako.city                 name         Bamako:masc
lagos.city                  name         Lagos:masc
nairobi.city                name         Nairobi:masc
kinshasa.city               name         Kinshasa:masc
khartoum.city               name         Khartoum:masc
johannesburg.city           name         Johannesburg:masc
gaza.city_2                 name         Gaza:masc
tel_aviv.city               name         Tel Aviv:masc
doha.city                   name         Doha:masc
buenos_aires.city           name         Buenos Aires:masc
rio_de_janeiro.city         name         Rio de Janeiro:masc
sao_paulo.city              name         São Paulo:masc
lima.city                   name         Lima:masc
santiago.city               name         Santiago:masc
caracas.city                name         Caracas:masc
toulouse.city               name         Toulouse:masc
bordeaux.city               name         Bordeaux:masc
lille.city                  name         Lille:masc
nantes.city                 name         Nantes:masc
strasbourg.city             name         Strasbourg:masc
montpellier.city            name         Montpellier:masc
rennes.city                 name         Rennes:masc
grenoble.city               name         Grenoble:masc
rouen.city                  name         Rouen:masc
dijon.city                  name         Dijon:masc
cannes.city                 name         Cannes:masc
calais.city                 name         Calais:masc
versailles.city             name         Versailles:masc
avignon.city                name         Avignon:masc
brest.city                  name         Brest:masc
le_havre.city               name         Havre:masc:the
dover.city                  name         Douvres:masc
canterbury.city             name         Cantorbéry:masc
brussels.city_2             name         Bruxelles:masc
antwerp.city                name         Anvers:masc
ghent.city                  name         Gand:masc
bern.city                   name         Berne:fem
salzburg.city               name         Salzbourg:masc
hamburg.city                name         Hambourg:masc
frankfurt.city              name         Francfort:masc
dresden.city                name         Dresde:fem
bremen.city                 name         Brême:fem
hanover.city                name         Hanovre:fem
aachen.city                 name         Aix-la-Chapelle:fem
mainz.city                  name         Mayence:fem
krakow.city                 name         Cracovie:fem
saint_petersburg.city       name         Saint-Pétersbourg:masc
kyiv.city                   name         Kiev:masc ; Kyiv:masc
bucharest.city              name         Bucarest:masc
sparta.city                 name         Sparte:fem
nicosia.city                name         Nicosie:fem
valletta.city               name         La Valette:fem
valencia.city               name         Valence:fem
granada.city                name         Grenade:fem
cordoba.city                name         Cordoue:fem
zaragoza.city               name         Saragosse:fem
venice.city                 name         Venise:fem
genoa.city                  name         Gênes:fem
pisa.city                   name         Pise:fem
palermo.city                name         Palerme:fem
verona.city                 name         Vérone:fem
padua.city                  name         Padoue:fem
pompeii.city                name         Pompéi:fem
lyon.city                   name         Lyon:masc
dunkirk.city                name         Dunkerque:masc
orleans.city                name         Orléans:masc
nice.city                   name         Nice:fem
cairo.city_2                name         Le Caire:masc
alexandria.city             name         Alexandrie:fem
algiers.city                name         Alger:masc
tangier.city                name         Tanger:masc
marrakesh.city              name         Marrakech:masc
timbuktu.city               name         Tombouctou:masc
cape_town.city              name         Le Cap:masc
addis_ababa.city            name         Addis-Abeba:fem
mogadishu.city              name         Mogadiscio:masc
bethlehem.city              name         Bethléem:masc
beirut.city                 name         Beyrouth:masc
damascus.city               name         Damas:masc
aleppo.city                 name         Alep:masc
baghdad.city                name         Bagdad:masc
mosul.city                  name         Mossoul:masc
babylon.city                name         Babylone:fem
tehran.city                 name         Téhéran:masc
kabul.city                  name         Kaboul:masc
medina.city                 name         Médine:fem
riyadh.city                 name         Riyad:masc
dubai.city                  name         Dubaï:masc
abu_dhabi.city              name         Abou Dabi:masc
baku.city                   name         Bakou:masc
tbilisi.city                name         Tbilissi:masc
yerevan.city                name         Erevan:masc
tashkent.city               name         Tachkent:masc
guangzhou.city              name         Canton:masc
seoul.city                  name         Séoul:masc
hanoi.city                  name         Hanoï:masc
ho_chi_minh_city.city       name         Hô Chi Minh-Ville:fem
mumbai.city                 name         Bombay:masc ; Mumbai:masc
kolkata.city                name         Calcutta:masc
kathmandu.city              name         Katmandou:masc
dhaka.city                  name         Dacca:masc
montreal.city               name         Montréal:masc
quebec_city.city            name         Québec:masc
new_york_city.city          name         New York:masc
philadelphia.city           name         Philadelphie:fem
new_orleans.city            name         La Nouvelle-Orléans:fem
detroit.city                name         Détroit:masc
mexico_city.city            name         Mexico:masc
havana.city                 name         La Havane:fem
santo_domingo.city          name         Saint-Domingue:masc
bogota.city                 name         Bogota:masc
arctic_ocean.place          name         océan Arctique:masc:the
southern_ocean.place        name         océan Austral:masc:the
caspian_sea.place           name         mer Caspienne:fem:the
aegean_sea.place            name         mer Égée:fem:the
adriatic.place              name         Adriatique:fem:the ; mer Adriatique:fem:the
caribbean_sea.place         name         mer des Caraïbes:fem:the
south_china_sea.place       name         mer de Chine méridionale:fem:the
bay_of_biscay.place         name         golfe de Gascogne:masc:the
strait_of_gibraltar.place   name         détroit de Gibraltar:masc:the
bosphorus.place             name         Bosphore:masc:the
suez_canal.place            name         canal de Suez:masc:the
panama_canal.place          name         canal de Panama:masc:the
lake_geneva.place           name         lac Léman:masc:the
niagara_falls.place         name         chutes du Niagara:fem_plural:the
thames.place                name         Tamise:fem:the
loire.place                 name         Loire:fem:the
rhone.place                 name         Rhône:masc:the
rhine.place                 name         Rhin:masc:the
danube.place                name         Danube:masc:the
volga.place                 name         Volga:fem:the
tiber.place                 name         Tibre:masc:the
nile.place                  name         Nil:masc:the
ganges.place                name         Gange:masc:the
yangtze.place               name         Yangtsé:masc:the
mekong.place                name         Mékong:masc:the
euphrates.place             name         Euphrate:masc:the
tigris.place                name         Tigre:masc:the
jordan_river.place          name         Jourdain:masc:the
st_lawrence.place           name         Saint-Laurent:masc:the
pyrenees.place              name         Pyrénées:fem_plural:the
andes.place                 name         Andes:fem_plural:the
himalayas.place             name         Himalaya:masc:the
rocky_mountains.place       name         Rocheuses:fem_plural:the
appalachians.place          name         Appalaches:fem_plural:the
urals.place                 name         Oural:masc:the
carpathians.place           name         Carpates:fem_plural:the
everest.place               name         Everest:masc:the ; mont Everest:masc:the
mont_blanc.place            name         mont Blanc:masc:the
mount_fuji.place            name         mont Fuji:masc:the
kilimanjaro.place           name         Kilimandjaro:masc:the
matterhorn.place            name         Cervin:masc:the
vesuvius.place              name         Vésuve:masc:the
sahara.place                name         Sahara:masc:the
grand_canyon.place          name         Grand Canyon:masc:the
great_barrier_reef.place    name         Grande Barrière de corail:fem:the
moon.place                  name         Lune:fem:the
sun.place                   name         Soleil:masc:the
mercury.place               name         Mercure:fem
venus.place                 name         Vénus:fem
mars.place                  name         Mars:fem
jupiter.place               name         Jupiter:fem
saturn.place                name         Saturne:fem
uranus.place                name         Uranus:fem
neptune.place               name         Neptune:fem
pluto.place                 name         Pluton:fem
louvre.place                name         Louvre:masc:the
statue_of_liberty.place     name         statue de la Liberté:fem:the
colosseum.place             name         Colisée:masc:the
parthenon.place             name         Parthénon:masc:the
acropolis.place             name         Acropole:fem:the
sistine_chapel.place        name         chapelle Sixtine:fem:the
tower_of_london.place       name         tour de Londres:fem:the
buckingham_palace.place     name         palais de Buckingham:masc:the
westminster_abbey.place     name         abbaye de Westminster:fem:the
palace_of_versailles.place  name         château de Versailles:masc:the
berlin_wall.place           name         mur de Berlin:masc:the
red_square.place            name         place Rouge:fem:the
forbidden_city.place        name         Cité interdite:fem:the
taj_mahal.place             name         Taj Mahal:masc:the
silk_road.place             name         route de la soie:fem:the
international_space_station.place name         Station spatiale internationale:fem:the
