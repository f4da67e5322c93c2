# Nouns by the frequency of their English headword, from rank 6001.
bluff.pretence              noun         bluff:masc
bluff.cliff                 noun         falaise:fem
coaster.mat                 noun         dessous de verre:masc
slack.play                  noun         mou:masc:mass
disco.music                 noun         disco:masc:mass
disco.club                  noun         discothèque:fem
earring.jewel               noun         boucle d'oreille:fem
miniature.model             noun         miniature:fem
cutter.tool                 noun         cutter:masc ; coupeur:masc
coexistence.state           noun         coexistence:fem:mass ; cohabitation:fem:mass
timer.device                noun         minuteur:masc ; minuterie:fem
parole.release              noun         libération* conditionnelle*:fem:mass ; liberté* conditionnelle*:fem:mass
reciprocity.quality         noun         réciprocité:fem:mass
peacekeeping.act            noun         maintien de la paix:masc:mass
gore.blood                  noun         sang:masc:mass cost=1.5/0
menace.threat               noun         menace:fem cost=1.5/0
shale.rock                  noun         schiste:masc:mass
detainee.person             noun         détenu:male ; détenue:female
sweetheart.darling          noun         chéri:male ; chérie:female
glare.light                 noun         éblouissement:masc ; reflet:masc
hymn.song                   noun         hymne:masc ; cantique:masc
belle.woman                 noun         belle:fem cost=2.5/0
leftover.food               noun         reste:masc cost=1.5/0
contender.rival             noun         prétendant:male ; prétendante:female ; concurrent:male ; concurrente:female
picking.harvest             noun         cueillette:fem:mass
paradigm.model              noun         paradigme:masc
imagery.images              noun         imagerie:fem:mass ; image:fem:plural cost=1.5/0
scenery.landscape           noun         paysage:masc:mass cost=1.5/0 ; décor:masc:mass cost=6.5/0
modulation.act              noun         modulation:fem
intro.opening               noun         intro:fem
monastery.building          noun         monastère:masc
cypriot.person              noun         Chypriote:either
hum.sound                   noun         bourdonnement:masc ; ronronnement:masc
twilight.dusk               noun         crépuscule:masc:mass:time
dart.missile                noun         fléchette:fem
awe.wonder                  noun         admiration:fem:mass ; émerveillement:masc:mass
compartment.section         noun         compartiment:masc
jelly.food                  noun         gelée:fem:mass
abstention.vote             noun         abstention:fem
newsletter.bulletin         noun         lettre d'information:fem ; bulletin d'information:masc ; newsletter:fem
convoy.vehicles             noun         convoi:masc
enthusiast.fan              noun         passionné:male ; passionnée:female ; amateur:male ; amatrice:female
evasion.avoidance           noun         évasion:fem ; fraude:fem
calcium.element             noun         calcium:masc:mass
maneuver.move               noun         manœuvre:fem
endeavor.effort             noun         effort:masc cost=1.5/0 ; entreprise:fem cost=1.5/0
cartridge.case              noun         cartouche:fem
crank.handle                noun         manivelle:fem
crank.eccentric             noun         excentrique:either
leftist.person              noun         gauchiste:either
franc.currency              noun         franc:masc:measure
devotion.dedication         noun         dévouement:masc:mass ; dévotion:fem:mass
insistence.act              noun         insistance:fem:mass (theme:que?)
relaxation.rest             noun         détente:fem:mass ; relaxation:fem:mass
relaxation.easing           noun         assouplissement:masc
recount.votes               noun         recomptage:masc
fragmentation.state         noun         fragmentation:fem:mass ; morcellement:masc:mass
typhoon.storm               noun         typhon:masc
atheist.person              noun         athée:either
rebate.discount             noun         remise:fem:measure ; rabais:masc:measure ; ristourne:fem:measure
hemisphere.half             noun         hémisphère:masc
chuckle.sound               noun         petit* rire*:masc ; gloussement:masc
pedal.lever                 noun         pédale:fem
atlas.book                  noun         atlas:masc
tar.substance               noun         goudron:masc:mass
fundamentalism.ideology     noun         fondamentalisme:masc:mass ; intégrisme:masc:mass
residency.residence         noun         résidence:fem cost=1.5/0
postcard.card               noun         carte* postale*:fem
burmese.person              noun         Birman:male ; Birmane:female
burmese.language            noun         birman:masc:mass
consortium.group            noun         consortium:masc
infinity.endless            noun         infini:masc:mass ; infinité:fem:mass
swimming.sport              noun         natation:fem:mass ; baignade:fem:mass
eternity.time               noun         éternité:fem:time
heater.device               noun         radiateur:masc ; appareil de chauffage:masc
contingent.troops           noun         contingent:masc
volatility.quality          noun         volatilité:fem:mass ; instabilité:fem:mass
nipple.body                 noun         mamelon:masc ; téton:masc
purge.act                   noun         purge:fem
syrup.food                  noun         sirop:masc:mass
mattress.bed                noun         matelas:masc
alphabet.letters            noun         alphabet:masc
robber.thief                noun         voleur:male ; voleuse:female ; braqueur:male ; braqueuse:female
insulin.hormone             noun         insuline:fem:mass
populist.person             noun         populiste:either
dove.bird                   noun         colombe:fem
salesman.person             noun         vendeur:masc ; représentant:masc cost=4/0
clamp.tool                  noun         pince:fem ; serre-joint:masc
algebra.maths               noun         algèbre:fem:mass
finalist.person             noun         finaliste:either
tracing.tracking            noun         traçage:masc:mass
mash.food                   noun         purée:fem:mass:singular
drainage.act                noun         drainage:masc:mass
crumble.dessert             noun         crumble:masc
locomotive.train            noun         locomotive:fem
penetration.act             noun         pénétration:fem
subcommittee.group          noun         sous-commission:fem ; sous-comité:masc
plaque.plate                noun         plaque:fem
differentiation.act         noun         différenciation:fem:mass
nitrate.compound            noun         nitrate:masc:mass
parasite.organism           noun         parasite:masc
newcomer.person             noun         nouveau* venu*:masc ; nouvel arrivant:masc:plural="nouveaux arrivants"
proverb.saying              noun         proverbe:masc
analogy.comparison          noun         analogie:fem
attic.room                  noun         grenier:masc
palette.colours             noun         palette:fem
macro.command               noun         macro:fem
compress.pad                noun         compresse:fem
vineyard.farm               noun         vignoble:masc ; vigne:fem
sulphur.element             noun         soufre:masc:mass
panda.animal                noun         panda:masc
admiration.feeling          noun         admiration:fem:mass (theme:pour?)
monarch.ruler               noun         monarque:masc
songwriter.person           noun         auteur-compositeur:plural=auteurs-compositeurs:masc ; parolier:male ; parolière:female
neuron.cell                 noun         neurone:masc
pup.dog                     noun         chiot:masc
stigma.shame                noun         stigmatisation:fem ; stigmate:masc
sneeze.sound                noun         éternuement:masc
hustle.bustle               noun         agitation:fem:mass
hustle.scam                 noun         arnaque:fem ; combine:fem
lobster.animal              noun         homard:masc
lipstick.makeup             noun         rouge à lèvres:masc:mass
chalk.substance             noun         craie:fem:mass
drawback.disadvantage       noun         inconvénient:masc:mass
emirate.state               noun         émirat:masc
pint.unit                   noun         pinte:fem:measure
obstruction.blocking        noun         obstruction:fem ; entrave:fem
spoiler.plot                noun         spoiler:masc
stroll.outing               noun         balade:fem ; promenade:fem
velvet.fabric               noun         velours:masc:mass
payroll.wages               noun         masse* salariale*:fem:measure ; paie:fem:measure
colombian.person            noun         Colombien:male ; Colombienne:female
fungus.organism             noun         champignon:masc
razor.tool                  noun         rasoir:masc
warranty.guarantee          noun         garantie:fem cost=1.5/0
internship.training         noun         stage:masc
advertiser.company          noun         annonceur:masc
bakery.shop                 noun         boulangerie:fem
rattle.toy                  noun         hochet:masc
shovel.tool                 noun         pelle:fem
workload.amount             noun         charge de travail:fem
landmine.weapon             noun         mine* terrestre*:fem ; mine* antipersonnel:fem
dissemination.spread        noun         diffusion:fem:mass cost=1.5/0 ; dissémination:fem:mass
quarry.pit                  noun         carrière:fem cost=1.5/0
quarry.prey                 noun         proie:fem cost=1.5/0
ape.animal                  noun         grand* singe*:masc ; singe:masc
blueprint.plan              noun         plan:masc cost=4/0 ; schéma* directeur*:masc
cracker.biscuit             noun         biscuit* salé*:masc ; cracker:masc
cracker.firework            noun         pétard:masc
nuance.shade                noun         nuance:fem
mould.form                  noun         moule:masc
mould.fungus                noun         moisissure:fem:mass
glacier.ice                 noun         glacier:masc
rash.skin                   noun         éruption* cutanée*:fem ; rougeur:fem
realization.awareness       noun         prise de conscience:fem (theme:que?) cost=1.5/0
realization.achievement     noun         réalisation:fem
grease.fat                  noun         graisse:fem:mass
auxiliary.helper            noun         auxiliaire:either
plaster.material            noun         plâtre:masc:mass
plaster.dressing            noun         pansement:masc
affiliation.link            noun         affiliation:fem ; appartenance:fem
shrug.act                   noun         haussement d'épaules:masc
pancake.food                noun         crêpe:fem ; pancake:masc
billing.invoicing           noun         facturation:fem:mass
collateral.security         noun         garantie:fem:mass:measure cost=1.5/0 ; nantissement:masc:mass:measure
deduction.act               noun         déduction:fem ; retenue:fem
quotation.words             noun         citation:fem cost=0.5/0
quotation.price             noun         devis:masc
heath.land                  noun         lande:fem
cedar.tree                  noun         cèdre:masc
islamist.person             noun         islamiste:either
spokesperson.person         noun         porte-parole:either:plural=porte-parole
providence.fate             noun         providence:fem:mass
cavalry.troops              noun         cavalerie:fem
automation.act              noun         automatisation:fem:mass
flint.stone                 noun         silex:masc:mass
cramp.pain                  noun         crampe:fem
baton.club                  noun         matraque:fem ; bâton:masc
baton.conductor             noun         baguette:fem
baton.relay                 noun         témoin:masc cost=4/0 ; relais:masc cost=2.5/0
formality.procedure         noun         formalité:fem
rationale.reason            noun         justification:fem ; raison d'être:fem
calibre.size                noun         calibre:masc:mass
fascism.ideology            noun         fascisme:masc:mass
aboriginal.person           noun         Aborigène:either ; Autochtone:either
barbecue.meal               noun         barbecue:masc
polymer.compound            noun         polymère:masc:mass
allegiance.loyalty          noun         allégeance:fem (theme:à?)
siren.alarm                 noun         sirène:fem
remuneration.pay            noun         rémunération:fem:mass:measure
probation.law               noun         probation:fem:mass ; mise à l'épreuve:fem:mass ; liberté* surveillée*:fem:mass
probation.job               noun         période d'essai:fem:mass:time
crusade.campaign            noun         croisade:fem
quarrel.dispute             noun         querelle:fem ; dispute:fem cost=1.5/0
rein.strap                  noun         rêne:fem
bounty.reward               noun         prime:fem:measure
bounty.plenty               noun         abondance:fem:mass
unionist.labour             noun         syndicaliste:either
unionist.politics           noun         unioniste:either
superpower.state            noun         superpuissance:fem
superpower.ability          noun         super-pouvoir:masc:mass
poppy.flower                noun         coquelicot:masc ; pavot:masc
vanity.pride                noun         vanité:fem:mass
sociology.science           noun         sociologie:fem:mass
metabolism.body             noun         métabolisme:masc
sermon.speech               noun         sermon:masc
ambush.attack               noun         embuscade:fem ; guet-apens:masc
chore.task                  noun         corvée:fem ; tâche* ménagère*:fem
ensemble.group              noun         ensemble:masc
lizard.animal               noun         lézard:masc
ransom.payment              noun         rançon:fem:measure
redistribution.act          noun         redistribution:fem
tyranny.rule                noun         tyrannie:fem
amusement.fun               noun         amusement:masc:mass ; divertissement:masc:mass
freestyle.swimming          noun         nage* libre*:fem:mass
confederate.person          noun         confédéré:male ; confédérée:female
belarusian.person           noun         Biélorusse:either
thinker.person              noun         penseur:male ; penseuse:female
acknowledgement.recognition noun         reconnaissance:fem (theme:que?) cost=1.5/0
acknowledgement.receipt     noun         accusé de réception:masc
lawmaking.act               noun         élaboration des lois:fem:mass
pilgrim.person              noun         pèlerin:masc
plumber.person              noun         plombier:male ; plombière:female
bun.bread                   noun         petit* pain*:masc ; brioche:fem
bun.hair                    noun         chignon:masc
cholesterol.substance       noun         cholestérol:masc:mass
cavity.hole                 noun         cavité:fem
cavity.tooth                noun         carie:fem
dummy.model                 noun         mannequin:masc cost=1.5/0
dummy.fool                  noun         idiot:male ; idiote:female
dummy.baby                  noun         tétine:fem ; sucette:fem
repayment.money             noun         remboursement:masc
duel.fight                  noun         duel:masc
tribune.roman               noun         tribun:masc
mediator.person             noun         médiateur:male ; médiatrice:female
gypsy.person                noun         gitan:male ; gitane:female ; tsigane:either
dent.mark                   noun         bosse:fem
tempo.pace                  noun         tempo:masc:mass ; rythme:masc:mass
comet.sky                   noun         comète:fem
mag.magazine                noun         magazine:masc
fella.man                   noun         gars:masc ; mec:masc
debit.bank                  noun         débit:masc:measure cost=1.5/0
subtitle.text               noun         sous-titre:masc
exodus.departure            noun         exode:masc
fallout.effects             noun         retombée:fem:plural
cleaning.act                noun         nettoyage:masc:mass ; ménage:masc:mass
eruption.volcano            noun         éruption:fem
bliss.joy                   noun         béatitude:fem:mass ; félicité:fem:mass ; bonheur:masc:mass cost=1.5/0
omega.letter                noun         oméga:masc
sewer.drain                 noun         égout:masc
robe.garment                noun         peignoir:masc ; robe:fem ; toge:fem
cache.computing             noun         cache:masc
cache.hiding                noun         cache:fem
squat.building              noun         squat:masc
orgasm.climax               noun         orgasme:masc
opera.music                 noun         opéra:masc
novelist.person             noun         romancier:male ; romancière:female
cellar.room                 noun         cave:fem
bunker.shelter              noun         bunker:masc
substitution.act            noun         substitution:fem ; remplacement:masc
vigilance.quality           noun         vigilance:fem:mass
functionality.feature       noun         fonctionnalité:fem:mass cost=0.5/0
bisexual.person             noun         bisexuel:male ; bisexuelle:female
paw.foot                    noun         patte:fem
vegetation.plants           noun         végétation:fem:mass
interruption.break          noun         interruption:fem cost=0.5/0
popcorn.food                noun         pop-corn:masc:mass
globalization.economy       noun         mondialisation:fem:mass ; globalisation:fem:mass
munition.weapon             noun         munition:fem
subdivision.part            noun         subdivision:fem
subdivision.housing         noun         lotissement:masc
peg.pin                     noun         cheville:fem ; piquet:masc ; patère:fem
peg.clothes                 noun         pince à linge:fem
swipe.gesture               noun         balayage:masc
stereo.device               noun         chaîne* stéréo:fem ; stéréo:fem
solvent.chemical            noun         solvant:masc:mass
voucher.coupon              noun         bon:masc:measure cost=2.5/0 ; coupon:masc:measure ; bon d'achat:masc:measure
rift.split                  noun         fossé:masc cost=0/3 ; faille:fem ; rupture:fem cost=1.5/1
rabbi.person                noun         rabbin:masc
perk.benefit                noun         avantage:masc cost=1.5/0
remembrance.memory          noun         souvenir:masc:mass cost=1.5/0 ; commémoration:fem:mass
calf.animal                 noun         veau:masc
calf.leg                    noun         mollet:masc
brewing.beer                noun         brassage:masc:mass
transformer.device          noun         transformateur:masc
cuff.sleeve                 noun         manchette:fem ; poignet:masc
friction.rubbing            noun         friction:fem ; frottement:masc
manifesto.text              noun         manifeste:masc ; programme* électoral*:masc
denominator.maths           noun         dénominateur:masc
moor.land                   noun         lande:fem
jealousy.feeling            noun         jalousie:fem:mass
reflex.reaction             noun         réflexe:masc
dime.coin                   noun         pièce de dix cents:fem:measure
lithuanian.person           noun         Lituanien:male ; Lituanienne:female
lithuanian.language         noun         lituanien:masc:mass
ark.boat                    noun         arche:fem
sushi.food                  noun         sushi:masc:plural ; sushi:masc:mass
validation.act              noun         validation:fem cost=0.5/0
kilo.unit                   noun         kilo:masc:measure
excerpt.passage             noun         extrait:masc (theme:de?) cost=1.5/0
tweak.change                noun         ajustement:masc ; retouche:fem
brochure.booklet            noun         brochure:fem
cloak.garment               noun         cape:fem
deception.deceit            noun         tromperie:fem ; supercherie:fem
screening.medical           noun         dépistage:masc
screening.film              noun         projection:fem
screening.check             noun         filtrage:masc:mass ; contrôle:masc:mass
chili.pepper                noun         piment:masc
wallpaper.wall              noun         papier* peint*:masc:mass
wallpaper.screen            noun         fond d'écran:masc
lust.desire                 noun         luxure:fem:mass ; désir:masc:mass cost=1.5/0 ; convoitise:fem:mass
self_determination.politics noun         autodétermination:fem:mass
chap.man                    noun         type:masc cost=4/0 ; gars:masc
noun.grammar                noun         nom:masc cost=4/0 ; substantif:masc
iris.eye                    noun         iris:masc
thickness.size              noun         épaisseur:fem:mass
aluminium.metal             noun         aluminium:masc:mass
sudanese.person             noun         Soudanais:male ; Soudanaise:female
substrate.layer             noun         substrat:masc:mass
crust.layer                 noun         croûte:fem:mass
toxin.poison                noun         toxine:fem:mass
flap.cover                  noun         rabat:masc ; volet:masc cost=1.5/0
ghetto.district             noun         ghetto:masc
scissors.tool               noun         ciseau:masc:plural
empathy.feeling             noun         empathie:fem:mass
redesign.act                noun         refonte:fem
brow.forehead               noun         front:masc cost=1.5/0 ; sourcil:masc
nightclub.venue             noun         boîte de nuit:fem ; discothèque:fem
drummer.person              noun         batteur:male ; batteuse:female
halo.ring                   noun         halo:masc ; auréole:fem
moderation.restraint        noun         modération:fem:mass
creed.belief                noun         credo:masc ; croyance:fem
mole.animal                 noun         taupe:fem
mole.skin                   noun         grain de beauté:masc
corpus.texts                noun         corpus:masc
multitude.many              noun         multitude:fem
advert.ad                   noun         publicité:fem ; pub:fem ; annonce:fem
theorem.maths               noun         théorème:masc
stimulation.act             noun         stimulation:fem:mass
donkey.animal               noun         âne:masc
wrestler.person             noun         lutteur:male ; lutteuse:female ; catcheur:male ; catcheuse:female
hulk.giant                  noun         colosse:masc ; mastodonte:masc
apostle.person              noun         apôtre:masc
coma.state                  noun         coma:masc
geek.person                 noun         geek:either
foe.enemy                   noun         ennemi:male ; ennemie:female ; adversaire:either
novelty.newness             noun         nouveauté:fem:mass
bleach.chemical             noun         eau de Javel:fem:mass ; javel:fem:mass
damp.moisture               noun         humidité:fem:mass
traction.grip               noun         traction:fem:mass ; adhérence:fem:mass
bikini.swimsuit             noun         bikini:masc
willow.tree                 noun         saule:masc
seafood.food                noun         fruit de mer:masc:plural
rave.party                  noun         rave:fem
librarian.person            noun         bibliothécaire:either
misconduct.wrongdoing       noun         faute:fem:mass cost=1.5/0 ; inconduite:fem:mass
singular.grammar            noun         singulier:masc
glitter.sparkles            noun         paillette:fem:plural
dissident.person            noun         dissident:male ; dissidente:female
persona.image               noun         personnage:masc cost=1.5/0
germ.microbe                noun         microbe:masc ; germe:masc
smear.slander               noun         calomnie:fem ; diffamation:fem
smear.test                  noun         frottis:masc
inflammation.swelling       noun         inflammation:fem
hog.pig                     noun         porc:masc
bidder.person               noun         soumissionnaire:either ; enchérisseur:male ; enchérisseuse:female
mitigation.act              noun         atténuation:fem:mass
wink.gesture                noun         clin d'œil:masc
dogma.belief                noun         dogme:masc
ordinance.law               noun         ordonnance:fem cost=1.5/0 ; arrêté:masc
prick.insult                noun         connard:masc
prick.jab                   noun         piqûre:fem
consulate.office            noun         consulat:masc
squash.vegetable            noun         courge:fem
squash.sport                noun         squash:masc:mass
caller.phone                noun         appelant:male ; appelante:female
jeep.car                    noun         jeep:fem
squadron.unit               noun         escadron:masc ; escadrille:fem ; escadre:fem
trafficker.criminal         noun         trafiquant:male ; trafiquante:female
dungeon.prison              noun         cachot:masc ; donjon:masc
alloy.metal                 noun         alliage:masc:mass
torment.suffering           noun         tourment:masc ; supplice:masc
awakening.event             noun         éveil:masc ; réveil:masc
arcade.games                noun         salle d'arcade:fem ; arcade:fem
hamlet.village              noun         hameau:masc
crest.top                   noun         crête:fem
crest.emblem                noun         blason:masc ; écusson:masc
brutality.quality           noun         brutalité:fem:mass
mound.heap                  noun         monticule:masc ; butte:fem ; tertre:masc
sucker.dupe                 noun         pigeon:masc ; gogo:masc
sucker.cup                  noun         ventouse:fem
sap.plant                   noun         sève:fem:mass
armour.suit                 noun         armure:fem:mass ; blindage:masc:mass
playlist.songs              noun         playlist:fem ; liste de lecture:fem
gale.wind                   noun         coup de vent:masc ; tempête:fem
honeymoon.trip              noun         lune de miel:fem ; voyage de noces:masc
shopper.person              noun         acheteur:male ; acheteuse:female ; client:male cost=1.5/0 ; cliente:female
psycho.person               noun         psychopathe:either ; cinglé:male ; cinglée:female
prairie.grassland           noun         prairie:fem
indifference.state          noun         indifférence:fem:mass (theme:à?)
oracle.prophet              noun         oracle:masc
hound.dog                   noun         chien de chasse:masc
dorm.residence              noun         dortoir:masc ; résidence* universitaire*:fem
invoice.bill                noun         facture:fem
reverend.cleric             noun         révérend:male ; révérende:female
winger.player               noun         ailier:male ; ailière:female
gangster.criminal           noun         gangster:masc ; truand:masc
footstep.step               noun         pas:masc cost=1.5/0 ; bruit de pas:masc
swede.person                noun         Suédois:male ; Suédoise:female
swede.vegetable             noun         rutabaga:masc
craving.desire              noun         envie:fem (theme:de?) ; fringale:fem (theme:de?)
fauna.animals               noun         faune:fem:mass
reviewer.critic             noun         critique:either ; relecteur:male ; relectrice:female ; évaluateur:male ; évaluatrice:female
gardener.person             noun         jardinier:male ; jardinière:female
swarm.insects               noun         essaim:masc ; nuée:fem
combustion.burning          noun         combustion:fem:mass
sanitation.hygiene          noun         assainissement:masc:mass
bumper.car                  noun         pare-chocs:masc
resumption.restart          noun         reprise:fem
questionnaire.form          noun         questionnaire:masc
ware.goods                  noun         marchandise:fem
diaper.baby                 noun         couche:fem cost=1.5/0
scorer.player               noun         buteur:male ; buteuse:female ; marqueur:male ; marqueuse:female
caravan.trailer             noun         caravane:fem ; convoi:masc
vista.view                  noun         panorama:masc ; perspective:fem
sophomore.student           noun         étudiant de deuxième année:masc
monarchy.system             noun         monarchie:fem
lava.rock                   noun         lave:fem:mass
junta.regime                noun         junte:fem
algerian.person             noun         Algérien:male ; Algérienne:female
inhibitor.agent             noun         inhibiteur:masc:mass
waitress.person             noun         serveuse:fem
nucleus.core                noun         noyau:masc
flake.piece                 noun         flocon:masc:mass ; écaille:fem:mass
turf.grass                  noun         gazon:masc:mass ; pelouse:fem:mass cost=1.5/2
turf.territory              noun         territoire:masc:mass cost=4/0
tumble.drop                 noun         chute:fem cost=1.5/0 ; dégringolade:fem
blackberry.fruit            noun         mûre:fem
containment.act             noun         confinement:masc:mass ; endiguement:masc:mass
gasp.breath                 noun         halètement:masc
motherfucker.insult         noun         fils de pute:masc ; enculé:masc
publishing.trade            noun         édition:fem:mass ; publication:fem:mass cost=1.5/0
freelance.worker            noun         indépendant:male ; indépendante:female ; pigiste:either ; freelance:either
downgrade.act               noun         déclassement:masc ; dégradation:fem cost=1.5/0
reluctance.unwillingness    noun         réticence:fem:mass (theme:à+inf?)
hoop.ring                   noun         cerceau:masc
wrath.anger                 noun         colère:fem:mass ; courroux:masc:mass
freezer.appliance           noun         congélateur:masc
aurora.lights               noun         aurore:fem
feud.quarrel                noun         querelle:fem ; rivalité:fem
magician.person             noun         magicien:male ; magicienne:female
autograph.signature         noun         autographe:masc
limestone.rock              noun         calcaire:masc:mass
avatar.image                noun         avatar:masc
endurance.stamina           noun         endurance:fem:mass
jewellery.jewels            noun         bijou:masc:plural:plural=bijoux ; bijouterie:fem:mass
ceramic.material            noun         céramique:fem:mass
bedtime.time                noun         heure du coucher:fem:mass:time
pentagon.shape              noun         pentagone:masc
interception.act            noun         interception:fem
wetland.marsh               noun         zone* humide*:fem
condo.flat                  noun         appartement en copropriété:masc ; condo:canadian:masc
trainee.person              noun         stagiaire:either
orchard.trees               noun         verger:masc
plunder.act                 noun         pillage:masc:mass
betrayal.act                noun         trahison:fem
courier.messenger           noun         coursier:male ; coursière:female ; messager:male ; messagère:female
corporal.rank               noun         caporal:masc
usefulness.quality          noun         utilité:fem:mass
sinner.person               noun         pécheur:male ; pécheresse:female
guise.form                  noun         apparence:fem:mass ; forme:fem:mass cost=4/0
proclamation.act            noun         proclamation:fem
lawmaker.person             noun         législateur:male ; législatrice:female ; parlementaire:either
timeframe.period            noun         délai:masc:time cost=1.5/0 ; calendrier:masc:time cost=1.5/0
duchess.noble               noun         duchesse:fem
geology.science             noun         géologie:fem:mass
resurrection.event          noun         résurrection:fem
cradle.bed                  noun         berceau:masc
ventilation.air             noun         ventilation:fem:mass ; aération:fem:mass
tracker.device              noun         traceur:masc ; traqueur:masc
incineration.act            noun         incinération:fem:mass
spacecraft.vehicle          noun         engin* spatial*:masc ; vaisseau* spatial*:masc
thorn.plant                 noun         épine:fem
directorate.department      noun         direction:fem cost=1.5/0
apartheid.system            noun         apartheid:masc:mass
gaming.video                noun         jeu* vidéo:masc:plural ; jeu:masc:mass cost=1.5/0
announcer.person            noun         présentateur:male ; présentatrice:female ; annonceur:male ; annonceuse:female
glucose.sugar               noun         glucose:masc:mass
distrust.suspicion          noun         méfiance:fem:mass (theme:envers?) ; défiance:fem:mass (theme:envers?)
psalm.song                  noun         psaume:masc
baseline.reference          noun         référence:fem cost=1.5/0 ; ligne de base:fem
thirst.need                 noun         soif:fem (theme:de?)
almond.nut                  noun         amande:fem
buff.fan                    noun         mordu:male ; mordue:female ; passionné:male ; passionnée:female
chimney.flue                noun         cheminée:fem
rinse.act                   noun         rinçage:masc
appraisal.assessment        noun         évaluation:fem ; appréciation:fem
laurel.plant                noun         laurier:masc
guerrilla.fighter           noun         guérillero:masc
affinity.liking             noun         affinité:fem
know_how.expertise          noun         savoir-faire:masc:mass
mist.fog                    noun         brume:fem:mass
starvation.hunger           noun         famine:fem:mass ; faim:fem:mass ; inanition:fem:mass
truce.pause                 noun         trêve:fem
fugitive.person             noun         fugitif:male ; fugitive:female
tug.boat                    noun         remorqueur:masc
beetle.insect               noun         scarabée:masc ; coléoptère:masc
replica.copy                noun         réplique:fem
resonance.echo              noun         résonance:fem:mass
bookstore.shop              noun         librairie:fem
bale.bundle                 noun         balle:fem ; botte:fem
graze.wound                 noun         écorchure:fem ; éraflure:fem
insanity.madness            noun         folie:fem:mass cost=2.5/0 ; démence:fem:mass
pawn.chess                  noun         pion:masc
badger.animal               noun         blaireau:masc
lantern.lamp                noun         lanterne:fem
greatness.quality           noun         grandeur:fem:mass
denomination.religion       noun         confession:fem cost=0/1 ; dénomination:fem
denomination.money          noun         coupure:fem:measure
bodyguard.person            noun         garde du corps:either
rum.drink                   noun         rhum:masc:mass
displacement.moving         noun         déplacement:masc cost=1.5/0
relic.remains               noun         relique:fem ; vestige:masc cost=0/1
reimbursement.money         noun         remboursement:masc
hare.animal                 noun         lièvre:masc
dissertation.thesis         noun         thèse:fem cost=1.5/0 ; mémoire:masc cost=1.5/0
irrigation.act              noun         irrigation:fem:mass
conformity.state            noun         conformité:fem:mass ; conformisme:masc:mass
hive.bees                   noun         ruche:fem
sponge.object               noun         éponge:fem
narcotic.drug               noun         stupéfiant:masc:mass ; narcotique:masc:mass
repatriation.act            noun         rapatriement:masc
homeowner.person            noun         propriétaire:either cost=1.5/0
clergy.priests              noun         clergé:masc
dialect.language            noun         dialecte:masc
screaming.cries             noun         hurlement:masc:plural ; cri:masc:plural cost=1.5/0
quad.bike                   noun         quad:masc
fling.affair                noun         aventure:fem cost=4/0 ; passade:fem
swine.pig                   noun         porc:masc
boulevard.street            noun         boulevard:masc
torpedo.weapon              noun         torpille:fem
physicist.person            noun         physicien:male ; physicienne:female
apparel.clothes             noun         vêtement:masc:plural cost=1.5/0 ; habillement:masc:mass
overrun.excess              noun         dépassement:masc
haste.hurry                 noun         hâte:fem:mass ; précipitation:fem:mass
indignation.anger           noun         indignation:fem:mass
garrison.troops             noun         garnison:fem
sham.fake                   noun         imposture:fem ; simulacre:masc
liberalism.ideology         noun         libéralisme:masc:mass
chemist.scientist           noun         chimiste:either
chemist.pharmacist          noun         pharmacien:male cost=1.5/0 ; pharmacienne:female
piper.musician              noun         joueur de cornemuse:masc
duct.pipe                   noun         conduit:masc ; gaine:fem ; canal:masc cost=1.5/0
perimeter.boundary          noun         périmètre:masc
competency.skill            noun         compétence:fem:mass
humiliation.shame           noun         humiliation:fem
pike.fish                   noun         brochet:masc
pike.weapon                 noun         pique:fem
shortfall.deficit           noun         déficit:masc ; manque:masc cost=1.5/0 ; insuffisance:fem
shin.leg                    noun         tibia:masc
cuddle.act                  noun         câlin:masc
kite.toy                    noun         cerf-volant:plural=cerfs-volants:masc
turbulence.air              noun         turbulence:fem:plural ; turbulence:fem:mass
inscription.text            noun         inscription:fem
supremacy.dominance         noun         suprématie:fem:mass
enlightenment.insight       noun         illumination:fem:mass ; éveil:masc:mass
spaghetti.pasta             noun         spaghetti:masc:plural
dioxin.chemical             noun         dioxine:fem:mass
backlash.reaction           noun         contrecoup:masc ; retour de bâton:masc ; réaction* hostile*:fem
demise.end                  noun         disparition:fem cost=1.5/0 ; décès:masc cost=4/0
flashback.scene             noun         flash-back:masc ; retour en arrière:masc
overflow.excess             noun         débordement:masc ; dépassement:masc
set_aside.farming           noun         jachère:fem:mass ; gel des terres:masc:mass
enrichment.act              noun         enrichissement:masc:mass
overdose.drug               noun         overdose:fem ; surdose:fem
induction.physics           noun         induction:fem
induction.admission         noun         intronisation:fem
interconnection.link        noun         interconnexion:fem
downturn.decline            noun         ralentissement:masc ; récession:fem ; repli:masc
parachute.device            noun         parachute:masc
quake.earthquake            noun         séisme:masc ; tremblement de terre:masc
plank.board                 noun         planche:fem
monitoring.watching         noun         surveillance:fem:mass ; suivi:masc:mass cost=0.5/1 ; contrôle:masc:mass cost=0/2
toxicity.quality            noun         toxicité:fem:mass
beggar.person               noun         mendiant:male ; mendiante:female
itch.feeling                noun         démangeaison:fem
muse.inspiration            noun         muse:fem
stump.tree                  noun         souche:fem
stump.limb                  noun         moignon:masc
mayo.sauce                  noun         mayo:fem:mass ; mayonnaise:fem:mass
culprit.person              noun         coupable:either
degenerate.person           noun         dégénéré:male ; dégénérée:female
demolition.act              noun         démolition:fem
crocodile.animal            noun         crocodile:masc
pottery.ware                noun         poterie:fem:mass
deterrent.means             noun         moyen de dissuasion:masc
gorilla.animal              noun         gorille:masc
bingo.game                  noun         bingo:masc:mass ; loto:masc:mass
pulp.mass                   noun         pulpe:fem:mass ; pâte à papier:fem:mass
homage.tribute              noun         hommage:masc
posture.position            noun         posture:fem
waterfall.water             noun         cascade:fem ; chute d'eau:fem
fragrance.scent             noun         parfum:masc:mass ; fragrance:fem:mass
beaver.animal               noun         castor:masc
crate.box                   noun         caisse:fem cost=1.5/0 ; cageot:masc
yuan.currency               noun         yuan:masc:measure
furnace.oven                noun         four:masc ; fourneau:masc ; fournaise:fem
purity.quality              noun         pureté:fem:mass
asteroid.rock               noun         astéroïde:masc
tack.pin                    noun         punaise:fem
tack.approach               noun         tactique:fem ; cap:masc cost=1.5/0
deforestation.act           noun         déforestation:fem:mass ; déboisement:masc:mass
tunisian.person             noun         Tunisien:male ; Tunisienne:female
flute.instrument            noun         flûte:fem
preparedness.readiness      noun         préparation:fem:mass
inception.start             noun         création:fem cost=1.5/0 ; début:masc cost=4/0
refinery.plant              noun         raffinerie:fem
parrot.bird                 noun         perroquet:masc
diversion.distraction       noun         diversion:fem
diversion.rerouting         noun         détournement:masc ; déviation:fem
diversion.pastime           noun         divertissement:masc ; distraction:fem
cardboard.material          noun         carton:masc:mass
jaguar.animal               noun         jaguar:masc
buckle.clasp                noun         boucle:fem
encryption.act              noun         chiffrement:masc:mass ; cryptage:masc:mass
millennial.person           noun         millénial:male ; milléniale:female
maze.labyrinth              noun         labyrinthe:masc ; dédale:masc
doorstep.threshold          noun         pas de la porte:masc ; seuil:masc
ration.portion              noun         ration:fem
sharia.law                  noun         charia:fem:mass
gloss.shine                 noun         brillant:masc:mass ; lustre:masc:mass
manpower.workers            noun         main-d'œuvre:fem:mass ; effectif:masc:plural cost=1.5/0
crossover.blend             noun         crossover:masc ; croisement:masc
fiddle.violin               noun         violon:masc
prose.writing               noun         prose:fem:mass
deity.god                   noun         divinité:fem
canoe.boat                  noun         canoë:masc ; pirogue:fem ; canot:masc
shutter.window              noun         volet:masc cost=1.5/0
shutter.camera              noun         obturateur:masc
tangle.mess                 noun         enchevêtrement:masc
redirect.act                noun         redirection:fem
eater.person                noun         mangeur:male ; mangeuse:female
facet.aspect                noun         facette:fem
masculine.gender            noun         masculin:masc
infrared.light              noun         infrarouge:masc:mass
apex.top                    noun         sommet:masc cost=1.5/0 ; apogée:masc
caste.class                 noun         caste:fem
flashlight.lamp             noun         lampe de poche:fem ; lampe* torche*:fem
sac.pouch                   noun         sac:masc ; poche:fem
pear.fruit                  noun         poire:fem
aquarium.tank               noun         aquarium:masc
syndicate.group             noun         consortium:masc ; syndicat:masc
warden.keeper               noun         gardien:male ; gardienne:female ; directeur de prison:masc
dismay.feeling              noun         consternation:fem:mass ; désarroi:masc:mass
pronunciation.speech        noun         prononciation:fem
cascade.series              noun         cascade:fem
diarrhea.illness            noun         diarrhée:fem:mass
grievance.complaint         noun         grief:masc ; doléance:fem
ignition.engine             noun         allumage:masc:mass ; contact:masc:mass
outreach.act                noun         sensibilisation:fem:mass
armament.weapons            noun         armement:masc
wavelength.physics          noun         longueur d'onde:fem:mass
proponent.supporter         noun         partisan:male cost=1.5/0 ; partisane:female ; défenseur:masc
moth.insect                 noun         papillon de nuit:masc ; mite:fem
daytime.day                 noun         journée:fem:mass:time cost=4/0
stupidity.quality           noun         stupidité:fem:mass ; bêtise:fem:mass
timescale.period            noun         délai:masc:time cost=2.5/0 ; échelle de temps:fem:time
countryman.compatriot       noun         compatriote:masc
seam.stitch                 noun         couture:fem
seam.coal                   noun         filon:masc ; veine:fem cost=1.5/0
confederation.union         noun         confédération:fem
reboot.act                  noun         redémarrage:masc cost=0.5/0
scapegoat.person            noun         bouc* émissaire*:masc
autopsy.exam                noun         autopsie:fem
ridicule.mockery            noun         ridicule:masc:mass ; moquerie:fem:mass
paddle.oar                  noun         pagaie:fem
motel.hotel                 noun         motel:masc
vogue.fashion               noun         vogue:fem
barge.boat                  noun         péniche:fem ; barge:fem
heavyweight.boxer           noun         poids* lourd*:masc
enclosure.pen               noun         enclos:masc ; enceinte:fem
enclosure.letter            noun         pièce* jointe*:fem
precinct.police             noun         commissariat:masc
precinct.district           noun         circonscription:fem
mosaic.art                  noun         mosaïque:fem
aria.song                   noun         aria:fem ; air:masc cost=4/0
savior.person               noun         sauveur:masc
pervert.person              noun         pervers:male ; perverse:female
tandem.bike                 noun         tandem:masc
rake.tool                   noun         râteau:masc
gravel.stones               noun         gravier:masc:mass
courtyard.yard              noun         cour:fem cost=1.5/0
hamburger.food              noun         hamburger:masc
pun.joke                    noun         jeu de mots:masc ; calembour:masc
upheaval.change             noun         bouleversement:masc
handler.software            noun         gestionnaire:masc
handler.animals             noun         dresseur:male ; dresseuse:female
apocalypse.end              noun         apocalypse:fem
whereabouts.location        noun         localisation:fem:singular
heartbeat.pulse             noun         battement de cœur:masc ; rythme* cardiaque*:masc
rhino.animal                noun         rhinocéros:masc
scrape.graze                noun         éraflure:fem
transmitter.device          noun         émetteur:masc ; transmetteur:masc
transplantation.surgery     noun         transplantation:fem:mass ; greffe:fem:mass
premiership.office          noun         mandat de Premier ministre:masc
rooftop.roof                noun         toit:masc cost=1.5/0
libertarian.person          noun         libertarien:male ; libertarienne:female
mart.market                 noun         marché:masc cost=4/0
trajectory.path             noun         trajectoire:fem
latitude.position           noun         latitude:fem
mustard.food                noun         moutarde:fem:mass
installment.payment         noun         versement:masc:measure ; mensualité:fem:measure
installment.episode         noun         épisode:masc cost=1.5/0 ; volet:masc cost=1.5/0
lockdown.confinement        noun         confinement:masc
desperation.despair         noun         désespoir:masc:mass
calculator.device           noun         calculatrice:fem ; calculette:fem
bandit.robber               noun         bandit:masc
vengeance.revenge           noun         vengeance:fem:mass
abandonment.act             noun         abandon:masc:mass
nuisance.annoyance          noun         nuisance:fem ; gêne:fem
yeast.fungus                noun         levure:fem:mass
astronomy.science           noun         astronomie:fem:mass
weaver.person               noun         tisserand:male ; tisserande:female
caffeine.drug               noun         caféine:fem:mass
insulation.material         noun         isolation:fem:mass ; isolant:masc:mass
mythology.myths             noun         mythologie:fem
loneliness.feeling          noun         solitude:fem:mass cost=7.5/0
downhill.ski                noun         descente:fem:mass cost=1.5/0
frown.look                  noun         froncement de sourcils:masc
scooter.vehicle             noun         scooter:masc ; trottinette:fem
divergence.difference       noun         divergence:fem
alibi.excuse                noun         alibi:masc
anarchy.disorder            noun         anarchie:fem:mass
jeopardy.danger             noun         péril:masc:mass cost=2.5/0 ; danger:masc:mass cost=1.5/0
stint.period                noun         passage:masc:time cost=1.5/0 ; séjour:masc:time cost=1.5/0
sect.group                  noun         secte:fem
parity.equality             noun         parité:fem:mass
opium.drug                  noun         opium:masc:mass
stool.seat                  noun         tabouret:masc
stool.faeces                noun         selle:fem:mass
downside.drawback           noun         inconvénient:masc:mass
mutilation.act              noun         mutilation:fem
linen.fabric                noun         lin:masc:mass
linen.household             noun         linge:masc:mass
fanatic.person              noun         fanatique:either
hallmark.feature            noun         marque de fabrique:fem:mass ; caractéristique:fem:mass cost=1.5/0
piston.part                 noun         piston:masc
banquet.meal                noun         banquet:masc
stash.store                 noun         réserve:fem cost=4/0 ; planque:fem
dominion.rule               noun         domination:fem ; dominion:masc
scum.people                 noun         racaille:fem:mass ; ordure:fem:mass
scum.froth                  noun         écume:fem:mass
consul.official             noun         consul:male ; consule:female
hash.computing              noun         hachage:masc ; empreinte:fem cost=1.5/0
hash.drug                   noun         haschich:masc:mass
pineapple.fruit             noun         ananas:masc
methane.gas                 noun         méthane:masc:mass
piercing.jewel              noun         piercing:masc
climax.peak                 noun         point* culminant*:masc cost=2.5/0 ; apogée:masc ; paroxysme:masc
climax.orgasm               noun         orgasme:masc
authenticity.quality        noun         authenticité:fem:mass
segregation.separation      noun         ségrégation:fem:mass
scepticism.doubt            noun         scepticisme:masc:mass
initiation.rite             noun         initiation:fem
initiation.start            noun         lancement:masc cost=1.5/0 ; ouverture:fem cost=1.5/0
cyclone.storm               noun         cyclone:masc
howl.sound                  noun         hurlement:masc
gamma.letter                noun         gamma:masc
regent.ruler                noun         régent:male ; régente:female
dissolution.ending          noun         dissolution:fem
plum.fruit                  noun         prune:fem
sewage.waste                noun         eau* usée*:fem:plural
bureaucrat.official         noun         bureaucrate:either
break_up.separation         noun         rupture:fem cost=1.5/0 ; séparation:fem ; éclatement:masc
contingency.event           noun         éventualité:fem ; imprévu:masc
expo.show                   noun         expo:fem ; salon:masc
resentment.feeling          noun         ressentiment:masc:mass ; rancœur:fem:mass
fundraiser.event            noun         collecte de fonds:fem
coca.plant                  noun         coca:fem:mass
driveway.path               noun         allée:fem
cruiser.ship                noun         croiseur:masc
slump.decline               noun         effondrement:masc ; marasme:masc
dryer.appliance             noun         sèche-linge:masc ; séchoir:masc
sultan.ruler                noun         sultan:masc
pasture.field               noun         pâturage:masc
mercenary.soldier           noun         mercenaire:either
interrogation.questioning   noun         interrogatoire:masc
wrinkle.skin                noun         ride:fem ; pli:masc
pathogen.germ               noun         agent* pathogène*:masc ; pathogène:masc
warship.ship                noun         navire de guerre:masc
mascot.figure               noun         mascotte:fem
chromosome.gene             noun         chromosome:masc
crater.hole                 noun         cratère:masc
pore.skin                   noun         pore:masc
dunk.basketball             noun         dunk:masc
clog.shoe                   noun         sabot:masc
correctness.quality         noun         exactitude:fem:mass ; justesse:fem:mass
hassle.trouble              noun         tracas:masc ; embêtement:masc
jockey.rider                noun         jockey:either
giveaway.gift               noun         cadeau:masc
discomfort.unease           noun         inconfort:masc:mass ; gêne:fem:mass ; malaise:masc:mass
granddaughter.relative      noun         petite-fille:plural=petites-filles:fem
yogurt.food                 noun         yaourt:masc ; yogourt:canadian:masc
steward.attendant           noun         steward:masc ; intendant:male ; intendante:female
prominence.importance       noun         importance:fem:mass cost=1.5/0 ; notoriété:fem:mass cost=1.5/0
accreditation.approval      noun         accréditation:fem ; agrément:masc
ravage.damage               noun         ravage:masc
binge.excess                noun         frénésie:fem ; beuverie:fem
symposium.meeting           noun         symposium:masc ; colloque:masc
firing.shots                noun         tir:masc:mass
firing.dismissal            noun         licenciement:masc ; renvoi:masc
hitch.snag                  noun         accroc:masc ; contretemps:masc
cinnamon.spice              noun         cannelle:fem:mass
quartz.mineral              noun         quartz:masc:mass
blackout.power              noun         panne de courant:fem ; coupure de courant:fem ; black-out:masc
blackout.faint              noun         évanouissement:masc ; trou* noir*:masc
moonlight.light             noun         clair de lune:masc:mass
tyrant.ruler                noun         tyran:masc
imitation.copy              noun         imitation:fem
scotch.drink                noun         scotch:masc:mass
regeneration.renewal        noun         régénération:fem:mass
woe.trouble                 noun         malheur:masc cost=1.5/0 ; déboire:masc
finishing.final             noun         finition:fem:mass
booze.drink                 noun         alcool:masc:mass
argentine.person            noun         Argentin:male ; Argentine:female
pudding.dessert             noun         pudding:masc ; dessert:masc
mariner.sailor              noun         marin:masc
socket.power                noun         prise:fem ; douille:fem
socket.network              noun         socket:masc
activism.act                noun         militantisme:masc:mass ; activisme:masc:mass
transcription.text          noun         transcription:fem
pharmacist.person           noun         pharmacien:male ; pharmacienne:female
paperback.book              noun         livre de poche:masc
plateau.land                noun         plateau:masc
ornament.decoration         noun         ornement:masc ; bibelot:masc
uplift.rise                 noun         hausse:fem cost=4/0 ; soulèvement:masc
observance.compliance       noun         respect:masc:mass ; observance:fem:mass
handbag.bag                 noun         sac à main:masc
shampoo.soap                noun         shampoing:masc:mass ; shampooing:masc:mass
handwriting.script          noun         écriture:fem:mass cost=2.5/0
impairment.disability       noun         déficience:fem ; altération:fem
optimization.act            noun         optimisation:fem
insurgent.rebel             noun         insurgé:male ; insurgée:female
crook.criminal              noun         escroc:masc
gland.organ                 noun         glande:fem
printing.process            noun         impression:fem:mass ; imprimerie:fem:mass
borrower.person             noun         emprunteur:male ; emprunteuse:female
lumber.wood                 noun         bois d'œuvre:masc:mass ; bois de construction:masc:mass
fraternity.brotherhood      noun         fraternité:fem ; confrérie:fem
fireplace.hearth            noun         cheminée:fem ; foyer:masc cost=4/0
resin.substance             noun         résine:fem:mass
bartender.person            noun         barman:male ; barmaid:female
grad.graduate               noun         diplômé:male ; diplômée:female
readmission.act             noun         réadmission:fem
conditioner.hair            noun         après-shampoing:masc:mass
bravery.courage             noun         bravoure:fem:mass ; courage:masc:mass
patriotism.feeling          noun         patriotisme:masc:mass
pastry.cake                 noun         pâtisserie:fem ; viennoiserie:fem
pastry.dough                noun         pâte:fem:mass cost=5/0
trooper.soldier             noun         soldat:masc cost=4/0 ; policier:male cost=4/0 ; policière:female
mustang.horse               noun         mustang:masc
experimentation.act         noun         expérimentation:fem:mass
storey.floor                noun         étage:masc cost=1.5/0
biologist.person            noun         biologiste:either
leopard.animal              noun         léopard:masc
podium.stand                noun         podium:masc ; estrade:fem
podium.lectern              noun         pupitre:masc ; tribune:fem cost=1.5/0
booster.vaccine             noun         rappel:masc:mass ; dose de rappel:fem:mass
booster.rocket              noun         propulseur:masc
paddy.field                 noun         rizière:fem
tinder.fuel                 noun         amadou:masc:mass
hitter.player               noun         frappeur:male ; frappeuse:female
diligence.care              noun         diligence:fem:mass ; assiduité:fem:mass
glitch.fault                noun         pépin:masc ; bug:masc
retaliation.revenge         noun         représailles:fem:plural ; riposte:fem:mass
midterm.exam                noun         partiel:masc
countdown.count             noun         compte à rebours:masc
golfer.player               noun         golfeur:male ; golfeuse:female
commuter.traveller          noun         banlieusard:male ; banlieusarde:female ; navetteur:male ; navetteuse:female
mileage.distance            noun         kilométrage:masc:mass
riverside.bank              noun         bord de la rivière:masc ; berge:fem
precursor.forerunner        noun         précurseur:masc
commencement.start          noun         commencement:masc ; début:masc cost=1.5/0
zinc.metal                  noun         zinc:masc:mass
perseverance.quality        noun         persévérance:fem:mass
devastation.ruin            noun         dévastation:fem:mass ; ravage:masc:plural
adherence.compliance        noun         adhésion:fem:mass (theme:à?) cost=1.5/0 ; respect:masc:mass (theme:de?)
simulator.device            noun         simulateur:masc
statesman.person            noun         homme d'État:masc
emblem.symbol               noun         emblème:masc
larva.insect                noun         larve:fem
stew.dish                   noun         ragoût:masc
slab.block                  noun         dalle:fem ; plaque:fem
separatist.person           noun         séparatiste:either
coaching.training           noun         coaching:masc:mass ; entraînement:masc:mass ; encadrement:masc:mass
lighting.illumination       noun         éclairage:masc:mass
sufferer.patient            noun         malade:either cost=1.5/0 ; victime:fem cost=1.5/0
dosage.dose                 noun         dosage:masc ; posologie:fem
iceberg.ice                 noun         iceberg:masc
e_commerce.trade            noun         commerce* électronique*:masc:mass ; e-commerce:masc:mass
womb.organ                  noun         utérus:masc ; ventre:masc
excavation.dig              noun         fouille:fem ; excavation:fem
turmoil.chaos               noun         tourmente:fem:mass ; agitation:fem:mass
gala.party                  noun         gala:masc
caucus.politics             noun         caucus:masc
burner.device               noun         brûleur:masc
pianist.person              noun         pianiste:either
requisite.need              noun         condition* requise*:fem
mummy.corpse                noun         momie:fem
mummy.mother                noun         maman:fem
viola.instrument            noun         alto:masc
souvenir.keepsake           noun         souvenir:masc cost=1.5/0
bamboo.plant                noun         bambou:masc:mass
examiner.person             noun         examinateur:male ; examinatrice:female
yarn.thread                 noun         fil:masc:mass ; laine:fem:mass
yarn.tale                   noun         histoire:fem cost=4/0
shortcut.route              noun         raccourci:masc
antisemitism.hatred         noun         antisémitisme:masc:mass
inadequacy.lack             noun         insuffisance:fem:mass ; inadéquation:fem:mass
empowerment.act             noun         autonomisation:fem:mass ; émancipation:fem:mass
avoidance.act               noun         évitement:masc:mass
landslide.earth             noun         glissement de terrain:masc
landslide.victory           noun         victoire* écrasante*:fem ; raz-de-marée:masc
mango.fruit                 noun         mangue:fem
satire.genre                noun         satire:fem
destroyer.ship              noun         destroyer:masc ; contre-torpilleur:masc cost=0/1
destroyer.person            noun         destructeur:male ; destructrice:female
basil.herb                  noun         basilic:masc:mass
cupcake.cake                noun         cupcake:masc ; petit* gâteau*:masc
sheikh.leader               noun         cheikh:masc
elector.voter               noun         électeur:male cost=1.5/0 ; électrice:female
walnut.nut                  noun         noix:fem
walnut.tree                 noun         noyer:masc
surname.name                noun         nom de famille:masc ; patronyme:masc
visionary.person            noun         visionnaire:either
payer.person                noun         payeur:male ; payeuse:female
kin.relatives               noun         parent:masc:plural cost=4/0 ; proche:masc:plural
fetus.unborn                noun         fœtus:masc
dynamism.quality            noun         dynamisme:masc:mass
scaling.resizing            noun         mise à l'échelle:fem:mass
pavilion.building           noun         pavillon:masc
cabbage.vegetable           noun         chou:masc:plural=choux
patty.food                  noun         galette:fem ; steak* haché*:masc
prostate.gland              noun         prostate:fem
suffrage.vote               noun         suffrage:masc:mass ; droit de vote:masc:mass
paralysis.state             noun         paralysie:fem:mass
preseason.sport             noun         présaison:fem:time
homophobia.hatred           noun         homophobie:fem:mass
chechen.person              noun         Tchétchène:either
approximation.estimate      noun         approximation:fem
approximation.alignment     noun         rapprochement:masc:mass
bottleneck.obstacle         noun         goulet d'étranglement:masc ; goulot d'étranglement:masc
purchaser.buyer             noun         acheteur:male ; acheteuse:female ; acquéreur:masc
agony.pain                  noun         supplice:masc ; agonie:fem ; souffrance:fem
racket.sport                noun         raquette:fem
racket.noise                noun         vacarme:masc ; boucan:masc
racket.crime                noun         racket:masc ; escroquerie:fem
curator.museum              noun         conservateur:male ; conservatrice:female ; commissaire d'exposition:either cost=0/1
flux.flow                   noun         flux:masc cost=1.5/0
wand.stick                  noun         baguette:fem
misconception.error         noun         idée* fausse*:fem ; idée* reçue*:fem
autobiography.book          noun         autobiographie:fem
contour.outline             noun         contour:masc
checkout.till               noun         caisse:fem cost=1.5/0
checkout.payment            noun         paiement:masc:mass
kernel.core                 noun         noyau:masc
kernel.seed                 noun         grain:masc ; amande:fem
plural.noun                 noun         pluriel:masc
bowel.gut                   noun         intestin:masc
deviation.departure         noun         écart:masc ; déviation:fem
flea.insect                 noun         puce:fem cost=5/0
exhaustion.fatigue          noun         épuisement:masc:mass
jihad.war                   noun         djihad:masc ; jihad:masc
knockout.boxing             noun         K.-O.:masc ; knock-out:masc
mast.pole                   noun         mât:masc
contraction.shrinking       noun         contraction:fem
burglar.thief               noun         cambrioleur:male ; cambrioleuse:female
resilience.quality          noun         résilience:fem:mass ; résistance:fem:mass cost=1.5/0
conglomerate.company        noun         conglomérat:masc
humility.quality            noun         humilité:fem:mass
antiquity.past              noun         antiquité:fem:time
vocation.calling            noun         vocation:fem
pavement.road               noun         chaussée:fem
commandment.rule            noun         commandement:masc cost=1.5/0
emerald.gem                 noun         émeraude:fem:mass
staircase.stairs            noun         escalier:masc
nugget.lump                 noun         pépite:fem:mass
cashier.person              noun         caissier:male ; caissière:female
stockpile.reserve           noun         stock:masc cost=1.5/0 ; réserve:fem cost=1.5/0
adapter.device              noun         adaptateur:masc
plurality.variety           noun         pluralité:fem:mass
unicorn.creature            noun         licorne:fem
anecdote.story              noun         anecdote:fem
accomplice.person           noun         complice:either
watershed.turning           noun         tournant:masc
watershed.basin             noun         bassin* versant*:masc
cull.act                    noun         abattage:masc
arthritis.illness           noun         arthrite:fem:mass
mimic.person                noun         imitateur:male ; imitatrice:female
graft.tissue                noun         greffe:fem ; greffon:masc cost=0.5/0
graft.corruption            noun         corruption:fem:mass cost=1.5/0
stripper.person             noun         strip-teaseuse:fem
soy.bean                    noun         soja:masc:mass
fiat.decree                 noun         décret:masc cost=4/0
intimacy.closeness          noun         intimité:fem:mass
vinegar.food                noun         vinaigre:masc:mass
grader.machine              noun         niveleuse:fem
cove.bay                    noun         crique:fem ; anse:fem
shiver.chill                noun         frisson:masc
nexus.link                  noun         lien:masc
sincerity.quality           noun         sincérité:fem:mass
beet.vegetable              noun         betterave:fem
fodder.feed                 noun         fourrage:masc:mass
columnist.writer            noun         chroniqueur:male ; chroniqueuse:female ; éditorialiste:either
echelon.level               noun         échelon:masc
runaway.person              noun         fugueur:male ; fugueuse:female
pagan.person                noun         païen:male ; païenne:female
discontent.feeling          noun         mécontentement:masc:mass
nanny.carer                 noun         nounou:fem ; nourrice:fem
bladder.organ               noun         vessie:fem
stagnation.state            noun         stagnation:fem:mass
pathology.disease           noun         pathologie:fem
hangover.drink              noun         gueule de bois:fem
curate.priest               noun         vicaire:masc
telegram.message            noun         télégramme:masc
counting.act                noun         comptage:masc:mass ; dépouillement:masc:mass
editing.film                noun         montage:masc:mass
editing.text                noun         édition:fem:mass ; modification:fem:mass cost=0.5/0
whim.fancy                  noun         caprice:masc ; lubie:fem
parson.cleric               noun         pasteur:masc cost=1.5/0
avalanche.snow              noun         avalanche:fem
desertification.process     noun         désertification:fem:mass
vanguard.front              noun         avant-garde:fem
paycheck.wage               noun         salaire:masc:measure cost=1.5/0 ; paie:fem:measure ; chèque de paie:masc:measure
bearer.person               noun         porteur:male cost=1.5/0 ; porteuse:female
medic.person                noun         médecin:masc ; secouriste:either
jasmine.plant               noun         jasmin:masc:mass
heroine.woman               noun         héroïne:fem
peril.danger                noun         péril:masc
seaside.coast               noun         bord de mer:masc
mystic.person               noun         mystique:either
graveyard.cemetery          noun         cimetière:masc cost=1.5/0
dagger.knife                noun         poignard:masc ; dague:fem
regression.decline          noun         régression:fem
tram.vehicle                noun         tramway:masc ; tram:masc
scarcity.lack               noun         rareté:fem ; pénurie:fem
poise.composure             noun         aplomb:masc:mass ; assurance:fem:mass cost=4/0
hypocrite.person            noun         hypocrite:either
superiority.quality         noun         supériorité:fem:mass (theme:sur?)
variance.statistics         noun         variance:fem ; écart:masc
decency.quality             noun         décence:fem:mass
headset.device              noun         casque:masc cost=1.5/0
puck.hockey                 noun         palet:masc ; rondelle:canadian:fem
concussion.injury           noun         commotion* cérébrale*:fem
disapproval.feeling         noun         désapprobation:fem:mass
aeroplane.aircraft          noun         avion:masc
leaflet.paper               noun         dépliant:masc ; tract:masc ; prospectus:masc
delusion.belief             noun         illusion:fem ; délire:masc
sprout.shoot                noun         pousse:fem ; germe:masc
wrongdoing.misdeed          noun         acte* répréhensible*:masc:mass ; méfait:masc:mass
intrusion.entry             noun         intrusion:fem
bathtub.bath                noun         baignoire:fem
multilingualism.state       noun         multilinguisme:masc:mass
cv.resume                   noun         CV:masc:plural=CV
persistence.quality         noun         persistance:fem:mass ; persévérance:fem:mass
nostalgia.feeling           noun         nostalgie:fem:mass (theme:de?)
occupant.person             noun         occupant:male ; occupante:female
microscope.device           noun         microscope:masc
fertilizer.substance        noun         engrais:masc:mass ; fertilisant:masc:mass
herring.fish                noun         hareng:masc
safari.trip                 noun         safari:masc
precipitation.rain          noun         précipitation:fem:plural
forging.metal               noun         forgeage:masc:mass
courtroom.room              noun         salle d'audience:fem
samurai.warrior             noun         samouraï:masc
anthropology.science        noun         anthropologie:fem:mass
waffle.food                 noun         gaufre:fem
procession.parade           noun         procession:fem ; cortège:masc
acne.skin                   noun         acné:fem:mass
softball.sport              noun         softball:masc:mass
forfeit.penalty             noun         forfait:masc ; gage:masc
paramilitary.person         noun         paramilitaire:either
persuasion.act              noun         persuasion:fem:mass
misfortune.bad_luck         noun         malheur:masc ; malchance:fem
sediment.deposit            noun         sédiment:masc:mass
comprehension.understanding noun         compréhension:fem:mass cost=1.5/0
rendition.performance       noun         interprétation:fem cost=1.5/0
excursion.trip              noun         excursion:fem
hater.person                noun         détracteur:male ; détractrice:female ; haineux:male ; haineuse:female
motif.pattern               noun         motif:masc cost=1.5/0
malfunction.fault           noun         dysfonctionnement:masc ; défaillance:fem
connector.device            noun         connecteur:masc
changeover.switch           noun         passage:masc cost=1.5/0 ; basculement:masc
raspberry.fruit             noun         framboise:fem
grit.courage                noun         cran:masc:mass
grit.sand                   noun         gravillon:masc:plural
arse.bottom                 noun         cul:masc
diocese.church              noun         diocèse:masc
sonny.boy                   noun         fiston:masc
depiction.portrayal         noun         représentation:fem cost=1.5/0
landowner.person            noun         propriétaire* foncier*:masc ; propriétaire* terrien*:masc
phosphate.compound          noun         phosphate:masc:mass
ripple.wave                 noun         ondulation:fem ; ride:fem
deprivation.lack            noun         privation:fem ; dénuement:masc
havoc.damage                noun         ravage:masc:plural ; chaos:masc:mass
hoard.store                 noun         trésor:masc ; magot:masc
inefficiency.quality        noun         inefficacité:fem:mass
sleeper.person              noun         dormeur:male ; dormeuse:female
sleeper.train               noun         train* couchettes:masc ; wagon-lit:plural=wagons-lits:masc
sleeper.rail                noun         traverse:fem
gazette.paper               noun         gazette:fem ; journal* officiel*:masc
bourbon.drink               noun         bourbon:masc:mass
domino.tile                 noun         domino:masc
resettlement.act            noun         réinstallation:fem:mass
mistrust.suspicion          noun         méfiance:fem:mass (theme:envers?) ; défiance:fem:mass (theme:envers?)
pigment.colour              noun         pigment:masc:mass
reptile.animal              noun         reptile:masc
buffet.meal                 noun         buffet:masc
midfield.sport              noun         milieu de terrain:masc
racer.person                noun         coureur:male ; coureuse:female ; pilote:either cost=1.5/0
halftime.sport              noun         mi-temps:fem:mass:time
limp.gait                   noun         claudication:fem ; boitement:masc
cupboard.furniture          noun         placard:masc ; armoire:fem
diner.restaurant            noun         petit* restaurant*:masc
diner.person                noun         convive:either
revamp.act                  noun         refonte:fem ; remaniement:masc
slipper.shoe                noun         pantoufle:fem ; chausson:masc
collaborator.person         noun         collaborateur:male ; collaboratrice:female
cutback.reduction           noun         réduction:fem ; coupe:fem cost=1.5/0
decor.style                 noun         décor:masc cost=1.5/0 ; décoration:fem
torque.force                noun         couple:masc:mass cost=4/0
mural.painting              noun         peinture* murale*:fem ; fresque:fem
mantra.phrase               noun         mantra:masc
errand.task                 noun         course:fem cost=4/0 ; commission:fem cost=4/0
motorist.driver             noun         automobiliste:either
provocation.act             noun         provocation:fem
catcher.baseball            noun         receveur:male ; receveuse:female
axle.part                   noun         essieu:masc
wrench.tool                 noun         clé à molette:fem ; clé:fem
captivity.state             noun         captivité:fem:mass
connectivity.quality        noun         connectivité:fem:mass
handcuff.restraint          noun         menotte:fem
meltdown.collapse           noun         effondrement:masc ; crise:fem cost=1.5/0
meltdown.nuclear            noun         fusion du cœur:fem
self_regulation.act         noun         autorégulation:fem:mass ; autoréglementation:fem:mass
tango.dance                 noun         tango:masc
resemblance.likeness        noun         ressemblance:fem:mass (theme:avec?)
incompetence.quality        noun         incompétence:fem:mass
apprenticeship.training     noun         apprentissage:masc
knob.handle                 noun         bouton:masc ; poignée:fem
speculator.person           noun         spéculateur:male ; spéculatrice:female
tracking.act                noun         suivi:masc:mass ; pistage:masc:mass
nicotine.drug               noun         nicotine:fem:mass
gong.instrument             noun         gong:masc
semiconductor.material      noun         semi-conducteur:masc
carving.sculpture           noun         sculpture:fem ; gravure:fem
pivot.axis                  noun         pivot:masc
inauguration.opening        noun         inauguration:fem ; investiture:fem
fetish.object               noun         fétiche:masc ; fétichisme:masc
perch.roost                 noun         perchoir:masc
perch.fish                  noun         perche:fem
funnel.tool                 noun         entonnoir:masc
lookout.guard               noun         guetteur:male ; guetteuse:female ; vigie:fem
pamphlet.booklet            noun         brochure:fem ; pamphlet:masc
snapshot.picture            noun         instantané:masc ; cliché:masc
tumour.growth               noun         tumeur:fem
candidacy.status            noun         candidature:fem (theme:à?)
paternity.state             noun         paternité:fem:mass
coyote.animal               noun         coyote:masc
raptor.bird                 noun         rapace:masc
qualifier.match             noun         match de qualification:masc ; éliminatoire:fem
barbarian.person            noun         barbare:either
yardstick.standard          noun         critère:masc ; étalon:masc
checkpoint.post             noun         poste de contrôle:masc ; point de contrôle:masc
citrus.fruit                noun         agrume:masc
estimation.estimate         noun         estimation:fem
kangaroo.animal             noun         kangourou:masc
tint.colour                 noun         teinte:fem:mass
interchange.road            noun         échangeur:masc
interchange.exchange        noun         échange:masc cost=1.5/0
mantle.layer                noun         manteau:masc
fume.smoke                  noun         fumée:fem:mass ; émanation:fem:mass ; vapeur:fem:mass
sneaker.shoe                noun         basket:fem ; chaussure de sport:fem
imprint.mark                noun         empreinte:fem cost=1.5/0
imprint.publisher           noun         marque* éditoriale*:fem
dynamite.explosive          noun         dynamite:fem:mass
wartime.period              noun         temps de guerre:masc:mass:time
ethic.principle             noun         éthique:fem
seafarer.sailor             noun         marin:masc
punt.kick                   noun         dégagement:masc
criminality.crime           noun         criminalité:fem:mass
converse.opposite           noun         inverse:masc ; réciproque:fem
calculus.maths              noun         calcul* infinitésimal*:masc:mass ; calcul:masc:mass
booklet.book                noun         livret:masc ; brochure:fem
footwear.shoes              noun         chaussure:fem:plural
portrayal.depiction         noun         représentation:fem cost=1.5/0 ; portrait:masc cost=1.5/0 ; interprétation:fem cost=1.5/0
blacklist.list              noun         liste* noire*:fem
knuckle.joint               noun         jointure:fem ; phalange:fem
courthouse.building         noun         palais de justice:masc
glaze.coating               noun         glaçage:masc:mass ; vernis:masc:mass
payday.day                  noun         jour de paie:masc:time
braid.hair                  noun         tresse:fem ; natte:fem
karate.sport                noun         karaté:masc:mass
cockpit.plane               noun         cockpit:masc ; poste de pilotage:masc
sarcasm.irony               noun         sarcasme:masc:mass
lotus.flower                noun         lotus:masc
gluten.protein              noun         gluten:masc:mass
baptism.rite                noun         baptême:masc
neon.gas                    noun         néon:masc:mass
bowler.cricket              noun         lanceur:male ; lanceuse:female
dissatisfaction.feeling     noun         mécontentement:masc:mass ; insatisfaction:fem:mass
imperialism.ideology        noun         impérialisme:masc:mass
meteor.sky                  noun         météore:masc
jasper.stone                noun         jaspe:masc:mass
foreman.boss                noun         contremaître:masc
dune.sand                   noun         dune:fem
pimp.person                 noun         proxénète:either ; maquereau:masc
electrode.device            noun         électrode:fem
boutique.shop               noun         boutique:fem
mop.tool                    noun         serpillière:fem
restroom.toilet             noun         toilettes:fem:plural
bandage.dressing            noun         bandage:masc ; pansement:masc
wasp.insect                 noun         guêpe:fem
mastery.skill               noun         maîtrise:fem:mass
beau.suitor                 noun         soupirant:masc
thunderstorm.weather        noun         orage:masc
juror.person                noun         juré:male ; jurée:female
mixer.device                noun         mixeur:masc ; batteur:masc ; mélangeur:masc
blitz.attack                noun         attaque* éclair:fem ; blitz:masc
sedan.car                   noun         berline:fem
ordeal.trial                noun         épreuve:fem cost=1.5/0 ; calvaire:masc
harvesting.act              noun         récolte:fem:mass
stealth.quality             noun         furtivité:fem:mass ; discrétion:fem:mass
consolation.comfort         noun         consolation:fem
doorway.entrance            noun         embrasure:fem ; entrée:fem cost=1.5/0
coefficient.number          noun         coefficient:masc
scalp.head                  noun         cuir* chevelu*:masc
seaman.sailor               noun         marin:masc ; matelot:masc
expiry.end                  noun         expiration:fem:mass ; échéance:fem:mass
granny.relative             noun         mamie:fem ; mémé:fem
impeachment.procedure       noun         destitution:fem ; mise en accusation:fem
yawn.act                    noun         bâillement:masc
exposition.account          noun         exposé:masc ; exposition:fem cost=1.5/0
resale.act                  noun         revente:fem
dealership.business         noun         concession:fem ; concessionnaire:masc
whack.blow                  noun         coup:masc cost=4/0
cucumber.vegetable          noun         concombre:masc
petal.flower                noun         pétale:masc
gymnastics.sport            noun         gymnastique:fem:mass
intercourse.sex             noun         rapport* sexuel*:masc:plural ; rapport* sexuel*:masc:mass
theorist.person             noun         théoricien:male ; théoricienne:female
vale.valley                 noun         val:masc ; vallée:fem cost=4/0
quorum.number               noun         quorum:masc
congolese.person            noun         Congolais:male ; Congolaise:female
attendee.person             noun         participant:male cost=1/0 ; participante:female
islander.person             noun         insulaire:either
mandarin.language           noun         mandarin:masc:mass
mandarin.fruit              noun         mandarine:fem
dreamer.person              noun         rêveur:male ; rêveuse:female
equivalence.state           noun         équivalence:fem
evangelical.person          noun         évangélique:either
sitcom.show                 noun         sitcom:fem
amplifier.device            noun         amplificateur:masc
meth.drug                   noun         méthamphétamine:fem:mass
savannah.grassland          noun         savane:fem
professionalism.quality     noun         professionnalisme:masc:mass
emigration.act              noun         émigration:fem:mass
irritation.feeling          noun         irritation:fem ; agacement:masc
preamble.text               noun         préambule:masc
defiance.resistance         noun         défi:masc:mass cost=1.5/0
amenity.facility            noun         commodité:fem ; équipement:masc
conditionality.quality      noun         conditionnalité:fem:mass
modernization.act           noun         modernisation:fem:mass
helper.person               noun         assistant:male ; assistante:female ; aide:either cost=1/0
peck.kiss                   noun         bisou:masc ; bise:fem
snag.problem                noun         hic:masc ; accroc:masc
synagogue.building          noun         synagogue:fem
presumption.assumption      noun         présomption:fem
schizophrenia.illness       noun         schizophrénie:fem:mass
outskirts.edge              noun         périphérie:fem:singular ; abord:masc:plural
converter.device            noun         convertisseur:masc
ai.technology               noun         IA:fem:mass
jumping.act                 noun         saut:masc:mass
stealing.theft              noun         vol:masc:mass
fulfilment.achievement      noun         accomplissement:masc:mass ; réalisation:fem:mass
fulfilment.satisfaction     noun         épanouissement:masc:mass
hick.person                 noun         plouc:either
lunatic.person              noun         fou:male ; folle:female ; cinglé:male ; cinglée:female
syllable.sound              noun         syllabe:fem
hepatitis.illness           noun         hépatite:fem:mass
subset.part                 noun         sous-ensemble:masc
cadet.trainee               noun         cadet:male ; cadette:female ; élève* officier*:masc
downfall.ruin               noun         chute:fem cost=1.5/0 ; perte:fem cost=4/0
weekday.day                 noun         jour de semaine:masc:time ; jour* ouvrable*:masc:time
auditorium.hall             noun         auditorium:masc
dysfunction.fault           noun         dysfonctionnement:masc ; dysfonction:fem
entertainer.person          noun         artiste:either cost=1.5/0 ; amuseur:male ; amuseuse:female
bloodshed.killing           noun         effusion de sang:fem:mass ; bain de sang:masc:mass
mockery.ridicule            noun         moquerie:fem ; parodie:fem
lighthouse.tower            noun         phare:masc
impasse.deadlock            noun         impasse:fem
blizzard.storm              noun         blizzard:masc ; tempête de neige:fem
farce.comedy                noun         farce:fem
deletion.removal            noun         suppression:fem {software} cost=0/never
deletion.removal            noun         suppression:fem cost=7.5/0
vapor.gas                   noun         vapeur:fem:mass
slit.opening                noun         fente:fem
psyche.mind                 noun         psyché:fem ; psychisme:masc
blond.person                noun         blond:male ; blonde:female
smuggler.person             noun         contrebandier:male ; contrebandière:female ; passeur:male ; passeuse:female ; trafiquant:male ; trafiquante:female
coroner.official            noun         médecin* légiste*:masc ; coroner:masc
chamberlain.official        noun         chambellan:masc
abuser.person               noun         agresseur:masc
utilization.use             noun         utilisation:fem:mass cost=0.5/0
academia.world              noun         monde* universitaire*:masc:mass ; milieu* universitaire*:masc:mass
peat.soil                   noun         tourbe:fem:mass
detergent.cleaner           noun         détergent:masc:mass ; lessive:fem:mass
muffin.cake                 noun         muffin:masc
cougar.animal               noun         puma:masc ; couguar:masc
clout.influence             noun         influence:fem:mass cost=1.5/0 ; poids:masc:mass cost=1.5/0
brawl.fight                 noun         bagarre:fem ; rixe:fem
wildfire.fire               noun         feu de forêt:masc ; incendie de forêt:masc
hoax.trick                  noun         canular:masc
discord.conflict            noun         discorde:fem:mass
diabetic.person             noun         diabétique:either
groan.sound                 noun         gémissement:masc
orderly.hospital            noun         aide-soignant:plural=aides-soignants:masc
archaeologist.person        noun         archéologue:either
canton.district             noun         canton:masc
physiology.science          noun         physiologie:fem:mass
paramedic.person            noun         ambulancier:male ; ambulancière:female ; secouriste:either
bandwidth.capacity          noun         bande* passante*:fem:mass
reproach.criticism          noun         reproche:masc
bitterness.feeling          noun         amertume:fem:mass
invader.person              noun         envahisseur:masc
rosemary.herb               noun         romarin:masc:mass
router.device               noun         routeur:masc
spinach.vegetable           noun         épinard:masc:plural
particulate.dust            noun         particule:fem:mass cost=1.5/0
specificity.quality         noun         spécificité:fem:mass
injunction.order            noun         injonction:fem
feeder.device               noun         mangeoire:fem ; chargeur:masc
streaming.media             noun         streaming:masc:mass ; diffusion en continu:fem:mass
handkerchief.cloth          noun         mouchoir:masc
kettle.pot                  noun         bouilloire:fem
turret.tower                noun         tourelle:fem
rainforest.forest           noun         forêt* tropicale*:fem
dolly.doll                  noun         poupée:fem
slur.insult                 noun         insulte:fem
hoover.appliance            noun         aspirateur:masc
inclination.tendency        noun         inclination:fem (theme:à+inf?) ; penchant:masc (theme:à+inf?)
inclination.slope           noun         inclinaison:fem:mass
exaggeration.act            noun         exagération:fem
snore.sound                 noun         ronflement:masc
launcher.device             noun         lanceur:masc
odor.smell                  noun         odeur:fem:mass
napkin.cloth                noun         serviette:fem ; serviette de table:fem
tart.pie                    noun         tarte:fem ; tartelette:fem
cyanide.poison              noun         cyanure:masc:mass
beep.sound                  noun         bip:masc
endowment.fund              noun         dotation:fem:measure
rupture.break               noun         rupture:fem cost=1.5/0
convertible.car             noun         décapotable:fem ; cabriolet:masc
entrant.person              noun         participant:male cost=1.5/0 ; participante:female ; entrant:male ; entrante:female
adjective.grammar           noun         adjectif:masc
hush.silence                noun         silence:masc cost=1.5/0
pronoun.grammar             noun         pronom:masc
eviction.act                noun         expulsion:fem
kilogram.unit               noun         kilogramme:masc:measure
skipper.captain             noun         capitaine:either cost=1.5/0 ; skipper:masc
cleric.person               noun         religieux:masc ; ecclésiastique:masc
relapse.illness             noun         rechute:fem
perennial.plant             noun         vivace:fem
gunman.person               noun         homme* armé*:masc ; tireur:masc
dumbass.insult              noun         abruti:male ; abrutie:female ; crétin:male ; crétine:female
tavern.inn                  noun         taverne:fem
reactionary.person          noun         réactionnaire:either
aesthetics.beauty           noun         esthétique:fem:mass
retrospective.show          noun         rétrospective:fem
adversary.opponent          noun         adversaire:either
wager.bet                   noun         pari:masc
communion.rite              noun         communion:fem:mass
adulthood.age               noun         âge* adulte*:masc:mass:time
sandstone.rock              noun         grès:masc:mass
underscore.character        noun         tiret* bas*:masc ; trait de soulignement:masc
hostel.lodging              noun         auberge de jeunesse:fem ; foyer:masc cost=2/3.5
ballad.song                 noun         ballade:fem
gradient.slope              noun         gradient:masc:mass ; pente:fem:mass cost=0/3
gradient.colour             noun         dégradé:masc:mass
moose.animal                noun         élan:masc ; orignal:canadian:masc
crusader.knight             noun         croisé:masc
oasis.desert                noun         oasis:fem
umpire.referee              noun         arbitre:either cost=1.5/0
hairstyle.hair              noun         coiffure:fem:mass
riff.music                  noun         riff:masc
spree.bout                  noun         virée:fem ; frénésie:fem
astronomer.person           noun         astronome:either
durability.quality          noun         durabilité:fem:mass
spearhead.front             noun         fer de lance:masc
debtor.person               noun         débiteur:male ; débitrice:female
lettuce.vegetable           noun         laitue:fem:mass ; salade:fem:mass
cafeteria.canteen           noun         cafétéria:fem ; cantine:fem
ox.animal                   noun         bœuf:masc
farming.activity            noun         agriculture:fem:mass ; élevage:masc:mass
blazer.jacket               noun         blazer:masc
psychiatry.science          noun         psychiatrie:fem:mass
seminary.school             noun         séminaire:masc
mustache.hair               noun         moustache:fem
enclave.area                noun         enclave:fem
frenzy.state                noun         frénésie:fem
archaeology.science         noun         archéologie:fem:mass
erection.act                noun         érection:fem
finch.bird                  noun         pinson:masc
mismanagement.act           noun         mauvaise* gestion*:fem:mass
pageant.contest             noun         concours de beauté:masc
vitality.quality            noun         vitalité:fem:mass
throttle.control            noun         accélérateur:masc ; manette des gaz:fem
lagoon.water                noun         lagune:fem ; lagon:masc
imam.cleric                 noun         imam:masc
teller.bank                 noun         guichetier:male ; guichetière:female ; caissier:male ; caissière:female
asphalt.material            noun         asphalte:masc:mass ; bitume:masc:mass
din.noise                   noun         vacarme:masc
potassium.element           noun         potassium:masc:mass
headlight.car               noun         phare:masc
lunchtime.time              noun         heure du déjeuner:fem:mass:time
sandal.shoe                 noun         sandale:fem
dishwasher.appliance        noun         lave-vaisselle:masc:plural=lave-vaisselle
reassurance.comfort         noun         réconfort:masc ; assurance:fem cost=1.5/0
motherhood.state            noun         maternité:fem:mass
curfew.rule                 noun         couvre-feu:masc:time
shrub.plant                 noun         arbuste:masc ; arbrisseau:masc
cortex.brain                noun         cortex:masc
lesion.injury               noun         lésion:fem
booty.loot                  noun         butin:masc:mass:measure
booty.bottom                noun         fesse:fem:plural
blindness.state             noun         cécité:fem:mass ; aveuglement:masc:mass
typewriter.machine          noun         machine à écrire:fem
breadth.width               noun         largeur:fem:mass ; étendue:fem:mass ; ampleur:fem:mass
tenor.singer                noun         ténor:masc
eccentric.person            noun         excentrique:either
interviewer.person          noun         intervieweur:male ; intervieweuse:female ; enquêteur:male cost=1.5/0 ; enquêtrice:female
rodent.animal               noun         rongeur:masc
elk.animal                  noun         wapiti:masc ; élan:masc
testosterone.hormone        noun         testostérone:fem:mass
torrent.stream              noun         torrent:masc
reed.plant                  noun         roseau:masc
reed.music                  noun         anche:fem
intuition.sense             noun         intuition:fem
broom.tool                  noun         balai:masc
uniformity.quality          noun         uniformité:fem:mass
wanderer.person             noun         vagabond:male ; vagabonde:female
preschool.school            noun         école* maternelle*:fem ; maternelle:fem
crescent.shape              noun         croissant:masc
odyssey.journey             noun         odyssée:fem
alias.name                  noun         alias:masc ; pseudonyme:masc cost=1/0
slug.animal                 noun         limace:fem
slug.bullet                 noun         balle:fem
shipowner.person            noun         armateur:masc
ecstasy.bliss               noun         extase:fem:mass
ecstasy.drug                noun         ecstasy:fem:mass
metropolis.city             noun         métropole:fem
cheating.fraud              noun         tricherie:fem:mass ; triche:fem:mass
cheating.act                noun         triche:fem:mass ; tricherie:fem:mass
gunner.soldier              noun         artilleur:masc ; mitrailleur:masc
venom.poison                noun         venin:masc:mass
burrow.hole                 noun         terrier:masc
playboy.man                 noun         play-boy:masc
symmetry.quality            noun         symétrie:fem:mass
chemotherapy.treatment      noun         chimiothérapie:fem:mass
inaction.state              noun         inaction:fem:mass
melon.fruit                 noun         melon:masc
multilateralism.policy      noun         multilatéralisme:masc:mass
cameo.role                  noun         caméo:masc ; brève* apparition*:fem
eel.fish                    noun         anguille:fem
saver.person                noun         épargnant:male ; épargnante:female
freshwater.water            noun         eau* douce*:fem:mass
surfer.person               noun         surfeur:male ; surfeuse:female
semifinal.match             noun         demi-finale:fem
plow.tool                   noun         charrue:fem
disposition.temper          noun         tempérament:masc:mass ; disposition:fem:mass
fortnight.period            noun         quinzaine:fem:time
latch.lock                  noun         loquet:masc
folly.foolishness           noun         folie:fem:mass cost=1.5/0 ; sottise:fem:mass
shear.force                 noun         cisaillement:masc:mass
compatriot.person           noun         compatriote:either
swirl.eddy                  noun         tourbillon:masc
camper.person               noun         campeur:male ; campeuse:female
camper.van                  noun         camping-car:masc
growl.sound                 noun         grognement:masc
suspense.tension            noun         suspense:masc:mass
cassette.tape               noun         cassette:fem
platoon.unit                noun         peloton:masc ; section:fem cost=1.5/0
cobra.snake                 noun         cobra:masc
cheerleader.person          noun         pom-pom girl:fem ; meneuse de claque:canadian:fem
maverick.person             noun         franc-tireur:plural=francs-tireurs:masc ; électron* libre*:masc
optics.science              noun         optique:fem:mass
slowdown.decline            noun         ralentissement:masc (theme:de?)
assay.test                  noun         dosage:masc ; analyse:fem cost=1.5/0
sweetie.darling             noun         chéri:male ; chérie:female
shutdown.closing            noun         arrêt:masc {software} cost=0.5/never
shutdown.closing            noun         arrêt:masc cost=1.5/0 ; fermeture:fem cost=0.5/0 ; extinction:fem
hue.colour                  noun         teinte:fem:mass
