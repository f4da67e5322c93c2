# Given names, and persons whose names differ.
tom.given                   name         Tom:given:masc
james.given                 name         James:given:masc
robert.given                name         Robert:given:masc
michael.given               name         Michael:given:masc
william.given               name         William:given:masc
david.given                 name         David:given:masc
richard.given               name         Richard:given:masc
joseph.given                name         Joseph:given:masc
thomas.given                name         Thomas:given:masc
charles.given               name         Charles:given:masc
christopher.given           name         Christopher:given:masc
daniel.given                name         Daniel:given:masc
matthew.given               name         Matthew:given:masc
anthony.given               name         Anthony:given:masc
donald.given                name         Donald:given:masc
paul.given                  name         Paul:given:masc
steven.given                name         Steven:given:masc
stephen.given               name         Stephen:given:masc
andrew.given                name         Andrew:given:masc
kenneth.given               name         Kenneth:given:masc
joshua.given                name         Joshua:given:masc
kevin.given                 name         Kevin:given:masc
brian.given                 name         Brian:given:masc
george.given                name         George:given:masc
edward.given                name         Edward:given:masc
ronald.given                name         Ronald:given:masc
timothy.given               name         Timothy:given:masc
jason.given                 name         Jason:given:masc
jeffrey.given               name         Jeffrey:given:masc
ryan.given                  name         Ryan:given:masc
jacob.given                 name         Jacob:given:masc
gary.given                  name         Gary:given:masc
nicholas.given              name         Nicholas:given:masc
eric.given                  name         Eric:given:masc
jonathan.given              name         Jonathan:given:masc
larry.given                 name         Larry:given:masc
justin.given                name         Justin:given:masc
scott.given                 name         Scott:given:masc
brandon.given               name         Brandon:given:masc
benjamin.given              name         Benjamin:given:masc
samuel.given                name         Samuel:given:masc
gregory.given               name         Gregory:given:masc
alexander.given             name         Alexander:given:masc
raymond.given               name         Raymond:given:masc
patrick.given               name         Patrick:given:masc
dennis.given                name         Dennis:given:masc
jerry.given                 name         Jerry:given:masc
tyler.given                 name         Tyler:given:masc
aaron.given                 name         Aaron:given:masc
adam.given                  name         Adam:given:masc
douglas.given               name         Douglas:given:masc
nathan.given                name         Nathan:given:masc
zachary.given               name         Zachary:given:masc
kyle.given                  name         Kyle:given:masc
walter.given                name         Walter:given:masc
harold.given                name         Harold:given:masc
jeremy.given                name         Jeremy:given:masc
ethan.given                 name         Ethan:given:masc
carl.given                  name         Carl:given:masc
keith.given                 name         Keith:given:masc
roger.given                 name         Roger:given:masc
gerald.given                name         Gerald:given:masc
terry.given                 name         Terry:given:masc
sean.given                  name         Sean:given:masc
arthur.given                name         Arthur:given:masc
noah.given                  name         Noah:given:masc
lawrence.given              name         Lawrence:given:masc
jesse.given                 name         Jesse:given:masc
joe.given                   name         Joe:given:masc
bryan.given                 name         Bryan:given:masc
billy.given                 name         Billy:given:masc
albert.given                name         Albert:given:masc
dylan.given                 name         Dylan:given:masc
bruce.given                 name         Bruce:given:masc
gabriel.given               name         Gabriel:given:masc
alan.given                  name         Alan:given:masc
logan.given                 name         Logan:given:masc
wayne.given                 name         Wayne:given:masc
ralph.given                 name         Ralph:given:masc
roy.given                   name         Roy:given:masc
eugene.given                name         Eugene:given:masc
vincent.given               name         Vincent:given:masc
russell.given               name         Russell:given:masc
louis.given                 name         Louis:given:masc
philip.given                name         Philip:given:masc
bobby.given                 name         Bobby:given:masc
johnny.given                name         Johnny:given:masc
jim.given                   name         Jim:given:masc
tony.given                  name         Tony:given:masc
steve.given                 name         Steve:given:masc
dave.given                  name         Dave:given:masc
dan.given                   name         Dan:given:masc
sam.given                   name         Sam:given:masc
tim.given                   name         Tim:given:masc
ted.given                   name         Ted:given:masc
fred.given                  name         Fred:given:masc
ken.given                   name         Ken:given:masc
chris.given                 name         Chris:given:masc
andy.given                  name         Andy:given:masc
jeff.given                  name         Jeff:given:masc
greg.given                  name         Greg:given:masc
charlie.given               name         Charlie:given:masc
oliver.given                name         Oliver:given:masc
liam.given                  name         Liam:given:masc
luke.given                  name         Luke:given:masc
ian.given                   name         Ian:given:masc
neil.given                  name         Neil:given:masc
colin.given                 name         Colin:given:masc
graham.given                name         Graham:given:masc
simon.given                 name         Simon:given:masc
howard.given                name         Howard:given:masc
alex.given                  name         Alex:given:masc
max.given                   name         Max:given:masc
leo.given                   name         Leo:given:masc
oscar.given                 name         Oscar:given:masc
owen.given                  name         Owen:given:masc
jake.given                  name         Jake:given:masc
tommy.given                 name         Tommy:given:masc
barack.given                name         Barack:given:masc
boris.given                 name         Boris:given:masc
pierre.given                name         Pierre:given:masc
jacques.given               name         Jacques:given:masc
michel.given                name         Michel:given:masc
philippe.given              name         Philippe:given:masc
alain.given                 name         Alain:given:masc
bernard.given               name         Bernard:given:masc
andre.given                 name         André:given:masc
rene.given                  name         René:given:masc
marcel.given                name         Marcel:given:masc
claude.given                name         Claude:given:masc
henri.given                 name         Henri:given:masc
georges.given               name         Georges:given:masc
francois.given              name         François:given:masc
nicolas.given               name         Nicolas:given:masc
christophe.given            name         Christophe:given:masc
frederic.given              name         Frédéric:given:masc
laurent.given               name         Laurent:given:masc
stephane.given              name         Stéphane:given:masc
olivier.given               name         Olivier:given:masc
sebastien.given             name         Sébastien:given:masc
julien.given                name         Julien:given:masc
pascal.given                name         Pascal:given:masc
thierry.given               name         Thierry:given:masc
eric.given_alt              name         Éric:given:masc
didier.given                name         Didier:given:masc
bruno.given                 name         Bruno:given:masc
gerard.given                name         Gérard:given:masc
guy.given                   name         Guy:given:masc
yves.given                  name         Yves:given:masc
serge.given                 name         Serge:given:masc
gilles.given                name         Gilles:given:masc
marc.given                  name         Marc:given:masc
luc.given                   name         Luc:given:masc
antoine.given               name         Antoine:given:masc
alexandre.given             name         Alexandre:given:masc
guillaume.given             name         Guillaume:given:masc
maxime.given                name         Maxime:given:masc
romain.given                name         Romain:given:masc
mathieu.given               name         Mathieu:given:masc
matthieu.given              name         Matthieu:given:masc
jerome.given                name         Jérôme:given:masc
hugo.given                  name         Hugo:given:masc
lucas.given                 name         Lucas:given:masc
theo.given                  name         Théo:given:masc
jules.given                 name         Jules:given:masc
leo.given_alt               name         Léo:given:masc
raphael.given               name         Raphaël:given:masc
clement.given               name         Clément:given:masc
quentin.given               name         Quentin:given:masc
baptiste.given              name         Baptiste:given:masc
etienne.given               name         Étienne:given:masc
emile.given                 name         Émile:given:masc
edouard.given               name         Édouard:given:masc
benoit.given                name         Benoît:given:masc
remi.given                  name         Rémi:given:masc
xavier.given                name         Xavier:given:masc
emmanuel.given              name         Emmanuel:given:masc
victor.given                name         Victor:given:masc
maurice.given               name         Maurice:given:masc
lucien.given                name         Lucien:given:masc
gaston.given                name         Gaston:given:masc
gustave.given               name         Gustave:given:masc
denis.given                 name         Denis:given:masc
fabrice.given               name         Fabrice:given:masc
arnaud.given                name         Arnaud:given:masc
herve.given                 name         Hervé:given:masc
jean_pierre.given           name         Jean-Pierre:given:masc
jean_paul.given             name         Jean-Paul:given:masc
jean_claude.given           name         Jean-Claude:given:masc
jean_luc.given              name         Jean-Luc:given:masc
jean_marie.given            name         Jean-Marie:given:masc
jean_francois.given         name         Jean-François:given:masc
jean_jacques.given          name         Jean-Jacques:given:masc
mohamed.given               name         Mohamed:given:masc
mohammed.given              name         Mohammed:given:masc
ahmed.given                 name         Ahmed:given:masc
ali.given                   name         Ali:given:masc
omar.given                  name         Omar:given:masc
hassan.given                name         Hassan:given:masc
karim.given                 name         Karim:given:masc
youssef.given               name         Youssef:given:masc
mustafa.given               name         Mustafa:given:masc
ibrahim.given               name         Ibrahim:given:masc
abdullah.given              name         Abdullah:given:masc
sami.given                  name         Sami:given:masc
mehdi.given                 name         Mehdi:given:masc
rachid.given                name         Rachid:given:masc
mamadou.given               name         Mamadou:given:masc
carlos.given                name         Carlos:given:masc
juan.given                  name         Juan:given:masc
jose.given                  name         José:given:masc
luis.given                  name         Luis:given:masc
pedro.given                 name         Pedro:given:masc
pablo.given                 name         Pablo:given:masc
miguel.given                name         Miguel:given:masc
diego.given                 name         Diego:given:masc
antonio.given               name         Antonio:given:masc
manuel.given                name         Manuel:given:masc
fernando.given              name         Fernando:given:masc
jorge.given                 name         Jorge:given:masc
marco.given                 name         Marco:given:masc
mario.given                 name         Mario:given:masc
giovanni.given              name         Giovanni:given:masc
giuseppe.given              name         Giuseppe:given:masc
luigi.given                 name         Luigi:given:masc
paolo.given                 name         Paolo:given:masc
francesco.given             name         Francesco:given:masc
roberto.given               name         Roberto:given:masc
hans.given                  name         Hans:given:masc
karl.given                  name         Karl:given:masc
klaus.given                 name         Klaus:given:masc
wolfgang.given              name         Wolfgang:given:masc
friedrich.given             name         Friedrich:given:masc
johann.given                name         Johann:given:masc
ludwig.given                name         Ludwig:given:masc
franz.given                 name         Franz:given:masc
otto.given                  name         Otto:given:masc
stefan.given                name         Stefan:given:masc
lars.given                  name         Lars:given:masc
ivan.given                  name         Ivan:given:masc
vladimir.given              name         Vladimir:given:masc
igor.given                  name         Igor:given:masc
dmitri.given                name         Dmitri:given:masc
sergei.given                name         Sergei:given:masc
hiroshi.given               name         Hiroshi:given:masc
taro.given                  name         Taro:given:masc
kenji.given                 name         Kenji:given:masc
raj.given                   name         Raj:given:masc
mary.given                  name         Mary:given:fem
patricia.given              name         Patricia:given:fem
jennifer.given              name         Jennifer:given:fem
linda.given                 name         Linda:given:fem
elizabeth.given             name         Elizabeth:given:fem
barbara.given               name         Barbara:given:fem
susan.given                 name         Susan:given:fem
jessica.given               name         Jessica:given:fem
sarah.given                 name         Sarah:given:fem
karen.given                 name         Karen:given:fem
nancy.given                 name         Nancy:given:fem
lisa.given                  name         Lisa:given:fem
betty.given                 name         Betty:given:fem
margaret.given              name         Margaret:given:fem
sandra.given                name         Sandra:given:fem
ashley.given                name         Ashley:given:fem
kimberly.given              name         Kimberly:given:fem
emily.given                 name         Emily:given:fem
donna.given                 name         Donna:given:fem
michelle.given              name         Michelle:given:fem
dorothy.given               name         Dorothy:given:fem
carol.given                 name         Carol:given:fem
amanda.given                name         Amanda:given:fem
melissa.given               name         Melissa:given:fem
deborah.given               name         Deborah:given:fem
stephanie.given             name         Stephanie:given:fem
rebecca.given               name         Rebecca:given:fem
sharon.given                name         Sharon:given:fem
laura.given                 name         Laura:given:fem
cynthia.given               name         Cynthia:given:fem
kathleen.given              name         Kathleen:given:fem
amy.given                   name         Amy:given:fem
shirley.given               name         Shirley:given:fem
angela.given                name         Angela:given:fem
helen.given                 name         Helen:given:fem
brenda.given                name         Brenda:given:fem
pamela.given                name         Pamela:given:fem
nicole.given                name         Nicole:given:fem
emma.given                  name         Emma:given:fem
samantha.given              name         Samantha:given:fem
katherine.given             name         Katherine:given:fem
christine.given             name         Christine:given:fem
rachel.given                name         Rachel:given:fem
catherine.given             name         Catherine:given:fem
carolyn.given               name         Carolyn:given:fem
janet.given                 name         Janet:given:fem
ruth.given                  name         Ruth:given:fem
maria.given                 name         Maria:given:fem
heather.given               name         Heather:given:fem
diane.given                 name         Diane:given:fem
julie.given                 name         Julie:given:fem
joyce.given                 name         Joyce:given:fem
victoria.given              name         Victoria:given:fem
kelly.given                 name         Kelly:given:fem
christina.given             name         Christina:given:fem
lauren.given                name         Lauren:given:fem
joan.given                  name         Joan:given:fem
evelyn.given                name         Evelyn:given:fem
olivia.given                name         Olivia:given:fem
judith.given                name         Judith:given:fem
megan.given                 name         Megan:given:fem
cheryl.given                name         Cheryl:given:fem
martha.given                name         Martha:given:fem
andrea.given                name         Andrea:given:fem
hannah.given                name         Hannah:given:fem
jacqueline.given            name         Jacqueline:given:fem
ann.given                   name         Ann:given:fem
anne.given                  name         Anne:given:fem
gloria.given                name         Gloria:given:fem
alice.given                 name         Alice:given:fem
teresa.given                name         Teresa:given:fem
sara.given                  name         Sara:given:fem
janice.given                name         Janice:given:fem
doris.given                 name         Doris:given:fem
julia.given                 name         Julia:given:fem
judy.given                  name         Judy:given:fem
abigail.given               name         Abigail:given:fem
marie.given                 name         Marie:given:fem
denise.given                name         Denise:given:fem
marilyn.given               name         Marilyn:given:fem
danielle.given              name         Danielle:given:fem
sophia.given                name         Sophia:given:fem
diana.given                 name         Diana:given:fem
natalie.given               name         Natalie:given:fem
isabella.given              name         Isabella:given:fem
charlotte.given             name         Charlotte:given:fem
jane.given                  name         Jane:given:fem
kate.given                  name         Kate:given:fem
katie.given                 name         Katie:given:fem
lucy.given                  name         Lucy:given:fem
sally.given                 name         Sally:given:fem
jenny.given                 name         Jenny:given:fem
cathy.given                 name         Cathy:given:fem
kathy.given                 name         Kathy:given:fem
beth.given                  name         Beth:given:fem
liz.given                   name         Liz:given:fem
molly.given                 name         Molly:given:fem
ellen.given                 name         Ellen:given:fem
claire.given                name         Claire:given:fem
clara.given                 name         Clara:given:fem
chloe.given                 name         Chloe:given:fem
zoe.given                   name         Zoe:given:fem
ella.given                  name         Ella:given:fem
mia.given                   name         Mia:given:fem
amelia.given                name         Amelia:given:fem
jill.given                  name         Jill:given:fem
wendy.given                 name         Wendy:given:fem
monica.given                name         Monica:given:fem
paula.given                 name         Paula:given:fem
tina.given                  name         Tina:given:fem
hillary.given               name         Hillary:given:fem
fiona.given                 name         Fiona:given:fem
meg.given                   name         Meg:given:fem
maggie.given                name         Maggie:given:fem
jeanne.given                name         Jeanne:given:fem
francoise.given             name         Françoise:given:fem
monique.given               name         Monique:given:fem
nathalie.given              name         Nathalie:given:fem
isabelle.given              name         Isabelle:given:fem
sylvie.given                name         Sylvie:given:fem
martine.given               name         Martine:given:fem
sophie.given                name         Sophie:given:fem
valerie.given               name         Valérie:given:fem
sandrine.given              name         Sandrine:given:fem
stephanie.given_alt         name         Stéphanie:given:fem
veronique.given             name         Véronique:given:fem
celine.given                name         Céline:given:fem
chantal.given               name         Chantal:given:fem
christiane.given            name         Christiane:given:fem
brigitte.given              name         Brigitte:given:fem
helene.given                name         Hélène:given:fem
camille.given               name         Camille:given:fem
lea.given                   name         Léa:given:fem
manon.given                 name         Manon:given:fem
chloe.given_alt             name         Chloé:given:fem
ines.given                  name         Inès:given:fem
louise.given                name         Louise:given:fem
juliette.given              name         Juliette:given:fem
pauline.given               name         Pauline:given:fem
mathilde.given              name         Mathilde:given:fem
margot.given                name         Margot:given:fem
elise.given                 name         Élise:given:fem
elodie.given                name         Élodie:given:fem
emilie.given                name         Émilie:given:fem
aurelie.given               name         Aurélie:given:fem
amelie.given                name         Amélie:given:fem
audrey.given                name         Audrey:given:fem
caroline.given              name         Caroline:given:fem
cecile.given                name         Cécile:given:fem
delphine.given              name         Delphine:given:fem
virginie.given              name         Virginie:given:fem
laure.given                 name         Laure:given:fem
lucie.given                 name         Lucie:given:fem
madeleine.given             name         Madeleine:given:fem
marguerite.given            name         Marguerite:given:fem
suzanne.given               name         Suzanne:given:fem
simone.given                name         Simone:given:fem
yvonne.given                name         Yvonne:given:fem
colette.given               name         Colette:given:fem
genevieve.given             name         Geneviève:given:fem
therese.given               name         Thérèse:given:fem
agnes.given                 name         Agnès:given:fem
anais.given                 name         Anaïs:given:fem
zoe.given_alt               name         Zoé:given:fem
melanie.given               name         Mélanie:given:fem
marion.given                name         Marion:given:fem
corinne.given               name         Corinne:given:fem
beatrice.given              name         Béatrice:given:fem
elisabeth.given             name         Élisabeth:given:fem
josette.given               name         Josette:given:fem
odile.given                 name         Odile:given:fem
annie.given                 name         Annie:given:fem
adele.given                 name         Adèle:given:fem
josephine.given             name         Joséphine:given:fem
fatima.given                name         Fatima:given:fem
aisha.given                 name         Aisha:given:fem
leila.given                 name         Leila:given:fem
layla.given                 name         Layla:given:fem
yasmine.given               name         Yasmine:given:fem
nadia.given                 name         Nadia:given:fem
samira.given                name         Samira:given:fem
amina.given                 name         Amina:given:fem
carmen.given                name         Carmen:given:fem
isabel.given                name         Isabel:given:fem
lucia.given                 name         Lucia:given:fem
elena.given                 name         Elena:given:fem
ana.given                   name         Ana:given:fem
rosa.given                  name         Rosa:given:fem
francesca.given             name         Francesca:given:fem
giulia.given                name         Giulia:given:fem
ingrid.given                name         Ingrid:given:fem
greta.given                 name         Greta:given:fem
ursula.given                name         Ursula:given:fem
heidi.given                 name         Heidi:given:fem
eva.given                   name         Eva:given:fem
olga.given                  name         Olga:given:fem
natasha.given               name         Natasha:given:fem
tatiana.given               name         Tatiana:given:fem
irina.given                 name         Irina:given:fem
nina.given                  name         Nina:given:fem
yoko.given                  name         Yoko:given:fem
yumi.given                  name         Yumi:given:fem
keiko.given                 name         Keiko:given:fem
priya.given                 name         Priya:given:fem
jesus.person                name         Jesus:masc
moses.person                name         Moses:masc
muhammad.person             name         Muhammad:masc
buddha.person               name         Buddha:masc
solomon.person              name         Solomon:masc
john_the_baptist.person     name         John the Baptist:masc
mary_magdalene.person       name         Mary Magdalene:fem
pontius_pilate.person       name         Pontius Pilate:masc
plato.person                name         Plato:masc
aristotle.person            name         Aristotle:masc
socrates.person             name         Socrates:masc
homer.person                name         Homer:masc
pythagoras.person           name         Pythagoras:masc
archimedes.person           name         Archimedes:masc
euclid.person               name         Euclid:masc
herodotus.person            name         Herodotus:masc
hippocrates.person          name         Hippocrates:masc
sophocles.person            name         Sophocles:masc
aesop.person                name         Aesop:masc
ptolemy.person              name         Ptolemy:masc
alexander_the_great.person  name         Alexander the Great:masc
julius_caesar.person        name         Julius Caesar:masc
caesar.person               name         Caesar:masc
augustus.person             name         Augustus:masc
nero.person                 name         Nero:masc
cicero.person               name         Cicero:masc
virgil.person               name         Virgil:masc
ovid.person                 name         Ovid:masc
seneca.person               name         Seneca:masc
marcus_aurelius.person      name         Marcus Aurelius:masc
cleopatra.person            name         Cleopatra:fem
tutankhamun.person          name         Tutankhamun:masc ; Tutankhamen cost=0/1
genghis_khan.person         name         Genghis Khan:masc
william_the_conqueror.person name         William the Conqueror:masc
richard_the_lionheart.person name         Richard the Lionheart:masc
joan_of_arc.person          name         Joan of Arc:fem
thomas_aquinas.person       name         Thomas Aquinas:masc
christopher_columbus.person name         Christopher Columbus:masc
columbus.person             name         Columbus:masc
leonardo_da_vinci.person    name         Leonardo da Vinci:masc
michelangelo.person         name         Michelangelo:masc
machiavelli.person          name         Machiavelli:masc
erasmus.person              name         Erasmus:masc
copernicus.person           name         Copernicus:masc
galileo.person              name         Galileo:masc
henry_viii.person           name         Henry VIII:masc
peter_the_great.person      name         Peter the Great:masc
marie_antoinette.person     name         Marie Antoinette:fem
elizabeth_ii.person         name         Elizabeth II:fem
john_paul_ii.person         name         John Paul II:masc
mother_teresa.person        name         Mother Teresa:fem
lenin.person                name         Lenin:masc
stalin.person               name         Stalin:masc
trotsky.person              name         Trotsky:masc
khrushchev.person           name         Khrushchev:masc
gorbachev.person            name         Gorbachev:masc
yeltsin.person              name         Yeltsin:masc
vladimir_putin.person       name         Vladimir Putin:masc
gaddafi.person              name         Gaddafi:masc ; Qaddafi cost=0/1
bin_laden.person            name         Bin Laden:masc ; bin Laden cost=0/1
tolstoy.person              name         Tolstoy:masc
dostoevsky.person           name         Dostoevsky:masc
chekhov.person              name         Chekhov:masc
pushkin.person              name         Pushkin:masc
tchaikovsky.person          name         Tchaikovsky:masc
hercules.person             name         Hercules:masc
ulysses.person              name         Ulysses:masc ; Odysseus:masc
achilles.person             name         Achilles:masc
oedipus.person              name         Oedipus:masc
cinderella.person           name         Cinderella:fem
snow_white.person           name         Snow White:fem
robin_hood.person           name         Robin Hood:masc
don_quixote.person          name         Don Quixote:masc
rose.given                  name         Rose:given:fem
jordan.given                name         Jordan:given cost=1/0
may.surname                 name         May cost=2.5/0
van.particle                name         van tags=PROPN|X|NOUN cost=1/0
von.particle                name         von tags=PROPN|X
der.particle                name         der tags=PROPN|X
bin.particle                name         bin tags=PROPN|X cost=2/0
da.particle                 name         da tags=PROPN|X
di.particle                 name         di tags=PROPN|X
del.particle                name         del tags=PROPN|X cost=1/0
al.particle                 name         "al -" tags=PROPN|X
of.in_name                  name         of cost=never/0
the.in_name                 name         the cost=never/0
and.in_name                 name         and cost=never/0
for.in_name                 name         for cost=never/0
woods.surname               name         Woods cost=0.3/0
bond.surname                name         Bond tags=PROPN cost=1/0
bush.surname                name         Bush cost=0.3/0
baker.surname               name         Baker cost=0.3/0
cook.surname                name         Cook cost=0.3/0
brown.surname               name         Brown cost=0.3/0
hill.surname                name         Hill cost=0.3/0
hunt.surname                name         Hunt cost=0.3/0
fox.surname                 name         Fox cost=0.3/0
gates.surname               name         Gates cost=0.3/0
sims.surname                name         Sims cost=0.3/0
swift.surname               name         Swift cost=0.3/0
stone.surname               name         Stone cost=0.3/0
wood.surname                name         Wood cost=0.3/0
bell.surname                name         Bell cost=0.3/0
rice.surname                name         Rice cost=0.3/0
wells.surname               name         Wells cost=0.3/0
banks.surname               name         Banks cost=0.3/0
ward.surname                name         Ward cost=0.3/0
lane.surname                name         Lane cost=0.3/0
fisher.surname              name         Fisher cost=0.3/0
carter.surname              name         Carter cost=0.3/0
cooper.surname              name         Cooper cost=0.3/0
mason.surname               name         Mason cost=0.3/0
turner.surname              name         Turner cost=0.3/0
walker.surname              name         Walker cost=0.3/0
hunter.surname              name         Hunter cost=0.3/0
parker.surname              name         Parker tags=PROPN cost=1/0
porter.surname              name         Porter cost=0.3/0
potter.surname              name         Potter cost=0.3/0
butler.surname              name         Butler cost=0.3/0
frost.surname               name         Frost cost=0.3/0
snow.surname                name         Snow cost=0.3/0
burns.surname               name         Burns cost=0.3/0
brooks.surname              name         Brooks cost=0.3/0
fields.surname              name         Fields cost=0.3/0
rivers.surname              name         Rivers cost=0.3/0
waters.surname              name         Waters cost=0.3/0
powers.surname              name         Powers cost=0.3/0
flake.surname               name         Flake cost=0.3/0
pence.surname               name         Pence cost=0.3/0
rangers.surname             name         Rangers tags=PROPN cost=1/0
le.in_name                  name         Le tags=PROPN cost=0/0
