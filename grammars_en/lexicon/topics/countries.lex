# Countries, continents and regions.
afghanistan.country         name         Afghanistan
andorra.country             name         Andorra
angola.country              name         Angola
antigua_and_barbuda.country name         Antigua and Barbuda
bahamas.country             name         Bahamas:the:plural
bahrain.country             name         Bahrain
bangladesh.country          name         Bangladesh
barbados.country            name         Barbados
belarus.country             name         Belarus
belize.country              name         Belize
benin.country               name         Benin
bhutan.country              name         Bhutan
botswana.country            name         Botswana
brunei.country              name         Brunei
burkina_faso.country        name         Burkina Faso
myanmar.country             name         Myanmar
burundi.country             name         Burundi
cameroon.country            name         Cameroon
canada.country              name         Canada
cape_verde.country          name         Cape Verde
central_african_republic.country name         Central African Republic:the
peoples_republic_of_china.country name         People's Republic of China:the
comoros.country             name         Comoros:the:plural
drc.country                 name         DRC:the
cuba.country                name         Cuba
czechia.country             name         Czechia
czechoslovakia.country      name         Czechoslovakia
djibouti.country            name         Djibouti
dominica.country            name         Dominica
east_timor.country          name         East Timor ; Timor-Leste
ecuador.country             name         Ecuador
el_salvador.country         name         El Salvador
equatorial_guinea.country   name         Equatorial Guinea
eswatini.country            name         Eswatini
swaziland.country           name         Swaziland
fiji.country                name         Fiji
france.country              name         France
gabon.country               name         Gabon
gambia.country              name         Gambia:the
east_germany.country        name         East Germany
west_germany.country        name         West Germany
ghana.country               name         Ghana
grenada.country             name         Grenada
guatemala.country           name         Guatemala
guinea_bissau.country       name         Guinea-Bissau
guyana.country              name         Guyana
honduras.country            name         Honduras
iran.country                name         Iran
jamaica.country             name         Jamaica
kazakhstan.country          name         Kazakhstan
kenya.country               name         Kenya
kiribati.country            name         Kiribati
kosovo.country              name         Kosovo
kuwait.country              name         Kuwait
lesotho.country             name         Lesotho
liberia.country             name         Liberia
liechtenstein.country       name         Liechtenstein
luxembourg.country          name         Luxembourg
north_macedonia.country     name         North Macedonia
madagascar.country          name         Madagascar
malawi.country              name         Malawi
maldives.country            name         Maldives:the:plural
mali.country                name         Mali
marshall_islands.country    name         Marshall Islands:the:plural
mauritius.country           name         Mauritius
micronesia.country          name         Micronesia
monaco.country              name         Monaco
mongolia.country            name         Mongolia
mozambique.country          name         Mozambique
namibia.country             name         Namibia
nauru.country               name         Nauru
nicaragua.country           name         Nicaragua
niger.country               name         Niger
nigeria.country             name         Nigeria
oman.country                name         Oman
pakistan.country            name         Pakistan
palau.country               name         Palau
palestine.country           name         Palestine
panama.country              name         Panama
papua_new_guinea.country    name         Papua New Guinea
paraguay.country            name         Paraguay
portugal.country            name         Portugal
qatar.country               name         Qatar
rwanda.country              name         Rwanda
saint_kitts_and_nevis.country name         Saint Kitts and Nevis
saint_lucia.country         name         Saint Lucia
saint_vincent_and_the_grenadines.country name         Saint Vincent and the Grenadines
samoa.country               name         Samoa
san_marino.country          name         San Marino
sao_tome_and_principe.country name         Sao Tome and Principe
senegal.country             name         Senegal
seychelles.country          name         Seychelles:the:plural
solomon_islands.country     name         Solomon Islands:the:plural
south_sudan.country         name         South Sudan
ussr.country                name         USSR:the
sri_lanka.country           name         Sri Lanka
suriname.country            name         Suriname
taiwan.country_2            name         Taiwan
tanzania.country            name         Tanzania
togo.country                name         Togo
tonga.country               name         Tonga
trinidad_and_tobago.country name         Trinidad and Tobago
tuvalu.country              name         Tuvalu
ukraine.country             name         Ukraine
united_states.country       name         United States:the[pl s3] ; US:the ; U.S.:the ; USA:the
united_states.country       name         United States:the:plural cost=1/3
united_states_of_america.country name         United States of America:the:plural
uruguay.country             name         Uruguay
vanuatu.country             name         Vanuatu
vatican.country             name         Vatican:the
venezuela.country           name         Venezuela
zambia.country              name         Zambia
zimbabwe.country            name         Zimbabwe
persia.country              name         Persia
prussia.country             name         Prussia
gaul.country                name         Gaul
holy_roman_empire.country   name         Holy Roman Empire:the
ottoman_empire.country      name         Ottoman Empire:the
byzantine_empire.country    name         Byzantine Empire:the
british_empire.country      name         British Empire:the
austria_hungary.country     name         Austria-Hungary
americas.region             name         Americas:the:plural
antarctica.region           name         Antarctica ; Antarctic:the
europe.region               name         Europe
oceania.region              name         Oceania
eurasia.region              name         Eurasia
central_africa.region       name         Central Africa
southern_africa.region      name         Southern Africa
sub_saharan_africa.region   name         sub-Saharan Africa ; Sub-Saharan Africa cost=0/1
horn_of_africa.region       name         Horn of Africa:the
maghreb.region              name         Maghreb:the
sahel.region                name         Sahel:the
western_sahara.region       name         Western Sahara
south_asia.region           name         South Asia
east_asia.region            name         East Asia
asia_minor.region           name         Asia Minor
northern_europe.region      name         Northern Europe
southern_europe.region      name         Southern Europe
scandinavia.region          name         Scandinavia
polynesia.region            name         Polynesia
french_polynesia.region     name         French Polynesia
new_caledonia.region        name         New Caledonia
french_guiana.region        name         French Guiana
guadeloupe.region           name         Guadeloupe
martinique.region           name         Martinique
reunion.region              name         Réunion ; Reunion Island
tahiti.region               name         Tahiti
puerto_rico.region          name         Puerto Rico
bermuda.region              name         Bermuda
falkland_islands.region     name         Falkland Islands:the:plural ; Falklands:the:plural
canary_islands.region       name         Canary Islands:the:plural
balearic_islands.region     name         Balearic Islands:the:plural
faroe_islands.region        name         Faroe Islands:the:plural
cayman_islands.region       name         Cayman Islands:the:plural
channel_islands.region      name         Channel Islands:the:plural
majorca.region              name         Majorca
gibraltar.region            name         Gibraltar
hong_kong.region            name         Hong Kong
macau.region                name         Macau ; Macao
tibet.region                name         Tibet
bengal.region               name         Bengal
punjab.region               name         Punjab
manchuria.region            name         Manchuria
indochina.region            name         Indochina
borneo.region               name         Borneo
siberia.region              name         Siberia
crimea.region               name         Crimea
kurdistan.region            name         Kurdistan
anatolia.region             name         Anatolia
mesopotamia.region          name         Mesopotamia
sinai.region                name         Sinai
brittany.region             name         Brittany
normandy.region             name         Normandy
provence.region             name         Provence
alsace.region               name         Alsace
lorraine.region             name         Lorraine
aquitaine.region            name         Aquitaine
auvergne.region             name         Auvergne
picardy.region              name         Picardy
gascony.region              name         Gascony
ile_de_france.region        name         Île-de-France
french_riviera.region       name         French Riviera:the
corsica.region              name         Corsica
wallonia.region             name         Wallonia
bavaria.region              name         Bavaria
saxony.region               name         Saxony
rhineland.region            name         Rhineland:the
transylvania.region         name         Transylvania
lapland.region              name         Lapland
catalonia.region            name         Catalonia
basque_country.region       name         Basque Country:the
andalusia.region            name         Andalusia
castile.region              name         Castile
tuscany.region              name         Tuscany
lombardy.region             name         Lombardy
sicily.region               name         Sicily
sardinia.region             name         Sardinia
crete.region                name         Crete
cornwall.region             name         Cornwall
patagonia.region            name         Patagonia
amazonia.region             name         Amazonia
tasmania.region             name         Tasmania
new_south_wales.region      name         New South Wales
queensland.region           name         Queensland
new_england.region          name         New England
midwest.region              name         Midwest:the
silicon_valley.region       name         Silicon Valley
alabama.region              name         Alabama
alaska.region               name         Alaska
arizona.region              name         Arizona
arizona.region              name         Ariz. cost=0/never
arkansas.region             name         Arkansas
colorado.region             name         Colorado
colorado.region             name         Colo. cost=0/never
connecticut.region          name         Connecticut
connecticut.region          name         Conn. cost=0/never
delaware.region             name         Delaware
florida.region              name         Florida
florida.region              name         Fla. cost=0/never
hawaii.region               name         Hawaii
idaho.region                name         Idaho
illinois.region             name         Illinois
indiana.region              name         Indiana
iowa.region                 name         Iowa
kansas.region               name         Kansas
kentucky.region             name         Kentucky
kentucky.region             name         Ky. cost=0/never
louisiana.region            name         Louisiana
maine.region                name         Maine
maryland.region             name         Maryland
maryland.region             name         Md. cost=0/never
massachusetts.region        name         Massachusetts
michigan.region             name         Michigan
michigan.region             name         Mich. cost=0/never
minnesota.region            name         Minnesota
minnesota.region            name         Minn. cost=0/never
mississippi.region          name         Mississippi
missouri.region             name         Missouri
montana.region              name         Montana
nebraska.region             name         Nebraska
nevada.region               name         Nevada
new_hampshire.region        name         New Hampshire
new_jersey.region           name         New Jersey
new_mexico.region           name         New Mexico
new_york_state.region       name         New York State
north_carolina.region       name         North Carolina
north_dakota.region         name         North Dakota
ohio.region                 name         Ohio
oklahoma.region             name         Oklahoma
oklahoma.region             name         Okla. cost=0/never
oregon.region               name         Oregon
pennsylvania.region         name         Pennsylvania
rhode_island.region         name         Rhode Island
south_carolina.region       name         South Carolina
south_dakota.region         name         South Dakota
tennessee.region            name         Tennessee
tennessee.region            name         Tenn. cost=0/never
texas.region                name         Texas
utah.region                 name         Utah
vermont.region              name         Vermont
virginia.region             name         Virginia
virginia.region             name         Va. cost=0/never
washington_state.region     name         Washington State
west_virginia.region        name         West Virginia
wisconsin.region            name         Wisconsin
wisconsin.region            name         Wis. cost=0/never
wyoming.region              name         Wyoming
alberta.region              name         Alberta
manitoba.region             name         Manitoba
new_brunswick.region        name         New Brunswick
newfoundland_and_labrador.region name         Newfoundland and Labrador
newfoundland.region         name         Newfoundland
nova_scotia.region          name         Nova Scotia
ontario.region              name         Ontario
prince_edward_island.region name         Prince Edward Island
quebec.region               name         Quebec
saskatchewan.region         name         Saskatchewan
northwest_territories.region name         Northwest Territories:the:plural
nunavut.region              name         Nunavut
yukon.region                name         Yukon
acadia.region               name         Acadia
