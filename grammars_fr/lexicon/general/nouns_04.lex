# Nouns by the frequency of their English headword, from rank 4501.
sting.wound                 noun         piqûre:fem
sting.insect                noun         dard:masc
deficiency.lack             noun         carence:fem ; déficience:fem ; insuffisance:fem
entirety.whole              noun         intégralité:fem ; totalité:fem
disgrace.shame              noun         honte:fem ; déshonneur:masc ; disgrâce:fem
startup.company             noun         start-up:fem:plural=start-up ; jeune* pousse*:fem
startup.boot                noun         démarrage:masc
morale.spirit               noun         moral:masc:mass
lawn.grass                  noun         pelouse:fem ; gazon:masc
gem.jewel                   noun         joyau:masc ; pierre* précieuse*:fem
handicap.disadvantage       noun         handicap:masc
nephew.relative             noun         neveu:masc
insecurity.fear             noun         insécurité:fem:mass ; précarité:fem:mass
manuscript.text             noun         manuscrit:masc
repercussion.effect         noun         répercussion:fem (theme:sur?)
intrigue.plot               noun         intrigue:fem
sis.sister                  noun         sœurette:fem ; frangine:fem
blogger.writer              noun         blogueur:male ; blogueuse:female
dividend.payment            noun         dividende:masc:measure
practitioner.professional   noun         praticien:male ; praticienne:female
warfare.war                 noun         guerre:fem:mass cost=1.5/0
listing.entry               noun         liste:fem cost=1.5/0 ; annonce:fem
listing.stock               noun         cotation:fem
nickname.name               noun         surnom:masc
stabilisation.steadying     noun         stabilisation:fem
prey.victim                 noun         proie:fem:mass
setup.trap                  noun         coup* monté*:masc
duo.pair                    noun         duo:masc
drawer.furniture            noun         tiroir:masc
peanut.nut                  noun         cacahuète:fem ; arachide:fem
orchestra.band              noun         orchestre:masc
rapper.singer               noun         rappeur:male ; rappeuse:female
sculpture.art               noun         sculpture:fem
sweater.garment             noun         pull:masc ; chandail:canadian:masc
tin.metal                   noun         étain:masc:mass
tin.can                     noun         boîte de conserve:fem
miner.worker                noun         mineur:masc
troll.being                 noun         troll:masc
communism.system            noun         communisme:masc:mass
dispatch.sending            noun         expédition:fem cost=1.5/0
dispatch.report             noun         dépêche:fem
butler.servant              noun         majordome:masc
collision.crash             noun         collision:fem
derby.match                 noun         derby:masc
temper.mood                 noun         tempérament:masc ; caractère:masc cost=1.5/0
module.unit                 noun         module:masc
stripe.band                 noun         rayure:fem ; bande:fem cost=1.5/0
titan.giant                 noun         titan:masc
remainder.rest              noun         reste:masc cost=1/0
diameter.width              noun         diamètre:masc:mass
bout.illness                noun         accès:masc cost=4/0 ; crise:fem cost=4/0
bout.fight                  noun         combat:masc
robbery.theft               noun         vol:masc ; braquage:masc
wheat.grain                 noun         blé:masc:mass
mansion.house               noun         manoir:masc ; demeure:fem
frost.ice                   noun         gel:masc:mass ; givre:masc:mass ; gelée:fem:mass
specimen.sample             noun         spécimen:masc ; échantillon:masc
lottery.game                noun         loterie:fem ; loto:masc
grape.fruit                 noun         raisin:masc
fridge.appliance            noun         frigo:masc ; réfrigérateur:masc
geography.science           noun         géographie:fem:mass
touchdown.score             noun         touchdown:masc
tit.bird                    noun         mésange:fem
tit.breast                  noun         nichon:masc
discretion.tact             noun         discrétion:fem:mass
discretion.choice           noun         pouvoir* discrétionnaire*:masc:mass ; pouvoir d'appréciation:masc:mass
detriment.harm              noun         détriment:masc
oppression.tyranny          noun         oppression:fem:mass
processor.chip              noun         processeur:masc cost=0.5/0
tibetan.person              noun         Tibétain:male ; Tibétaine:female
militia.force               noun         milice:fem
derivative.product          noun         dérivé:masc ; produit* dérivé*:masc
fist.hand                   noun         poing:masc
watt.power                  noun         watt:masc:measure
manifest.cargo              noun         manifeste:masc
interval.gap                noun         intervalle:masc:time
interval.theater            noun         entracte:masc:time
triangle.shape              noun         triangle:masc
texture.feel                noun         texture:fem:mass
manipulation.handling       noun         manipulation:fem
junk.rubbish                noun         bric-à-brac:masc:mass ; camelote:fem:mass
allergy.reaction            noun         allergie:fem (theme:à?)
testament.will              noun         testament:masc
testament.proof             noun         témoignage:masc (theme:de?) cost=1.5/0
benchmark.standard          noun         référence:fem cost=1.5/0 ; point de référence:masc
hedge.bushes                noun         haie:fem
nationalism.ideology        noun         nationalisme:masc:mass
comedian.comic              noun         humoriste:either ; comique:either
drinking.alcohol            noun         consommation d'alcool:fem:mass
spending.money              noun         dépense:fem:plural:measure
turning.bend                noun         tournant:masc ; virage:masc cost=1.5/0
graduation.ceremony         noun         remise des diplômes:fem ; obtention du diplôme:fem
clown.comic                 noun         clown:masc
vow.promise                 noun         vœu:masc ; serment:masc
compact.pact                noun         pacte:masc
rumour.gossip               noun         rumeur:fem (theme:sur|que?)
occurrence.event            noun         apparition:fem {software} cost=2.6/never
occurrence.event            noun         occurrence:fem ; événement:masc cost=1/0 ; apparition:fem cost=1.5/0
expedition.journey          noun         expédition:fem
homosexual.person           noun         homosexuel:male ; homosexuelle:female
axis.line                   noun         axe:masc
wit.humor                   noun         esprit:masc:mass
cannabis.drug               noun         cannabis:masc:mass
protectionism.policy        noun         protectionnisme:masc:mass
relevance.pertinence        noun         pertinence:fem:mass
landlord.owner              noun         propriétaire:either cost=1.5/0 ; bailleur:masc
traveller.person            noun         voyageur:male ; voyageuse:female
transplant.operation        noun         greffe:fem ; transplantation:fem
median.value                noun         médiane:fem
fairness.justice            noun         équité:fem:mass
discrepancy.mismatch        noun         écart:masc ; divergence:fem
toast.bread                 noun         pain* grillé*:masc:mass
toast.drink                 noun         toast:masc
parliamentarian.member      noun         parlementaire:either
vibe.feeling                noun         ambiance:fem ; vibration:fem
cancellation.calling_off    noun         annulation:fem
contamination.pollution     noun         contamination:fem:mass
esteem.respect              noun         estime:fem:mass
villain.baddie              noun         méchant:male ; méchante:female ; scélérat:masc
reservoir.lake              noun         réservoir:masc
feat.exploit                noun         exploit:masc ; prouesse:fem
clan.family                 noun         clan:masc
pee.urine                   noun         pipi:masc:mass
electorate.voters           noun         électorat:masc
remit.mandate               noun         attribution:fem:plural ; mandat:masc
secretariat.office          noun         secrétariat:masc
designation.name            noun         désignation:fem ; appellation:fem
xenophobia.hatred           noun         xénophobie:fem:mass
emergence.rise              noun         émergence:fem ; apparition:fem cost=4/0
dependency.reliance         noun         dépendance:fem {software} cost=0/never
dependency.reliance         noun         dépendance:fem cost=7.5/0
dating.age                  noun         datation:fem:mass
yen.currency                noun         yen:masc:measure
tile.floor                  noun         carreau:masc
aggregate.sum               noun         agrégat:masc
vendor.seller               noun         vendeur:male ; vendeuse:female ; fournisseur:masc
receptor.cell               noun         récepteur:masc
therapist.person            noun         thérapeute:either
brigade.unit                noun         brigade:fem
deliberation.discussion     noun         délibération:fem
upside.benefit              noun         avantage:masc cost=1.5/0 ; bon* côté*:masc
landmark.feature            noun         point de repère:masc ; monument:masc cost=1.5/0
simulation.model            noun         simulation:fem
pork.meat                   noun         porc:masc:mass
configuration.setup         noun         configuration:fem
prestige.status             noun         prestige:masc:mass
spoon.cutlery               noun         cuillère:fem
ranch.farm                  noun         ranch:masc
hamper.basket               noun         panier:masc
mainland.continent          noun         continent:masc
strap.band                  noun         sangle:fem ; courroie:fem ; bretelle:fem
static.noise                noun         parasite:masc:plural
ego.self                    noun         ego:masc:plural=ego
freshman.student            noun         étudiant de première année:masc
stitch.sewing               noun         point:masc cost=4/0 ; point de suture:masc
proximity.nearness          noun         proximité:fem:mass (theme:de|avec?)
heir.successor              noun         héritier:male (theme:de?) ; héritière:female (theme:de?)
mosque.temple               noun         mosquée:fem
orphan.child                noun         orphelin:male ; orpheline:female
comeback.return             noun         retour:masc cost=1.5/0 ; come-back:masc
roller.cylinder             noun         rouleau:masc
sprint.race                 noun         sprint:masc
picnic.meal                 noun         pique-nique:masc
inning.baseball             noun         manche:fem:time
bracket.punctuation         noun         parenthèse:fem ; crochet:masc
bracket.range               noun         tranche:fem
bracket.support             noun         support:masc
vaccination.shot            noun         vaccination:fem
footing.basis               noun         assise:fem cost=5/0 ; base:fem cost=1.5/0
distributor.supplier        noun         distributeur:masc
disappearance.loss          noun         disparition:fem
liberation.freeing          noun         libération:fem
nude.art                    noun         nu:masc
referee.sport               noun         arbitre:either
preview.look                noun         aperçu:masc ; avant-première:fem ; prévisualisation:fem
clutch.car                  noun         embrayage:masc
mat.rug                     noun         tapis:masc ; natte:fem ; paillasson:masc
pardon.clemency             noun         grâce:fem
dinosaur.animal             noun         dinosaure:masc
trademark.brand             noun         marque* déposée*:fem ; marque:fem cost=1.5/0
confrontation.clash         noun         confrontation:fem ; affrontement:masc
precision.accuracy          noun         précision:fem:mass
chant.song                  noun         chant:masc
penis.organ                 noun         pénis:masc
assassination.murder        noun         assassinat:masc
synergy.cooperation         noun         synergie:fem
madness.insanity            noun         folie:fem:mass
trustee.manager             noun         administrateur:male cost=1.5/0 ; administratrice:female ; fiduciaire:either
fog.mist                    noun         brouillard:masc:mass
precaution.care             noun         précaution:fem
democratisation.process     noun         démocratisation:fem
cathedral.church            noun         cathédrale:fem
accomplishment.achievement  noun         accomplissement:masc ; réalisation:fem ; réussite:fem cost=1.5/0
queue.line                  noun         file d'attente:fem ; queue:fem
wax.material                noun         cire:fem:mass
similarity.likeness         noun         similitude:fem:mass (theme:avec?) ; ressemblance:fem:mass (theme:avec?)
relay.race                  noun         relais:masc
tsunami.wave                noun         tsunami:masc
bastard.insult              noun         salaud:masc ; bâtard:masc
poker.game                  noun         poker:masc:mass
soda.drink                  noun         soda:masc
northeast.direction         noun         nord-est:masc
computing.field             noun         informatique:fem:mass
flush.redness               noun         rougeur:fem
sequel.continuation         noun         suite:fem
gunshot.shot                noun         coup de feu:masc
feather.bird                noun         plume:fem
recreation.leisure          noun         loisir:masc:plural
defence.protection          noun         défense:fem
shopping.buying             noun         course:fem:plural cost=1.5/0 ; shopping:masc:mass ; achat:masc:plural cost=1.5/0
attachment.file             noun         pièce* jointe*:fem
attachment.bond             noun         attachement:masc (theme:à?)
attachment.accessory        noun         accessoire:masc
verification.check          noun         vérification:fem cost=0.5/0
perpetrator.culprit         noun         auteur:masc cost=1.5/0 ; coupable:either
idol.star                   noun         idole:fem
inmate.prisoner             noun         détenu:male ; détenue:female
quarantine.isolation        noun         quarantaine:fem
aging.process               noun         vieillissement:masc:mass
brass.metal                 noun         laiton:masc:mass
brass.instruments           noun         cuivre:masc:plural
champ.winner                noun         champion:male cost=4/0 ; championne:female
norwegian.person            noun         Norvégien:male ; Norvégienne:female
line_up.team                noun         composition:fem ; formation:fem ; programmation:fem
isle.island                 noun         île:fem cost=1.5/0
mint.herb                   noun         menthe:fem:mass
mint.sweet                  noun         bonbon à la menthe:masc
implant.device              noun         implant:masc
philosopher.thinker         noun         philosophe:either
restraint.moderation        noun         retenue:fem:mass ; modération:fem:mass
restraint.limit             noun         restriction:fem ; contrainte:fem
rib.bone                    noun         côte:fem cost=1.5/0
curl.hair                   noun         boucle:fem
gum.chewing                 noun         chewing-gum:masc:mass ; gomme:fem:mass
gum.mouth                   noun         gencive:fem
barn.farm                   noun         grange:fem ; étable:fem
fringe.edge                 noun         frange:fem ; marge:fem
variant.form                noun         variante:fem ; variant:masc
curiosity.interest          noun         curiosité:fem
crane.machine               noun         grue:fem
lorry.truck                 noun         camion:masc ; poids* lourd*:masc
reliability.trust           noun         fiabilité:fem:mass
good_will.attitude          noun         bonne* volonté*:fem:mass ; bienveillance:fem:mass
optimism.hope               noun         optimisme:masc:mass
maternity.motherhood        noun         maternité:fem:mass
proposition.proposal        noun         proposition:fem
atom.particle               noun         atome:masc:mass
porter.carrier              noun         porteur:masc cost=2.5/0 ; portier:masc
carol.song                  noun         chant de Noël:masc
hatch.door                  noun         trappe:fem ; écoutille:fem
circus.show                 noun         cirque:masc
stereotype.cliche           noun         stéréotype:masc
retention.keeping           noun         conservation:fem:mass ; rétention:fem:mass
grove.trees                 noun         bosquet:masc
addict.user                 noun         toxicomane:either ; accro:either
directory.folder            noun         répertoire:masc cost=1/0
pedestrian.walker           noun         piéton:male ; piétonne:female
coupon.voucher              noun         coupon:masc ; bon de réduction:masc
pistol.gun                  noun         pistolet:masc
lying.untruth               noun         mensonge:masc:mass
testing.act                 noun         test:masc:plural ; essai:masc:plural cost=1.5/0 ; dépistage:masc:mass
testing.trials              noun         essai:masc:plural cost=1.5/0 ; test:masc:plural ; dépistage:masc:mass
rebound.recovery            noun         rebond:masc
operative.agent             noun         agent:masc cost=1.5/0
moratorium.suspension       noun         moratoire:masc (theme:sur?)
brace.bracket               noun         accolade:fem
brace.support               noun         attelle:fem ; renfort:masc
composer.music              noun         compositeur:male ; compositrice:female
chapel.church               noun         chapelle:fem
greeting.hello              noun         salutation:fem ; salut:masc
marble.stone                noun         marbre:masc:mass
marble.toy                  noun         bille:fem
interpreter.person          noun         interprète:either
interpreter.program         noun         interpréteur:masc
prep.preparation            noun         préparation:fem
knot.tie                    noun         nœud:masc
eurozone.area               noun         zone euro:fem
curry.dish                  noun         curry:masc
superman.hero               noun         surhomme:masc
entrepreneurship.business   noun         entrepreneuriat:masc:mass ; esprit d'entreprise:masc:mass
flour.powder                noun         farine:fem:mass
beverage.drink              noun         boisson:fem
missionary.religious        noun         missionnaire:either
obsession.fixation          noun         obsession:fem (theme:de|pour?)
bypass.road                 noun         rocade:fem ; contournement:masc
bypass.surgery              noun         pontage:masc
voltage.electric            noun         tension:fem:mass ; voltage:masc:mass
rug.carpet                  noun         tapis:masc
goddess.deity               noun         déesse:fem
pathway.route               noun         voie:fem ; sentier:masc cost=1.5/0 ; parcours:masc cost=1.5/0
secretary_general.official  noun         secrétaire* général*:masc
confession.admission        noun         aveu:masc ; confession:fem
composite.material          noun         composite:masc:mass
rogue.scoundrel             noun         voyou:masc ; fripon:masc
intake.consumption          noun         consommation:fem cost=1.5/0 ; apport:masc cost=1.5/0
wagon.cart                  noun         chariot:masc ; wagon:masc
kilometre.length            noun         kilomètre:masc:measure
appetite.hunger             noun         appétit:masc (theme:pour?)
predator.hunter             noun         prédateur:masc
stunt.feat                  noun         cascade:fem
heroin.drug                 noun         héroïne:fem:mass
listening.act               noun         écoute:fem:mass
sharing.act                 noun         partage:masc:mass
hierarchy.ranks             noun         hiérarchie:fem
hollow.cavity               noun         creux:masc
dilemma.choice              noun         dilemme:masc
succession.sequence         noun         succession:fem
surge.rise                  noun         flambée:fem (theme:de?) ; poussée:fem (theme:de?)
antique.object              noun         antiquité:fem cost=2.5/0
embryo.cell                 noun         embryon:masc
bash.party                  noun         fête:fem cost=4/0
vine.plant                  noun         vigne:fem
finale.ending               noun         finale:masc ; final:masc
pneumonia.illness           noun         pneumonie:fem:mass
panther.animal              noun         panthère:fem
shepherd.herder             noun         berger:male ; bergère:female
spokesman.person            noun         porte-parole:masc:title:plural=porte-parole
obesity.condition           noun         obésité:fem:mass
sofa.couch                  noun         canapé:masc ; sofa:masc
messenger.courier           noun         messager:male ; messagère:female
intersection.crossing       noun         intersection:fem ; carrefour:masc
crow.bird                   noun         corbeau:masc ; corneille:fem
strawberry.fruit            noun         fraise:fem
limb.body                   noun         membre:masc cost=1.5/0
turnover.sales              noun         chiffre d'affaires:masc:mass:measure
turnover.staff              noun         rotation:fem:mass
turnover.pastry             noun         chausson:masc
voyage.journey              noun         voyage:masc ; traversée:fem cost=4/0
antibody.protein            noun         anticorps:masc:mass
juvenile.minor              noun         mineur:male ; mineure:female
hostility.enmity            noun         hostilité:fem (theme:envers?)
commentator.pundit          noun         commentateur:male ; commentatrice:female
hopeful.candidate           noun         prétendant:male cost=4/0 ; prétendante:female ; espoir:masc cost=1.5/0
township.district           noun         canton:masc ; commune:fem cost=1/0
redundancy.layoff           noun         licenciement:masc
redundancy.duplication      noun         redondance:fem:mass
formulation.wording         noun         formulation:fem
vault.safe                  noun         chambre* forte*:fem ; coffre-fort:masc:plural=coffres-forts
vault.arch                  noun         voûte:fem
mod.game                    noun         mod:masc
elbow.joint                 noun         coude:masc
loophole.gap                noun         faille:fem ; lacune:fem ; échappatoire:fem
wilderness.wild             noun         nature* sauvage*:fem ; désert:masc
herb.plant                  noun         herbe:fem cost=1.5/0 ; herbe* aromatique*:fem
tractor.farm                noun         tracteur:masc
despair.hopelessness        noun         désespoir:masc:mass
spoke.wheel                 noun         rayon:masc cost=1.5/0
packet.pack                 noun         paquet:masc cost=0.5/0 ; sachet:masc
plasma.fluid                noun         plasma:masc:mass
span.duration               noun         durée:fem:time cost=4/0
span.width                  noun         envergure:fem:mass ; portée:fem:mass
fixture.match               noun         rencontre:fem cost=4/0
fixture.fitting             noun         installation:fem cost=4/0
penguin.bird                noun         manchot:masc ; pingouin:masc
champagne.wine              noun         champagne:masc:mass
splash.spray                noun         éclaboussure:fem
revival.renewal             noun         renouveau:masc ; relance:fem ; renaissance:fem
raven.bird                  noun         corbeau:masc
vent.opening                noun         bouche d'aération:fem ; évent:masc
draftsman.drawer            noun         dessinateur:masc cost=4/0
draftsman.parliament        noun         rapporteur pour avis:masc
aesthetic.style             noun         esthétique:fem
owl.bird                    noun         hibou:masc ; chouette:fem
locker.cabinet              noun         casier:masc
liquor.alcohol              noun         alcool:masc:mass ; spiritueux:masc:plural
chin.face                   noun         menton:masc
electron.particle           noun         électron:masc:mass
herd.animals                noun         troupeau:masc
pornography.media           noun         pornographie:fem:mass
cooler.box                  noun         glacière:fem
seriousness.gravity         noun         gravité:fem:mass cost=1.5/0 ; sérieux:masc:mass
striker.player              noun         attaquant:male ; attaquante:female ; buteur:male ; buteuse:female
striker.worker              noun         gréviste:either
telegraph.device            noun         télégraphe:masc
cyclist.rider               noun         cycliste:either
oath.vow                    noun         serment:masc
lily.flower                 noun         lys:masc ; lis:masc
fingerprint.mark            noun         empreinte* digitale*:fem
aftermath.result            noun         suite:fem:plural ; séquelle:fem:plural
sander.tool                 noun         ponceuse:fem
submarine.vessel            noun         sous-marin:masc
metric.measure              noun         indicateur:masc ; métrique:fem
feast.meal                  noun         festin:masc ; fête:fem
feast.holiday               noun         fête:fem
buddhist.person             noun         bouddhiste:either
mph.speed                   noun         mile par heure:masc:measure:plural="miles par heure"
eligibility.right           noun         éligibilité:fem:mass ; admissibilité:fem:mass
cocaine.drug                noun         cocaïne:fem:mass
appliance.device            noun         appareil:masc ; appareil* électroménager*:masc
waiver.exemption            noun         dérogation:fem ; renonciation:fem ; dispense:fem
blackmail.extortion         noun         chantage:masc:mass
pharmacy.shop               noun         pharmacie:fem
mushroom.fungus             noun         champignon:masc
regiment.unit               noun         régiment:masc
psychologist.person         noun         psychologue:either
roar.sound                  noun         rugissement:masc ; grondement:masc
hypothesis.theory           noun         hypothèse:fem (theme:que?)
newton.force                noun         newton:masc:measure
affection.love              noun         affection:fem:mass
hay.grass                   noun         foin:masc:mass
leisure.free_time           noun         loisir:masc:plural:time
believer.faithful           noun         croyant:male ; croyante:female
privatisation.sale          noun         privatisation:fem
exporter.trader             noun         exportateur:masc
admiral.rank                noun         amiral:masc
terrace.patio               noun         terrasse:fem
unconscious.mind            noun         inconscient:masc
atrocity.crime              noun         atrocité:fem
batch.lot                   noun         lot:masc ; fournée:fem
carriage.coach              noun         voiture:fem cost=1.5/0 ; wagon:masc ; calèche:fem
carriage.transport          noun         transport:masc:mass cost=1.5/0
maturity.ripeness           noun         maturité:fem:mass
maturity.due_date           noun         échéance:fem:time
endorsement.support         noun         soutien:masc cost=1.5/0 ; approbation:fem ; aval:masc
trek.hike                   noun         randonnée:fem ; périple:masc ; trek:masc
serbian.person              noun         Serbe:either
cub.young                   noun         petit:masc
seizure.confiscation        noun         saisie:fem
seizure.fit                 noun         crise:fem cost=1.5/0 ; convulsion:fem
specialty.field             noun         spécialité:fem
ammunition.bullets          noun         munition:fem:plural
lump.piece                  noun         morceau:masc
lump.swelling               noun         grosseur:fem ; boule:fem
spine.backbone              noun         colonne* vertébrale*:fem
spine.thorn                 noun         épine:fem
fountain.water              noun         fontaine:fem
visibility.sight            noun         visibilité:fem:mass
swan.bird                   noun         cygne:masc
restart.reboot              noun         redémarrage:masc
volcano.mountain            noun         volcan:masc
contempt.scorn              noun         mépris:masc:mass (theme:pour|de?)
anthem.song                 noun         hymne:masc
roommate.person             noun         colocataire:either
digit.number                noun         chiffre:masc {software} cost=1/never
digit.number                noun         chiffre:masc cost=7.5/0
glue.adhesive               noun         colle:fem:mass
interstate.highway          noun         autoroute:fem cost=4/0
logistics.supply            noun         logistique:fem:mass
butcher.person              noun         boucher:male ; bouchère:female
chronicle.record            noun         chronique:fem
maid.servant                noun         femme de chambre:fem ; bonne:fem cost=2.5/0 ; servante:fem
outlaw.bandit               noun         hors-la-loi:masc:plural=hors-la-loi
highland.upland             noun         haut* plateau*:masc ; haute* terre*:fem
excise.tax                  noun         accise:fem:measure
plunge.fall                 noun         chute:fem cost=1.5/0 ; plongeon:masc
assertion.claim             noun         affirmation:fem (theme:que?) ; assertion:fem (theme:que?)
incidence.rate              noun         incidence:fem
overtime.work               noun         heure* supplémentaire*:fem:plural:time
overtime.sport              noun         prolongation:fem:mass:time
minus.sign                  noun         moins:masc cost=2.5/0
minus.drawback              noun         inconvénient:masc
passing.death               noun         décès:masc cost=4/0 ; disparition:fem cost=1.5/0
ramp.slope                  noun         rampe:fem
ramp.road                   noun         bretelle:fem
weed.plant                  noun         mauvaise* herbe*:fem
weed.cannabis               noun         herbe:fem:mass cost=4/0
accountant.person           noun         comptable:either
spotlight.lamp              noun         projecteur:masc
swamp.marsh                 noun         marais:masc ; marécage:masc
conditional.grammar         noun         conditionnel:masc
citation.quote              noun         citation:fem
citation.ticket             noun         contravention:fem
petrol.fuel                 noun         essence:fem:mass cost=1.5/0
censure.blame               noun         censure:fem ; blâme:masc
canyon.gorge                noun         canyon:masc
ruby.gem                    noun         rubis:masc:mass
perfection.ideal            noun         perfection:fem:mass
sexuality.sex               noun         sexualité:fem:mass
boob.breast                 noun         nichon:masc
platinum.metal              noun         platine:masc:mass
cultivation.farming         noun         culture:fem:mass cost=1.5/0
cube.shape                  noun         cube:masc
dame.lady                   noun         dame:fem
patron.sponsor              noun         mécène:either
patron.customer             noun         client:male cost=1.5/0 ; cliente:female
blockade.siege              noun         blocus:masc
revolt.uprising             noun         révolte:fem
mentality.mindset           noun         mentalité:fem
litigation.lawsuits         noun         litige:masc:mass ; contentieux:masc:mass
fascist.person              noun         fasciste:either
dale.valley                 noun         vallon:masc
educator.teacher            noun         éducateur:male ; éducatrice:female
circular.letter             noun         circulaire:fem
correspondent.reporter      noun         correspondant:male ; correspondante:female
raider.attacker             noun         pillard:masc
sticker.label               noun         autocollant:masc
marshal.rank                noun         maréchal:masc
kitty.cat                   noun         minou:masc ; chaton:masc
kitty.fund                  noun         cagnotte:fem:measure
slate.stone                 noun         ardoise:fem:mass
slate.candidates            noun         liste:fem cost=4/0
oversight.supervision       noun         surveillance:fem:mass ; supervision:fem:mass
oversight.omission          noun         oubli:masc cost=2.5/0
stalk.stem                  noun         tige:fem
grandchild.relative         noun         petit-enfant:masc:plural=petits-enfants
vegan.person                noun         végan:male ; végane:female ; végétalien:male ; végétalienne:female
reunion.meeting             noun         retrouvailles:fem:plural ; réunion:fem cost=1.5/0
explorer.person             noun         explorateur:male ; exploratrice:female
fortress.fort               noun         forteresse:fem
notebook.paper              noun         carnet:masc ; cahier:masc
bulb.light                  noun         ampoule:fem
bulb.plant                  noun         bulbe:masc
transposition.law           noun         transposition:fem
broadband.internet          noun         haut débit:masc:mass
lace.fabric                 noun         dentelle:fem:mass
lace.shoe                   noun         lacet:masc
lapse.slip                  noun         défaillance:fem ; écart:masc
lapse.interval              noun         laps de temps:masc:time
groom.wedding               noun         marié:masc
pier.jetty                  noun         jetée:fem ; embarcadère:masc
mold.form                   noun         moule:masc
mold.fungus                 noun         moisissure:fem:mass
grandparent.relative        noun         grand-parent:masc:plural=grands-parents
audition.tryout             noun         audition:fem
superintendent.official     noun         directeur:male cost=4/0 ; directrice:female ; surintendant:male ; surintendante:female ; commissaire:either cost=1.5/0
sanctuary.refuge            noun         sanctuaire:masc ; refuge:masc cost=1.5/0
disruption.disturbance      noun         perturbation:fem ; interruption:fem
voting.act                  noun         vote:masc:mass
booking.reservation         noun         réservation:fem
rubbish.waste               noun         déchet:masc:plural ; ordure:fem:plural
rubbish.nonsense            noun         bêtise:fem:plural ; sottise:fem:plural
condolence.sympathy         noun         condoléance:fem
ivory.tusk                  noun         ivoire:masc:mass
jewel.gem                   noun         bijou:masc ; joyau:masc
quarterback.player          noun         quarterback:masc ; quart-arrière:canadian:masc:plural=quarts-arrières
renovation.repair           noun         rénovation:fem
deregulation.policy         noun         déréglementation:fem:mass ; dérégulation:fem:mass
junction.crossing           noun         jonction:fem ; carrefour:masc
hacker.intruder             noun         pirate* informatique*:either ; hacker:masc
yacht.boat                  noun         yacht:masc
runway.airport              noun         piste:fem cost=6.5/0
runway.fashion              noun         podium:masc cost=4/0
tomb.grave                  noun         tombe:fem ; tombeau:masc
baron.noble                 noun         baron:masc
necklace.jewel              noun         collier:masc
flank.side                  noun         flanc:masc
vinyl.record                noun         vinyle:masc:mass
correlation.link            noun         corrélation:fem
shuttle.vehicle             noun         navette:fem
gossip.rumors               noun         ragot:masc:plural ; potin:masc:plural ; commérage:masc:plural
silicon.element             noun         silicium:masc:mass
membrane.layer              noun         membrane:fem
aluminum.metal              noun         aluminium:masc:mass
hectare.area                noun         hectare:masc:measure
meditation.reflection       noun         méditation:fem
mafia.crime                 noun         mafia:fem
diploma.certificate         noun         diplôme:masc
garlic.bulb                 noun         ail:masc:mass
tenure.term                 noun         mandat:masc:time
tenure.post                 noun         titularisation:fem:mass
proliferation.spread        noun         prolifération:fem:mass
tyre.wheel                  noun         pneu:masc
colon.organ                 noun         côlon:masc
colon.punctuation           noun         deux-points:masc ; deux points:masc cost=0/3
puppet.doll                 noun         marionnette:fem ; pantin:masc
spear.weapon                noun         lance:fem
compassion.pity             noun         compassion:fem:mass
protestant.person           noun         protestant:male ; protestante:female
observatory.building        noun         observatoire:masc
shaft.mine                  noun         puits:masc
shaft.rod                   noun         arbre:masc cost=1.5/0 ; manche:masc
paste.mixture               noun         pâte:fem:mass cost=1.5/0
catalyst.trigger            noun         catalyseur:masc:mass
amp.amplifier               noun         ampli:masc
amp.current                 noun         ampère:masc:measure
fatigue.tiredness           noun         fatigue:fem:mass
blur.haze                   noun         flou:masc
counterfeiting.crime        noun         contrefaçon:fem:mass
chorus.refrain              noun         refrain:masc
chorus.choir                noun         chœur:masc
sensation.feeling           noun         sensation:fem
royalty.fee                 noun         redevance:fem:measure ; droit d'auteur:masc:measure
royalty.monarchs            noun         royauté:fem:mass
beginner.novice             noun         débutant:male ; débutante:female
ounce.weight                noun         once:fem:measure
trio.three                  noun         trio:masc
altitude.height             noun         altitude:fem:mass
efficacy.effect             noun         efficacité:fem:mass
battlefield.war             noun         champ de bataille:masc
millionaire.rich            noun         millionnaire:either
canvas.cloth                noun         toile:fem:mass
thigh.leg                   noun         cuisse:fem
browser.web                 noun         navigateur:masc
scent.smell                 noun         parfum:masc:mass ; odeur:fem:mass ; senteur:fem:mass
envy.jealousy               noun         envie:fem:mass cost=4/0 ; jalousie:fem:mass
depot.store                 noun         dépôt:masc
grower.farmer               noun         producteur:male cost=1.5/0 ; productrice:female ; cultivateur:male ; cultivatrice:female
cane.stick                  noun         canne:fem
memoir.book                 noun         mémoire:masc:plural cost=1.5/0
bra.garment                 noun         soutien-gorge:masc:plural=soutiens-gorge
gallon.volume               noun         gallon:masc:measure
distraction.diversion       noun         distraction:fem
goose.bird                  noun         oie:fem
peach.fruit                 noun         pêche:fem cost=1.5/0
reef.rock                   noun         récif:masc
bait.lure                   noun         appât:masc:mass
technician.worker           noun         technicien:male ; technicienne:female
takeover.acquisition        noun         rachat:masc ; prise de contrôle:fem
standpoint.view             noun         point de vue:masc cost=1.5/0
lender.creditor             noun         prêteur:male ; prêteuse:female
scrub.bushes                noun         broussaille:fem:plural
coward.person               noun         lâche:either
differential.gap            noun         écart:masc ; différentiel:masc
enquiry.question            noun         demande de renseignements:fem
enquiry.investigation       noun         enquête:fem (theme:sur?)
secrecy.concealment         noun         secret:masc:mass cost=1.5/0
waist.body                  noun         taille:fem cost=1.5/0
vegetarian.person           noun         végétarien:male ; végétarienne:female
bribe.payment               noun         pot-de-vin:masc:measure:plural=pots-de-vin
counterfeit.copy            noun         contrefaçon:fem
progression.advance         noun         progression:fem
mosquito.insect             noun         moustique:masc
magistrate.judge            noun         magistrat:male ; magistrate:female
spa.resort                  noun         spa:masc ; station* thermale*:fem
tuberculosis.illness        noun         tuberculose:fem:mass
pasta.food                  noun         pâte:fem:plural cost=1.5/0
impulse.urge                noun         impulsion:fem ; pulsion:fem
validity.soundness          noun         validité:fem:mass
shove.thrust                noun         poussée:fem
memorandum.note             noun         mémorandum:masc ; note de service:fem
biography.life              noun         biographie:fem
slovak.person               noun         Slovaque:either
innocence.purity            noun         innocence:fem:mass
amnesty.pardon              noun         amnistie:fem
tuition.fees                noun         frais de scolarité:masc:plural:measure
tuition.teaching            noun         cours:masc:plural
moron.idiot                 noun         crétin:male ; crétine:female ; abruti:male ; abrutie:female
glimpse.look                noun         aperçu:masc
incumbent.holder            noun         titulaire:either cost=1.5/0
tanker.ship                 noun         pétrolier:masc ; navire-citerne:masc:plural=navires-citernes
tanker.truck                noun         camion-citerne:masc:plural=camions-citernes
uprising.revolt             noun         soulèvement:masc ; insurrection:fem
guild.association           noun         guilde:fem ; corporation:fem
pinch.amount                noun         pincée:fem:measure
deterioration.decline       noun         détérioration:fem (theme:de?) ; dégradation:fem (theme:de?)
dwarf.person                noun         nain:male ; naine:female
luggage.bags                noun         bagage:masc:plural
morality.ethics             noun         moralité:fem:mass ; morale:fem:mass
decay.rot                   noun         décomposition:fem:mass ; délabrement:masc:mass ; déclin:masc:mass
ballet.dance                noun         ballet:masc
rim.edge                    noun         bord:masc cost=1.5/0
rim.wheel                   noun         jante:fem
elevation.height            noun         altitude:fem:mass cost=1.5/0 ; élévation:fem:mass
vulnerability.weakness      noun         vulnérabilité:fem:mass (theme:à?)
bruise.injury               noun         bleu:masc ; ecchymose:fem ; contusion:fem
ache.pain                   noun         douleur:fem
homer.baseball              noun         coup de circuit:masc
alley.lane                  noun         ruelle:fem ; allée:fem
lounge.room                 noun         salon:masc
councillor.official         noun         conseiller* municipal*:masc ; conseiller:male cost=1.5/0 ; conseillère:female
billboard.ad                noun         panneau d'affichage:masc ; panneau* publicitaire*:masc
nursery.children            noun         crèche:fem ; garderie:fem
nursery.plants              noun         pépinière:fem
mug.cup                     noun         tasse:fem ; mug:masc ; chope:fem
sideline.field              noun         ligne de touche:fem
amber.resin                 noun         ambre:masc:mass
spectator.watcher           noun         spectateur:male ; spectatrice:female
violin.instrument           noun         violon:masc
militant.activist           noun         militant:male cost=1.5/0 ; militante:female ; activiste:either
parcel.package              noun         colis:masc ; paquet:masc cost=0/2
parcel.land                 noun         parcelle:fem
whore.prostitute            noun         putain:fem ; pute:fem
waterway.channel            noun         voie* navigable*:fem ; cours d'eau:masc cost=1.5/0
toddler.child               noun         tout-petit:masc ; bambin:masc
neutrality.impartiality     noun         neutralité:fem:mass
extraction.removal          noun         extraction:fem
quartet.four                noun         quatuor:masc
malaria.illness             noun         paludisme:masc:mass ; malaria:fem:mass
unification.union           noun         unification:fem
bloc.alliance               noun         bloc:masc
underwear.garments          noun         sous-vêtement:masc:plural
oval.figure                 noun         ovale:masc
marketplace.market          noun         marché:masc cost=1.5/0 ; place de marché:fem
zip.fastener                noun         fermeture éclair:fem
indicative.grammar          noun         indicatif:masc
terrain.land                noun         terrain:masc
overhead.costs              noun         frais* général*:masc:plural:measure
recourse.resort             noun         recours:masc:mass (theme:à?)
melody.tune                 noun         mélodie:fem
lama.monk                   noun         lama:masc
paperwork.forms             noun         paperasse:fem:mass ; formalité:fem:plural
nutrient.food               noun         nutriment:masc:mass
diagram.chart               noun         schéma:masc ; diagramme:masc
hospitality.welcome         noun         hospitalité:fem:mass
hospitality.industry        noun         hôtellerie:fem:mass
inconsistency.contradiction noun         incohérence:fem:mass
rebellion.revolt            noun         rébellion:fem
skeleton.bones              noun         squelette:masc
correspondence.letters      noun         correspondance:fem:mass
home_town.origin            noun         ville* natale*:fem
critique.review             noun         critique:fem
broadcaster.company         noun         radiodiffuseur:masc ; diffuseur:masc
mutation.change             noun         mutation:fem
disarmament.weapons         noun         désarmement:masc:mass
smack.blow                  noun         claque:fem
falcon.bird                 noun         faucon:masc
cue.signal                  noun         signal:masc ; indice:masc
cue.billiards               noun         queue:fem
mobilisation.rallying       noun         mobilisation:fem
harness.straps              noun         harnais:masc
legion.army                 noun         légion:fem
autism.condition            noun         autisme:masc:mass
dread.terror                noun         effroi:masc:mass
pyramid.shape               noun         pyramide:fem
saving.economy              noun         économie:fem:measure cost=1.5/0
singing.art                 noun         chant:masc:mass
conception.idea             noun         conception:fem cost=1.5/0
onset.start                 noun         apparition:fem cost=4/0 ; début:masc cost=1.5/0
pea.vegetable               noun         petit* pois*:masc ; pois:masc
petroleum.oil               noun         pétrole:masc:mass cost=1.5/0
lobbyist.person             noun         lobbyiste:either
readiness.willingness       noun         volonté:fem:mass (theme:de+inf?) ; disposition:fem:mass (theme:à+inf?)
readiness.preparedness      noun         état de préparation:masc:mass
viability.feasibility       noun         viabilité:fem:mass
plantation.farm             noun         plantation:fem
disturbance.trouble         noun         perturbation:fem ; trouble:masc
salute.gesture              noun         salut:masc
censorship.control          noun         censure:fem:mass
proportionality.balance     noun         proportionnalité:fem:mass
sadness.sorrow              noun         tristesse:fem:mass
socialism.system            noun         socialisme:masc:mass
elder.senior                noun         aîné:male ; aînée:female ; ancien:male ; ancienne:female
elder.tree                  noun         sureau:masc
mindset.attitude            noun         état d'esprit:masc ; mentalité:fem
reinforcement.strengthening noun         renforcement:masc
dome.roof                   noun         dôme:masc ; coupole:fem
congestion.blockage         noun         congestion:fem:mass ; encombrement:masc:mass ; embouteillage:masc:plural
artillery.guns              noun         artillerie:fem:mass
lining.layer                noun         doublure:fem ; revêtement:masc
replay.rerun                noun         rediffusion:fem
siege.blockade              noun         siège:masc
mortal.human                noun         mortel:male ; mortelle:female
partisan.fighter            noun         partisan:male cost=1.5/0 ; partisane:female
descent.going_down          noun         descente:fem
descent.ancestry            noun         origine:fem:mass cost=1.5/0 ; ascendance:fem:mass
duplicate.double            noun         double:masc ; doublon:masc ; duplicata:masc
shipyard.works              noun         chantier* naval*:masc:plural="chantiers navals"
marsh.wetland               noun         marais:masc
pluralism.diversity         noun         pluralisme:masc:mass
fuse.electric               noun         fusible:masc
fuse.bomb                   noun         mèche:fem
sip.mouthful                noun         gorgée:fem:measure
severity.gravity            noun         gravité:fem:mass {software} cost=0/never
severity.gravity            noun         gravité:fem:mass cost=5/0 ; sévérité:fem:mass
loom.weaving                noun         métier à tisser:masc
ribbon.strip                noun         ruban:masc
loot.spoils                 noun         butin:masc:mass
blaze.fire                  noun         incendie:masc ; brasier:masc
stud.nail                   noun         clou:masc ; crampon:masc
stud.horse                  noun         étalon:masc
charger.device              noun         chargeur:masc
realism.attitude            noun         réalisme:masc:mass
traceability.tracking       noun         traçabilité:fem:mass
opener.match                noun         match d'ouverture:masc
vomit.matter                noun         vomi:masc:mass
ceasefire.truce             noun         cessez-le-feu:masc:plural=cessez-le-feu
imaging.scans               noun         imagerie:fem:mass
mammal.animal               noun         mammifère:masc
comitology.procedure        noun         comitologie:fem:mass
suffering.pain              noun         souffrance:fem:mass
manoeuvre.move              noun         manœuvre:fem
salvation.rescue            noun         salut:masc:mass
cone.shape                  noun         cône:masc
cone.ice_cream              noun         cornet:masc
staple.food                 noun         aliment de base:masc
staple.fastener             noun         agrafe:fem
prototype.model             noun         prototype:masc
signatory.signer            noun         signataire:either
lance.spear                 noun         lance:fem
referral.sending            noun         renvoi:masc ; saisine:fem ; orientation:fem cost=1.5/0
geometry.math               noun         géométrie:fem:mass
bunny.rabbit                noun         lapin:masc
literacy.reading            noun         alphabétisation:fem:mass
armor.suit                  noun         armure:fem:mass
armor.plating               noun         blindage:masc:mass
soundtrack.music            noun         bande* originale*:fem ; bande-son:fem:plural=bandes-son
tilt.slant                  noun         inclinaison:fem
gaze.look                   noun         regard:masc
peasant.farmer              noun         paysan:male ; paysanne:female
bot.program                 noun         bot:masc ; robot:masc cost=7.5/0
debris.rubble               noun         débris:masc:plural ; décombres:masc:plural
burial.funeral              noun         enterrement:masc ; inhumation:fem ; sépulture:fem
kidnapping.abduction        noun         enlèvement:masc ; kidnapping:masc
bum.tramp                   noun         clochard:male ; clocharde:female
bum.buttocks                noun         derrière:masc
firework.display            noun         feu d'artifice:masc
backyard.garden             noun         jardin:masc ; arrière-cour:fem
infantry.troops             noun         infanterie:fem:mass
corpse.body                 noun         cadavre:masc
forefront.lead              noun         premier* plan*:masc ; avant-garde:fem
insider.member              noun         initié:male ; initiée:female
reproduction.copy           noun         reproduction:fem
veil.cloth                  noun         voile:masc
lid.cover                   noun         couvercle:masc
hut.shack                   noun         cabane:fem ; hutte:fem
torch.flame                 noun         torche:fem ; flambeau:masc cost=0/3
torch.flashlight            noun         lampe de poche:fem
blossom.flower              noun         fleur:fem cost=1.5/0
sync.process                noun         synchronisation:fem:mass
batter.mixture              noun         pâte:fem:mass cost=1.5/0
batter.player               noun         batteur:masc ; frappeur:masc
impunity.exemption          noun         impunité:fem:mass
fury.rage                   noun         fureur:fem:mass ; furie:fem:mass
tornado.storm               noun         tornade:fem
compilation.collection      noun         compilation:fem
scripture.bible             noun         Écriture:fem ; texte* sacré*:masc
classmate.pupil             noun         camarade de classe:either
sorrow.grief                noun         chagrin:masc ; peine:fem ; tristesse:fem
livelihood.living           noun         moyen de subsistance:masc ; gagne-pain:masc:plural=gagne-pain
albanian.person             noun         Albanais:male ; Albanaise:female
stern.ship                  noun         poupe:fem
merchandise.goods           noun         marchandise:fem:plural
buffer.cushion              noun         tampon:masc ; mémoire* tampon:fem
buffer.memory               noun         mémoire tampon:fem
grandson.relative           noun         petit-fils:masc:plural=petits-fils
advancement.progress        noun         avancement:masc ; progrès:masc ; promotion:fem cost=1.5/0
desktop.computer            noun         ordinateur de bureau:masc
choir.singers               noun         chorale:fem ; chœur:masc
rot.decomposition           noun         pourriture:fem:mass
vacancy.job                 noun         poste* vacant*:masc ; offre d'emploi:fem
vacancy.room                noun         chambre* libre*:fem
telecom.industry            noun         télécom:fem:plural
conditioning.training       noun         conditionnement:masc:mass
lever.handle                noun         levier:masc
aerial.antenna              noun         antenne:fem
conductor.music             noun         chef d'orchestre:either
conductor.train             noun         contrôleur:male ; contrôleuse:female
conductor.physics           noun         conducteur:masc:mass
irony.paradox               noun         ironie:fem:mass
wool.fiber                  noun         laine:fem:mass
interoperability.systems    noun         interopérabilité:fem:mass
apparatus.device            noun         appareil:masc ; dispositif:masc cost=1.5/0
pitcher.player              noun         lanceur:male ; lanceuse:female
pitcher.jug                 noun         pichet:masc ; cruche:fem
eclipse.sky                 noun         éclipse:fem
subordinate.junior          noun         subordonné:male ; subordonnée:female
landing.aircraft            noun         atterrissage:masc
landing.troops              noun         débarquement:masc
landing.stairs              noun         palier:masc
anatomy.body                noun         anatomie:fem
stray.animal                noun         animal* errant*:masc
vicinity.area               noun         voisinage:masc ; environs:masc:plural
rainfall.rain               noun         précipitation:fem:plural ; pluviométrie:fem:mass
bead.jewel                  noun         perle:fem
bead.drop                   noun         goutte:fem:mass
overhaul.reform             noun         refonte:fem ; révision:fem cost=1.5/0
overhaul.repair             noun         remise en état:fem
farewell.goodbye            noun         adieu:masc (theme:à?)
tutorial.lesson             noun         tutoriel:masc ; didacticiel:masc
motto.slogan                noun         devise:fem
precedence.priority         noun         priorité:fem:mass cost=1/0 ; préséance:fem:mass
tee.golf                    noun         tee:masc
tee.shirt                   noun         tee-shirt:masc
haircut.style               noun         coupe de cheveux:fem
nickel.metal                noun         nickel:masc:mass
sway.power                  noun         emprise:fem:mass
supper.meal                 noun         dîner:masc ; souper:masc
cruelty.brutality           noun         cruauté:fem:mass
congregation.church         noun         congrégation:fem ; assemblée:fem cost=4/0
confidentiality.secrecy     noun         confidentialité:fem:mass
sausage.meat                noun         saucisse:fem ; saucisson:masc
velocity.speed              noun         vitesse:fem:mass cost=1.5/0 ; vélocité:fem:mass
masterpiece.art             noun         chef-d'œuvre:masc:plural=chefs-d'œuvre
absorption.uptake           noun         absorption:fem:mass
inconvenience.trouble       noun         désagrément:masc ; inconvénient:masc ; gêne:fem
cartel.ring                 noun         cartel:masc ; entente:fem
header.heading              noun         en-tête:masc ; entête:masc cost=0/3
header.football             noun         tête:fem cost=1.5/0
squirrel.animal             noun         écureuil:masc
residue.remains             noun         résidu:masc:mass
locality.place              noun         localité:fem
flagship.ship               noun         navire* amiral*:masc ; fleuron:masc
traitor.betrayer            noun         traître:male ; traîtresse:female
eyebrow.face                noun         sourcil:masc
omission.gap                noun         omission:fem ; oubli:masc cost=1.5/0
partition.division          noun         partition:fem
partition.wall              noun         cloison:fem
antenna.aerial              noun         antenne:fem
congressman.legislator      noun         membre du Congrès:masc:title
remake.film                 noun         remake:masc
famine.hunger               noun         famine:fem
poultry.birds               noun         volaille:fem:mass
thriller.story              noun         thriller:masc
saga.story                  noun         saga:fem
briefing.meeting            noun         briefing:masc ; séance d'information:fem ; point de presse:masc
ninja.warrior               noun         ninja:masc
verge.edge                  noun         bord:masc cost=1.5/0 ; accotement:masc
discourse.speech            noun         discours:masc cost=1.5/0
treasurer.officer           noun         trésorier:male ; trésorière:female
rivalry.competition         noun         rivalité:fem
pony.horse                  noun         poney:masc
turnout.voters              noun         taux de participation:masc ; participation:fem cost=1.5/0
scourge.plague              noun         fléau:masc
zoom.lens                   noun         zoom:masc
piracy.copying              noun         piratage:masc:mass
piracy.sea                  noun         piraterie:fem:mass
archer.bowman               noun         archer:male ; archère:female
mapping.maps                noun         cartographie:fem:mass
mapping.correspondence      noun         correspondance:fem {software} cost=0.5/never
mapping.correspondence      noun         correspondance:fem cost=1.5/0 ; mappage:masc
deadlock.impasse            noun         impasse:fem ; blocage:masc
billionaire.rich            noun         milliardaire:either
hardship.difficulty         noun         difficulté:fem cost=1.5/0 ; épreuve:fem cost=1.5/0 ; privation:fem
liberalization.opening      noun         libéralisation:fem:mass
camel.animal                noun         chameau:masc ; dromadaire:masc
shipbuilding.industry       noun         construction* navale*:fem:mass
spawn.eggs                  noun         frai:masc:mass
clap.sound                  noun         claquement:masc
flare.signal                noun         fusée* éclairante*:fem
flare.flame                 noun         flamboiement:masc ; éruption:fem
forgiveness.pardon          noun         pardon:masc:mass
rover.vehicle               noun         rover:masc
fin.fish                    noun         nageoire:fem ; aileron:masc
baking.cooking              noun         cuisson:fem:mass ; pâtisserie:fem:mass
microphone.device           noun         micro:masc ; microphone:masc
fellowship.grant            noun         bourse de recherche:fem:measure
fellowship.company          noun         camaraderie:fem:mass ; fraternité:fem:mass
grouping.cluster            noun         groupement:masc ; regroupement:masc
flyer.leaflet               noun         prospectus:masc ; tract:masc ; dépliant:masc
vase.container              noun         vase:masc
borrowing.loans             noun         emprunt:masc:mass cost=2.5/0
papa.father                 noun         papa:masc
wheelchair.seat             noun         fauteuil* roulant*:masc
hesitation.doubt            noun         hésitation:fem
tract.land                  noun         étendue:fem
tract.organ                 noun         voie:fem:plural ; appareil:masc
tract.pamphlet              noun         tract:masc
slash.punctuation           noun         barre* oblique*:fem
assent.consent              noun         assentiment:masc:mass ; avis* conforme*:masc:mass cost=0/3
superstar.celebrity         noun         superstar:fem
borough.district            noun         arrondissement:masc ; bourg:masc
claw.nail                   noun         griffe:fem ; pince:fem ; serre:fem
synthesis.combination       noun         synthèse:fem
breeze.wind                 noun         brise:fem
assassin.killer             noun         assassin:masc
lure.attraction             noun         attrait:masc ; leurre:masc
verb.word                   noun         verbe:masc
niche.market                noun         niche:fem ; créneau:masc
cofinancing.funding         noun         cofinancement:masc:mass
coral.reef                  noun         corail:masc:plural=coraux
mommy.mother                noun         maman:fem
forehead.face               noun         front:masc cost=4/0
griffin.beast               noun         griffon:masc
abundance.plenty            noun         abondance:fem
austerity.policy            noun         austérité:fem:mass
deportation.expulsion       noun         expulsion:fem ; déportation:fem
barber.hairdresser          noun         coiffeur:masc ; barbier:masc
lime.fruit                  noun         citron* vert*:masc
lime.mineral                noun         chaux:fem:mass
enrollment.registration     noun         inscription:fem cost=1.5/0
undergraduate.student       noun         étudiant de premier cycle:masc
smoker.person               noun         fumeur:male ; fumeuse:female
listener.audience           noun         auditeur:male ; auditrice:female
tub.bath                    noun         baignoire:fem
tub.container               noun         pot:masc ; bac:masc ; cuve:fem
niece.relative              noun         nièce:fem
hurdle.obstacle             noun         obstacle:masc cost=1.5/0
hurdle.race                 noun         haie:fem
asbestos.mineral            noun         amiante:masc:mass
ginger.spice                noun         gingembre:masc:mass
anticipation.expectation    noun         anticipation:fem:mass ; attente:fem:mass
plaza.square                noun         place:fem cost=1.5/0 ; esplanade:fem
entitlement.right           noun         droit:masc (theme:à?) cost=4/0
suppression.quelling        noun         répression:fem ; suppression:fem cost=1.5/0
pickup.truck                noun         pick-up:masc:plural=pick-up ; camionnette:fem
pickup.collection           noun         ramassage:masc ; retrait:masc cost=1.5/0
exterior.outside            noun         extérieur:masc
baggage.luggage             noun         bagage:masc:plural
digest.summary              noun         condensé:masc ; résumé:masc
carpenter.woodworker        noun         charpentier:male ; charpentière:female ; menuisier:male ; menuisière:female
gin.drink                   noun         gin:masc:mass
polluter.source             noun         pollueur:male ; pollueuse:female
prerogative.right           noun         prérogative:fem
brotherhood.fraternity      noun         fraternité:fem ; confrérie:fem
coconut.fruit               noun         noix de coco:fem
cologne.perfume             noun         eau de Cologne:fem:mass
telescope.device            noun         télescope:masc
alignment.lining_up         noun         alignement:masc
dynasty.family              noun         dynastie:fem
meadow.field                noun         pré:masc ; prairie:fem
handbook.manual             noun         manuel:masc ; guide:masc
overthrow.fall              noun         renversement:masc
reporting.news              noun         reportage:masc:plural ; couverture:fem:mass cost=1.5/0
reporting.notifying         noun         déclaration:fem:mass ; signalement:masc:mass
counselor.adviser           noun         conseiller:male cost=1.5/0 ; conseillère:female
salon.shop                  noun         salon:masc
advocacy.support            noun         plaidoyer:masc:mass ; défense:fem:mass
theology.religion           noun         théologie:fem:mass
trench.ditch                noun         tranchée:fem
disconnect.gap              noun         décalage:masc
failing.fault               noun         défaut:masc:mass cost=1.5/0 ; défaillance:fem:mass ; manquement:masc:mass
sickness.illness            noun         maladie:fem cost=1.5/0
coil.spiral                 noun         bobine:fem ; rouleau:masc
serum.fluid                 noun         sérum:masc:mass
comrade.companion           noun         camarade:either
outsider.stranger           noun         étranger:male ; étrangère:female cost=2.5/0 ; outsider:masc
pointer.cursor              noun         pointeur:masc (theme:vers|sur?)
pointer.hint                noun         indication:fem ; conseil:masc
dominance.power             noun         domination:fem:mass ; prédominance:fem:mass
metaphor.figure             noun         métaphore:fem
drowning.death              noun         noyade:fem
boxer.fighter               noun         boxeur:male ; boxeuse:female
sabotage.damage             noun         sabotage:masc:mass
magnet.metal                noun         aimant:masc
pest.vermin                 noun         nuisible:masc cost=0/1 ; ravageur:masc ; parasite:masc cost=0/1
pest.nuisance               noun         peste:fem ; casse-pieds:either:plural=casse-pieds
genome.genes                noun         génome:masc
psychic.medium              noun         voyant:male ; voyante:female ; médium:either
holly.plant                 noun         houx:masc:mass
liner.ship                  noun         paquebot:masc
liner.lining                noun         doublure:fem ; revêtement:masc
backdrop.setting            noun         contexte:masc {software} cost=1.8/never
backdrop.setting            noun         toile de fond:fem ; contexte:masc cost=1.5/0
vodka.drink                 noun         vodka:fem:mass
alumnus.graduate            noun         ancien* élève*:masc
crunch.crisis               noun         crise:fem cost=4/0 ; resserrement:masc
pod.plant                   noun         gousse:fem ; cosse:fem
pod.capsule                 noun         capsule:fem
heap.pile                   noun         tas:masc ; amas:masc
gag.joke                    noun         gag:masc
gag.cloth                   noun         bâillon:masc
moisture.damp               noun         humidité:fem:mass
envoy.diplomat              noun         envoyé:male ; envoyée:female ; émissaire:either
coffin.box                  noun         cercueil:masc
foam.froth                  noun         mousse:fem:mass ; écume:fem:mass
nun.religious               noun         religieuse:fem ; nonne:fem
adolescent.teenager         noun         adolescent:male ; adolescente:female
notch.cut                   noun         cran:masc ; encoche:fem
condom.sheath               noun         préservatif:masc
moss.plant                  noun         mousse:fem:mass
flock.animals               noun         troupeau:masc ; volée:fem
pumpkin.squash              noun         citrouille:fem ; potiron:masc
tutor.teacher               noun         tuteur:male ; tutrice:female ; précepteur:male ; préceptrice:female
negotiator.person           noun         négociateur:male ; négociatrice:female
gal.girl                    noun         fille:fem cost=4/0
litter.rubbish              noun         détritus:masc:plural
litter.young                noun         portée:fem cost=4/0
litter.cat                  noun         litière:fem:mass
sunlight.light              noun         lumière du soleil:fem:mass
simplicity.ease             noun         simplicité:fem:mass
crab.animal                 noun         crabe:masc
scarf.garment               noun         écharpe:fem ; foulard:masc
intolerance.bigotry         noun         intolérance:fem:mass
basics.essentials           noun         base:fem:plural cost=1.5/0 ; rudiment:masc:plural
gel.substance               noun         gel:masc:mass
tread.tire                  noun         bande de roulement:fem
wicket.cricket              noun         guichet:masc
battalion.unit              noun         bataillon:masc
footballer.player           noun         footballeur:male ; footballeuse:female
altar.church                noun         autel:masc
domination.control          noun         domination:fem:mass
atm.cash                    noun         distributeur* automatique*:masc ; distributeur de billets:masc
dwelling.home               noun         habitation:fem ; logement:masc ; demeure:fem
signing.act                 noun         signature:fem cost=1.5/0
signing.recruit             noun         recrue:fem
activation.start            noun         activation:fem
medina.quarter              noun         médina:fem
biomass.fuel                noun         biomasse:fem:mass
trillion.number             noun         billion:masc:measure
drip.infusion               noun         perfusion:fem cost=1.5/0
drip.drop                   noun         goutte:fem:mass
transcript.text             noun         transcription:fem
transcript.grades           noun         relevé de notes:masc
blush.redness               noun         rougeur:fem
blush.makeup                noun         fard à joues:masc:mass
respondent.survey           noun         personne* interrogée*:fem ; répondant:male cost=0/3 ; répondante:female
respondent.legal            noun         défendeur:male ; défenderesse:female ; intimé:male ; intimée:female
rhyme.sound                 noun         rime:fem
roadmap.plan                noun         feuille de route:fem
artery.vessel               noun         artère:fem
polo.sport                  noun         polo:masc:mass
sling.weapon                noun         fronde:fem
sling.bandage               noun         écharpe:fem
reel.spool                  noun         bobine:fem ; moulinet:masc
gateway.entrance            noun         porte d'entrée:fem ; passerelle:fem
presenter.host              noun         présentateur:male ; présentatrice:female ; animateur:male cost=1.5/0 ; animatrice:female
nitrogen.gas                noun         azote:masc:mass
pixel.dot                   noun         pixel:masc:measure
armenian.person             noun         Arménien:male ; Arménienne:female
teddy.toy                   noun         ours en peluche:masc ; nounours:masc
detector.device             noun         détecteur:masc
creditor.lender             noun         créancier:male ; créancière:female
ambiguity.vagueness         noun         ambiguïté:fem:mass
troika.trio                 noun         troïka:fem
erosion.wear                noun         érosion:fem:mass
maiden.girl                 noun         jeune* fille*:fem cost=1.5/0 ; demoiselle:fem
turbine.engine              noun         turbine:fem
refrigerator.appliance      noun         réfrigérateur:masc
diversification.variety     noun         diversification:fem
nonprofit.organization      noun         association à but non lucratif:fem
authorization.permission    noun         autorisation:fem
protagonist.hero            noun         protagoniste:either
bracelet.jewel              noun         bracelet:masc
sow.pig                     noun         truie:fem
madame.title                noun         madame:fem:plural=mesdames
chrome.metal                noun         chrome:masc:mass
shipping.delivery           noun         expédition:fem:mass cost=1.5/0 ; livraison:fem:mass
shipping.maritime           noun         transport* maritime*:masc:mass ; navigation:fem:mass
fundamentalist.person       noun         fondamentaliste:either ; intégriste:either
template.model              noun         modèle:masc cost=1/0 ; gabarit:masc
reset.act                   noun         réinitialisation:fem ; remise à zéro:fem
quiz.game                   noun         quiz:masc ; questionnaire:masc
font.typeface               noun         police de caractères:fem ; police:fem cost=1.5/0 ; fonte:fem
kitten.cat                  noun         chaton:masc
filmmaker.person            noun         cinéaste:either ; réalisateur:male cost=1.5/0 ; réalisatrice:female
airway.breathing            noun         voie* respiratoire*:fem
contention.dispute          noun         discorde:fem:mass ; conflit:masc:mass cost=1.5/0
contention.claim            noun         affirmation:fem (theme:que?)
pollutant.substance         noun         polluant:masc:mass
dementia.illness            noun         démence:fem:mass
genus.taxon                 noun         genre:masc
volleyball.sport            noun         volley-ball:masc:mass ; volley:masc:mass
accessibility.quality       noun         accessibilité:fem:mass
diagnostic.test             noun         diagnostic:masc
childcare.care              noun         garde d'enfants:fem:mass ; garde des enfants:fem:mass
paradox.contradiction       noun         paradoxe:masc
discredit.disrepute         noun         discrédit:masc:mass
organizer.person            noun         organisateur:male ; organisatrice:female
glen.valley                 noun         vallon:masc
facilitation.act            noun         facilitation:fem:mass
sunrise.dawn                noun         lever du soleil:masc:time ; lever de soleil:masc:time
rigour.strictness           noun         rigueur:fem:mass
canary.bird                 noun         canari:masc
indictment.charge           noun         acte d'accusation:masc ; inculpation:fem ; mise en accusation:fem
trinity.three               noun         trinité:fem
cellphone.phone             noun         téléphone* portable*:masc ; portable:masc ; cellulaire:canadian:masc
apprentice.person           noun         apprenti:male ; apprentie:female
settler.colonist            noun         colon:masc
genetics.science            noun         génétique:fem:mass
translator.person           noun         traducteur:male ; traductrice:female
plaintiff.law               noun         plaignant:male ; plaignante:female ; demandeur:male ; demanderesse:female
vocabulary.words            noun         vocabulaire:masc
biscuit.food                noun         biscuit:masc
perfume.scent               noun         parfum:masc:mass
insurer.company             noun         assureur:masc
sodium.element              noun         sodium:masc:mass
mute.person                 noun         muet:male ; muette:female
airspace.sky                noun         espace* aérien*:masc:mass
equilibrium.balance         noun         équilibre:masc cost=1.5/0
gown.dress                  noun         robe:fem
grandpa.relative            noun         papi:masc ; papy:masc ; grand-papa:masc
coding.act                  noun         codage:masc:mass ; programmation:fem:mass
gasoline.fuel               noun         essence:fem:mass
fatality.death              noun         décès:masc cost=1.5/0 ; mort:fem cost=1.5/2
scramble.race               noun         ruée:fem ; bousculade:fem
bargaining.talks            noun         négociation:fem:mass cost=1.5/0 ; marchandage:masc:mass
comb.tool                   noun         peigne:masc
mistress.lover              noun         maîtresse:fem
rant.tirade                 noun         diatribe:fem ; coup de gueule:masc
manifestation.sign          noun         manifestation:fem
weld.joint                  noun         soudure:fem
caption.text                noun         légende:fem cost=1/0
heather.plant               noun         bruyère:fem:mass
covering.layer              noun         revêtement:masc
beacon.signal               noun         balise:fem ; phare:masc
shred.piece                 noun         lambeau:masc
newborn.baby                noun         nouveau-né:masc
footprint.trace             noun         empreinte:fem ; trace de pas:fem
noodle.pasta                noun         nouille:fem
extinction.dying_out        noun         extinction:fem:mass ; disparition:fem:mass cost=1.5/0
influx.arrival              noun         afflux:masc
moan.sound                  noun         gémissement:masc
attacker.person             noun         agresseur:masc ; assaillant:male ; assaillante:female ; attaquant:male ; attaquante:female
trumpet.instrument          noun         trompette:fem
bearing.part                noun         roulement:masc ; palier:masc
bearing.relevance           noun         incidence:fem (theme:sur?)
backpack.bag                noun         sac à dos:masc
sage.herb                   noun         sauge:fem:mass
sage.wise_man               noun         sage:masc
violet.flower               noun         violette:fem
snail.animal                noun         escargot:masc
reliance.dependence         noun         dépendance:fem:mass (theme:à|envers?) cost=1.5/0 ; recours:masc:mass (theme:à?)
riding.horse                noun         équitation:fem:mass
riding.district             noun         circonscription:fem
radius.circle               noun         rayon:masc {software} cost=0/never
radius.circle               noun         rayon:masc cost=1.5/0
microwave.oven              noun         micro-ondes:masc ; four à micro-ondes:masc
prom.dance                  noun         bal de promo:masc ; bal de fin d'année:masc
daylight.light              noun         lumière du jour:fem:mass
promoter.person             noun         promoteur:male ; promotrice:female
dissent.opposition          noun         dissidence:fem:mass ; contestation:fem:mass cost=1.5/0
censor.person               noun         censeur:masc
prostitute.person           noun         prostituée:fem
evacuation.act              noun         évacuation:fem
saddle.seat                 noun         selle:fem
karma.fate                  noun         karma:masc:mass
abbey.building              noun         abbaye:fem
imposition.act              noun         imposition:fem
ethnicity.origin            noun         origine* ethnique*:fem:mass ; ethnicité:fem:mass ; ethnie:fem:mass
hen.bird                    noun         poule:fem
colt.horse                  noun         poulain:masc
gill.fish                   noun         branchie:fem
scoop.news                  noun         scoop:masc ; exclusivité:fem
scoop.ice_cream             noun         boule:fem:measure ; cuillerée:fem:measure
relaunch.act                noun         relance:fem
recast.act                  noun         refonte:fem
lebanese.person             noun         Libanais:male ; Libanaise:female
chord.music                 noun         accord:masc cost=4/0
redress.remedy              noun         réparation:fem:mass ; recours:masc:mass
groove.channel              noun         rainure:fem ; sillon:masc
groundwater.water           noun         eau* souterraine*:fem:plural ; nappe* phréatique*:fem:mass
usher.person                noun         huissier:masc ; placeur:male ; placeuse:female
artifact.object             noun         artefact:masc
conquest.act                noun         conquête:fem
extradition.act             noun         extradition:fem
playground.area             noun         aire de jeux:fem ; terrain de jeu:masc ; cour de récréation:fem
playground.school           noun         cour de récréation:fem ; cour d'école:fem
homicide.killing            noun         homicide:masc
grenade.weapon              noun         grenade:fem
unrest.disorder             noun         trouble:masc:plural ; agitation:fem:mass
doubling.act                noun         doublement:masc
dancing.act                 noun         danse:fem:mass cost=1.5/0
racing.sport                noun         course:fem:mass cost=1.5/0
swimmer.person              noun         nageur:male ; nageuse:female
tray.dish                   noun         plateau:masc {software} cost=1/never
tray.dish                   noun         plateau:masc cost=1.5/0 ; bac:masc
guru.person                 noun         gourou:masc
counseling.advice           noun         accompagnement* psychologique*:masc:mass ; conseil:masc:plural
shrine.holy                 noun         sanctuaire:masc
balcony.building            noun         balcon:masc
descendant.person           noun         descendant:male ; descendante:female
packer.person               noun         emballeur:male ; emballeuse:female
taboo.noun                  noun         tabou:masc
motorway.road               noun         autoroute:fem
memo.note                   noun         note de service:fem ; mémo:masc
memo.reminder               noun         pense-bête:masc
feasibility.quality         noun         faisabilité:fem:mass
acquaintance.person         noun         connaissance:fem cost=1.5/0
chunk.piece                 noun         morceau:masc ; bloc:masc
mediation.act               noun         médiation:fem:mass
reversal.change             noun         renversement:masc ; inversion:fem ; revirement:masc
incorporation.act           noun         incorporation:fem ; intégration:fem cost=1.5/0
flop.failure                noun         flop:masc ; bide:masc
splitting.act               noun         fractionnement:masc:mass ; scission:fem:mass
ping.network                noun         ping:masc
aide.assistant              noun         assistant:male ; assistante:female ; conseiller:male cost=1.5/0 ; conseillère:female
maple.tree                  noun         érable:masc
homosexuality.state         noun         homosexualité:fem:mass
termination.ending          noun         résiliation:fem ; cessation:fem
stride.step                 noun         foulée:fem ; enjambée:fem
shotgun.weapon              noun         fusil de chasse:masc ; fusil à pompe:masc
pickle.gherkin              noun         cornichon:masc
temp.worker                 noun         intérimaire:either
scoreboard.display          noun         tableau d'affichage:masc ; tableau de bord:masc
foil.metal                  noun         papier d'aluminium:masc:mass ; papier alu:masc:mass
rag.cloth                   noun         chiffon:masc
extremism.ideology          noun         extrémisme:masc:mass
coating.layer               noun         revêtement:masc:mass ; enduit:masc:mass ; enrobage:masc:mass
setback.reverse             noun         revers:masc (theme:pour?) ; contretemps:masc (theme:pour?)
hinge.joint                 noun         charnière:fem ; gond:masc
scanner.device              noun         scanner:masc ; scanneur:masc
attendant.person            noun         préposé:male ; préposée:female
compatibility.quality       noun         compatibilité:fem:mass
litre.unit                  noun         litre:masc:measure
sars.disease                noun         SRAS:masc:mass
lull.pause                  noun         accalmie:fem
taco.food                   noun         taco:masc
terminology.terms           noun         terminologie:fem
liquidity.finance           noun         liquidité:fem:mass:measure
bulletin.report             noun         bulletin:masc
parody.imitation            noun         parodie:fem
sparkle.brightness          noun         éclat:masc:mass ; scintillement:masc:mass
liaison.link                noun         liaison:fem cost=1.5/0
whiskey.drink               noun         whisky:masc:mass
trialogue.meeting           noun         trilogue:masc
carnival.festival           noun         carnaval:masc
strait.sea                  noun         détroit:masc
lecturer.teacher            noun         maître de conférences:masc ; conférencier:male ; conférencière:female
fluctuation.change          noun         fluctuation:fem (theme:de?)
registry.record             noun         registre:masc
treason.crime               noun         trahison:fem:mass
vanilla.flavour             noun         vanille:fem:mass
martyr.person               noun         martyr:male ; martyre:female
waiter.person               noun         serveur:masc
commute.journey             noun         trajet:masc
porch.entrance              noun         porche:masc ; véranda:fem
prophecy.prediction         noun         prophétie:fem
cigar.tobacco               noun         cigare:masc
legality.quality            noun         légalité:fem:mass
sniper.person               noun         tireur d'élite:masc ; sniper:masc ; tireur* embusqué*:masc
rehearsal.practice          noun         répétition:fem
breeder.person              noun         éleveur:male ; éleveuse:female
dismissal.job               noun         licenciement:masc ; renvoi:masc
dismissal.rejection         noun         rejet:masc
enjoyment.pleasure          noun         plaisir:masc:mass cost=1.5/0 ; jouissance:fem:mass
genesis.origin              noun         genèse:fem
contestant.person           noun         concurrent:male ; concurrente:female ; candidat:male cost=1.5/0 ; candidate:female
cushion.pillow              noun         coussin:masc
blah.talk                   noun         blabla:masc:mass
generosity.quality          noun         générosité:fem:mass
humidity.moisture           noun         humidité:fem:mass
starch.substance            noun         amidon:masc:mass ; fécule:fem:mass
boiler.heater               noun         chaudière:fem
shrimp.animal               noun         crevette:fem
marina.harbour              noun         port de plaisance:masc ; marina:fem
woodland.forest             noun         bois:masc cost=1.5/0 ; zone* boisée*:fem
vibration.shaking           noun         vibration:fem
psychiatrist.person         noun         psychiatre:either
raft.boat                   noun         radeau:masc
stove.cooker                noun         cuisinière:fem ; poêle:masc ; réchaud:masc
vagina.body                 noun         vagin:masc
oyster.animal               noun         huître:fem
learner.person              noun         apprenant:male ; apprenante:female
inheritance.legacy          noun         succession:fem:measure {software} cost=0.8/never
inheritance.legacy          noun         héritage:masc:measure ; succession:fem:measure cost=1.5/0
jumper.sweater              noun         pull:masc
jumper.athlete              noun         sauteur:male ; sauteuse:female
jumper.dress                noun         robe* chasuble*:fem
profitability.quality       noun         rentabilité:fem:mass
rust.corrosion              noun         rouille:fem:mass
posting.assignment          noun         affectation:fem ; détachement:masc
degradation.decline         noun         dégradation:fem:mass
giggle.sound                noun         gloussement:masc
archbishop.person           noun         archevêque:masc
californium.element         noun         californium:masc:mass
diver.person                noun         plongeur:male ; plongeuse:female
georgian.person             noun         Géorgien:male ; Géorgienne:female
covenant.agreement          noun         pacte:masc ; alliance:fem cost=1.5/0
sampling.act                noun         échantillonnage:masc:mass ; prélèvement:masc:mass
trilogy.works               noun         trilogie:fem
expulsion.act               noun         expulsion:fem (theme:de?)
fuss.commotion              noun         agitation:fem ; tapage:masc
astronaut.person            noun         astronaute:either
enhancement.improvement     noun         amélioration:fem cost=1/0 ; renforcement:masc
escalation.rise             noun         escalade:fem
lash.blow                   noun         coup de fouet:masc
demonstrator.protester      noun         manifestant:male ; manifestante:female
folder.files                noun         dossier:masc {software} cost=0/never
folder.files                noun         dossier:masc cost=1.5/0
overload.excess             noun         surcharge:fem
fax.message                 noun         fax:masc ; télécopie:fem
sob.sound                   noun         sanglot:masc
garment.clothing            noun         vêtement:masc
grin.expression             noun         grand* sourire*:masc
spec.specification          noun         spécification:fem
well_being.welfare          noun         bien-être:masc:mass
capsule.container           noun         capsule:fem ; gélule:fem
sidewalk.path               noun         trottoir:masc
protector.person            noun         protecteur:male ; protectrice:female
intern.trainee              noun         stagiaire:either
arbitration.act             noun         arbitrage:masc:mass
rite.ritual                 noun         rite:masc
eradication.act             noun         éradication:fem:mass
riddle.puzzle               noun         énigme:fem ; devinette:fem
fucker.insult               noun         enfoiré:male ; enfoirée:female
intimidation.act            noun         intimidation:fem:mass
solicitor.lawyer            noun         avocat:male cost=1.5/0 ; avocate:female ; notaire:either
granite.rock                noun         granit:masc:mass ; granite:masc:mass
outdoors.nature             noun         plein air:masc:mass ; grand air:masc:mass
appendix.document           noun         annexe:fem ; appendice:masc
appendix.organ              noun         appendice:masc
kindergarten.school         noun         maternelle:fem ; école* maternelle*:fem ; jardin d'enfants:masc
pigeon.bird                 noun         pigeon:masc
tally.count                 noun         décompte:masc ; total:masc cost=1.5/0
aisle.passage               noun         allée:fem ; couloir:masc ; rayon:masc cost=4/0
peek.glance                 noun         coup d'œil:masc
parking.act                 noun         stationnement:masc:mass
advent.arrival              noun         avènement:masc
negligence.carelessness     noun         négligence:fem:mass
ecology.science             noun         écologie:fem:mass
mechanic.person             noun         mécanicien:male ; mécanicienne:female ; garagiste:either
helm.ship                   noun         barre:fem cost=1.5/0 ; gouvernail:masc
brit.person                 noun         Britannique:either
reprint.edition             noun         réimpression:fem
mesh.net                    noun         maille:fem ; maillage:masc ; grillage:masc
twitch.spasm                noun         tic:masc ; spasme:masc
reunification.act           noun         réunification:fem:mass
dough.baking                noun         pâte:fem:mass
offspring.young             noun         progéniture:fem ; descendance:fem
aquaculture.farming         noun         aquaculture:fem:mass
symphony.music              noun         symphonie:fem
firefighter.person          noun         pompier:male ; pompière:female ; sapeur-pompier:plural=sapeurs-pompiers:masc
harmonization.alignment     noun         harmonisation:fem:mass
urine.fluid                 noun         urine:fem:mass
landfill.dump               noun         décharge:fem ; site d'enfouissement:masc
invalid.person              noun         invalide:either
challenger.rival            noun         challenger:masc ; adversaire:either
mortar.weapon               noun         mortier:masc
recorder.device             noun         enregistreur:masc ; magnétophone:masc cost=0/2
recorder.flute              noun         flûte à bec:fem
slut.insult                 noun         salope:fem ; traînée:fem
lament.song                 noun         lamentation:fem ; complainte:fem
flora.plants                noun         flore:fem:mass
bidding.auction             noun         enchère:fem:plural
feminism.ideology           noun         féminisme:masc:mass
bronco.horse                noun         cheval* sauvage*:masc
combo.combination           noun         combo:masc ; combinaison:fem
brewery.factory             noun         brasserie:fem
stink.stench                noun         puanteur:fem:mass
valuation.estimate          noun         évaluation:fem ; valorisation:fem
programmer.person           noun         programmeur:male ; programmeuse:female
duplication.act             noun         duplication:fem:mass ; double* emploi*:masc:mass cost=0/2
nerd.person                 noun         intello:either ; geek:either
trout.fish                  noun         truite:fem
acclaim.approval            noun         éloge:masc:plural
sperm.semen                 noun         sperme:masc:mass
alteration.change           noun         modification:fem ; altération:fem ; retouche:fem
maize.crop                  noun         maïs:masc:mass
hose.pipe                   noun         tuyau:masc
daisy.flower                noun         marguerite:fem ; pâquerette:fem
avenger.person              noun         vengeur:male ; vengeresse:female
jade.stone                  noun         jade:masc:mass
cheque.payment              noun         chèque:masc:measure
planner.person              noun         planificateur:male ; planificatrice:female ; urbaniste:either
planner.diary               noun         agenda:masc
anomaly.oddity              noun         anomalie:fem
sponsorship.support         noun         parrainage:masc:mass ; sponsoring:masc:mass ; mécénat:masc:mass
cork.stopper                noun         bouchon:masc
cork.material               noun         liège:masc:mass
guitarist.person            noun         guitariste:either
inventor.person             noun         inventeur:male ; inventrice:female
constable.police            noun         agent de police:masc
oxide.compound              noun         oxyde:masc:mass
python.snake                noun         python:masc
accused.defendant           noun         accusé:male ; accusée:female
processing.treatment        noun         traitement:masc:mass cost=1/0 ; transformation:fem:mass cost=1/0
moroccan.person             noun         Marocain:male ; Marocaine:female
intermediary.person         noun         intermédiaire:either
elf.creature                noun         elfe:masc ; lutin:masc
salvage.act                 noun         sauvetage:masc:mass ; récupération:fem:mass
rand.currency               noun         rand:masc:measure
arrogance.quality           noun         arrogance:fem:mass
goalkeeper.player           noun         gardien de but:masc
importer.trader             noun         importateur:male ; importatrice:female
reuse.act                   noun         réutilisation:fem:mass
thug.person                 noun         voyou:masc ; brute:fem
cocoa.food                  noun         cacao:masc:mass
preacher.person             noun         prédicateur:male ; prédicatrice:female ; prêcheur:male ; prêcheuse:female
flick.tap                   noun         pichenette:fem
flick.film                  noun         film:masc cost=4/0
storyline.plot              noun         intrigue:fem ; scénario:masc
whine.sound                 noun         gémissement:masc
puff.breath                 noun         bouffée:fem
crisp.snack                 noun         chips:fem
compression.act             noun         compression:fem:mass
repetition.act              noun         répétition:fem
warmth.heat                 noun         chaleur:fem:mass
youngster.person            noun         jeune:either
doe.deer                    noun         biche:fem
guts.courage                noun         cran:masc:mass:singular ; tripe:fem:plural
gadget.device               noun         gadget:masc
hallway.corridor            noun         couloir:masc ; entrée:fem cost=1.5/0
phantom.ghost               noun         fantôme:masc
wedge.block                 noun         cale:fem ; coin:masc cost=1.5/0
wedge.slice                 noun         quartier:masc cost=4/0
remnant.remains             noun         vestige:masc ; reste:masc cost=1.5/0
postponement.delay          noun         report:masc ; ajournement:masc
bog.marsh                   noun         tourbière:fem ; marais:masc ; marécage:masc
rapist.person               noun         violeur:male ; violeuse:female
wig.hair                    noun         perruque:fem
disciple.person             noun         disciple:either
brew.drink                  noun         breuvage:masc
disrespect.rudeness         noun         manque de respect:masc:mass (theme:envers?) ; irrespect:masc:mass (theme:envers?)
fertility.quality           noun         fertilité:fem:mass ; fécondité:fem:mass
brewer.person               noun         brasseur:male ; brasseuse:female
joker.card                  noun         joker:masc
joker.person                noun         farceur:male ; farceuse:female ; plaisantin:masc
prank.joke                  noun         farce:fem ; canular:masc
cooking.activity            noun         cuisine:fem:mass cost=1.5/0 ; cuisson:fem:mass
marking.mark                noun         marquage:masc ; marque:fem cost=1/0
captive.person              noun         captif:male ; captive:female
narrator.person             noun         narrateur:male ; narratrice:female
villager.person             noun         villageois:male ; villageoise:female
poop.faeces                 noun         caca:masc:mass ; crotte:fem:mass
poop.stern                  noun         poupe:fem
backbone.spine              noun         colonne* vertébrale*:fem ; épine* dorsale*:fem
federalist.person           noun         fédéraliste:either
recess.break                noun         récréation:fem:time ; pause:fem:time
recess.niche                noun         renfoncement:masc ; recoin:masc
asthma.illness              noun         asthme:masc:mass
plight.hardship             noun         détresse:fem ; sort:masc ; situation* critique*:fem
athletics.sport             noun         athlétisme:masc:mass
spectacle.show              noun         spectacle:masc cost=1.5/0
bibliography.list           noun         bibliographie:fem
mutant.being                noun         mutant:male ; mutante:female
funk.music                  noun         funk:masc:mass
hooker.prostitute           noun         pute:fem ; prostituée:fem
felony.crime                noun         crime:masc cost=1.5/0
abduction.kidnapping        noun         enlèvement:masc ; rapt:masc
cuisine.cooking             noun         cuisine:fem ; gastronomie:fem
proxy.server                noun         proxy:masc ; serveur* mandataire*:masc
proxy.authority             noun         procuration:fem
proxy.agent                 noun         mandataire:either
ozone.gas                   noun         ozone:masc:mass
lightweight.boxer           noun         poids* léger*:masc
bulldog.dog                 noun         bouledogue:masc
steroid.drug                noun         stéroïde:masc:mass
fart.wind                   noun         pet:masc
acceleration.speeding       noun         accélération:fem
jog.outing                  noun         jogging:masc ; footing:masc
embarrassment.shame         noun         embarras:masc ; gêne:fem
coastline.shore             noun         littoral:masc ; côte:fem cost=1.5/0
redemption.salvation        noun         rédemption:fem:mass ; rachat:masc:mass
wardrobe.furniture          noun         armoire:fem ; penderie:fem
wardrobe.clothes            noun         garde-robe:fem
prevalence.frequency        noun         prévalence:fem:mass
compass.direction           noun         boussole:fem ; compas:masc
slovenian.language          noun         slovène:masc:mass
ivy.plant                   noun         lierre:masc:mass
manor.house                 noun         manoir:masc
boulder.rock                noun         rocher:masc:mass
accumulation.build_up       noun         accumulation:fem
peripheral.device           noun         périphérique:masc
directory.listing           noun         annuaire:masc
setup.arrangement           noun         configuration:fem ; installation:fem
tile.roof                   noun         tuile:fem
desktop.screen              noun         bureau:masc cost=1/0
query.request               noun         requête:fem cost=0.5/0 ; question:fem
width.breadth               noun         largeur:fem:mass
cylinder.shape              noun         cylindre:masc
