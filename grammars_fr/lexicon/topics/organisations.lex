# The vocabulary of organisations.
united_nations.group        name         Nations unies:fem_plural:the ; Nations Unies:fem_plural:the ; Organisation des Nations unies:fem:the
un.group                    name         ONU:fem:the
eu.group                    name         UE:fem:the
eec.group                   name         CEE:fem:the
ecb.group                   name         BCE:fem:the
european_investment_bank.group name         Banque européenne d'investissement:fem:the
eib.group                   name         BEI:fem:the
european_court_of_human_rights.group name         Cour européenne des droits de l'homme:fem:the
european_space_agency.group name         Agence spatiale européenne:fem:the
who.group                   name         OMS:fem:the
wto.group                   name         OMC:fem:the
imf.group                   name         FMI:masc:the
opec.group                  name         OPEP:fem:the
international_labour_organization.group name         Organisation internationale du travail:fem:the
ilo.group                   name         OIT:fem:the
international_atomic_energy_agency.group name         Agence internationale de l'énergie atomique:fem:the
ipcc.group                  name         GIEC:masc:the
undp.group                  name         PNUD:masc:the
unesco.group                name         UNESCO:fem:the ; Unesco:fem:the
unicef.group                name         UNICEF:masc:the ; Unicef:masc:the
world_food_programme.group  name         Programme alimentaire mondial:masc:the
international_criminal_court.group name         Cour pénale internationale:fem:the
icc.group                   name         CPI:fem:the
international_court_of_justice.group name         Cour internationale de justice:fem:the
league_of_nations.group     name         Société des Nations:fem:the
african_union.group         name         Union africaine:fem:the
arab_league.group           name         Ligue arabe:fem:the
ecowas.group                name         CEDEAO:fem:the
nafta.group                 name         ALENA:masc:the
efta.group                  name         AELE:fem:the
plo.group                   name         OLP:fem:the
icrc.group                  name         CICR:masc:the
doctors_without_borders.group name         Médecins sans frontières:masc
reporters_without_borders.group name         Reporters sans frontières:masc
amnesty_international.group name         Amnesty International:fem
salvation_army.group        name         Armée du salut:fem:the
international_olympic_committee.group name         Comité international olympique:masc:the
ioc.group                   name         CIO:masc:the
fifa.group                  name         FIFA:fem:the
uefa.group                  name         UEFA:fem:the
nasa.group                  name         NASA:fem:the
fbi.group                   name         FBI:masc:the
cia.group                   name         CIA:fem:the
bbc.group                   name         BBC:fem:the
g7.group                    name         G7:masc:the
g20.group                   name         G20:masc:the
senate.group                name         Sénat:masc:the
fed.group                   name         Fed:fem:the
democratic_party.group      name         Parti démocrate:masc:the
socialist_party.group       name         Parti socialiste:masc:the
communist_party.group       name         Parti communiste:masc:the
french_academy.group        name         Académie française:fem:the
foreign_legion.group        name         Légion étrangère:fem:the
red_army.group              name         Armée rouge:fem:the
allies.group                name         Alliés:masc_plural:the
isis.group                  name         Daech:masc
al_qaeda.group              name         Al-Qaïda:fem
hamas.group                 name         Hamas:masc:the
hezbollah.group             name         Hezbollah:masc:the
taliban.group               name         talibans:masc_plural:the
wikipedia.group             name         Wikipédia:fem
hundred_years_war.event     name         guerre de Cent Ans:fem:the
thirty_years_war.event      name         guerre de Trente Ans:fem:the
american_civil_war.event    name         guerre de Sécession:fem:the
spanish_civil_war.event     name         guerre d'Espagne:fem:the
vietnam_war.event           name         guerre du Vietnam:fem:the
korean_war.event            name         guerre de Corée:fem:the
trojan_war.event            name         guerre de Troie:fem:the
renaissance.event           name         Renaissance:fem:the
reformation.event           name         Réforme:fem:the
bronze_age.event            name         âge du bronze:masc:the
iron_age.event              name         âge du fer:masc:the
great_depression.event      name         Grande Dépression:fem:the
black_death.event           name         peste noire:fem:the
arab_spring.event           name         Printemps arabe:masc:the
brexit.event                name         Brexit:masc:the
good_friday.event           name         Vendredi saint:masc:the
lent.event                  name         carême:masc:the
pentecost.event             name         Pentecôte:fem:the
passover.event              name         Pâque juive:fem:the
hanukkah.event              name         Hanoukka:fem
ramadan.event               name         ramadan:masc:the
all_saints_day.event        name         Toussaint:fem:the
halloween.event             name         Halloween:masc
new_years_day.event         name         jour de l'An:masc:the
fathers_day.event           name         fête des Pères:fem:the
paralympic_games.event      name         Jeux paralympiques:masc_plural:the
tour_de_france.event        name         Tour de France:masc:the
french_open.event           name         Roland-Garros:masc
cannes_film_festival.event  name         Festival de Cannes:masc:the
bible.work                  name         Bible:fem:the
koran.work                  name         Coran:masc:the
mona_lisa.work              name         Joconde:fem:the
universal_declaration_of_human_rights.work name         Déclaration universelle des droits de l'homme:fem:the
paris_agreement.work        name         accord de Paris:masc:the
lisbon_treaty.work          name         traité de Lisbonne:masc:the
gdpr.work                   name         RGPD:masc:the
dna.acronym                 noun         ADN:masc:mass
rna.acronym                 noun         ARN:masc:mass
lng.acronym                 noun         GNL:masc:mass
gdp.acronym                 noun         PIB:masc:mass:measure
gnp.acronym                 noun         PNB:masc:mass:measure
aids.acronym                noun         sida:masc:mass ; SIDA:masc:mass
hiv.acronym                 noun         VIH:masc:mass
std.acronym                 noun         MST:fem:plural=MST
adhd.acronym                noun         TDAH:masc:mass
ocd.acronym                 noun         TOC:masc:mass
covid_19.acronym            noun         COVID-19:fem:mass ; Covid:masc:mass
hr.acronym                  noun         RH:fem:plural:plural=RH
ceo.acronym                 noun         PDG:either:plural=PDG
iq.acronym                  noun         QI:masc
mri.acronym                 noun         IRM:fem:plural=IRM
ivf.acronym                 noun         FIV:fem:mass
nobel_peace_prize.acronym   noun         prix Nobel de la paix:masc
ufo.acronym                 noun         ovni:masc
bc.acronym                  adverb       av. J.-C.:time ; avant Jésus-Christ:time
ad.acronym                  adverb       apr. J.-C.:time ; après Jésus-Christ:time
fda.agency                  name         FDA:fem:the
cdc.agency                  name         CDC:masc_plural:the ; CDC:masc:the cost=0/1
eea.area                    name         EEE:masc:the
