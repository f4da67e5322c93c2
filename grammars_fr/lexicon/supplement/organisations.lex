# Organisations.
cap.pac                     name         PAC:fem:the
common_agricultural_policy.politique_agricole name         politique agricole commune:fem:the
common_fisheries_policy.politique_commune name         politique commune de la pêche:fem:the
osce.osce                   name         OSCE:fem:the
international_labour_organization.organisation_internationale name         Organisation internationale du travail:fem:the cost=8/0
world_food_programme.programme_alimentaire name         Programme alimentaire mondial:masc:the cost=8/0
unep.pnue                   name         PNUE:masc:the
fao.fao                     name         FAO:fem:the
european_convention_on_human_rights.convention_europeenne name         Convention européenne des droits de l'homme:fem:the
charter_of_fundamental_rights.charte_droits name         Charte des droits fondamentaux:fem:the
european_court_of_justice.cour_justice name         Cour de justice européenne:fem:the
committee_of_the_regions.comite_regions name         Comité des régions:masc:the
european_people_s_party.parti_populaire name         Parti populaire européen:masc:the
epp.ppe                     name         PPE:masc:the
european_economic_area.espace_economique name         Espace économique européen:masc:the
human_rights_watch.human_rights name         Human Rights Watch:fem
nsa.nsa                     name         NSA:fem:the
afp.afp                     name         AFP:fem:the
sncf.sncf                   name         SNCF:fem:the
bank_of_japan.banque_japon  name         Banque du Japon:fem:the
bundesbank.bundesbank       name         Bundesbank:fem:the
societe_generale.societe_generale name         Société générale:fem:the ; Société Générale:fem:the
quai_d_orsay.quai_orsay     name         Quai d'Orsay:masc:the
elysee.elysee               name         Élysée:masc:the cost=8/0 ; Elysée:masc:the
downing_street.downing_street name         Downing Street:masc
capitol_hill.capitole       name         Capitole:masc:the cost=8/0
constitutional_court.cour_constitutionnelle name         Cour constitutionnelle:fem:the
court_of_cassation.cour_cassation name         Cour de cassation:fem:the
national_rally.rassemblement_national name         Rassemblement national:masc:the
fatah.fatah                 name         Fatah:masc:the
al_qaeda.al_qaida           name         Al-Qaïda:masc cost=8/0 ; Al-Qaida:masc
isis.daech                  name         Daech:masc cost=8/0 ; EI:masc:the
manchester_united.manchester_united name         Manchester United:masc
manchester_city.manchester_city name         Manchester City:masc
juventus.juventus           name         Juventus:fem:the
ac_milan.milan_ac           name         Milan AC:masc:the
inter_milan.inter_milan     name         Inter Milan:masc:the
psg.psg                     name         PSG:masc:the
serie_a.serie               name         Serie A:fem:the ; Série A:fem:the
bundesliga.bundesliga       name         Bundesliga:fem:the
canard_enchaine.canard_enchaine name         Canard enchaîné:masc:the
le_monde.monde              name         Le Monde:masc
le_figaro.figaro            name         Le Figaro:masc
european_cup.coupe_europe   name         Coupe d'Europe:fem:the
arab_spring.printemps_arabe name         printemps arabe:masc:the
great_recession.grande_recession name         Grande Récession:fem:the
new_deal.new_deal           name         New Deal:masc:the
vietnam_war.guerre_vietnam  name         guerre du Vietnam:fem:the cost=8/0 ; guerre du Viêt Nam:fem:the
iraq_war.guerre_irak        name         guerre en Irak:fem:the
maastricht_treaty.traite_maastricht name         traité de Maastricht:masc:the
treaty_of_rome.traite_rome  name         traité de Rome:masc:the
lisbon_strategy.strategie_lisbonne name         stratégie de Lisbonne:fem:the
good_friday_agreement.accord_vendredi name         accord du Vendredi saint:masc:the
geneva_convention.convention_geneve name         Convention de Genève:fem:the
non_proliferation_treaty.traite_non name         traité de non-prolifération:masc:the
stability_and_growth_pact.pacte_stabilite name         pacte de stabilité et de croissance:masc:the
millennium_development_goals.objectifs_millenaire name         objectifs du Millénaire pour le développement:masc_plural:the
sustainable_development_goals.objectifs_developpement name         objectifs de développement durable:masc_plural:the
doha_round.cycle_doha       name         cycle de Doha:masc:the
nobel_peace_prize.prix_nobel name         prix Nobel de la paix:masc:the
first_amendment.premier_amendement name         premier amendement:masc:the
western_balkans.balkans_occidentaux name         Balkans occidentaux:masc_plural:au
central_and_eastern_europe.europe_centrale name         Europe centrale et orientale:fem:en
southeast_asia.asie_sud     name         Asie du Sud-Est:fem:en cost=8/0
asia_pacific.asie_pacifique name         Asie-Pacifique:fem:en
taiwan_strait.detroit_taiwan name         détroit de Taïwan:masc:the
gaza_strip.bande_gaza       name         bande de Gaza:fem:the
silicon_valley.silicon_valley name         Silicon Valley:fem:the
salt_lake_city.salt_lake    name         Salt Lake City:masc
