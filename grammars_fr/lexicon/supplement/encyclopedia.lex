# Encyclopedia.
take_name.tirer_son_nom     verb         tirer son~ nom (agent theme:de) ; tenir son~ nom (agent theme:de)
give_name.donner_son_nom    verb         donner son~ nom (agent theme:à)
have_origins.trouver_son_origine verb         trouver son~ origine (agent theme:dans) ; trouver ses~ origines (agent theme:dans)
originate.tirer_son_origine verb         tirer son~ origine (agent theme:de)
rise.prendre_source         verb         prendre sa~ source (agent theme:dans|à|en)
flow.arroser                verb         arroser (agent theme)
cover.etendre               verb         étendre:se (theme goal:sur)
stretch.etendre             verb         étendre:se (theme goal:de attribute:à)
border.etre_limitrophe      verb         être limitrophe[agr=ms|fs] (agent theme:de) ; être limitrophes[agr=mp|fp] (agent theme:de) ; jouxter (agent theme)
be_native.etre_originaire   verb         être originaire[agr=ms|fs] (agent theme:de) ; être originaires[agr=mp|fp] (agent theme:de)
prey.chasser                verb         chasser (agent theme) cost=3/0
lay_eggs.pondre_des_oeufs   verb         pondre des œufs (agent)
give_birth.mettre_bas       verb         mettre bas (agent theme?)
become_extinct.eteindre     verb         éteindre:se (agent) cost=6/0
have.disposer               verb         disposer (agent theme:de)
serve.servir_2              verb         servir (theme attribute:de goal:dat?)
rank.compter                verb         compter (theme goal:parmi) ; figurer (theme goal:parmi)
be_part.inscrire_dans_cadre verb         inscrire dans le cadre:se (theme goal:de)
be_based.inspirer           verb         inspirer:se (theme goal:de)
be_based.avoir_son_siege    verb         avoir son~ siège (theme goal:à|en|dans)
take_place.intervenir       verb         intervenir:être (theme) cost=6/0
be_a_success.rencontrer_succes verb         rencontrer un succès (agent) ; connaître le succès (agent)
be_a_great_success.connaitre_grand_succes verb         connaître un grand succès (agent) ; remporter un grand succès (agent)
flourish.connaitre_essor    verb         connaître un essor (agent)
reach_peak.atteindre_son_apogee verb         atteindre son~ apogée (agent) ; connaître son~ apogée (agent)
fall_into_ruin.tomber_ruine verb         tomber en ruine:être (agent) ; tomber en ruines:être (agent)
fall_into_disuse.tomber_desuetude verb         tomber en désuétude:être (agent)
fall_into_oblivion.tomber_dans_oubli verb         tomber dans l'oubli:être (agent)
fall_out_of_favor.tomber_disgrace verb         tomber en disgrâce:être (agent)
fall_into_the_hands.tomber_aux_mains verb         tomber aux mains:être (agent theme:de) ; tomber entre les mains:être (agent theme:de)
come_under_the_control.passer_sous_controle verb         passer sous le contrôle:être (agent theme:de)
come_under_the_rule.passer_sous_domination verb         passer sous la domination:être (agent theme:de)
lay_siege.mettre_siege      verb         mettre le siège (agent theme:devant)
take_refuge.trouver_refuge  verb         trouver refuge (agent)
swear_allegiance.preter_allegeance verb         prêter allégeance (agent theme:dat)
rout.mettre_deroute         verb         mettre en déroute (agent theme)
sack.mettre_sac             verb         mettre à sac (agent theme)
raze_to_the_ground.raser    verb         raser (agent theme) cost=6/0
annex.rattacher             verb         rattacher (agent theme goal:à)
succeed.succeder            verb         succéder (agent theme:dat goal:comme?)
crown.couronner             verb         couronner (agent theme attribute) ; sacrer (agent theme attribute)
proclaim.proclamer          verb         proclamer (agent theme attribute)
list.classer                verb         classer (agent theme attribute:np|comme)
knight.faire_chevalier      verb         faire chevalier (agent theme) ; adouber (agent theme)
study.faire_ses_etudes      verb         faire ses~ études (agent) ; faire des études (agent)
continue_studies.poursuivre_ses_etudes verb         poursuivre ses~ études (agent)
graduate.etre_diplome       verb         être diplômé[agr=ms] (agent theme:de) ; être diplômée[agr=fs] (agent theme:de) ; être diplômés[agr=mp] (agent theme:de) ; être diplômées[agr=fp] (agent theme:de)
defend_thesis.soutenir_these verb         soutenir sa~ thèse (agent)
become_known.faire_connaitre verb         faire connaître:se_dative (agent)
rise_to_fame.acceder_celebrite verb         accéder à la célébrité (agent) ; accéder à la notoriété (agent)
become_interested.passionner verb         passionner:se (agent theme:pour)
go_into_politics.entrer_politique verb         entrer en politique:être (agent) ; lancer en politique:se (agent)
take_holy_orders.entrer_dans_les verb         entrer dans les ordres:être (agent)
marry.marier                verb         marier:se (agent theme:avec|à)
play_the_role.tenir_role    verb         tenir le rôle (agent theme:de) ; interpréter le rôle (agent theme:de)
set_to_music.mettre_musique verb         mettre en musique (agent theme)
adapt_for_the_screen.porter_ecran verb         porter à l'écran (agent theme) ; adapter au cinéma (agent theme)
tell_the_story.raconter_histoire verb         raconter l'histoire (agent theme:de)
be_released_in_theaters.sortir_salles verb         sortir en salles:être (agent) ; sortir en salle:être (agent)
leave_puzzled.laisser_perplexe verb         laisser perplexe (agent theme)
have_had_day.avoir_fait_son verb         avoir fait son~ temps (agent)
reveal.faire_apparaitre     verb         faire apparaître (agent theme)
give_rise.faire_naitre      verb         faire naître (agent theme)
lead.donner_lieu            verb         donner lieu (agent theme:à)
stand_out.distinguer        verb         distinguer:se (agent theme:par)
be_distinguished.distinguer verb         distinguer:se (agent theme:de goal:par?)
be_similar.apparenter       verb         apparenter:se (agent theme:à) ; rapprocher:se (agent theme:de)
infect.infecter             verb         infecter (agent theme goal:par|avec)
get_on_board.monter_bord    verb         monter à bord:être (agent)
take_a_taxi.prendre_taxi    verb         prendre un taxi (agent)
go_sightseeing.visiter_les_sites verb         visiter les sites touristiques (agent)
go_through_security.passer_les_controles verb         passer les contrôles de sécurité (agent)
be_worth_a_visit.meriter_une_visite verb         mériter une visite (agent) ; valoir la visite (agent)
set_foot.poser_pied         verb         poser le pied (agent theme:sur|en)
set_up_camp.installer_campement verb         installer le campement (agent)
book_in_advance.reserver_avance verb         réserver à l'avance (agent theme?)
stay_overnight.passer_nuit_sur verb         passer la nuit sur place (agent)
thucydides.person           name         Thucydide:masc
plutarch.person             name         Plutarque:masc
euripides.person            name         Euripide:masc
aeschylus.person            name         Eschyle:masc
epicurus.person             name         Épicure:masc
pericles.person             name         Périclès:masc
strabo.person               name         Strabon:masc
galen.person                name         Galien:masc
tacitus.person              name         Tacite:masc
livy.person                 name         Tite-Live:masc
pliny_the_elder.person      name         Pline l'Ancien:masc
tiberius.person             name         Tibère:masc
hadrian.person              name         Hadrien:masc
mark_antony.person          name         Marc Antoine:masc
pompey.person               name         Pompée:masc
constantine.person          name         Constantin:masc
justinian.person            name         Justinien:masc
diocletian.person           name         Dioclétien:masc
ramses.person               name         Ramsès:masc
nefertiti.person            name         Néfertiti:fem
nebuchadnezzar.person       name         Nabuchodonosor:masc
suleiman_the_magnificent.person name         Soliman le Magnifique:masc
charles_v.person            name         Charles Quint:masc
francis_i.person            name         François Ier:masc
catherine_the_great.person  name         Catherine la Grande:fem
ivan_the_terrible.person    name         Ivan le Terrible:masc
mary_stuart.person          name         Marie Stuart:fem
titian.person               name         Titien:masc
caravaggio.person           name         Le Caravage:masc
petrarch.person             name         Pétrarque:masc
francis_of_assisi.person    name         François d'Assise:masc
benedict_xvi.person         name         Benoît XVI:masc
pope_francis.person         name         pape François:masc:the
johann_sebastian_bach.person name         Jean-Sébastien Bach:masc
brezhnev.person             name         Brejnev:masc
gagarin.person              name         Gagarine:masc
sergei_lavrov.person        name         Sergueï Lavrov:masc
lukashenko.person           name         Loukachenko:masc
yanukovych.person           name         Ianoukovitch:masc
poroshenko.person           name         Porochenko:masc
bashar_al_assad.person      name         Bachar al-Assad:masc ; Bachar el-Assad:masc
muammar_gaddafi.person      name         Mouammar Kadhafi:masc
mubarak.person              name         Moubarak:masc
osama_bin_laden.person      name         Oussama ben Laden:masc
netanyahu.person            name         Netanyahou:masc ; Nétanyahou:masc
rouhani.person              name         Rohani:masc
khomeini.person             name         Khomeiny:masc
noah.person                 name         Noé:masc
apollo.person               name         Apollon:masc
athena.person               name         Athéna:fem
poseidon.person             name         Poséidon:masc
hermes.person               name         Hermès:masc
prometheus.person           name         Prométhée:masc
orpheus.person              name         Orphée:masc
lower_saxony.region         name         Basse-Saxe:fem:en
north_rhine_westphalia.region name         Rhénanie-du-Nord-Westphalie:fem:en
rhineland_palatinate.region name         Rhénanie-Palatinat:fem:en
baden_wurttemberg.region    name         Bade-Wurtemberg:masc:au
thuringia.region            name         Thuringe:fem:en
brandenburg.region          name         Brandebourg:masc:au
pomerania.region            name         Poméranie:fem:en
silesia.region              name         Silésie:fem:en
moravia.region              name         Moravie:fem:en
dalmatia.region             name         Dalmatie:fem:en
calabria.region             name         Calabre:fem:en
umbria.region               name         Ombrie:fem:en
liguria.region              name         Ligurie:fem:en
campania.region             name         Campanie:fem:en
apulia.region               name         Pouilles:fem_plural:au
veneto.region               name         Vénétie:fem:en
judea.region                name         Judée:fem:en
phoenicia.region            name         Phénicie:fem:en
assyria.region              name         Assyrie:fem:en
nubia.region                name         Nubie:fem:en
inner_mongolia.region       name         Mongolie-Intérieure:fem:en
western_australia.region    name         Australie-Occidentale:fem:en
south_australia.region      name         Australie-Méridionale:fem:en
australasia.region          name         Australasie:fem:en
melanesia.region            name         Mélanésie:fem:en
baja_california.region      name         Basse-Californie:fem:en
new_france.region           name         Nouvelle-France:fem:en
mainland_china.region       name         Chine continentale:fem:en
metropolitan_france.region  name         France métropolitaine:fem:en
ancient_greece.region       name         Grèce antique:fem:en
ancient_egypt.region        name         Égypte antique:fem:en ; Égypte ancienne:fem:en
ancient_rome.region         name         Rome antique:fem:en
nazi_germany.region         name         Allemagne nazie:fem:en
nagorno_karabakh.region     name         Haut-Karabakh:masc:au
loire_valley.place          name         vallée de la Loire:fem:the ; Val de Loire:masc:the
massif_central.place        name         Massif central:masc:the
black_forest.place          name         Forêt-Noire:fem:the
iberian_peninsula.place     name         péninsule Ibérique:fem:the ; péninsule ibérique:fem:the
arabian_peninsula.place     name         péninsule Arabique:fem:the ; péninsule arabique:fem:the
korean_peninsula.place      name         péninsule coréenne:fem:the
cape_of_good_hope.place     name         cap de Bonne-Espérance:masc:the
cape_horn.place             name         cap Horn:masc:the
tierra_del_fuego.place      name         Terre de Feu:fem:the
easter_island.place         name         île de Pâques:fem:the
balearic_islands.place      name         îles Baléares:fem_plural:the ; Baléares:fem_plural:the cost=6/0
falkland_islands.place      name         îles Malouines:fem_plural:the ; Malouines:fem_plural:the cost=6/0
galapagos_islands.place     name         îles Galápagos:fem_plural:the
isle_of_man.place           name         île de Man:fem:the
golan_heights.place         name         plateau du Golan:masc:the
gobi_desert.place           name         désert de Gobi:masc:the
death_valley.place          name         vallée de la Mort:fem:the
valley_of_the_kings.place   name         vallée des Rois:fem:the
great_plains.place          name         Grandes Plaines:fem_plural:the
amazon_rainforest.place     name         forêt amazonienne:fem:the
victoria_falls.place        name         chutes Victoria:fem_plural:the
lake_victoria.place         name         lac Victoria:masc:the
lake_baikal.place           name         lac Baïkal:masc:the
lake_superior.place         name         lac Supérieur:masc:the
lake_michigan.place         name         lac Michigan:masc:the
lake_ontario.place          name         lac Ontario:masc:the
lake_erie.place             name         lac Érié:masc:the
hudson_bay.place            name         baie d'Hudson:fem:the
bay_of_bengal.place         name         golfe du Bengale:masc:the
gulf_of_guinea.place        name         golfe de Guinée:masc:the
gulf_of_aden.place          name         golfe d'Aden:masc:the
strait_of_hormuz.place      name         détroit d'Ormuz:masc:the
bering_strait.place         name         détroit de Béring:masc:the
irish_sea.place             name         mer d'Irlande:fem:the
sea_of_japan.place          name         mer du Japon:fem:the
aral_sea.place              name         mer d'Aral:fem:the
yellow_river.place          name         fleuve Jaune:masc:the
mississippi_river.place     name         fleuve Mississippi:masc:the
elbe.place                  name         Elbe:fem:the
vistula.place               name         Vistule:fem:the
zambezi.place               name         Zambèze:masc:the
mount_sinai.place           name         mont Sinaï:masc:the
mount_olympus.place         name         mont Olympe:masc:the
arctic_circle.place         name         cercle polaire arctique:masc:the ; cercle arctique:masc:the
north_atlantic.place        name         Atlantique Nord:masc:the
south_pacific.place         name         Pacifique Sud:masc:the
new_world.place             name         Nouveau Monde:masc:the
old_world.place             name         Ancien Monde:masc:the
northern_hemisphere.place   name         hémisphère nord:masc:the
southern_hemisphere.place   name         hémisphère sud:masc:the
russian_empire.place        name         Empire russe:masc:the
persian_empire.place        name         Empire perse:masc:the
mongol_empire.place         name         Empire mongol:masc:the
papal_states.place          name         États pontificaux:masc_plural:the
third_reich.place           name         Troisième Reich:masc:the
weimar_republic.place       name         république de Weimar:fem:the
fifth_republic.place        name         Cinquième République:fem:the ; Ve République:fem:the
third_republic.place        name         Troisième République:fem:the ; IIIe République:fem:the
elysee_palace.place         name         palais de l'Élysée:masc:the ; Élysée:masc:the
oval_office.place           name         Bureau ovale:masc:the
tiananmen_square.place      name         place Tiananmen:fem:the
st_peter_s_square.place     name         place Saint-Pierre:fem:the
st_peter_s_basilica.place   name         basilique Saint-Pierre:fem:the
western_wall.place          name         mur des Lamentations:masc:the
temple_mount.place          name         mont du Temple:masc:the
great_pyramid.place         name         Grande Pyramide:fem:the
windsor_castle.place        name         château de Windsor:masc:the
schengen_area.place         name         espace Schengen:masc:the
hubble_space_telescope.place name         télescope spatial Hubble:masc:the
byzantium.city              name         Byzance:fem
thebes.city                 name         Thèbes:fem
corinth.city                name         Corinthe:fem
delphi.city                 name         Delphes:fem
ephesus.city                name         Éphèse:fem
antioch.city                name         Antioche:fem
luxor.city                  name         Louxor:masc
giza.city                   name         Gizeh:masc
aswan.city                  name         Assouan:masc
basra.city                  name         Bassorah:masc
jeddah.city                 name         Djeddah:masc
isfahan.city                name         Ispahan:masc
samarkand.city              name         Samarcande:fem
lhasa.city                  name         Lhassa:masc
nanjing.city                name         Nankin:masc
rangoon.city                name         Rangoun:masc
ulaanbaatar.city            name         Oulan-Bator:masc
taipei.city                 name         Taipei:masc
hebron.city                 name         Hébron:masc
nablus.city                 name         Naplouse:fem
east_jerusalem.city         name         Jérusalem-Est:fem
palmyra.city                name         Palmyre:fem
fez.city                    name         Fès:masc
sevastopol.city             name         Sébastopol:masc
sochi.city                  name         Sotchi:masc
leningrad.city              name         Léningrad:masc
nuremberg.city              name         Nuremberg:masc
trier.city                  name         Trèves:fem
regensburg.city             name         Ratisbonne:fem
freiburg.city               name         Fribourg:masc
leuven.city                 name         Louvain:masc
ostend.city                 name         Ostende:fem
toledo.city                 name         Tolède:fem
salamanca.city              name         Salamanque:fem
pamplona.city               name         Pampelune:fem
santiago_de_compostela.city name         Saint-Jacques-de-Compostelle:masc
parma.city                  name         Parme:fem
siena.city                  name         Sienne:fem
ravenna.city                name         Ravenne:fem
mantua.city                 name         Mantoue:fem
assisi.city                 name         Assise:fem
baton_rouge.city            name         Baton Rouge:masc
food_and_drug_administration.group name         Food and Drug Administration:fem:the
centers_for_disease_control_and_prevention.group name         Centres pour le contrôle et la prévention des maladies:masc_plural:the
un_security_council.group   name         Conseil de sécurité de l'ONU:masc:the ; Conseil de sécurité des Nations unies:masc:the ; Conseil de sécurité des Nations Unies:masc:the
un_general_assembly.group   name         Assemblée générale des Nations unies:fem:the ; Assemblée générale de l'ONU:fem:the
human_rights_council.group  name         Conseil des droits de l'homme:masc:the
senate_judiciary_committee.group name         commission judiciaire du Sénat:fem:the ; Comité judiciaire du Sénat:masc:the
justice_department.group    name         ministère de la Justice:masc:the ; département de la Justice:masc:the
department_of_defense.group name         département de la Défense:masc:the
department_of_homeland_security.group name         département de la Sécurité intérieure:masc:the
treasury_department.group   name         département du Trésor:masc:the
foreign_office.group        name         Foreign Office:masc:the
home_office.group           name         ministère britannique de l'Intérieur:masc:the
national_guard.group        name         Garde nationale:fem:the
national_weather_service.group name         Service météorologique national:masc:the
national_hurricane_center.group name         Centre national des ouragans:masc:the
us_geological_survey.group  name         Institut d'études géologiques des États-Unis:masc:the
environmental_protection_agency.group name         Agence de protection de l'environnement:fem:the
european_medicines_agency.group name         Agence européenne des médicaments:fem:the
international_energy_agency.group name         Agence internationale de l'énergie:fem:the
world_economic_forum.group  name         Forum économique mondial:masc:the
world_meteorological_organization.group name         Organisation météorologique mondiale:fem:the
international_organization_for_migration.group name         Organisation internationale pour les migrations:fem:the
bank_of_england.group       name         Banque d'Angleterre:fem:the
new_york_stock_exchange.group name         Bourse de New York:fem:the
royal_navy.group            name         Royal Navy:fem:the
royal_air_force.group       name         Royal Air Force:fem:the
us_navy.group               name         marine américaine:fem:the
revolutionary_guards.group  name         Gardiens de la révolution:masc_plural:the
palestinian_authority.group name         Autorité palestinienne:fem:the
polisario_front.group       name         Front Polisario:masc:the
khmer_rouge.group           name         Khmers rouges:masc_plural:the
red_crescent.group          name         Croissant-Rouge:masc:the
constitutional_council.group name         Conseil constitutionnel:masc:the
council_of_state.group      name         Conseil d'État:masc:the ; Conseil d'Etat:masc:the
chamber_of_deputies.group   name         Chambre des députés:fem:the
national_front.group        name         Front national:masc:the
popular_front.group         name         Front populaire:masc:the
liberal_democrats.group     name         libéraux-démocrates:masc_plural:the
scottish_national_party.group name         Parti national écossais:masc:the
liberal_party.group         name         Parti libéral:masc:the
green_party.group           name         Parti vert:masc:the
chinese_communist_party.group name         Parti communiste chinois:masc:the
labour.group                name         Parti travailliste:masc:the
gop.group                   name         Parti républicain:masc:the
church_of_england.group     name         Église d'Angleterre:fem:the
orthodox_church.group       name         Église orthodoxe:fem:the
knights_templar.group       name         Templiers:masc_plural:the
warsaw_pact.group           name         pacte de Varsovie:masc:the
east_india_company.group    name         Compagnie des Indes orientales:fem:the
academy_of_sciences.group   name         Académie des sciences:fem:the
premier_league.group        name         Premier League:fem:the
europa_league.group         name         Ligue Europa:fem:the
national_hockey_league.group name         Ligue nationale de hockey:fem:the
nhl.group                   name         LNH:fem:the
nba.group                   name         NBA:fem:the
nfl.group                   name         NFL:fem:the
real_madrid.group           name         Real Madrid:masc:the
bayern_munich.group         name         Bayern Munich:masc:the
new_york_times.group        name         New York Times:masc:the
washington_post.group       name         Washington Post:masc:the
wall_street_journal.group   name         Wall Street Journal:masc:the
sunday_times.group          name         Sunday Times:masc:the
daily_mail.group            name         Daily Mail:masc:the
financial_times.group       name         Financial Times:masc:the
associated_press.group      name         Associated Press:fem:the
fox_news.group              name         Fox News:fem
sky_news.group              name         Sky News:fem
reuters.group               name         Reuters:fem
beatles.group               name         Beatles:masc_plural:the
rolling_stones.group        name         Rolling Stones:masc_plural:the
commonwealth_games.event    name         Jeux du Commonwealth:masc_plural:the
africa_cup_of_nations.event name         Coupe d'Afrique des nations:fem:the
six_nations.event           name         Tournoi des Six Nations:masc:the
davis_cup.event             name         Coupe Davis:fem:the
ryder_cup.event             name         Ryder Cup:fem:the
stanley_cup.event           name         Coupe Stanley:fem:the
australian_open.event       name         Open d'Australie:masc:the
us_open.event               name         US Open:masc:the
super_bowl.event            name         Super Bowl:masc:the
world_series.event          name         Série mondiale:fem:the
great_war.event             name         Grande Guerre:fem:the
seven_years_war.event       name         guerre de Sept Ans:fem:the
six_day_war.event           name         guerre des Six Jours:fem:the
crimean_war.event           name         guerre de Crimée:fem:the
algerian_war.event          name         guerre d'Algérie:fem:the
iraq_war.event              name         guerre d'Irak:fem:the
franco_prussian_war.event   name         guerre franco-prussienne:fem:the
napoleonic_wars.event       name         guerres napoléoniennes:fem_plural:the
wars_of_religion.event      name         guerres de Religion:fem_plural:the
american_revolution.event   name         révolution américaine:fem:the
russian_revolution.event    name         révolution russe:fem:the
cultural_revolution.event   name         Révolution culturelle:fem:the
great_leap_forward.event    name         Grand Bond en avant:masc:the
paris_commune.event         name         Commune de Paris:fem:the
normandy_landings.event     name         débarquement de Normandie:masc:the
battle_of_britain.event     name         bataille d'Angleterre:fem:the
counter_reformation.event   name         Contre-Réforme:fem:the
marshall_plan.event         name         plan Marshall:masc:the
treaty_of_versailles.event  name         traité de Versailles:masc:the
geneva_convention.event     name         convention de Genève:fem:the
palm_sunday.event           name         dimanche des Rameaux:masc:the
ash_wednesday.event         name         mercredi des Cendres:masc:the
holy_week.event             name         Semaine sainte:fem:the
easter_sunday.event         name         dimanche de Pâques:masc:the
easter_monday.event         name         lundi de Pâques:masc:the
chinese_new_year.event      name         Nouvel An chinois:masc:the
international_women_s_day.event name         Journée internationale des femmes:fem:the
neolithic.event             name         Néolithique:masc:the
paleolithic.event           name         Paléolithique:masc:the
cretaceous.event            name         Crétacé:masc:the
jurassic.event              name         Jurassique:masc:the
triassic.event              name         Trias:masc:the
pleistocene.event           name         Pléistocène:masc:the
national_park.parc_national noun         parc* national*:masc
botanical_garden.jardin_botanique noun         jardin* botanique*:masc
ice_shelf.barriere_glace    noun         barrière de glace:fem
ocean_floor.fond_oceanique  noun         fond* océanique*:masc ; fond* marin*:masc cost=1.5/0
tectonic_plate.plaque_tectonique noun         plaque* tectonique*:fem
fault_line.ligne_faille     noun         ligne de faille:fem
hot_spring.source_chaude    noun         source* chaude*:fem
salt_marsh.marais_salant    noun         marais* salant*:masc
sand_dune.dune_sable        noun         dune de sable:fem
sandy_beach.plage_sable     noun         plage de sable:fem
river_basin.bassin_fluvial  noun         bassin* fluvial*:masc
river_valley.vallee_fluviale noun         vallée* fluviale*:fem
flood_plain.plaine_inondable noun         plaine* inondable*:fem
coastal_plain.plaine_cotiere noun         plaine* côtière*:fem
tropical_rainforest.foret_tropicale_humide noun         forêt* tropicale* humide*:fem
left_bank.rive_gauche       noun         rive* gauche*:fem
right_bank.rive_droite      noun         rive* droite*:fem
water_source.point_eau      noun         point d'eau:masc
hunting_ground.terrain_chasse noun         terrain de chasse:masc
nesting_site.site_nidification noun         site de nidification:masc
range.aire_repartition      noun         aire de répartition:fem
protected_area.aire_protegee noun         aire* protégée*:fem ; zone* protégée*:fem
archaeological_site.site_archeologique noun         site* archéologique*:masc
burial_site.lieu_sepulture  noun         lieu de sépulture:masc
historic_center.centre_historique noun         centre* historique*:masc
business_district.quartier_affaires noun         quartier d'affaires:masc
residential_area.quartier_residentiel noun         quartier* résidentiel*:masc ; zone* résidentielle*:fem
pedestrian_street.rue_pietonne noun         rue* piétonne*:fem
main_street.rue_principale  noun         rue* principale*:fem
main_square.place_principale noun         place* principale*:fem ; grand-place:fem
fishing_village.village_pecheurs noun         village de pêcheurs:masc
fishing_port.port_peche     noun         port de pêche:masc
port_city.ville_portuaire   noun         ville* portuaire*:fem
market_town.bourg           noun         bourg:masc cost=6/0
city_state.cite_etat        noun         cité-État:fem:plural=cités-États
trading_post.comptoir_commercial noun         comptoir* commercial*:masc
trade_route.route_commerciale noun         route* commerciale*:fem
administrative_center.chef_lieu noun         chef-lieu:masc:plural=chefs-lieux
locality.lieu_dit           noun         lieu-dit:masc:plural=lieux-dits
place_of_pilgrimage.lieu_pelerinage noun         lieu de pèlerinage:masc
tourist_destination.destination_touristique noun         destination* touristique*:fem
railway.voie_chemin_fer     noun         voie de chemin de fer:fem ; ligne de chemin de fer:fem
rail_network.reseau_ferroviaire noun         réseau* ferroviaire*:masc
highway_network.reseau_autoroutier noun         réseau* autoroutier*:masc
ski_run.piste_ski           noun         piste de ski:fem
asteroid_belt.ceinture_asteroides noun         ceinture d'astéroïdes:fem
spiral_galaxy.galaxie_spirale noun         galaxie* spirale*:fem
star_cluster.amas_etoiles   noun         amas d'étoiles:masc ; amas* stellaire*:masc
binary_star.etoile_binaire  noun         étoile* binaire*:fem
red_giant.geante_rouge      noun         géante* rouge*:fem
red_dwarf.naine_rouge       noun         naine* rouge*:fem
gas_giant.geante_gazeuse    noun         géante* gazeuse*:fem
exoplanet.exoplanete        noun         exoplanète:fem
quasar.quasar               noun         quasar:masc
supercluster.superamas      noun         superamas:masc
stratovolcano.stratovolcan  noun         stratovolcan:masc
stalagmite.stalagmite       noun         stalagmite:fem
habitable_zone.zone_habitable noun         zone* habitable*:fem
low_earth_orbit.orbite_terrestre_basse noun         orbite* terrestre* basse*:fem
earth_s_crust.croute_terrestre noun         croûte* terrestre*:fem
night_sky.ciel_nocturne     noun         ciel* nocturne*:masc
deep_space.espace_lointain  noun         espace* lointain*:masc:mass
fortified_castle.chateau_fort noun         château* fort*:masc
parish_church.eglise_paroissiale noun         église* paroissiale*:fem
collegiate_church.collegiale noun         collégiale:fem
manor_house.manoir          noun         manoir:masc cost=6/0
mansion.hotel_particulier   noun         hôtel* particulier*:masc
half_timbered_house.maison_colombages noun         maison à colombages:fem
city_wall.mur_enceinte      noun         mur d'enceinte:masc cost=2.5/0
drawbridge.pont_levis       noun         pont-levis:masc
dovecote.pigeonnier         noun         pigeonnier:masc
pilaster.pilastre           noun         pilastre:masc
brickworks.briqueterie      noun         briqueterie:fem
watermill.moulin_eau        noun         moulin à eau:masc
triumphal_arch.arc_triomphe noun         arc de triomphe:masc
opera_house.opera           noun         opéra:masc cost=6/0
art_museum.musee_art        noun         musée d'art:masc
visitor_center.centre_accueil_des noun         centre d'accueil des visiteurs:masc
historic_monument.monument_historique noun         monument* historique*:masc
listed_building.batiment_classe noun         bâtiment* classé*:masc
mountain_hut.refuge_montagne noun         refuge de montagne:masc
hydroelectric_dam.barrage_hydroelectrique noun         barrage* hydroélectrique*:masc
coal_fired_power_plant.centrale_charbon noun         centrale à charbon:fem
oil_refinery.raffinerie_petrole noun         raffinerie de pétrole:fem
field_hospital.hopital_campagne noun         hôpital de campagne:masc
public_school.ecole_publique noun         école* publique*:fem
private_school.ecole_privee noun         école* privée*:fem
engineering_school.ecole_ingenieurs noun         école d'ingénieurs:fem
research_center.centre_recherche noun         centre de recherche:masc
sea_turtle.tortue_marine    noun         tortue marine:fem ; tortue de mer:fem
great_white_shark.grand_requin_blanc noun         grand* requin* blanc*:masc
humpback_whale.baleine_bosse noun         baleine à bosse:fem
blue_whale.baleine_bleue    noun         baleine* bleue*:fem
beluga.beluga               noun         béluga:masc
giant_panda.panda_geant     noun         panda* géant*:masc
snow_leopard.leopard_des_neiges noun         léopard des neiges:masc
mountain_lion.puma          noun         puma:masc cost=6/0
red_fox.renard_roux         noun         renard* roux*:masc
gray_wolf.loup_gris         noun         loup* gris*:masc
black_bear.ours_noir        noun         ours* noir*:masc
golden_eagle.aigle_royal    noun         aigle* royal*:masc
peregrine_falcon.faucon_pelerin noun         faucon pèlerin:masc
emperor_penguin.manchot_empereur noun         manchot empereur:masc
great_ape.grand_singe       noun         grand* singe*:masc
lemur.lemurien              noun         lémurien:masc
dromedary.dromadaire        noun         dromadaire:masc cost=3/0
fruit_bat.roussette         noun         roussette:fem
fruit_fly.mouche_des_fruits noun         mouche des fruits:fem ; drosophile:fem
honey_bee.abeille_domestique noun         abeille* domestique*:fem
marine_mammal.mammifere_marin noun         mammifère* marin*:masc
seabird.oiseau_mer          noun         oiseau de mer:masc ; oiseau* marin*:masc
wader.limicole              noun         limicole:masc
freshwater_fish.poisson_eau_douce noun         poisson d'eau douce:masc
salmonid.salmonide          noun         salmonidé:masc
camelid.camelide            noun         camélidé:masc
bivalve.bivalve             noun         bivalve:masc
amoeba.amibe                noun         amibe:fem
invasive_species.espece_invasive noun         espèce* invasive*:fem ; espèce* envahissante*:fem
living_organism.organisme_vivant noun         organisme* vivant*:masc
stray_dog.chien_errant      noun         chien* errant*:masc
sled_dog.chien_traineau     noun         chien de traîneau:masc
bacteriophage.bacteriophage noun         bactériophage:masc
staphylococcus.staphylocoque noun         staphylocoque:masc
flowering_plant.plante_fleurs noun         plante à fleurs:fem
medicinal_plant.plante_medicinale noun         plante* médicinale*:fem
angiosperm.angiosperme      noun         angiosperme:fem
oak_tree.chene              noun         chêne:masc cost=6/0
pine_tree.pin               noun         pin:masc cost=6/0
cash_crop.culture_rente     noun         culture de rente:fem
nerve_cell.cellule_nerveuse noun         cellule* nerveuse*:fem
cancer_cell.cellule_cancereuse noun         cellule* cancéreuse*:fem
host_cell.cellule_hote      noun         cellule* hôte*:fem
t_cell.lymphocyte           noun         lymphocyte T:masc
cell_membrane.membrane_cellulaire noun         membrane* cellulaire*:fem
cell_wall.paroi_cellulaire  noun         paroi* cellulaire*:fem
brainstem.tronc_cerebral    noun         tronc* cérébral*:masc
hypothalamus.hypothalamus   noun         hypothalamus:masc
epithelium.epithelium       noun         épithélium:masc
clavicle.clavicule          noun         clavicule:fem cost=3/0
spine.rachis                noun         rachis:masc
digestive_system.systeme_digestif noun         système* digestif*:masc ; appareil* digestif*:masc
respiratory_system.systeme_respiratoire noun         système* respiratoire*:masc ; appareil* respiratoire*:masc
hind_leg.patte_arriere      noun         patte arrière:fem ; patte* postérieure*:fem
front_leg.patte_avant       noun         patte avant:fem
dorsal_fin.nageoire_dorsale noun         nageoire* dorsale*:fem
human_remains.restes_humains noun         restes humains:masc:plural
body_part.partie_corps      noun         partie du corps:fem
genetic_material.materiel_genetique noun         matériel* génétique*:masc:mass
messenger_rna.arn_messager  noun         ARN messager:masc:mass
mrna.arnm                   noun         ARNm:masc:mass
nucleic_acid.acide_nucleique noun         acide* nucléique*:masc:mass
immunoglobulin.immunoglobuline noun         immunoglobuline:fem:mass
nanoparticle.nanoparticule  noun         nanoparticule:fem:mass
hydroxide.hydroxyde         noun         hydroxyde:masc:mass
creatinine.creatinine       noun         créatinine:fem:mass
antiseptic.antiseptique_2   noun         antiseptique:masc:mass
mouthwash.bain_bouche       noun         bain de bouche:masc:mass
moisturizer.creme_hydratante noun         crème* hydratante*:fem:mass
phlegm.mucosites            noun         mucosités:fem:plural
salt_water.eau_salee        noun         eau* salée*:fem:mass
bottled_water.eau_bouteille noun         eau en bouteille:fem:mass
groundwater.eaux_souterraines noun         eaux souterraines:fem:plural
volcanic_ash.cendres_volcaniques noun         cendres volcaniques:fem:plural
molten_rock.roche_fusion    noun         roche en fusion:fem:mass
sedimentary_rock.roche_sedimentaire noun         roche* sédimentaire*:fem:mass
iron_ore.minerai_fer        noun         minerai de fer:masc:mass
plastic_waste.dechets_plastiques noun         déchets plastiques:masc:plural
fine_particle.particule_fine noun         particule* fine*:fem:mass
building_material.materiau_construction noun         matériau de construction:masc:mass
dark_energy.energie_noire   noun         énergie* noire*:fem:mass ; énergie* sombre*:fem:mass
insect_repellent.repulsif_anti_insectes noun         répulsif anti-insectes:masc:mass
infectious_disease.maladie_infectieuse noun         maladie* infectieuse*:fem
underlying_condition.pathologie_sous_jacente noun         pathologie* sous-jacente*:fem
respiratory_failure.insuffisance_respiratoire noun         insuffisance* respiratoire*:fem:mass
liver_failure.insuffisance_hepatique noun         insuffisance* hépatique*:fem:mass
organ_failure.defaillance_organe noun         défaillance d'organe:fem:mass
brain_injury.lesion_cerebrale noun         lésion* cérébrale*:fem
altitude_sickness.mal_des_montagnes noun         mal des montagnes:masc:mass
dengue_fever.dengue         noun         dengue:fem:mass
runny_nose.ecoulement_nasal noun         écoulement* nasal*:masc ; nez qui coule:masc
broken_leg.jambe_cassee     noun         jambe* cassée*:fem
hearing_impairment.deficience_auditive noun         déficience* auditive*:fem
sleep_apnea.apnee_sommeil   noun         apnée du sommeil:fem:mass
indigestion.indigestion     noun         indigestion:fem:mass
overdose.surdosage          noun         surdosage:masc
emphysema.emphyseme         noun         emphysème:masc:mass
pleurisy.pleuresie          noun         pleurésie:fem:mass
asphyxia.asphyxie           noun         asphyxie:fem:mass cost=3/0
anaphylaxis.anaphylaxie     noun         anaphylaxie:fem:mass
hypotension.hypotension     noun         hypotension:fem:mass
ischemia.ischemie           noun         ischémie:fem:mass
myalgia.myalgie             noun         myalgie:fem:mass
immunodeficiency.immunodeficience noun         immunodéficience:fem
undernutrition.denutrition  noun         dénutrition:fem:mass
tingling.picotement         noun         picotement:masc:plural ; fourmillement:masc:plural
fibrillation.fibrillation   noun         fibrillation:fem:mass
solar_flare.eruption_solaire noun         éruption* solaire*:fem
lunar_eclipse.eclipse_lunaire noun         éclipse* lunaire*:fem ; éclipse de Lune:fem
meteor_shower.pluie_meteores noun         pluie de météores:fem
volcanic_eruption.eruption_volcanique noun         éruption* volcanique*:fem
tropical_storm.tempete_tropicale noun         tempête* tropicale*:fem
sandstorm.tempete_sable     noun         tempête de sable:fem
mass_extinction.extinction_massive noun         extinction* massive*:fem ; extinction de masse:fem
sea_level_rise.elevation_niveau_mer noun         élévation du niveau de la mer:fem:mass
moon_landing.alunissage     noun         alunissage:masc
manned_flight.vol_habite    noun         vol* habité*:masc
test_flight.vol_essai       noun         vol d'essai:masc
nuclear_test.essai_nucleaire noun         essai* nucléaire*:masc
world_premiere.premiere_mondiale noun         première* mondiale*:fem
world_s_fair.exposition_universelle noun         exposition* universelle*:fem
film_festival.festival_cinema noun         festival de cinéma:masc ; festival du film:masc
music_festival.festival_musique noun         festival de musique:masc
world_tour.tournee_mondiale noun         tournée* mondiale*:fem
naval_battle.bataille_navale noun         bataille* navale*:fem
war_of_independence.guerre_independance noun         guerre d'indépendance:fem
religious_war.guerre_religion noun         guerre de religion:fem
thanksgiving.action_grace   noun         action de grâce:fem ; action de grâces:fem
through_ball.passe_profondeur noun         passe en profondeur:fem
home_win.victoire_domicile  noun         victoire à domicile:fem
away_win.victoire_exterieur noun         victoire à l'extérieur:fem
stage_win.victoire_etape    noun         victoire d'étape:fem
playoff.barrage             noun         barrage:masc cost=3/0 ; série* éliminatoire*:fem
qualifying_match.match_qualification noun         match de qualification:masc
breeding_season.saison_reproduction noun         saison de reproduction:fem:time
mating_season.saison_des_amours noun         saison des amours:fem:time
dry_season.saison_seche     noun         saison* sèche*:fem:time
growing_season.saison_croissance noun         saison de croissance:fem:time
incubation_period.periode_incubation noun         période d'incubation:fem:time
interwar_period.entre_deux_guerres noun         entre-deux-guerres:masc:time
postwar_period.apres_guerre noun         après-guerre:masc:time
colonial_era.epoque_coloniale noun         époque* coloniale*:fem:time
roman_times.epoque_romaine  noun         époque* romaine*:fem:singular:time
modern_times.epoque_moderne noun         époque* moderne*:fem:singular:time
early_days.debuts           noun         débuts:masc:plural:time
travel_time.temps_trajet    noun         temps de trajet:masc:time
natural_resource.ressource_naturelle noun         ressource* naturelle*:fem
food_web.reseau_trophique   noun         réseau* trophique*:masc
habitat_loss.perte_habitat  noun         perte d'habitat:fem:mass
body_temperature.temperature_corporelle noun         température* corporelle*:fem
body_weight.poids_corporel  noun         poids* corporel*:masc
immune_response.reponse_immunitaire noun         réponse* immunitaire*:fem
viral_load.charge_virale    noun         charge* virale*:fem
mortality_rate.taux_mortalite noun         taux de mortalité:masc
survival_rate.taux_survie   noun         taux de survie:masc
literacy_rate.taux_alphabetisation noun         taux d'alphabétisation:masc
population_growth.croissance_demographique noun         croissance* démographique*:fem:mass
speed_of_sound.vitesse_son  noun         vitesse du son:fem
gravitational_wave.onde_gravitationnelle noun         onde* gravitationnelle*:fem
gravitational_pull.attraction_gravitationnelle noun         attraction* gravitationnelle*:fem
cosmic_ray.rayon_cosmique   noun         rayon* cosmique*:masc
ocean_current.courant_marin noun         courant* marin*:masc ; courant* océanique*:masc
air_pressure.pression_atmospherique noun         pression* atmosphérique*:fem
weather_conditions.conditions_meteorologiques noun         conditions météorologiques:fem:plural ; conditions météo:fem:plural
electric_current.courant_electrique noun         courant* électrique*:masc
scientific_method.methode_scientifique noun         méthode* scientifique*:fem
theory_of_evolution.theorie_evolution noun         théorie de l'évolution:fem
life_form.forme_vie         noun         forme de vie:fem
echolocation.echolocalisation noun         écholocalisation:fem:mass ; écholocation:fem:mass
logarithm.logarithme        noun         logarithme:masc
meta_analysis.meta_analyse  noun         méta-analyse:fem
pathogenicity.pathogenicite noun         pathogénicité:fem:mass
transmissibility.transmissibilite noun         transmissibilité:fem:mass
telemedicine.telemedecine   noun         télémédecine:fem:mass
miniaturization.miniaturisation noun         miniaturisation:fem
reversibility.reversibilite noun         réversibilité:fem:mass
thickening.epaississement   noun         épaississement:masc
thinning.amincissement      noun         amincissement:masc
excretion.excretion         noun         excrétion:fem
poultry_farming.aviculture  noun         aviculture:fem:mass
pastoralism.pastoralisme    noun         pastoralisme:masc:mass
mercantilism.mercantilisme  noun         mercantilisme:masc:mass
iconoclasm.iconoclasme      noun         iconoclasme:masc:mass
calvinism.calvinisme        noun         calvinisme:masc:mass
shinto.shintoisme           noun         shintoïsme:masc:mass
sikhism.sikhisme            noun         sikhisme:masc:mass
anti_semitism.anti_semitisme noun         anti-sémitisme:masc:mass
trekking.trekking           noun         trekking:masc:mass
rock_art.art_rupestre       noun         art* rupestre*:masc:mass
fine_art.beaux_arts         noun         beaux-arts:masc:plural cost=6/0
heavy_metal.heavy_metal     noun         heavy* metal*:masc:mass
social_life.vie_sociale     noun         vie* sociale*:fem
culture_shock.choc_culturel noun         choc* culturel*:masc:mass
entry_visa.visa_entree      noun         visa d'entrée:masc
tourist_visa.visa_touristique noun         visa* touristique*:masc ; visa de tourisme:masc
local_currency.monnaie_locale noun         monnaie* locale*:fem
bird_watching.observation_des_oiseaux noun         observation des oiseaux:fem:mass
studio_album.album_studio   noun         album studio:masc
debut_album.premier_album   noun         premier* album*:masc
live_album.album_live       noun         album* live*:masc
animated_film.film_animation noun         film d'animation:masc
collection_of_poems.recueil_poemes noun         recueil de poèmes:masc
short_story_collection.recueil_nouvelles noun         recueil de nouvelles:masc
prose_poem.poeme_prose      noun         poème en prose:masc
scientific_journal.revue_scientifique noun         revue* scientifique*:fem
research_paper.article_recherche noun         article de recherche:masc
preprint.prepublication     noun         prépublication:fem
stage_name.nom_scene        noun         nom de scène:masc
common_name.nom_vernaculaire noun         nom* vernaculaire*:masc
scientific_name.nom_scientifique noun         nom* scientifique*:masc
writing_system.systeme_ecriture noun         système d'écriture:masc
fossil_record.registre_fossile noun         registre* fossile*:masc
satellite_image.image_satellite noun         image* satellite*:fem
hunter_gatherer.chasseur_cueilleur noun         chasseur-cueilleur:masc:plural=chasseurs-cueilleurs
early_human.premier_humain  noun         premier* humain*:masc
indigenous_people.peuple_autochtone noun         peuple* autochtone*:masc
head_of_the_family.chef_famille noun         chef de famille:masc
eldest_son.fils_aine        noun         fils* aîné*:masc
eldest_daughter.fille_ainee noun         fille* aînée*:fem
youngest_son.fils_cadet     noun         fils* cadet*:masc
younger_sister.soeur_cadette noun         sœur* cadette*:fem
older_sister.soeur_ainee    noun         sœur* aînée*:fem
illegitimate_son.fils_naturel noun         fils* naturel*:masc
heir_to_the_throne.heritier_trone noun         héritier du trône:masc
man_of_letters.homme_lettres noun         homme de lettres:masc
singer_songwriter.auteur_compositeur_interprete noun         auteur-compositeur-interprète:male ; auteure-compositrice-interprète:female
lead_singer.chanteur_principal noun         chanteur* principal*:masc
main_character.personnage_principal noun         personnage* principal*:masc
art_historian.historien_art noun         historien de l'art:masc
art_critic.critique_art     noun         critique d'art:either
professor_emeritus.professeur_emerite noun         professeur* émérite*:masc
graduate_student.etudiant_diplome noun         étudiant diplômé:masc
nobel_laureate.laureat_prix_nobel noun         lauréat du prix Nobel:masc
brigadier_general.general_brigade noun         général de brigade:masc
major_general.general_division noun         général de division:masc
fighter_pilot.pilote_chasse noun         pilote de chasse:either
racing_cyclist.coureur_cycliste noun         coureur* cycliste*:masc
olympic_champion.champion_olympique noun         champion* olympique*:male ; championne* olympique*:female
silver_medalist.medaille_argent noun         médaillé d'argent:masc
bronze_medalist.medaille_bronze noun         médaillé de bronze:masc
attacking_midfielder.milieu_offensif noun         milieu* offensif*:masc
defensive_midfielder.milieu_defensif noun         milieu* défensif*:masc
park_ranger.garde_forestier noun         garde* forestier*:masc
jobs.surname                name         Jobs cost=1/0
white.surname               name         White cost=1/0
green.surname               name         Green cost=1/0
black.surname               name         Black cost=1/0
gray.surname                name         Gray cost=1/0
grey.surname                name         Grey cost=1/0
young.surname               name         Young cost=1/0
miller.surname              name         Miller cost=1/0
sanders.surname             name         Sanders cost=1/0
chambers.surname            name         Chambers cost=1/0
foster.surname              name         Foster cost=1/0
marshall.surname            name         Marshall cost=1/0
knight.surname              name         Knight cost=1/0
wolf.surname                name         Wolf cost=1/0
lamb.surname                name         Lamb cost=1/0
bird.surname                name         Bird cost=1/0
winter.surname              name         Winter cost=1/0
summers.surname             name         Summers cost=1/0
sharp.surname               name         Sharp cost=1/0
strong.surname              name         Strong cost=1/0
hall.surname                name         Hall cost=4/0
reed.surname                name         Reed cost=1/0
moss.surname                name         Moss cost=1/0
bolt.surname                name         Bolt cost=1/0
musk.surname                name         Musk cost=1/0
tusk.surname                name         Tusk cost=1/0
cage.surname                name         Cage cost=4/0
dean.surname                name         Dean cost=1/0
grant.surname               name         Grant cost=1/0
chase.surname               name         Chase cost=1/0
drake.surname               name         Drake cost=1/0
hazard.surname              name         Hazard cost=1/0
sterling.surname            name         Sterling cost=1/0
barber.surname              name         Barber cost=4/0
weaver.surname              name         Weaver cost=1/0
carpenter.surname           name         Carpenter cost=1/0
shepherd.surname            name         Shepherd cost=1/0
farmer.surname              name         Farmer cost=1/0
gore.surname                name         Gore cost=4/0
kane.surname                name         Kane cost=1/0
sparks.surname              name         Sparks cost=1/0
spears.surname              name         Spears cost=1/0
cross.surname               name         Cross cost=1/0
booth.surname               name         Booth cost=1/0
marsh.surname               name         Marsh cost=1/0
nash.surname                name         Nash cost=1/0
rich.surname                name         Rich cost=1/0
hope.surname                name         Hope cost=1/0
faith.surname               name         Faith cost=1/0
grace.surname               name         Grace cost=1/0
holly.surname               name         Holly cost=1/0
ivy.surname                 name         Ivy cost=1/0
robin.surname               name         Robin cost=1/0
pat.surname                 name         Pat cost=1/0
sue.surname                 name         Sue cost=1/0
rob.surname                 name         Rob cost=1/0
ray.surname                 name         Ray cost=1/0
kit.surname                 name         Kit cost=4/0
don.surname                 name         Don cost=4/0
earl.surname                name         Earl cost=1/0
chuck.surname               name         Chuck cost=1/0
buck.surname                name         Buck cost=1/0
sandy.surname               name         Sandy cost=1/0
penny.surname               name         Penny cost=4/0
daisy.surname               name         Daisy cost=1/0
lily.surname                name         Lily cost=1/0
violet.surname              name         Violet cost=4/0
jasmine.surname             name         Jasmine cost=1/0
amber.surname               name         Amber cost=1/0
crystal.surname             name         Crystal cost=1/0
ruby.surname                name         Ruby cost=1/0
pearl.surname               name         Pearl cost=1/0
dawn.surname                name         Dawn cost=1/0
miles.surname               name         Miles cost=1/0
norm.surname                name         Norm cost=1/0
drew.surname                name         Drew cost=1/0
cliff.surname               name         Cliff cost=1/0
wade.surname                name         Wade cost=1/0
tiger.surname               name         Tiger cost=1/0
giants.team                 name         Giants:masc_plural:the cost=1/0
rangers.team                name         Rangers:masc_plural:the cost=1/0
lakers.team                 name         Lakers:masc_plural:the cost=1/0
bulls.team                  name         Bulls:masc_plural:the cost=1/0
bears.team                  name         Bears:masc_plural:the cost=1/0
eagles.team                 name         Eagles:masc_plural:the cost=1/0
patriots.team               name         Patriots:masc_plural:the cost=1/0
warriors.team               name         Warriors:masc_plural:the cost=1/0
rockets.team                name         Rockets:masc_plural:the cost=1/0
saints.team                 name         Saints:masc_plural:the cost=1/0
cowboys.team                name         Cowboys:masc_plural:the cost=1/0
cardinals.team              name         Cardinals:masc_plural:the cost=1/0
tigers.team                 name         Tigers:masc_plural:the cost=1/0
lions.team                  name         Lions:masc_plural:the cost=1/0
jets.team                   name         Jets:masc_plural:the cost=1/0
sharks.team                 name         Sharks:masc_plural:the cost=1/0
penguins.team               name         Penguins:masc_plural:the cost=1/0
ravens.team                 name         Ravens:masc_plural:the cost=1/0
falcons.team                name         Falcons:masc_plural:the cost=1/0
dolphins.team               name         Dolphins:masc_plural:the cost=1/0
yankees.team                name         Yankees:masc_plural:the cost=1/0
spurs.team                  name         Spurs:masc_plural:the cost=1/0
nuggets.team                name         Nuggets:masc_plural:the cost=1/0
wolves.team                 name         Wolves:masc_plural:the cost=1/0
panthers.team               name         Panthers:masc_plural:the cost=1/0
chiefs.team                 name         Chiefs:masc_plural:the cost=1/0
raiders.team                name         Raiders:masc_plural:the cost=1/0
bucks.team                  name         Bucks:masc_plural:the cost=1/0
hawks.team                  name         Hawks:masc_plural:the cost=1/0
guardian.title              name         Guardian:masc:the
guardian.title              name         The Guardian:masc cost=0/never
telegraph.title             name         Telegraph:masc:the
telegraph.title             name         The Telegraph:masc cost=0/never
sunday_telegraph.title      name         Sunday Telegraph:masc:the
daily_telegraph.title       name         Daily Telegraph:masc:the
independent.title           name         Independent:masc:the
independent.title           name         The Independent:masc cost=0/never
times.title                 name         Times:masc:the
times.title                 name         The Times:masc cost=0/never
observer.title              name         Observer:masc:the
observer.title              name         The Observer:masc cost=0/never
economist.title             name         Economist:masc:the
economist.title             name         The Economist:masc cost=0/never
new_york_post.title         name         New York Post:masc:the
los_angeles_times.title     name         Los Angeles Times:masc:the
daily_mirror.title          name         Daily Mirror:masc:the
lancet.title                name         Lancet:masc:the
lancet.title                name         The Lancet:masc cost=0/never
national_trust.title        name         National Trust:masc:the
national_geographic.title   name         National Geographic:masc:the
british_museum.title        name         British Museum:masc:the
