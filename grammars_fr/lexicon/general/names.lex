# Names by the frequency of their English headword.
father_christmas.name       name         père Noël:masc:the ; Père Noël:masc:the
new_year.holiday            name         Nouvel An:masc:the
european_commission.group   name         Commission européenne:fem:the
commission.eu               name         Commission:fem:the
mothers_day.event           name         fête des Mères:fem:the
valentine_s_day.feast       name         Saint-Valentin:fem:the
european_union.group        name         Union européenne:fem:the
union.eu                    name         Union:fem:the
great_lakes.lakes           name         Grands Lacs:masc_plural:the
european_parliament.group   name         Parlement européen:masc:the
parliament.named            name         Parlement:masc:the
european_council.group      name         Conseil européen:masc:the
council.eu                  name         Conseil:masc:the
council_of_europe.group     name         Conseil de l'Europe:masc:the
council_of_ministers.group  name         Conseil des ministres:masc:the
house_of_representatives.group name         Chambre des représentants:fem:the
house_of_commons.group      name         Chambre des communes:fem:the
house_of_lords.group        name         Chambre des lords:fem:the
european_community.group    name         Communauté européenne:fem:the
security_council.group      name         Conseil de sécurité:masc:the
world_war_one.event         name         Première Guerre mondiale:fem:the
second_world_war.event      name         Seconde Guerre mondiale:fem:the ; Deuxième Guerre mondiale:fem:the
first_world_war.event       name         Première Guerre mondiale:fem:the
court_of_auditors.body      name         Cour des comptes:fem:the
god.name                    name         Dieu:masc
third_world.region          name         tiers-monde:masc:au
white_house.group           name         Maison-Blanche:fem:the ; Maison Blanche:fem:the
world_bank.group            name         Banque mondiale:fem:the
john.given                  name         John:masc:given
china.country               name         Chine:fem:en
european_central_bank.body  name         Banque centrale européenne:fem:the
central_europe.region       name         Europe centrale:fem:en
mark.given                  name         Mark:masc:given
south_america.region        name         Amérique du Sud:fem:en
north_america.region        name         Amérique du Nord:fem:en
central_america.region      name         Amérique centrale:fem:en
america.region              name         Amérique:fem:en
latin_america.region        name         Amérique latine:fem:en
west.world                  name         Occident:masc:en
west_bank.region            name         Cisjordanie:fem:en
west_indies.region          name         Antilles:fem_plural:au
court_of_justice.body       name         Cour de justice:fem:the
russia.country              name         Russie:fem:en
far_east.region             name         Extrême-Orient:masc:en
near_east.region            name         Proche-Orient:masc:au
east.world                  name         Orient:masc:en
british_columbia.region     name         Colombie-Britannique:fem:en
british_isles.region        name         îles Britanniques:fem_plural:au
london.city                 name         Londres:masc
middle_ages.era             name         Moyen Âge:masc:the
middle_east.region          name         Moyen-Orient:masc:au ; Proche-Orient:masc:au
black_sea.place             name         mer Noire:fem:the
north_sea.place             name         mer du Nord:fem:the
red_sea.place               name         mer Rouge:fem:the
bill.name                   name         Bill:masc:given
state_department.ministry   name         département d'État:masc:the
dead_sea.sea                name         mer Morte:fem:the
turkey.country              name         Turquie:fem:en
wall_street.finance         name         Wall Street:fem
great_wall_of_china.monument name         Grande Muraille de Chine:fem:the
internet.network            name         Internet:masc
cold_war.event              name         guerre froide:fem:the
labour_party.party          name         Parti travailliste:masc:the
world_cup.event             name         Coupe du monde:fem:the
world_trade_organization.group name         Organisation mondiale du commerce:fem:the
world_health_organization.group name         Organisation mondiale de la santé:fem:the
south_africa.country        name         Afrique du Sud:fem:en
north_africa.region         name         Afrique du Nord:fem:en
west_africa.region          name         Afrique de l'Ouest:fem:en
east_africa.region          name         Afrique de l'Est:fem:en
africa.continent            name         Afrique:fem:en
germany.country             name         Allemagne:fem:en
champions_league.football   name         Ligue des champions:fem:the
lisbon.city                 name         Lisbonne:fem
western_europe.region       name         Europe occidentale:fem:en ; Europe de l'Ouest:fem:en
india.country               name         Inde:fem:en
england.country             name         Angleterre:fem:en
australia.country           name         Australie:fem:en
lord.god                    name         Seigneur:masc:the
earth.planet                name         Terre:fem:the
red_cross.body              name         Croix-Rouge:fem:the
world_war_two.event         name         Seconde Guerre mondiale:fem:the ; Deuxième Guerre mondiale:fem:the ; deuxième guerre mondiale:fem:the cost=0/1 ; seconde guerre mondiale:fem:the cost=0/1
ireland.country             name         Irlande:fem:en
japan.country               name         Japon:masc:au
english_channel.place       name         Manche:fem:the
israel.country              name         Israël:masc
eastern_europe.region       name         Europe de l'Est:fem:en ; Europe orientale:fem:en
northern_ireland.region     name         Irlande du Nord:fem:en
federal_reserve.bank        name         Réserve fédérale:fem:the
dominican_republic.country  name         République dominicaine:fem:en
trump.name                  name         Trump:masc
stone_age.era               name         âge de pierre:masc:the
california.state            name         Californie:fem:en
italy.country               name         Italie:fem:en
christmas.feast             name         Noël:masc
father_christmas.person     name         père Noël:masc:the
christmas_day.day           name         jour de Noël:masc:the
apple.firm                  name         Apple:fem
congress.us                 name         Congrès:masc:the
spain.country               name         Espagne:fem:en
international_monetary_fund.group name         Fonds monétaire international:masc:the
iraq.country                name         Irak:masc:en ; Iraq:masc:en
net.web                     name         Net:masc:the
great_britain.country       name         Grande-Bretagne:fem:en
britain.country             name         Grande-Bretagne:fem:en
peter.name                  name         Peter:masc:given
smith.name                  name         Smith:masc
republican_party.us         name         Parti républicain:masc:the
paris.city                  name         Paris:masc
national_assembly.group     name         Assemblée nationale:fem:the
general_assembly.un         name         Assemblée générale:fem:the
google.firm                 name         Google:masc
independence_day.day        name         fête de l'Indépendance:fem:the
holy_spirit.god             name         Saint-Esprit:masc:the
holy_see.vatican            name         Saint-Siège:masc:the
holy_land.region            name         Terre sainte:fem:en
wild_west.west              name         Far West:masc:au
conservative_party.uk       name         Parti conservateur:masc:the
brussels.city               name         Bruxelles:fem
greece.country              name         Grèce:fem:en
jack.given                  name         Jack:masc:given
south_korea.country         name         Corée du Sud:fem:en
north_korea.country         name         Corée du Nord:fem:en
korea.country               name         Corée:fem:en
central_asia.region         name         Asie centrale:fem:en
asia.region                 name         Asie:fem:en
united_kingdom.country      name         Royaume-Uni:masc:au
mexico.country              name         Mexique:masc:au
sweden.country              name         Suède:fem:en
twitter.network             name         Twitter:masc
martin.given                name         Martin:masc:given
frank.given                 name         Frank:masc:given
indian_ocean.sea            name         océan Indien:masc:the
scotland.country            name         Écosse:fem:en
mike.given                  name         Mike:masc:given
mediterranean.sea           name         Méditerranée:fem:the
mediterranean_sea.sea       name         mer Méditerranée:fem:the
christ.person               name         Christ:masc:the
jesus_christ.person         name         Jésus-Christ:masc
poland.country              name         Pologne:fem:en
kyoto_protocol.treaty       name         protocole de Kyoto:masc
labor_day.holiday           name         fête du Travail:fem:the
romania.country             name         Roumanie:fem:en
lee.given                   name         Lee:masc:given
supreme_court.court         name         Cour suprême:fem:the
henry.given                 name         Henry:masc:given ; Henri:masc:given
georgia.country             name         Géorgie:fem:en
harry.given                 name         Harry:masc:given
industrial_revolution.history name         révolution industrielle:fem:the
french_revolution.history   name         Révolution française:fem:the
netherlands.country         name         Pays-Bas:masc_plural:au
soviet_union.country        name         Union soviétique:fem:en
brazil.country              name         Brésil:masc:au
ben.given                   name         Ben:masc:given
eiffel_tower.monument       name         tour Eiffel:fem:the
catholic_church.church      name         Église catholique:fem:the
cyprus.country              name         Chypre:fem
united_arab_emirates.country name         Émirats arabes unis:masc_plural:au
egypt.country               name         Égypte:fem:en
bob.given                   name         Bob:masc:given
bulgaria.country            name         Bulgarie:fem:en
pacific.ocean               name         Pacifique:masc:the
pacific_ocean.ocean         name         océan Pacifique:masc:the
nato.group                  name         OTAN:fem:the ; Otan:fem:the
berlin.city                 name         Berlin:masc
islamic_state.group         name         État islamique:masc:the
austria.country             name         Autriche:fem:en
olympic_games.event         name         Jeux olympiques:masc_plural:the ; JO:masc_plural:the
nick.given                  name         Nick:masc:given
roman_empire.state          name         Empire romain:masc:en
syria.country               name         Syrie:fem:en
copenhagen.city             name         Copenhague:fem
ford.company                name         Ford:masc
atlantic.ocean              name         Atlantique:masc:the
atlantic_ocean.ocean        name         océan Atlantique:masc:the
jordan.country              name         Jordanie:fem:en
belgium.country             name         Belgique:fem:en
czech_republic.country      name         République tchèque:fem:en
amazon.river                name         Amazone:fem:the
amazon.company              name         Amazon:masc
finland.country             name         Finlande:fem:en
new_zealand.country         name         Nouvelle-Zélande:fem:en
croatia.country             name         Croatie:fem:en
moscow.city                 name         Moscou:masc
barcelona.city              name         Barcelone:fem
matt.given                  name         Matt:masc:given
channel_tunnel.link         name         tunnel sous la Manche:masc:the
baltic_sea.sea              name         mer Baltique:fem:the ; Baltique:fem:the
baltic_states.region        name         pays baltes:masc_plural:au
big_bang.cosmos             name         Big Bang:masc:the
russian_federation.country  name         Fédération de Russie:fem:en
serbia.country              name         Serbie:fem:en
switzerland.country         name         Suisse:fem:en
denmark.country             name         Danemark:masc:au
vietnam.country             name         Vietnam:masc:au ; Viêt Nam:masc:au
olympics.games              name         Jeux olympiques:masc_plural:the
indonesia.country           name         Indonésie:fem:en
hungary.country             name         Hongrie:fem:en
singapore.country           name         Singapour:fem
gulf_war.war                name         guerre du Golfe:fem:the
persian_gulf.sea            name         golfe Persique:masc:the
gulf_of_mexico.sea          name         golfe du Mexique:masc:the
jimmy.given                 name         Jimmy:masc:given
android.system              name         Android:masc
christmas_eve.day           name         veille de Noël:fem:the ; réveillon de Noël:masc:the
new_years_eve.night         name         Saint-Sylvestre:fem:the ; réveillon du Nouvel An:masc:the
eve.given                   name         Ève:fem:given
anna.given                  name         Anna:fem:given
jean.given                  name         Jean:masc:given
burma.country               name         Birmanie:fem:en
geneva.city                 name         Genève:fem
lebanon.country             name         Liban:masc:au
oxford.city                 name         Oxford:masc
virgin_mary.person          name         Vierge Marie:fem:the
beijing.city                name         Pékin:masc ; Beijing:masc
norway.country              name         Norvège:fem:en
gaza_strip.region           name         bande de Gaza:fem:en
gaza.city                   name         Gaza:fem
commonwealth.group          name         Commonwealth:masc:the
philippines.country         name         Philippines:fem_plural:au
morocco.country             name         Maroc:masc:au
malaysia.country            name         Malaisie:fem:en
putin.person                name         Poutine:masc
edinburgh.city              name         Édimbourg:masc
macedonia.country           name         Macédoine:fem:en
arctic.region               name         Arctique:masc:en
slovakia.country            name         Slovaquie:fem:en
guinea.country              name         Guinée:fem:en
lithuania.country           name         Lituanie:fem:en
jerusalem.city              name         Jérusalem:fem
albania.country             name         Albanie:fem:en
costa_rica.country          name         Costa Rica:masc:au
libya.country               name         Libye:fem:en
vienna.city                 name         Vienne:fem
taiwan.country              name         Taïwan:masc
argentina.country           name         Argentine:fem:en
sudan.country               name         Soudan:masc:au
thailand.country            name         Thaïlande:fem:en
bosnia.country              name         Bosnie:fem:en
yugoslavia.country          name         Yougoslavie:fem:en
south_pole.place            name         pôle Sud:masc:the
north_pole.place            name         pôle Nord:masc:the
chile.country               name         Chili:masc:au
moldova.country             name         Moldavie:fem:en
malta.country               name         Malte:fem
tunisia.country             name         Tunisie:fem:en
emu.union                   name         UEM:fem:the
orient.region               name         Orient:masc:en
iron_curtain.border         name         rideau de fer:masc:the
caribbean.region            name         Caraïbes:fem_plural:au
saudi_arabia.country        name         Arabie saoudite:fem:en
arabia.region               name         Arabie:fem:en
democratic_republic_of_the_congo.country name         République démocratique du Congo:fem:en
congo.country               name         Congo:masc:au
chechnya.region             name         Tchétchénie:fem:en
holland.country             name         Hollande:fem:en
iceland.country             name         Islande:fem:en
colombia.country            name         Colombie:fem:en
slovenia.country            name         Slovénie:fem:en
haiti.country               name         Haïti:masc
manhattan.district          name         Manhattan:masc
southeast_asia.region       name         Asie du Sud-Est:fem:en
chad.country                name         Tchad:masc:au
estonia.country             name         Estonie:fem:en
oecd.group                  name         OCDE:fem:the
latvia.country              name         Lettonie:fem:en
the_hague.city              name         La Haye:fem
easter.feast                name         Pâques:masc
algeria.country             name         Algérie:fem:en
athens.city                 name         Athènes:fem
old_testament.bible         name         Ancien Testament:masc:the
new_testament.bible         name         Nouveau Testament:masc:the
yemen.country               name         Yémen:masc:au
shanghai.city               name         Shanghai:masc
azerbaijan.country          name         Azerbaïdjan:masc:en
cambodia.country            name         Cambodge:masc:au
peru.country                name         Pérou:masc:au
nepal.country               name         Népal:masc:au
montenegro.country          name         Monténégro:masc:au
thanksgiving.feast          name         Thanksgiving:masc ; Action de grâce:fem:the
cfsp.policy                 name         PESC:fem:the
cairo.city                  name         Caire:masc:the
somalia.country             name         Somalie:fem:en
holocaust.event             name         Holocauste:masc:the ; Shoah:fem:the
caucasus.region             name         Caucase:masc:au
ivory_coast.country         name         Côte d'Ivoire:fem:en
capitol.building            name         Capitole:masc:the
ethiopia.country            name         Éthiopie:fem:en
darfur.region               name         Darfour:masc:au
java.island                 name         Java:fem
armenia.country             name         Arménie:fem:en
uganda.country              name         Ouganda:masc:en
kashmir.region              name         Cachemire:masc:au
troy.city                   name         Troie:fem
last_supper.event           name         Cène:fem:the
muslim_brotherhood.group    name         Frères musulmans:masc_plural:the
cologne.city                name         Cologne:fem
chernobyl.city              name         Tchernobyl:masc
herzegovina.region          name         Herzégovine:fem:en
bosnia_and_herzegovina.country name         Bosnie-Herzégovine:fem:en
asean.group                 name         ASEAN:fem:the ; ANASE:fem:the
manila.city                 name         Manille:fem
bolivia.country             name         Bolivie:fem:en
basel.city                  name         Bâle:fem
warsaw.city                 name         Varsovie:fem
gothenburg.city             name         Göteborg:masc
dalai_lama.title            name         dalaï-lama:masc:the
sierra_leone.country        name         Sierra Leone:fem:en
napoleon.person             name         Napoléon:masc
uzbekistan.country          name         Ouzbékistan:masc:en
madeira.island              name         Madère:fem
pentagon.defense            name         Pentagone:masc:the
enlightenment.era           name         Lumières:fem_plural:the
fyrom.country               name         ARYM:fem:en
greenland.country           name         Groenland:masc:au
thessaloniki.city           name         Thessalonique:fem
seville.city                name         Séville:fem
laos.country                name         Laos:masc:au
ossetia.region              name         Ossétie:fem:en
eritrea.country             name         Érythrée:fem:en
turkmenistan.country        name         Turkménistan:masc:au
flanders.region             name         Flandre:fem:en
kremlin.government          name         Kremlin:masc:the
mauritania.country          name         Mauritanie:fem:en
abkhazia.region             name         Abkhazie:fem:en
ecsc.community              name         CECA:fem:the
tajikistan.country          name         Tadjikistan:masc:au
azores.islands              name         Açores:fem_plural:au
unhcr.agency                name         HCR:masc:the
kyrgyzstan.country          name         Kirghizistan:masc:au
ulster.region               name         Ulster:masc:en
galicia.region              name         Galice:fem:en
iaea.agency                 name         AIEA:fem:the
eurobarometer.survey        name         Eurobaromètre:masc:the
bologna.city                name         Bologne:fem
eurogroup.body              name         Eurogroupe:masc:the
icao.agency                 name         OACI:fem:the
esdp.policy                 name         PESD:fem:the
milky_way.galaxy            name         Voie lactée:fem:the
mecca.city                  name         La Mecque:fem
burgundy.bourgogne          name         Bourgogne:fem:en
eeas.seae                   name         SEAE:masc:the
ebrd.berd                   name         BERD:fem:the
erdf.feder                  name         FEDER:masc:the
tripoli.tripoli             name         Tripoli:masc
zaire.zaire                 name         Zaïre:masc:au
marseille.marseille         name         Marseille:fem
seine.seine                 name         Seine:fem:en
levant.levant               name         Levant:masc:au
bohemia.boheme              name         Bohême:fem:en
muscat.mascate              name         Mascate:fem
piedmont.piemont            name         Piémont:masc:au
savoy.savoie                name         Savoie:fem:en
greens.party                name         Verts:masc_plural:the
wales.country               name         pays de Galles:masc:au ; Pays de Galles:masc:au
balkans.region              name         Balkans:masc_plural:au
alps.range                  name         Alpes:fem_plural:the
midlands.region             name         Midlands:fem_plural:au
