# Countries, continents and regions.
afghanistan.country         name         Afghanistan:masc:en
andorra.country             name         Andorre:fem:en
angola.country              name         Angola:masc:en
antigua_and_barbuda.country name         Antigua-et-Barbuda:fem
bahamas.country             name         Bahamas:fem_plural:au
bahrain.country             name         Bahreïn:masc
bangladesh.country          name         Bangladesh:masc:au
barbados.country            name         Barbade:fem:en
belarus.country             name         Biélorussie:fem:en ; Bélarus:masc:au
belize.country              name         Belize:masc:au
benin.country               name         Bénin:masc:au
bhutan.country              name         Bhoutan:masc:au
botswana.country            name         Botswana:masc:au
brunei.country              name         Brunei:masc:au
burkina_faso.country        name         Burkina Faso:masc:au
myanmar.country             name         Myanmar:masc:au ; Birmanie:fem:en
burundi.country             name         Burundi:masc:au
cameroon.country            name         Cameroun:masc:au
canada.country              name         Canada:masc:au
cape_verde.country          name         Cap-Vert:masc:au
central_african_republic.country name         République centrafricaine:fem:en ; Centrafrique:fem:en
peoples_republic_of_china.country name         République populaire de Chine:fem:en
comoros.country             name         Comores:fem_plural:au
drc.country                 name         RDC:fem:en
cuba.country                name         Cuba:fem
czechia.country             name         Tchéquie:fem:en
czechoslovakia.country      name         Tchécoslovaquie:fem:en
djibouti.country            name         Djibouti:masc
dominica.country            name         Dominique:fem:en
east_timor.country          name         Timor oriental:masc:au
ecuador.country             name         Équateur:masc:en
el_salvador.country         name         Salvador:masc:au ; El Salvador
equatorial_guinea.country   name         Guinée équatoriale:fem:en
eswatini.country            name         Eswatini:masc:en
swaziland.country           name         Swaziland:masc:au
fiji.country                name         Fidji:fem_plural:au
france.country              name         France:fem:en
gabon.country               name         Gabon:masc:au
gambia.country              name         Gambie:fem:en
east_germany.country        name         Allemagne de l'Est:fem:en
west_germany.country        name         Allemagne de l'Ouest:fem:en
ghana.country               name         Ghana:masc:au
grenada.country             name         Grenade:fem:en
guatemala.country           name         Guatemala:masc:au
guinea_bissau.country       name         Guinée-Bissau:fem:en
guyana.country              name         Guyana:masc:au
honduras.country            name         Honduras:masc:au
iran.country                name         Iran:masc:en
jamaica.country             name         Jamaïque:fem:en
kazakhstan.country          name         Kazakhstan:masc:au
kenya.country               name         Kenya:masc:au
kiribati.country            name         Kiribati:fem_plural:au
kosovo.country              name         Kosovo:masc:au
kuwait.country              name         Koweït:masc:au
lesotho.country             name         Lesotho:masc:au
liberia.country             name         Liberia:masc:au ; Libéria:masc:au
liechtenstein.country       name         Liechtenstein:masc:au
luxembourg.country          name         Luxembourg:masc:au
north_macedonia.country     name         Macédoine du Nord:fem:en
madagascar.country          name         Madagascar:fem
malawi.country              name         Malawi:masc:au
maldives.country            name         Maldives:fem_plural:au
mali.country                name         Mali:masc:au
marshall_islands.country    name         îles Marshall:fem_plural:au
mauritius.country           name         île Maurice:fem:en
micronesia.country          name         Micronésie:fem:en
monaco.country              name         Monaco:masc
mongolia.country            name         Mongolie:fem:en
mozambique.country          name         Mozambique:masc:au
namibia.country             name         Namibie:fem:en
nauru.country               name         Nauru:fem
nicaragua.country           name         Nicaragua:masc:au
niger.country               name         Niger:masc:au
nigeria.country             name         Nigeria:masc:au ; Nigéria:masc:au
oman.country                name         Oman:masc
pakistan.country            name         Pakistan:masc:au
palau.country               name         Palaos:fem_plural:au
palestine.country           name         Palestine:fem:en
panama.country              name         Panama:masc:au
papua_new_guinea.country    name         Papouasie-Nouvelle-Guinée:fem:en
paraguay.country            name         Paraguay:masc:au
portugal.country            name         Portugal:masc:au
qatar.country               name         Qatar:masc:au
rwanda.country              name         Rwanda:masc:au
saint_kitts_and_nevis.country name         Saint-Christophe-et-Niévès:masc
saint_lucia.country         name         Sainte-Lucie:fem
saint_vincent_and_the_grenadines.country name         Saint-Vincent-et-les-Grenadines:masc
samoa.country               name         Samoa:fem_plural:au
san_marino.country          name         Saint-Marin:masc
sao_tome_and_principe.country name         Sao Tomé-et-Principe:masc
senegal.country             name         Sénégal:masc:au
seychelles.country          name         Seychelles:fem_plural:au
solomon_islands.country     name         îles Salomon:fem_plural:au
south_sudan.country         name         Soudan du Sud:masc:au
ussr.country                name         URSS:fem:en
sri_lanka.country           name         Sri Lanka:masc:au
suriname.country            name         Suriname:masc:au
taiwan.country_2            name         Taïwan:fem
tanzania.country            name         Tanzanie:fem:en
togo.country                name         Togo:masc:au
tonga.country               name         Tonga:fem_plural:au
trinidad_and_tobago.country name         Trinité-et-Tobago:fem
tuvalu.country              name         Tuvalu:masc_plural:au
ukraine.country             name         Ukraine:fem:en
united_states.country       name         États-Unis:masc_plural:au ; Etats-Unis:masc_plural:au ; USA:masc_plural:au
united_states_of_america.country name         États-Unis d'Amérique:masc_plural:au
uruguay.country             name         Uruguay:masc:en
vanuatu.country             name         Vanuatu:masc:au
vatican.country             name         Vatican:masc:au
venezuela.country           name         Venezuela:masc:au
zambia.country              name         Zambie:fem:en
zimbabwe.country            name         Zimbabwe:masc:au
persia.country              name         Perse:fem:en
prussia.country             name         Prusse:fem:en
gaul.country                name         Gaule:fem:en
holy_roman_empire.country   name         Saint-Empire romain germanique:masc:au ; Saint-Empire:masc:the cost=0/1
ottoman_empire.country      name         Empire ottoman:masc:en
byzantine_empire.country    name         Empire byzantin:masc:en
british_empire.country      name         Empire britannique:masc:en
austria_hungary.country     name         Autriche-Hongrie:fem:en
americas.region             name         Amériques:fem_plural:au
antarctica.region           name         Antarctique:masc:en
europe.region               name         Europe:fem:en
oceania.region              name         Océanie:fem:en
eurasia.region              name         Eurasie:fem:en
central_africa.region       name         Afrique centrale:fem:en
southern_africa.region      name         Afrique australe:fem:en
sub_saharan_africa.region   name         Afrique subsaharienne:fem:en
horn_of_africa.region       name         Corne de l'Afrique:fem:en
maghreb.region              name         Maghreb:masc:au
sahel.region                name         Sahel:masc:au
western_sahara.region       name         Sahara occidental:masc:au
south_asia.region           name         Asie du Sud:fem:en
east_asia.region            name         Asie de l'Est:fem:en
asia_minor.region           name         Asie Mineure:fem:en
northern_europe.region      name         Europe du Nord:fem:en
southern_europe.region      name         Europe du Sud:fem:en
scandinavia.region          name         Scandinavie:fem:en
polynesia.region            name         Polynésie:fem:en
french_polynesia.region     name         Polynésie française:fem:en
new_caledonia.region        name         Nouvelle-Calédonie:fem:en
french_guiana.region        name         Guyane:fem:en
guadeloupe.region           name         Guadeloupe:fem:en
martinique.region           name         Martinique:fem:en
reunion.region              name         La Réunion:fem
tahiti.region               name         Tahiti:fem
puerto_rico.region          name         Porto Rico:masc
bermuda.region              name         Bermudes:fem_plural:au
falkland_islands.region     name         Malouines:fem_plural:au
canary_islands.region       name         Canaries:fem_plural:au ; îles Canaries:fem_plural:au
balearic_islands.region     name         Baléares:fem_plural:au
faroe_islands.region        name         îles Féroé:fem_plural:au
cayman_islands.region       name         îles Caïmans:fem_plural:au
channel_islands.region      name         îles Anglo-Normandes:fem_plural:au
majorca.region              name         Majorque:fem
gibraltar.region            name         Gibraltar:masc
hong_kong.region            name         Hong Kong:masc
macau.region                name         Macao:masc
tibet.region                name         Tibet:masc:au
bengal.region               name         Bengale:masc:au
punjab.region               name         Pendjab:masc:au
manchuria.region            name         Mandchourie:fem:en
indochina.region            name         Indochine:fem:en
borneo.region               name         Bornéo:fem
siberia.region              name         Sibérie:fem:en
crimea.region               name         Crimée:fem:en
kurdistan.region            name         Kurdistan:masc:au
anatolia.region             name         Anatolie:fem:en
mesopotamia.region          name         Mésopotamie:fem:en
sinai.region                name         Sinaï:masc:au
brittany.region             name         Bretagne:fem:en
normandy.region             name         Normandie:fem:en
provence.region             name         Provence:fem:en
alsace.region               name         Alsace:fem:en
lorraine.region             name         Lorraine:fem:en
aquitaine.region            name         Aquitaine:fem:en
auvergne.region             name         Auvergne:fem:en
picardy.region              name         Picardie:fem:en
gascony.region              name         Gascogne:fem:en
ile_de_france.region        name         Île-de-France:fem:en ; Ile-de-France:fem:en cost=0/1
french_riviera.region       name         Côte d'Azur:fem:en
corsica.region              name         Corse:fem:en
wallonia.region             name         Wallonie:fem:en
bavaria.region              name         Bavière:fem:en
saxony.region               name         Saxe:fem:en
rhineland.region            name         Rhénanie:fem:en
transylvania.region         name         Transylvanie:fem:en
lapland.region              name         Laponie:fem:en
catalonia.region            name         Catalogne:fem:en
basque_country.region       name         Pays basque:masc:au
andalusia.region            name         Andalousie:fem:en
castile.region              name         Castille:fem:en
tuscany.region              name         Toscane:fem:en
lombardy.region             name         Lombardie:fem:en
sicily.region               name         Sicile:fem:en
sardinia.region             name         Sardaigne:fem:en
crete.region                name         Crète:fem:en
cornwall.region             name         Cornouailles:fem_plural:au
patagonia.region            name         Patagonie:fem:en
amazonia.region             name         Amazonie:fem:en
tasmania.region             name         Tasmanie:fem:en
new_south_wales.region      name         Nouvelle-Galles du Sud:fem:en
queensland.region           name         Queensland:masc:au
new_england.region          name         Nouvelle-Angleterre:fem:en
midwest.region              name         Midwest:masc:au
silicon_valley.region       name         Silicon Valley:fem:en
alabama.region              name         Alabama:masc:en
alaska.region               name         Alaska:masc:en
arizona.region              name         Arizona:masc:en
arkansas.region             name         Arkansas:masc:en
colorado.region             name         Colorado:masc:au
connecticut.region          name         Connecticut:masc:au
delaware.region             name         Delaware:masc:au
florida.region              name         Floride:fem:en
hawaii.region               name         Hawaï:masc
idaho.region                name         Idaho:masc:en
illinois.region             name         Illinois:masc:en
indiana.region              name         Indiana:masc:en
iowa.region                 name         Iowa:masc:en
kansas.region               name         Kansas:masc:au
kentucky.region             name         Kentucky:masc:au
louisiana.region            name         Louisiane:fem:en
maine.region                name         Maine:masc:au
maryland.region             name         Maryland:masc:au
massachusetts.region        name         Massachusetts:masc:au
michigan.region             name         Michigan:masc:au
minnesota.region            name         Minnesota:masc:au
mississippi.region          name         Mississippi:masc:au
missouri.region             name         Missouri:masc:au
montana.region              name         Montana:masc:au
nebraska.region             name         Nebraska:masc:au
nevada.region               name         Nevada:masc:au
new_hampshire.region        name         New Hampshire:masc:au
new_jersey.region           name         New Jersey:masc:au
new_mexico.region           name         Nouveau-Mexique:masc:au
new_york_state.region       name         État de New York:masc:en
north_carolina.region       name         Caroline du Nord:fem:en
north_dakota.region         name         Dakota du Nord:masc:au
ohio.region                 name         Ohio:masc:en
oklahoma.region             name         Oklahoma:masc:en
oregon.region               name         Oregon:masc:en
pennsylvania.region         name         Pennsylvanie:fem:en
rhode_island.region         name         Rhode Island:masc:au
south_carolina.region       name         Caroline du Sud:fem:en
south_dakota.region         name         Dakota du Sud:masc:au
tennessee.region            name         Tennessee:masc:au
texas.region                name         Texas:masc:au
utah.region                 name         Utah:masc:en
vermont.region              name         Vermont:masc:au
virginia.region             name         Virginie:fem:en
washington_state.region     name         État de Washington:masc:en
west_virginia.region        name         Virginie-Occidentale:fem:en
wisconsin.region            name         Wisconsin:masc:au
wyoming.region              name         Wyoming:masc:au
alberta.region              name         Alberta:fem:en
manitoba.region             name         Manitoba:masc:au
new_brunswick.region        name         Nouveau-Brunswick:masc:au
newfoundland_and_labrador.region name         Terre-Neuve-et-Labrador:fem
newfoundland.region         name         Terre-Neuve:fem
nova_scotia.region          name         Nouvelle-Écosse:fem:en
ontario.region              name         Ontario:masc:en
prince_edward_island.region name         Île-du-Prince-Édouard:fem:en
quebec.region               name         Québec:masc:au
saskatchewan.region         name         Saskatchewan:fem:en
northwest_territories.region name         Territoires du Nord-Ouest:masc_plural:au
nunavut.region              name         Nunavut:masc:au
yukon.region                name         Yukon:masc:au
acadia.region               name         Acadie:fem:en
