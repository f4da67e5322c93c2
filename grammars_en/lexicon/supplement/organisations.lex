# Organisations.
cap.pac                     name         CAP:the
common_agricultural_policy.politique_agricole name         Common Agricultural Policy:the
common_fisheries_policy.politique_commune name         Common Fisheries Policy:the
osce.osce                   name         OSCE:the
international_labour_organization.organisation_internationale name         International Labour Organization:the cost=8/0 ; International Labour Organisation:the
world_food_programme.programme_alimentaire name         World Food Programme:the cost=8/0 ; World Food Program:the
unep.pnue                   name         UNEP:the
fao.fao                     name         FAO:the
european_convention_on_human_rights.convention_europeenne name         European Convention on Human Rights:the
charter_of_fundamental_rights.charte_droits name         Charter of Fundamental Rights:the
european_court_of_justice.cour_justice name         European Court of Justice:the
committee_of_the_regions.comite_regions name         Committee of the Regions:the
european_people_s_party.parti_populaire name         European People's Party:the
epp.ppe                     name         EPP:the
european_economic_area.espace_economique name         European Economic Area:the
human_rights_watch.human_rights name         Human Rights Watch
nsa.nsa                     name         NSA:the
afp.afp                     name         AFP
sncf.sncf                   name         SNCF:the
bank_of_japan.banque_japon  name         Bank of Japan:the
bundesbank.bundesbank       name         Bundesbank:the
societe_generale.societe_generale name         Société Générale
quai_d_orsay.quai_orsay     name         Quai d'Orsay:the
elysee.elysee               name         Élysée:the
downing_street.downing_street name         Downing Street
capitol_hill.capitole       name         Capitol Hill
constitutional_court.cour_constitutionnelle name         Constitutional Court:the
court_of_cassation.cour_cassation name         Court of Cassation:the
national_rally.rassemblement_national name         National Rally:the
fatah.fatah                 name         Fatah
al_qaeda.al_qaida           name         al-Qaeda cost=8/0
isis.daech                  name         ISIS cost=8/0
manchester_united.manchester_united name         Manchester United
manchester_city.manchester_city name         Manchester City
juventus.juventus           name         Juventus
ac_milan.milan_ac           name         AC Milan
inter_milan.inter_milan     name         Inter Milan
psg.psg                     name         PSG
serie_a.serie               name         Serie A
bundesliga.bundesliga       name         Bundesliga:the
canard_enchaine.canard_enchaine name         Canard enchaîné:the
le_monde.monde              name         Le Monde
le_figaro.figaro            name         Le Figaro
european_cup.coupe_europe   name         European Cup:the
arab_spring.printemps_arabe name         Arab Spring:the cost=8/0
great_recession.grande_recession name         Great Recession:the
new_deal.new_deal           name         New Deal:the
vietnam_war.guerre_vietnam  name         Vietnam War:the cost=8/0
iraq_war.guerre_irak        name         Iraq War:the cost=8/0
maastricht_treaty.traite_maastricht name         Maastricht Treaty:the ; Treaty of Maastricht:the
treaty_of_rome.traite_rome  name         Treaty of Rome:the
lisbon_strategy.strategie_lisbonne name         Lisbon Strategy:the
good_friday_agreement.accord_vendredi name         Good Friday Agreement:the
geneva_convention.convention_geneve name         Geneva Convention:the cost=8/0
non_proliferation_treaty.traite_non name         Non-Proliferation Treaty:the
stability_and_growth_pact.pacte_stabilite name         Stability and Growth Pact:the
millennium_development_goals.objectifs_millenaire name         Millennium Development Goals:the:plural
sustainable_development_goals.objectifs_developpement name         Sustainable Development Goals:the:plural
doha_round.cycle_doha       name         Doha Round:the
nobel_peace_prize.prix_nobel name         Nobel Peace Prize:the
first_amendment.premier_amendement name         First Amendment:the
western_balkans.balkans_occidentaux name         Western Balkans:the:plural
central_and_eastern_europe.europe_centrale name         Central and Eastern Europe
southeast_asia.asie_sud     name         Southeast Asia cost=8/0 ; South-East Asia
asia_pacific.asie_pacifique name         Asia-Pacific
taiwan_strait.detroit_taiwan name         Taiwan Strait:the
gaza_strip.bande_gaza       name         Gaza Strip:the cost=8/0
silicon_valley.silicon_valley name         Silicon Valley cost=8/0
salt_lake_city.salt_lake    name         Salt Lake City
