# Given names, and persons whose names differ.
tom.given                   name         Tom:masc:given
james.given                 name         James:masc:given
robert.given                name         Robert:masc:given
michael.given               name         Michael:masc:given
william.given               name         William:masc:given
david.given                 name         David:masc:given
richard.given               name         Richard:masc:given
joseph.given                name         Joseph:masc:given
thomas.given                name         Thomas:masc:given
charles.given               name         Charles:masc:given
christopher.given           name         Christopher:masc:given
daniel.given                name         Daniel:masc:given
matthew.given               name         Matthew:masc:given
anthony.given               name         Anthony:masc:given
donald.given                name         Donald:masc:given
paul.given                  name         Paul:masc:given
steven.given                name         Steven:masc:given
stephen.given               name         Stephen:masc:given
andrew.given                name         Andrew:masc:given
kenneth.given               name         Kenneth:masc:given
joshua.given                name         Joshua:masc:given
kevin.given                 name         Kevin:masc:given
brian.given                 name         Brian:masc:given
george.given                name         George:masc:given
edward.given                name         Edward:masc:given
ronald.given                name         Ronald:masc:given
timothy.given               name         Timothy:masc:given
jason.given                 name         Jason:masc:given
jeffrey.given               name         Jeffrey:masc:given
ryan.given                  name         Ryan:masc:given
jacob.given                 name         Jacob:masc:given
gary.given                  name         Gary:masc:given
nicholas.given              name         Nicholas:masc:given
eric.given                  name         Eric:masc:given
jonathan.given              name         Jonathan:masc:given
larry.given                 name         Larry:masc:given
justin.given                name         Justin:masc:given
scott.given                 name         Scott:masc:given
brandon.given               name         Brandon:masc:given
benjamin.given              name         Benjamin:masc:given
samuel.given                name         Samuel:masc:given
gregory.given               name         Gregory:masc:given
alexander.given             name         Alexander:masc:given
raymond.given               name         Raymond:masc:given
patrick.given               name         Patrick:masc:given
dennis.given                name         Dennis:masc:given
jerry.given                 name         Jerry:masc:given
tyler.given                 name         Tyler:masc:given
aaron.given                 name         Aaron:masc:given
adam.given                  name         Adam:masc:given
douglas.given               name         Douglas:masc:given
nathan.given                name         Nathan:masc:given
zachary.given               name         Zachary:masc:given
kyle.given                  name         Kyle:masc:given
walter.given                name         Walter:masc:given
harold.given                name         Harold:masc:given
jeremy.given                name         Jeremy:masc:given
ethan.given                 name         Ethan:masc:given
carl.given                  name         Carl:masc:given
keith.given                 name         Keith:masc:given
roger.given                 name         Roger:masc:given
gerald.given                name         Gerald:masc:given
terry.given                 name         Terry:masc:given
sean.given                  name         Sean:masc:given
arthur.given                name         Arthur:masc:given
noah.given                  name         Noah:masc:given
lawrence.given              name         Lawrence:masc:given
jesse.given                 name         Jesse:masc:given
joe.given                   name         Joe:masc:given
bryan.given                 name         Bryan:masc:given
billy.given                 name         Billy:masc:given
albert.given                name         Albert:masc:given
dylan.given                 name         Dylan:masc:given
bruce.given                 name         Bruce:masc:given
gabriel.given               name         Gabriel:masc:given
alan.given                  name         Alan:masc:given
logan.given                 name         Logan:masc:given
wayne.given                 name         Wayne:masc:given
ralph.given                 name         Ralph:masc:given
roy.given                   name         Roy:masc:given
eugene.given                name         Eugene:masc:given
vincent.given               name         Vincent:masc:given
russell.given               name         Russell:masc:given
louis.given                 name         Louis:masc:given
philip.given                name         Philip:masc:given
bobby.given                 name         Bobby:masc:given
johnny.given                name         Johnny:masc:given
jim.given                   name         Jim:masc:given
tony.given                  name         Tony:masc:given
steve.given                 name         Steve:masc:given
dave.given                  name         Dave:masc:given
dan.given                   name         Dan:masc:given
sam.given                   name         Sam:masc:given
tim.given                   name         Tim:masc:given
ted.given                   name         Ted:masc:given
fred.given                  name         Fred:masc:given
ken.given                   name         Ken:masc:given
chris.given                 name         Chris:masc:given
andy.given                  name         Andy:masc:given
jeff.given                  name         Jeff:masc:given
greg.given                  name         Greg:masc:given
charlie.given               name         Charlie:masc:given
oliver.given                name         Oliver:masc:given
liam.given                  name         Liam:masc:given
luke.given                  name         Luke:masc:given
ian.given                   name         Ian:masc:given
neil.given                  name         Neil:masc:given
colin.given                 name         Colin:masc:given
graham.given                name         Graham:masc:given
simon.given                 name         Simon:masc:given
howard.given                name         Howard:masc:given
alex.given                  name         Alex:masc:given
max.given                   name         Max:masc:given
leo.given                   name         Leo:masc:given
oscar.given                 name         Oscar:masc:given
owen.given                  name         Owen:masc:given
jake.given                  name         Jake:masc:given
tommy.given                 name         Tommy:masc:given
barack.given                name         Barack:masc:given
boris.given                 name         Boris:masc:given
pierre.given                name         Pierre:masc:given
jacques.given               name         Jacques:masc:given
michel.given                name         Michel:masc:given
philippe.given              name         Philippe:masc:given
alain.given                 name         Alain:masc:given
bernard.given               name         Bernard:masc:given
andre.given                 name         André:masc:given
rene.given                  name         René:masc:given
marcel.given                name         Marcel:masc:given
claude.given                name         Claude:masc:given
henri.given                 name         Henri:masc:given
georges.given               name         Georges:masc:given
francois.given              name         François:masc:given
nicolas.given               name         Nicolas:masc:given
christophe.given            name         Christophe:masc:given
frederic.given              name         Frédéric:masc:given
laurent.given               name         Laurent:masc:given
stephane.given              name         Stéphane:masc:given
olivier.given               name         Olivier:masc:given
sebastien.given             name         Sébastien:masc:given
julien.given                name         Julien:masc:given
pascal.given                name         Pascal:masc:given
thierry.given               name         Thierry:masc:given
eric.given_alt              name         Éric:masc:given
didier.given                name         Didier:masc:given
bruno.given                 name         Bruno:masc:given
gerard.given                name         Gérard:masc:given
guy.given                   name         Guy:masc:given
yves.given                  name         Yves:masc:given
serge.given                 name         Serge:masc:given
gilles.given                name         Gilles:masc:given
marc.given                  name         Marc:masc:given
luc.given                   name         Luc:masc:given
antoine.given               name         Antoine:masc:given
alexandre.given             name         Alexandre:masc:given
guillaume.given             name         Guillaume:masc:given
maxime.given                name         Maxime:masc:given
romain.given                name         Romain:masc:given
mathieu.given               name         Mathieu:masc:given
matthieu.given              name         Matthieu:masc:given
jerome.given                name         Jérôme:masc:given
hugo.given                  name         Hugo:masc:given
lucas.given                 name         Lucas:masc:given
theo.given                  name         Théo:masc:given
jules.given                 name         Jules:masc:given
leo.given_alt               name         Léo:masc:given
raphael.given               name         Raphaël:masc:given
clement.given               name         Clément:masc:given
quentin.given               name         Quentin:masc:given
baptiste.given              name         Baptiste:masc:given
etienne.given               name         Étienne:masc:given
emile.given                 name         Émile:masc:given
edouard.given               name         Édouard:masc:given
benoit.given                name         Benoît:masc:given
remi.given                  name         Rémi:masc:given
xavier.given                name         Xavier:masc:given
emmanuel.given              name         Emmanuel:masc:given
victor.given                name         Victor:masc:given
maurice.given               name         Maurice:masc:given
lucien.given                name         Lucien:masc:given
gaston.given                name         Gaston:masc:given
gustave.given               name         Gustave:masc:given
denis.given                 name         Denis:masc:given
fabrice.given               name         Fabrice:masc:given
arnaud.given                name         Arnaud:masc:given
herve.given                 name         Hervé:masc:given
jean_pierre.given           name         Jean-Pierre:masc:given
jean_paul.given             name         Jean-Paul:masc:given
jean_claude.given           name         Jean-Claude:masc:given
jean_luc.given              name         Jean-Luc:masc:given
jean_marie.given            name         Jean-Marie:masc:given
jean_francois.given         name         Jean-François:masc:given
jean_jacques.given          name         Jean-Jacques:masc:given
mohamed.given               name         Mohamed:masc:given
mohammed.given              name         Mohammed:masc:given
ahmed.given                 name         Ahmed:masc:given
ali.given                   name         Ali:masc:given
omar.given                  name         Omar:masc:given
hassan.given                name         Hassan:masc:given
karim.given                 name         Karim:masc:given
youssef.given               name         Youssef:masc:given
mustafa.given               name         Mustafa:masc:given
ibrahim.given               name         Ibrahim:masc:given
abdullah.given              name         Abdullah:masc:given
sami.given                  name         Sami:masc:given
mehdi.given                 name         Mehdi:masc:given
rachid.given                name         Rachid:masc:given
mamadou.given               name         Mamadou:masc:given
carlos.given                name         Carlos:masc:given
juan.given                  name         Juan:masc:given
jose.given                  name         José:masc:given
luis.given                  name         Luis:masc:given
pedro.given                 name         Pedro:masc:given
pablo.given                 name         Pablo:masc:given
miguel.given                name         Miguel:masc:given
diego.given                 name         Diego:masc:given
antonio.given               name         Antonio:masc:given
manuel.given                name         Manuel:masc:given
fernando.given              name         Fernando:masc:given
jorge.given                 name         Jorge:masc:given
marco.given                 name         Marco:masc:given
mario.given                 name         Mario:masc:given
giovanni.given              name         Giovanni:masc:given
giuseppe.given              name         Giuseppe:masc:given
luigi.given                 name         Luigi:masc:given
paolo.given                 name         Paolo:masc:given
francesco.given             name         Francesco:masc:given
roberto.given               name         Roberto:masc:given
hans.given                  name         Hans:masc:given
karl.given                  name         Karl:masc:given
klaus.given                 name         Klaus:masc:given
wolfgang.given              name         Wolfgang:masc:given
friedrich.given             name         Friedrich:masc:given
johann.given                name         Johann:masc:given
ludwig.given                name         Ludwig:masc:given
franz.given                 name         Franz:masc:given
otto.given                  name         Otto:masc:given
stefan.given                name         Stefan:masc:given
lars.given                  name         Lars:masc:given
ivan.given                  name         Ivan:masc:given
vladimir.given              name         Vladimir:masc:given
igor.given                  name         Igor:masc:given
dmitri.given                name         Dmitri:masc:given
sergei.given                name         Sergei:masc:given
hiroshi.given               name         Hiroshi:masc:given
taro.given                  name         Taro:masc:given
kenji.given                 name         Kenji:masc:given
raj.given                   name         Raj:masc:given
mary.given                  name         Mary:fem:given
patricia.given              name         Patricia:fem:given
jennifer.given              name         Jennifer:fem:given
linda.given                 name         Linda:fem:given
elizabeth.given             name         Elizabeth:fem:given
barbara.given               name         Barbara:fem:given
susan.given                 name         Susan:fem:given
jessica.given               name         Jessica:fem:given
sarah.given                 name         Sarah:fem:given
karen.given                 name         Karen:fem:given
nancy.given                 name         Nancy:fem:given
lisa.given                  name         Lisa:fem:given
betty.given                 name         Betty:fem:given
margaret.given              name         Margaret:fem:given
sandra.given                name         Sandra:fem:given
ashley.given                name         Ashley:fem:given
kimberly.given              name         Kimberly:fem:given
emily.given                 name         Emily:fem:given
donna.given                 name         Donna:fem:given
michelle.given              name         Michelle:fem:given
dorothy.given               name         Dorothy:fem:given
carol.given                 name         Carol:fem:given
amanda.given                name         Amanda:fem:given
melissa.given               name         Melissa:fem:given
deborah.given               name         Deborah:fem:given
stephanie.given             name         Stephanie:fem:given
rebecca.given               name         Rebecca:fem:given
sharon.given                name         Sharon:fem:given
laura.given                 name         Laura:fem:given
cynthia.given               name         Cynthia:fem:given
kathleen.given              name         Kathleen:fem:given
amy.given                   name         Amy:fem:given
shirley.given               name         Shirley:fem:given
angela.given                name         Angela:fem:given
helen.given                 name         Helen:fem:given
brenda.given                name         Brenda:fem:given
pamela.given                name         Pamela:fem:given
nicole.given                name         Nicole:fem:given
emma.given                  name         Emma:fem:given
samantha.given              name         Samantha:fem:given
katherine.given             name         Katherine:fem:given
christine.given             name         Christine:fem:given
rachel.given                name         Rachel:fem:given
catherine.given             name         Catherine:fem:given
carolyn.given               name         Carolyn:fem:given
janet.given                 name         Janet:fem:given
ruth.given                  name         Ruth:fem:given
maria.given                 name         Maria:fem:given
heather.given               name         Heather:fem:given
diane.given                 name         Diane:fem:given
julie.given                 name         Julie:fem:given
joyce.given                 name         Joyce:fem:given
victoria.given              name         Victoria:fem:given
kelly.given                 name         Kelly:fem:given
christina.given             name         Christina:fem:given
lauren.given                name         Lauren:fem:given
joan.given                  name         Joan:fem:given
evelyn.given                name         Evelyn:fem:given
olivia.given                name         Olivia:fem:given
judith.given                name         Judith:fem:given
megan.given                 name         Megan:fem:given
cheryl.given                name         Cheryl:fem:given
martha.given                name         Martha:fem:given
andrea.given                name         Andrea:fem:given
hannah.given                name         Hannah:fem:given
jacqueline.given            name         Jacqueline:fem:given
ann.given                   name         Ann:fem:given
anne.given                  name         Anne:fem:given
gloria.given                name         Gloria:fem:given
alice.given                 name         Alice:fem:given
teresa.given                name         Teresa:fem:given
sara.given                  name         Sara:fem:given
janice.given                name         Janice:fem:given
doris.given                 name         Doris:fem:given
julia.given                 name         Julia:fem:given
judy.given                  name         Judy:fem:given
abigail.given               name         Abigail:fem:given
marie.given                 name         Marie:fem:given
denise.given                name         Denise:fem:given
marilyn.given               name         Marilyn:fem:given
danielle.given              name         Danielle:fem:given
sophia.given                name         Sophia:fem:given
diana.given                 name         Diana:fem:given
natalie.given               name         Natalie:fem:given
isabella.given              name         Isabella:fem:given
charlotte.given             name         Charlotte:fem:given
jane.given                  name         Jane:fem:given
kate.given                  name         Kate:fem:given
katie.given                 name         Katie:fem:given
lucy.given                  name         Lucy:fem:given
sally.given                 name         Sally:fem:given
jenny.given                 name         Jenny:fem:given
cathy.given                 name         Cathy:fem:given
kathy.given                 name         Kathy:fem:given
beth.given                  name         Beth:fem:given
liz.given                   name         Liz:fem:given
molly.given                 name         Molly:fem:given
ellen.given                 name         Ellen:fem:given
claire.given                name         Claire:fem:given
clara.given                 name         Clara:fem:given
chloe.given                 name         Chloe:fem:given
zoe.given                   name         Zoe:fem:given
ella.given                  name         Ella:fem:given
mia.given                   name         Mia:fem:given
amelia.given                name         Amelia:fem:given
jill.given                  name         Jill:fem:given
wendy.given                 name         Wendy:fem:given
monica.given                name         Monica:fem:given
paula.given                 name         Paula:fem:given
tina.given                  name         Tina:fem:given
hillary.given               name         Hillary:fem:given
fiona.given                 name         Fiona:fem:given
meg.given                   name         Meg:fem:given
maggie.given                name         Maggie:fem:given
jeanne.given                name         Jeanne:fem:given
francoise.given             name         Françoise:fem:given
monique.given               name         Monique:fem:given
nathalie.given              name         Nathalie:fem:given
isabelle.given              name         Isabelle:fem:given
sylvie.given                name         Sylvie:fem:given
martine.given               name         Martine:fem:given
sophie.given                name         Sophie:fem:given
valerie.given               name         Valérie:fem:given
sandrine.given              name         Sandrine:fem:given
stephanie.given_alt         name         Stéphanie:fem:given
veronique.given             name         Véronique:fem:given
celine.given                name         Céline:fem:given
chantal.given               name         Chantal:fem:given
christiane.given            name         Christiane:fem:given
brigitte.given              name         Brigitte:fem:given
helene.given                name         Hélène:fem:given
camille.given               name         Camille:fem:given
lea.given                   name         Léa:fem:given
manon.given                 name         Manon:fem:given
chloe.given_alt             name         Chloé:fem:given
ines.given                  name         Inès:fem:given
louise.given                name         Louise:fem:given
juliette.given              name         Juliette:fem:given
pauline.given               name         Pauline:fem:given
mathilde.given              name         Mathilde:fem:given
margot.given                name         Margot:fem:given
elise.given                 name         Élise:fem:given
elodie.given                name         Élodie:fem:given
emilie.given                name         Émilie:fem:given
aurelie.given               name         Aurélie:fem:given
amelie.given                name         Amélie:fem:given
audrey.given                name         Audrey:fem:given
caroline.given              name         Caroline:fem:given
cecile.given                name         Cécile:fem:given
delphine.given              name         Delphine:fem:given
virginie.given              name         Virginie:fem:given
laure.given                 name         Laure:fem:given
lucie.given                 name         Lucie:fem:given
madeleine.given             name         Madeleine:fem:given
marguerite.given            name         Marguerite:fem:given
suzanne.given               name         Suzanne:fem:given
simone.given                name         Simone:fem:given
yvonne.given                name         Yvonne:fem:given
colette.given               name         Colette:fem:given
genevieve.given             name         Geneviève:fem:given
therese.given               name         Thérèse:fem:given
agnes.given                 name         Agnès:fem:given
anais.given                 name         Anaïs:fem:given
zoe.given_alt               name         Zoé:fem:given
melanie.given               name         Mélanie:fem:given
marion.given                name         Marion:fem:given
corinne.given               name         Corinne:fem:given
beatrice.given              name         Béatrice:fem:given
elisabeth.given             name         Élisabeth:fem:given
josette.given               name         Josette:fem:given
odile.given                 name         Odile:fem:given
annie.given                 name         Annie:fem:given
adele.given                 name         Adèle:fem:given
josephine.given             name         Joséphine:fem:given
fatima.given                name         Fatima:fem:given
aisha.given                 name         Aisha:fem:given
leila.given                 name         Leila:fem:given
layla.given                 name         Layla:fem:given
yasmine.given               name         Yasmine:fem:given
nadia.given                 name         Nadia:fem:given
samira.given                name         Samira:fem:given
amina.given                 name         Amina:fem:given
carmen.given                name         Carmen:fem:given
isabel.given                name         Isabel:fem:given
lucia.given                 name         Lucia:fem:given
elena.given                 name         Elena:fem:given
ana.given                   name         Ana:fem:given
rosa.given                  name         Rosa:fem:given
francesca.given             name         Francesca:fem:given
giulia.given                name         Giulia:fem:given
ingrid.given                name         Ingrid:fem:given
greta.given                 name         Greta:fem:given
ursula.given                name         Ursula:fem:given
heidi.given                 name         Heidi:fem:given
eva.given                   name         Eva:fem:given
olga.given                  name         Olga:fem:given
natasha.given               name         Natasha:fem:given
tatiana.given               name         Tatiana:fem:given
irina.given                 name         Irina:fem:given
nina.given                  name         Nina:fem:given
yoko.given                  name         Yoko:fem:given
yumi.given                  name         Yumi:fem:given
keiko.given                 name         Keiko:fem:given
priya.given                 name         Priya:fem:given
jesus.person                name         Jésus:masc
moses.person                name         Moïse:masc
muhammad.person             name         Mahomet:masc
buddha.person               name         Bouddha:masc
solomon.person              name         Salomon:masc
john_the_baptist.person     name         Jean-Baptiste:masc
mary_magdalene.person       name         Marie-Madeleine:fem
pontius_pilate.person       name         Ponce Pilate:masc
plato.person                name         Platon:masc
aristotle.person            name         Aristote:masc
socrates.person             name         Socrate:masc
homer.person                name         Homère:masc
pythagoras.person           name         Pythagore:masc
archimedes.person           name         Archimède:masc
euclid.person               name         Euclide:masc
herodotus.person            name         Hérodote:masc
hippocrates.person          name         Hippocrate:masc
sophocles.person            name         Sophocle:masc
aesop.person                name         Ésope:masc
ptolemy.person              name         Ptolémée:masc
alexander_the_great.person  name         Alexandre le Grand:masc
julius_caesar.person        name         Jules César:masc
caesar.person               name         César:masc
augustus.person             name         Auguste:masc
nero.person                 name         Néron:masc
cicero.person               name         Cicéron:masc
virgil.person               name         Virgile:masc
ovid.person                 name         Ovide:masc
seneca.person               name         Sénèque:masc
marcus_aurelius.person      name         Marc Aurèle:masc
cleopatra.person            name         Cléopâtre:fem
tutankhamun.person          name         Toutânkhamon:masc ; Toutankhamon:masc cost=0/1
genghis_khan.person         name         Gengis Khan:masc
william_the_conqueror.person name         Guillaume le Conquérant:masc
richard_the_lionheart.person name         Richard Cœur de Lion:masc
joan_of_arc.person          name         Jeanne d'Arc:fem
thomas_aquinas.person       name         Thomas d'Aquin:masc
christopher_columbus.person name         Christophe Colomb:masc
columbus.person             name         Colomb:masc
leonardo_da_vinci.person    name         Léonard de Vinci:masc
michelangelo.person         name         Michel-Ange:masc
machiavelli.person          name         Machiavel:masc
erasmus.person              name         Érasme:masc
copernicus.person           name         Copernic:masc
galileo.person              name         Galilée:masc
henry_viii.person           name         Henri VIII:masc
peter_the_great.person      name         Pierre le Grand:masc
marie_antoinette.person     name         Marie-Antoinette:fem
elizabeth_ii.person         name         Élisabeth II:fem
john_paul_ii.person         name         Jean-Paul II:masc
mother_teresa.person        name         Mère Teresa:fem
lenin.person                name         Lénine:masc
stalin.person               name         Staline:masc
trotsky.person              name         Trotski:masc
khrushchev.person           name         Khrouchtchev:masc
gorbachev.person            name         Gorbatchev:masc
yeltsin.person              name         Eltsine:masc
vladimir_putin.person       name         Vladimir Poutine:masc
gaddafi.person              name         Kadhafi:masc
bin_laden.person            name         Ben Laden:masc
tolstoy.person              name         Tolstoï:masc
dostoevsky.person           name         Dostoïevski:masc
chekhov.person              name         Tchekhov:masc
pushkin.person              name         Pouchkine:masc
tchaikovsky.person          name         Tchaïkovski:masc
hercules.person             name         Hercule:masc
ulysses.person              name         Ulysse:masc
achilles.person             name         Achille:masc
oedipus.person              name         Œdipe:masc
cinderella.person           name         Cendrillon:fem
snow_white.person           name         Blanche-Neige:fem
robin_hood.person           name         Robin des Bois:masc
don_quixote.person          name         Don Quichotte:masc
rose.given                  name         Rose:fem:given
jordan.given                name         Jordan:masc:given
may.surname                 name         May:fem
van.particle                name         van tags=PROPN|X cost=0/0
von.particle                name         von tags=PROPN|X
der.particle                name         der tags=PROPN|X
bin.particle                name         ben tags=PROPN|X cost=2/0 ; bin tags=PROPN|X
da.particle                 name         da tags=PROPN|X
di.particle                 name         di tags=PROPN|X
del.particle                name         del tags=PROPN|X cost=1/0
al.particle                 name         "al -" tags=PROPN|X
of.in_name                  name         of tags=PROPN|X|ADP
the.in_name                 name         the tags=PROPN|X|DET
and.in_name                 name         and tags=PROPN|X|CCONJ
for.in_name                 name         for tags=PROPN|X|ADP
woods.surname               name         Woods cost=1/0
bond.surname                name         Bond[agr=ms|fs] tags=PROPN
bush.surname                name         Bush cost=1/0
baker.surname               name         Baker cost=1/0
cook.surname                name         Cook cost=1/0
brown.surname               name         Brown cost=1/0
hill.surname                name         Hill cost=1/0
hunt.surname                name         Hunt cost=1/0
fox.surname                 name         Fox cost=1/0
gates.surname               name         Gates cost=1/0
sims.surname                name         Sims cost=1/0
swift.surname               name         Swift cost=1/0
stone.surname               name         Stone cost=1/0
wood.surname                name         Wood cost=1/0
bell.surname                name         Bell cost=1/0
rice.surname                name         Rice cost=1/0
wells.surname               name         Wells cost=1/0
banks.surname               name         Banks cost=1/0
ward.surname                name         Ward cost=1/0
lane.surname                name         Lane cost=1/0
fisher.surname              name         Fisher cost=1/0
carter.surname              name         Carter cost=1/0
cooper.surname              name         Cooper cost=1/0
mason.surname               name         Mason cost=1/0
turner.surname              name         Turner cost=1/0
walker.surname              name         Walker cost=1/0
hunter.surname              name         Hunter cost=1/0
parker.surname              name         Parker[agr=ms|fs] tags=PROPN
porter.surname              name         Porter cost=4/0
potter.surname              name         Potter cost=1/0
butler.surname              name         Butler cost=1/0
frost.surname               name         Frost cost=1/0
snow.surname                name         Snow cost=1/0
burns.surname               name         Burns cost=1/0
brooks.surname              name         Brooks cost=1/0
fields.surname              name         Fields cost=1/0
rivers.surname              name         Rivers cost=1/0
waters.surname              name         Waters cost=1/0
powers.surname              name         Powers cost=1/0
flake.surname               name         Flake cost=1/0
pence.surname               name         Pence cost=1/0
rangers.surname             name         Rangers[agr=ms|fs] tags=PROPN
le.in_name                  name         Le tags=PROPN|DET cost=2/0
