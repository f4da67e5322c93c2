# Nouns by the frequency of their English headword, from rank 3001.
inequality.disparity        noun         inégalité:fem:mass
citizenship.status          noun         citoyenneté:fem:mass ; nationalité:fem:mass
routine.habit               noun         routine:fem
routine.act                 noun         numéro:masc
austrian.person             noun         Autrichien:male ; Autrichienne:female
lecture.talk                noun         conférence:fem cost=1.5/0 ; cours:masc
fortune.wealth              noun         fortune:fem:measure
fortune.luck                noun         chance:fem:mass ; sort:masc:mass
disgust.revulsion           noun         dégoût:masc:mass
eagle.bird                  noun         aigle:masc
servant.domestic            noun         serviteur:male ; servante:female ; domestique:either
entrance.way_in             noun         entrée:fem (theme:de?)
legacy.heritage             noun         héritage:masc ; legs:masc
pic.photo                   noun         photo:fem cost=4/0
walker.person               noun         marcheur:male ; marcheuse:female ; promeneur:male ; promeneuse:female
walker.frame                noun         déambulateur:masc
integrity.honesty           noun         intégrité:fem:mass
toilet.lavatory             noun         toilettes:fem:plural
sustainability.lasting      noun         durabilité:fem:mass ; viabilité:fem:mass
commerce.trade              noun         commerce:masc:mass
flame.fire                  noun         flamme:fem:mass
drill.tool                  noun         perceuse:fem
drill.exercise              noun         exercice:masc cost=1.5/0
danish.language             noun         danois:masc:mass
fiction.stories             noun         fiction:fem:mass
ingredient.part             noun         ingrédient:masc
acceptance.assent           noun         acceptation:fem:mass
acceptance.admission        noun         admission:fem:mass
arena.stadium               noun         arène:fem
arena.sphere                noun         scène:fem cost=1.5/0
pan.cookware                noun         poêle:fem cost=0/3.5 ; casserole:fem
urgency.haste               noun         urgence:fem:mass cost=1.5/0
ward.hospital               noun         service:masc cost=4/0 ; salle:fem cost=4/0
ward.district               noun         circonscription:fem
ward.minor                  noun         pupille:either
lobby.hall                  noun         hall:masc
lobby.interest              noun         lobby:masc ; groupe de pression:masc
fort.stronghold             noun         fort:masc
bow.weapon                  noun         arc:masc
bow.knot                    noun         nœud:masc
bow.ship                    noun         proue:fem
bow.gesture                 noun         révérence:fem ; salut:masc
bow.violin                  noun         archet:masc
mare.horse                  noun         jument:fem
installation.setup          noun         installation:fem
departure.leaving           noun         départ:masc (theme:de?)
departure.deviation         noun         écart:masc ; rupture:fem (theme:avec?) cost=1.5/0
audio.signal                noun         audio:masc:mass ; son:masc:mass
gamble.risk                 noun         pari:masc
lifetime.life               noun         vie:fem:time cost=1.5/0 ; durée de vie:fem:time
passport.document           noun         passeport:masc
defender.protector          noun         défenseur:male ; défenseuse:female
mac.computer                noun         Mac:masc
curve.road                  noun         virage:masc cost=4/0
inspector.official          noun         inspecteur:male:title ; inspectrice:female:title
taxi.car                    noun         taxi:masc
playoff.match               noun         match de barrage:masc ; éliminatoire:fem
bullshit.nonsense           noun         connerie:fem:plural
reception.welcome           noun         réception:fem ; accueil:masc
gym.place                   noun         salle de sport:fem ; gymnase:masc
gym.exercise                noun         gym:fem:mass
mum.mother                  noun         maman:fem
romantic.person             noun         romantique:either
passage.way                 noun         passage:masc
passage.law                 noun         adoption:fem:mass
raid.attack                 noun         raid:masc (theme:contre?) ; descente:fem (theme:contre?)
raid.police                 noun         perquisition:fem
bee.insect                  noun         abeille:fem
pledge.promise              noun         promesse:fem (theme:de+inf?) ; engagement:masc (theme:à+inf|de+inf?) cost=1.5/0
pledge.security             noun         gage:masc:measure
trash.waste                 noun         ordure:fem:plural ; déchet:masc:plural
remedy.cure                 noun         remède:masc:mass (theme:à|contre?)
remedy.legal                noun         recours:masc
dealer.trader               noun         marchand:male cost=0/3 ; marchande:female ; concessionnaire:either ; revendeur:male ; revendeuse:female
dealer.cards                noun         donneur:masc ; croupier:masc
grandfather.kin             noun         grand-père:masc:plural=grands-pères
substitute.replacement      noun         substitut:masc (theme:de|à?)
substitute.player           noun         remplaçant:male ; remplaçante:female
gulf.sea                    noun         golfe:masc
gulf.divide                 noun         fossé:masc ; gouffre:masc
rat.rodent                  noun         rat:masc
variation.change            noun         variation:fem (theme:de?) ; variante:fem (theme:de?)
utility.usefulness          noun         utilité:fem:mass
utility.program             noun         utilitaire:masc
utility.service             noun         service* public*:masc
backing.support             noun         soutien:masc:mass cost=1.5/0 ; appui:masc:mass
mainstream.current          noun         courant* dominant*:masc
lung.organ                  noun         poumon:masc
jurisdiction.authority      noun         compétence:fem:mass ; juridiction:fem:mass
robot.machine               noun         robot:masc
sympathy.compassion         noun         compassion:fem:mass (theme:pour?) ; sympathie:fem:mass (theme:pour?)
painting.picture            noun         tableau:masc ; peinture:fem ; toile:fem cost=4/0
painting.activity           noun         peinture:fem:mass
buck.dollar                 noun         dollar:masc:measure
buck.deer                   noun         mâle:masc
honey.food                  noun         miel:masc:mass
honey.darling               noun         chéri:male ; chérie:female
bias.prejudice              noun         parti* pris*:masc:mass ; biais:masc:mass ; partialité:fem:mass
luxury.opulence             noun         luxe:masc:mass
funeral.burial              noun         enterrement:masc ; funérailles:fem:plural ; obsèques:fem:plural
narrative.story             noun         récit:masc
hack.trick                  noun         astuce:fem ; bidouille:fem
hack.breach                 noun         piratage:masc
memorial.monument           noun         mémorial:masc ; monument:masc cost=1.5/0
fever.heat                  noun         fièvre:fem:mass
cotton.fibre                noun         coton:masc:mass
restructuring.overhaul      noun         restructuration:fem:mass
gathering.meeting           noun         rassemblement:masc ; réunion:fem cost=1.5/0
gathering.collection        noun         collecte:fem:mass
lieutenant.officer          noun         lieutenant:masc:title
buyer.purchaser             noun         acheteur:male ; acheteuse:female ; acquéreur:masc
auction.sale                noun         vente aux enchères:fem ; enchère:fem:plural
limitation.limit            noun         limitation:fem ; limite:fem cost=1/0
pope.pontiff                noun         pape:masc:title
hug.cuddle                  noun         câlin:masc ; étreinte:fem
photography.art             noun         photographie:fem:mass cost=1.5/0
monopoly.control            noun         monopole:masc (theme:de|sur?)
competitor.rival            noun         concurrent:male ; concurrente:female
drain.pipe                  noun         égout:masc ; canalisation:fem
necessity.need              noun         nécessité:fem (theme:de|de+inf?)
assurance.promise           noun         assurance:fem (theme:que?) cost=1.5/0 ; garantie:fem (theme:que?) cost=1.5/0
explosion.blast             noun         explosion:fem
waiting.act                 noun         attente:fem:mass
goodbye.farewell            noun         adieu:masc
stroke.brain                noun         AVC:masc:plural=AVC ; accident* vasculaire* cérébral*:masc
stroke.blow                 noun         coup:masc
stroke.line                 noun         trait:masc
vat.tax                     noun         TVA:fem:mass:measure
vat.tank                    noun         cuve:fem
grip.hold                   noun         prise:fem (theme:sur?) ; emprise:fem (theme:sur?)
grip.traction               noun         adhérence:fem:mass
grip.handle                 noun         poignée:fem
snake.reptile               noun         serpent:masc
iv.drip                     noun         perfusion:fem cost=4/0
suspension.halt             noun         suspension:fem
pit.hole                    noun         fosse:fem ; puits:masc cost=0/2
pit.stone                   noun         noyau:masc
pit.mine                    noun         mine:fem
shade.shadow                noun         ombre:fem:mass
shade.hue                   noun         nuance:fem:mass ; teinte:fem:mass cost=0.5/0
calendar.dates              noun         calendrier:masc ; agenda:masc
pregnancy.gestation         noun         grossesse:fem
completion.finish           noun         achèvement:masc:mass ; réalisation:fem:mass cost=0/2
completion.autocomplete     noun         complétion:fem:mass
scratch.mark                noun         égratignure:fem ; rayure:fem
skip.container              noun         benne:fem
iranian.person              noun         Iranien:male ; Iranienne:female
belgian.person              noun         Belge:either
pupil.student               noun         élève:either cost=1.5/0
pupil.eye                   noun         pupille:fem
peer.equal                  noun         pair:masc
ratification.approval       noun         ratification:fem:mass
supplier.vendor             noun         fournisseur:masc
fancy.whim                  noun         fantaisie:fem:mass ; caprice:masc:mass
assumption.guess            noun         hypothèse:fem (theme:que?) ; supposition:fem (theme:que?)
assumption.taking_on        noun         prise en charge:fem cost=1.5/0
dictionary.book             noun         dictionnaire:masc
physician.doctor            noun         médecin:masc
bully.person                noun         brute:fem ; tyran:masc
teenager.youth              noun         adolescent:male ; adolescente:female ; ado:either
dive.jump                   noun         plongeon:masc ; plongée:fem
perception.view             noun         perception:fem (theme:que?)
cricket.sport               noun         cricket:masc:mass
cricket.insect              noun         grillon:masc
copyright.right             noun         droit d'auteur:masc:mass ; copyright:masc:mass
jay.bird                    noun         geai:masc
wisdom.sense                noun         sagesse:fem:mass
coalition.alliance          noun         coalition:fem
publisher.house             noun         éditeur:male cost=0.5/0 ; éditrice:female ; maison d'édition:fem
dean.university             noun         doyen:male ; doyenne:female
entrepreneur.business       noun         entrepreneur:male ; entrepreneuse:female ; chef d'entreprise:either
survivor.person             noun         survivant:male ; survivante:female ; rescapé:male ; rescapée:female
certainty.sureness          noun         certitude:fem:mass (theme:que?)
android.robot               noun         androïde:masc
inhabitant.resident         noun         habitant:male ; habitante:female
photographer.person         noun         photographe:either
killing.murder              noun         meurtre:masc cost=1.5/0 ; assassinat:masc cost=1.5/0 ; tuerie:fem
missile.weapon              noun         missile:masc
greenhouse.glass            noun         serre:fem
boom.growth                 noun         boom:masc ; essor:masc
boom.sound                  noun         grondement:masc ; boum:masc
opening.start               noun         inauguration:fem {software} cost=0.8/never
opening.start               noun         ouverture:fem ; inauguration:fem cost=2.5/0
opening.vacancy             noun         poste* vacant*:masc ; débouché:masc
asshole.insult              noun         connard:masc ; trou du cul:masc
imagination.fancy           noun         imagination:fem:mass
swift.bird                  noun         martinet:masc
throat.neck                 noun         gorge:fem
shed.hut                    noun         remise:fem cost=4/0 ; hangar:masc ; cabane:fem
hockey.sport                noun         hockey:masc:mass
halt.standstill             noun         arrêt:masc cost=1.5/0 ; halte:fem
terminal.station            noun         terminal:masc
terminal.electrical         noun         borne:fem
pipeline.conduit            noun         pipeline:masc ; oléoduc:masc ; gazoduc:masc
headquarters.base           noun         siège:masc:singular ; quartier* général*:masc:singular
acquisition.purchase        noun         acquisition:fem
variable.value              noun         variable:fem
equity.fairness             noun         équité:fem:mass
equity.capital              noun         fonds propres:masc:plural:measure ; capitaux propres:masc:plural:measure
umbrella.rain               noun         parapluie:masc
umbrella.sun                noun         parasol:masc
chill.shiver                noun         frisson:masc ; froid:masc
rival.opponent              noun         rival:male ; rivale:female ; concurrent:male ; concurrente:female
dose.amount                 noun         dose:fem:measure
willingness.readiness       noun         volonté:fem:mass (theme:de+inf?)
ranger.warden               noun         garde* forestier*:masc
archive.records             noun         archive:fem
compliment.praise           noun         compliment:masc
venue.site                  noun         lieu:masc cost=1.5/0 ; salle:fem
exemption.waiver            noun         exemption:fem (theme:de?) ; exonération:fem (theme:de?) ; dérogation:fem (theme:à?)
patch.software              noun         correctif:masc ; patch:masc
patch.spot                  noun         tache:fem ; plaque:fem
patch.land                  noun         parcelle:fem
patch.eye                   noun         cache-œil:masc
patch.cloth                 noun         pièce:fem ; écusson:masc
intent.purpose              noun         intention:fem:mass (theme:de+inf?) cost=1.5/0
downtown.centre             noun         centre-ville:masc:mass:plural=centres-villes
brick.block                 noun         brique:fem
loop.ring                   noun         boucle:fem
colonel.officer             noun         colonel:masc:title
worship.devotion            noun         culte:masc:mass ; adoration:fem:mass
sovereign.ruler             noun         souverain:male ; souveraine:female
rep.agent                   noun         représentant:male cost=4/0 ; représentante:female
openness.candour            noun         ouverture:fem:mass (theme:à?) cost=1.5/0 ; transparence:fem:mass (theme:à?)
poet.writer                 noun         poète:either
musician.player             noun         musicien:male ; musicienne:female
tendency.trend              noun         tendance:fem:mass (theme:à+inf|à?) cost=1.5/0
withdrawal.removal          noun         retrait:masc (theme:de?)
withdrawal.drugs            noun         sevrage:masc:mass
neglect.carelessness        noun         négligence:fem:mass ; abandon:masc:mass cost=1.5/0
nightmare.dream             noun         cauchemar:masc
tender.bid                  noun         offre:fem ; soumission:fem
lifestyle.way               noun         mode de vie:masc ; style de vie:masc
tolerance.acceptance        noun         tolérance:fem:mass (theme:envers?)
midnight.hour               noun         minuit:masc:time[proper] ; minuit:masc:mass:time cost=0/2
tattoo.mark                 noun         tatouage:masc
genius.talent               noun         génie:masc
neutral.gear                noun         point* mort*:masc:mass
flip.somersault             noun         salto:masc
millennium.period           noun         millénaire:masc:time
expertise.skill             noun         expertise:fem:mass ; savoir-faire:masc:mass ; compétence:fem:mass
doc.doctor                  noun         toubib:masc cost=0/1 ; docteur:masc cost=1.5/0
doc.document                noun         doc:fem
eve.day_before              noun         veille:fem:time
breed.kind                  noun         race:fem
admission.entry             noun         admission:fem (theme:à?) ; entrée:fem (theme:à?) cost=1.5/0
admission.confession        noun         aveu:masc
insight.glimpse             noun         aperçu:masc (theme:de?) ; éclairage:masc (theme:sur?)
insight.acumen              noun         perspicacité:fem:mass
pie.pastry                  noun         tarte:fem ; tourte:fem
convict.prisoner            noun         condamné:male ; condamnée:female ; détenu:male ; détenue:female
rugby.sport                 noun         rugby:masc:mass
recipient.addressee         noun         destinataire:either ; bénéficiaire:either
recipient.transplant        noun         receveur:male ; receveuse:female
recipient.award             noun         lauréat:male ; lauréate:female
poster.notice               noun         affiche:fem ; poster:masc
fame.renown                 noun         célébrité:fem:mass ; renommée:fem:mass ; gloire:fem:mass
bureaucracy.red_tape        noun         bureaucratie:fem:mass
bean.legume                 noun         haricot:masc
manual.book                 noun         manuel:masc
chef.cook                   noun         chef:either cost=4/0 ; chef* cuisinier*:masc
miracle.wonder              noun         miracle:masc
ash.residue                 noun         cendre:fem:mass
ash.tree                    noun         frêne:masc
min.minute                  noun         min:fem:measure:plural=min
allocation.share            noun         allocation:fem ; attribution:fem ; répartition:fem
legitimacy.right            noun         légitimité:fem:mass
measurement.size            noun         mesure:fem cost=1/0
headline.title              noun         titre:masc cost=1.5/0 ; gros* titre*:masc
daddy.father                noun         papa:masc
tariff.duty                 noun         droit de douane:masc:measure ; tarif:masc:measure cost=1.5/0
conversion.change           noun         conversion:fem ; transformation:fem cost=1.5/0
physics.science             noun         physique:fem:mass
apology.regret              noun         excuse:fem:plural ; excuse:fem
jam.preserve                noun         confiture:fem:mass
jam.predicament             noun         pétrin:masc
creator.maker               noun         créateur:male ; créatrice:female
clarification.explanation   noun         clarification:fem:mass ; précision:fem:mass ; éclaircissement:masc:mass
controversy.dispute         noun         controverse:fem:mass (theme:sur?) ; polémique:fem:mass (theme:sur?)
crap.rubbish                noun         merde:fem:mass ; connerie:fem:plural
hint.clue                   noun         indice:masc cost=0.5/0 ; allusion:fem cost=1/0 ; astuce:fem
hint.trace                  noun         soupçon:masc
shark.fish                  noun         requin:masc
moving.house                noun         déménagement:masc:mass
runner.athlete              noun         coureur:male ; coureuse:female
sock.garment                noun         chaussette:fem
sheep.livestock             noun         mouton:masc ; brebis:fem
excess.surplus              noun         excès:masc ; excédent:masc
wee.urine                   noun         pipi:masc:mass
hammer.tool                 noun         marteau:masc
prosecutor.lawyer           noun         procureur:male ; procureure:female
scan.imaging                noun         scanner:masc ; analyse:fem cost=1.5/0
sandwich.snack              noun         sandwich:masc
infringement.breach         noun         infraction:fem cost=5/0 ; violation:fem cost=1.5/0 ; atteinte:fem
spider.arachnid             noun         araignée:fem
trailer.vehicle             noun         remorque:fem ; caravane:fem cost=0/1
trailer.film                noun         bande-annonce:fem:plural=bandes-annonces
pill.tablet                 noun         pilule:fem:mass ; comprimé:masc:mass ; cachet:masc:mass
timing.moment               noun         timing:masc:mass:time ; moment:masc:mass:time cost=4/0 ; calendrier:masc:mass:time cost=1.5/0
patience.calm               noun         patience:fem:mass
advisory.warning            noun         avis:masc ; avertissement:masc
flaw.defect                 noun         défaut:masc:mass cost=1.5/0 ; faille:fem:mass
shortage.lack               noun         pénurie:fem ; manque:masc cost=1.5/0
frontier.border             noun         frontière:fem cost=1.5/0
hunger.need                 noun         faim:fem:mass
hunger.craving              noun         soif:fem (theme:de?)
outfit.clothes              noun         tenue:fem
outfit.organization         noun         organisation:fem cost=1.5/0 ; équipe:fem cost=4/0
transformation.change       noun         transformation:fem
noon.hour                   noun         midi:masc:time[proper] ; midi:masc:mass:time cost=0/2
beast.animal                noun         bête:fem
cruise.voyage               noun         croisière:fem
codecision.procedure        noun         codécision:fem:mass
tribe.clan                  noun         tribu:fem
delegate.envoy              noun         délégué:male ; déléguée:female
identification.naming       noun         identification:fem:mass
identification.papers       noun         pièce d'identité:fem:mass
riot.unrest                 noun         émeute:fem
poetry.verse                noun         poésie:fem:mass
calorie.energy              noun         calorie:fem:measure
contractor.firm             noun         entrepreneur:masc ; prestataire:either ; sous-traitant:masc
documentary.film            noun         documentaire:masc (theme:sur?)
cave.cavern                 noun         grotte:fem ; caverne:fem
makeup.cosmetics            noun         maquillage:masc:mass
makeup.composition          noun         composition:fem
mineral.ore                 noun         minéral:masc:mass ; minerai:masc:mass
virgin.person               noun         vierge:fem
assignment.task             noun         mission:fem cost=1.5/0 ; tâche:fem cost=1.5/0 ; devoir:masc
assignment.allocation       noun         affectation:fem ; attribution:fem
soap.wash                   noun         savon:masc:mass
appreciation.gratitude      noun         reconnaissance:fem:mass cost=1.5/0 ; gratitude:fem:mass
appreciation.judgement      noun         appréciation:fem:mass ; hausse:fem:mass cost=1.5/0
burst.spurt                 noun         rafale:fem ; explosion:fem cost=1.5/0
rejection.refusal           noun         rejet:masc ; refus:masc cost=1/0
colony.settlement           noun         colonie:fem
leather.hide                noun         cuir:masc:mass
cattle.cows                 noun         bétail:masc:singular ; bovin:masc:plural
cd.disc                     noun         CD:masc:plural=CD
convergence.meeting         noun         convergence:fem:mass
barrel.cask                 noun         tonneau:masc ; fût:masc
barrel.oil                  noun         baril:masc:measure
barrel.gun                  noun         canon:masc cost=1.5/0
classification.sorting      noun         classification:fem ; classement:masc cost=4/0
franchise.business          noun         franchise:fem
franchise.vote              noun         droit de vote:masc
brake.device                noun         frein:masc (theme:à?)
costume.outfit              noun         costume:masc ; déguisement:masc
medication.drug             noun         médicament:masc:plural ; médicament:masc:mass ; traitement:masc:mass cost=1.5/0
menu.list                   noun         menu:masc ; carte:fem cost=1/0
creek.stream                noun         ruisseau:masc
creek.inlet                 noun         crique:fem
justification.reason        noun         justification:fem (theme:de|à?)
cluster.group               noun         groupe:masc cost=4/0 ; grappe:fem ; amas:masc
cluster.computing           noun         cluster:masc ; grappe:fem
elephant.mammal             noun         éléphant:masc
fitness.health              noun         forme* physique*:fem:mass ; fitness:masc:mass
fitness.suitability         noun         aptitude:fem:mass
freight.cargo               noun         fret:masc:mass ; marchandise:fem:plural
allegation.claim            noun         allégation:fem (theme:que?) ; accusation:fem
logo.emblem                 noun         logo:masc
toe.foot                    noun         orteil:masc ; doigt de pied:masc
chaos.disorder              noun         chaos:masc:mass
density.thickness           noun         densité:fem:mass
quest.search                noun         quête:fem (theme:de?) ; recherche:fem (theme:de?)
rumor.gossip                noun         rumeur:fem (theme:que|sur?) ; bruit:masc (theme:que|sur?) cost=1.5/0
drum.instrument             noun         tambour:masc
drum.container              noun         fût:masc cost=2.5/0 ; bidon:masc
insert.leaflet              noun         encart:masc
tactic.plan                 noun         tactique:fem
furniture.items             noun         meuble:masc:plural ; mobilier:masc:mass
radiation.rays              noun         rayonnement:masc:mass ; radiation:fem:mass
surrender.defeat            noun         reddition:fem ; capitulation:fem
workshop.session            noun         atelier:masc
telecommunication.field     noun         télécommunication:fem
bubble.sphere               noun         bulle:fem
instant.moment              noun         instant:masc:time
belonging.membership        noun         appartenance:fem:mass
calculation.sum             noun         calcul:masc
default.nonpayment          noun         défaut de paiement:masc ; défaillance:fem
sec.moment                  noun         seconde:fem:time
pharmaceutical.product      noun         produit* pharmaceutique*:masc:mass
architect.person            noun         architecte:either
mall.shops                  noun         centre* commercial*:masc
dawn.daybreak               noun         aube:fem:time ; aurore:fem:time
glory.fame                  noun         gloire:fem:mass
extract.passage             noun         extrait:masc
diagnosis.finding           noun         diagnostic:masc
aunt.relative               noun         tante:fem:title
portrait.picture            noun         portrait:masc
viewer.audience             noun         téléspectateur:male ; téléspectatrice:female ; spectateur:male ; spectatrice:female
viewer.program              noun         visionneuse:fem cost=0/3 ; visionneur:masc cost=0/3
sauce.food                  noun         sauce:fem:mass
clue.hint                   noun         indice:masc cost=0.5/0
wallet.money                noun         portefeuille:masc
premise.assumption          noun         prémisse:fem (theme:que?) ; postulat:masc (theme:que?)
essence.nature              noun         essence:fem cost=4/0
motivation.drive            noun         motivation:fem (theme:pour+inf?)
allowance.payment           noun         allocation:fem:measure ; indemnité:fem:measure
allowance.quota             noun         quota:masc
follower.adherent           noun         adepte:either ; disciple:either ; partisan:male cost=1.5/3.5 ; partisane:female
follower.online             noun         abonné:male ; abonnée:female
chemistry.science           noun         chimie:fem:mass
fold.crease                 noun         pli:masc
spray.aerosol               noun         spray:masc ; aérosol:masc ; vaporisateur:masc
globe.earth                 noun         globe:masc
rifle.gun                   noun         fusil:masc ; carabine:fem
slavery.bondage             noun         esclavage:masc:mass
availability.state          noun         disponibilité:fem:mass
noble.aristocrat            noun         noble:either
suspicion.doubt             noun         soupçon:masc (theme:que?) ; suspicion:fem (theme:que?)
garage.building             noun         garage:masc
underground.railway         noun         métro:masc
candy.sweet                 noun         bonbon:masc ; sucrerie:fem
feeding.nourishment         noun         alimentation:fem:mass cost=1.5/0
loser.person                noun         perdant:male ; perdante:female
productivity.output         noun         productivité:fem:mass
fluid.liquid                noun         liquide:masc:mass ; fluide:masc:mass
rope.cord                   noun         corde:fem
treasure.riches             noun         trésor:masc
nomination.naming           noun         nomination:fem ; candidature:fem
horn.animal                 noun         corne:fem
horn.car                    noun         klaxon:masc
horn.instrument             noun         cor:masc
detective.person            noun         détective:either ; inspecteur:male ; inspectrice:female
slice.piece                 noun         tranche:fem ; part:fem cost=1/0
propaganda.message          noun         propagande:fem:mass
doll.toy                    noun         poupée:fem
scrap.piece                 noun         bout:masc cost=1.5/0
scrap.metal                 noun         ferraille:fem:mass
simplification.act          noun         simplification:fem
verse.poetry                noun         vers:masc ; couplet:masc ; strophe:fem
verse.scripture             noun         verset:masc
ram.sheep                   noun         bélier:masc
ram.memory                  noun         mémoire* vive*:fem:mass ; RAM:fem:mass
arsenal.weapons             noun         arsenal:masc
clone.copy                  noun         clone:masc
shortcoming.flaw            noun         lacune:fem:mass ; défaut:masc:mass cost=1.5/0 ; insuffisance:fem:mass
nonsense.rubbish            noun         absurdité:fem:plural ; bêtise:fem:plural ; non-sens:masc:mass
classroom.room              noun         salle de classe:fem
jazz.music                  noun         jazz:masc:mass
ideology.beliefs            noun         idéologie:fem
robin.bird                  noun         rouge-gorge:masc:plural=rouges-gorges
meaning.sense               noun         sens:masc ; signification:fem
clinic.hospital             noun         clinique:fem ; dispensaire:masc
orientation.direction       noun         orientation:fem
butt.buttocks               noun         fesse:fem:plural ; derrière:masc
butt.cigarette              noun         mégot:masc
butt.rifle                  noun         crosse:fem
outlet.shop                 noun         point de vente:masc
outlet.market               noun         débouché:masc
outlet.socket               noun         prise de courant:fem
outlet.release              noun         exutoire:masc
den.lair                    noun         tanière:fem ; repaire:masc
acre.area                   noun         acre:fem:measure
panic.fear                  noun         panique:fem
curse.spell                 noun         malédiction:fem
rage.anger                  noun         rage:fem ; fureur:fem
faculty.department          noun         faculté:fem
faculty.staff               noun         corps* enseignant*:masc:mass
affiliate.company           noun         filiale:fem cost=1.5/0 ; société* affiliée*:fem
commodity.goods             noun         marchandise:fem ; produit de base:masc ; matière* première*:fem
adaptation.change           noun         adaptation:fem (theme:à?)
pat.touch                   noun         tape:fem
blade.knife                 noun         lame:fem
blade.rotor                 noun         pale:fem
blade.grass                 noun         brin:masc
epic.story                  noun         épopée:fem
pursuit.chase               noun         poursuite:fem ; quête:fem cost=2.5/0
feedback.comments           noun         retour:masc:plural cost=1.5/0 ; commentaire:masc:plural ; retour d'information:masc:mass
breathing.respiration       noun         respiration:fem:mass
speculation.guess           noun         spéculation:fem (theme:que?)
syndrome.condition          noun         syndrome:masc
galaxy.stars                noun         galaxie:fem
dairy.factory               noun         laiterie:fem
romance.affair              noun         histoire d'amour:fem ; idylle:fem ; romance:fem
upload.transfer             noun         téléversement:masc
wildlife.animals            noun         faune:fem:mass ; vie* sauvage*:fem:mass
slot.time                   noun         créneau:masc:time
slot.opening                noun         fente:fem ; emplacement:masc
clash.fight                 noun         affrontement:masc ; heurt:masc
correction.fix              noun         correction:fem ; rectification:fem
invention.creation          noun         invention:fem
workplace.place             noun         lieu de travail:masc
iraqi.person                noun         Irakien:male ; Irakienne:female ; Iraquien:male ; Iraquienne:female
grain.particle              noun         grain:masc:mass
grain.cereal                noun         céréale:fem:plural
scholar.academic            noun         érudit:male ; érudite:female ; universitaire:either ; savant:male ; savante:female
toll.fee                    noun         péage:masc:measure
contradiction.conflict      noun         contradiction:fem
liar.person                 noun         menteur:male ; menteuse:female
complement.addition         noun         complément:masc
separation.parting          noun         séparation:fem (theme:de?)
plug.electric               noun         prise:fem ; fiche:fem
plug.stopper                noun         bouchon:masc
pirate.person               noun         pirate:either
surgeon.doctor              noun         chirurgien:male ; chirurgienne:female
ballot.vote                 noun         scrutin:masc
ballot.paper                noun         bulletin de vote:masc
attraction.sight            noun         attraction:fem
attraction.appeal           noun         attrait:masc:mass ; attirance:fem:mass
powder.dust                 noun         poudre:fem:mass
chancellor.leader           noun         chancelier:male:title ; chancelière:female:title
lease.contract              noun         bail:masc:plural=baux
opus.work                   noun         opus:masc
spark.flash                 noun         étincelle:fem
bend.curve                  noun         virage:masc cost=1.5/0 ; courbe:fem
soup.food                   noun         soupe:fem:mass ; potage:masc
pub.bar                     noun         pub:masc
detention.custody           noun         détention:fem ; rétention:fem
pioneer.person              noun         pionnier:male ; pionnière:female ; précurseur:masc
complexity.quality          noun         complexité:fem:mass
sweat.fluid                 noun         sueur:fem:mass ; transpiration:fem:mass
calling.vocation            noun         vocation:fem cost=1.5/0
reign.period                noun         règne:masc:time
disappointment.feeling      noun         déception:fem
ethics.morals               noun         éthique:fem:singular ; déontologie:fem:singular
grandmother.relative        noun         grand-mère:fem:plural=grands-mères
particle.bit                noun         particule:fem:mass
demon.spirit                noun         démon:masc
slaughter.animals           noun         abattage:masc
slaughter.massacre          noun         massacre:masc ; carnage:masc
distress.suffering          noun         détresse:fem:mass ; désarroi:masc:mass
portfolio.assets            noun         portefeuille:masc
pity.compassion             noun         pitié:fem:mass
ukrainian.person            noun         Ukrainien:male ; Ukrainienne:female
zoo.park                    noun         zoo:masc
leaf.plant                  noun         feuille:fem
blues.music                 noun         blues:masc:mass
offense.crime               noun         infraction:fem ; délit:masc cost=0/1
offense.insult              noun         offense:fem:mass
offense.attack              noun         attaque:fem cost=1.5/0
dam.barrier                 noun         barrage:masc
monkey.animal               noun         singe:masc
legislature.body            noun         assemblée* législative*:fem ; corps* législatif*:masc ; législature:fem
consistency.coherence       noun         cohérence:fem:mass ; constance:fem:mass
consistency.texture         noun         consistance:fem:mass
invasion.attack             noun         invasion:fem
merger.companies            noun         fusion:fem cost=1.5/0
laptop.computer             noun         ordinateur* portable*:masc
immunity.protection         noun         immunité:fem (theme:contre?)
cape.headland               noun         cap:masc
cape.cloak                  noun         cape:fem
beam.light                  noun         faisceau:masc ; rayon:masc cost=1.5/0
beam.timber                 noun         poutre:fem
submission.act              noun         soumission:fem (theme:à?) ; présentation:fem (theme:à?)
olive.fruit                 noun         olive:fem
dictatorship.regime         noun         dictature:fem
helicopter.aircraft         noun         hélicoptère:masc
procurement.buying          noun         passation de marchés:fem:mass ; approvisionnement:masc:mass
hike.walk                   noun         randonnée:fem
hike.rise                   noun         hausse:fem cost=1.5/0
stir.commotion              noun         émoi:masc ; remous:masc
nursing.care                noun         soin* infirmier*:masc:plural
mercy.pity                  noun         pitié:fem:mass ; miséricorde:fem:mass ; clémence:fem:mass
carpet.rug                  noun         tapis:masc ; moquette:fem
addiction.dependence        noun         dépendance:fem (theme:à?) cost=1.5/0 ; addiction:fem (theme:à?)
heel.foot                   noun         talon:masc
centimeter.length           noun         centimètre:masc:measure
arrow.weapon                noun         flèche:fem
myth.story                  noun         mythe:masc
diary.journal               noun         journal* intime*:masc
diary.planner               noun         agenda:masc
lap.circuit                 noun         tour:masc cost=4/0
lap.knees                   noun         genou:masc:plural
swiss.person                noun         Suisse:either
conspiracy.plot             noun         complot:masc ; conspiration:fem
concession.compromise       noun         concession:fem
spill.leak                  noun         déversement:masc
hostage.captive             noun         otage:either
pile.heap                   noun         tas:masc ; pile:fem
parameter.setting           noun         paramètre:masc
retreat.withdrawal          noun         retraite:fem ; repli:masc
retreat.refuge              noun         refuge:masc cost=1.5/0 ; retraite:fem
refund.money                noun         remboursement:masc:measure
blanket.cover               noun         couverture:fem cost=5/0
palm.hand                   noun         paume:fem
palm.tree                   noun         palmier:masc
bass.instrument             noun         basse:fem
bass.fish                   noun         bar:masc
prosecution.action          noun         poursuite:fem:plural cost=7.5/0 ; poursuite:fem cost=7.5/0
prosecution.side            noun         accusation:fem
enthusiasm.zeal             noun         enthousiasme:masc:mass (theme:pour?)
harvest.crop                noun         récolte:fem ; moisson:fem
revenge.vengeance           noun         vengeance:fem:mass (theme:contre?) ; revanche:fem:mass (theme:contre?)
container.shipping          noun         conteneur:masc
container.vessel            noun         récipient:masc
bust.sculpture              noun         buste:masc
bust.raid                   noun         descente:fem cost=2.5/0 ; coup de filet:masc
norm.standard               noun         norme:fem
surplus.excess              noun         excédent:masc ; surplus:masc
cage.enclosure              noun         cage:fem
scholarship.grant           noun         bourse:fem:measure ; bourse d'études:fem:measure
scholarship.learning        noun         érudition:fem:mass
stack.pile                  noun         pile:fem
conscience.morals           noun         conscience:fem
autonomy.independence       noun         autonomie:fem:mass
wreck.remains               noun         épave:fem
emperor.ruler               noun         empereur:masc:title
caution.care                noun         prudence:fem:mass
cinema.films                noun         cinéma:masc
momentum.impetus            noun         élan:masc:mass ; dynamique:fem:mass
pepper.spice                noun         poivre:masc:mass
pepper.vegetable            noun         poivron:masc
psychology.science          noun         psychologie:fem:mass
isolation.solitude          noun         isolement:masc:mass
darkness.dark               noun         obscurité:fem:mass ; ténèbres:fem:plural
misunderstanding.error      noun         malentendu:masc
puzzle.riddle               noun         énigme:fem ; casse-tête:masc:plural=casse-tête
puzzle.jigsaw               noun         puzzle:masc
modification.change         noun         modification:fem cost=0.5/0
bin.trash                   noun         poubelle:fem ; bac:masc
amateur.person              noun         amateur:male ; amatrice:female
cock.bird                   noun         coq:masc
consultant.adviser          noun         consultant:male ; consultante:female
defendant.accused           noun         accusé:male ; accusée:female ; prévenu:male ; prévenue:female ; défendeur:male ; défenderesse:female
footage.film                noun         image:fem:plural cost=1.5/0 ; séquence:fem:plural
accent.speech               noun         accent:masc:mass
rabbit.animal               noun         lapin:masc
biodiversity.nature         noun         biodiversité:fem:mass
couch.sofa                  noun         canapé:masc ; divan:masc
bulk.majority               noun         essentiel:masc ; gros:masc
anchor.ship                 noun         ancre:fem
anchor.presenter            noun         présentateur:male ; présentatrice:female
constituency.district       noun         circonscription:fem
fossil.remains              noun         fossile:masc
treasury.funds              noun         trésor:masc ; trésorerie:fem
finnish.language            noun         finnois:masc:mass
penny.coin                  noun         penny:masc:measure ; centime:masc:measure ; sou:masc:measure cost=4/0
interference.meddling       noun         ingérence:fem:mass (theme:dans?)
interference.signal         noun         interférence:fem
earnings.income             noun         revenu:masc:plural:measure ; gain:masc:plural:measure ; bénéfice:masc:plural:measure
multinational.company       noun         multinationale:fem
recital.concert             noun         récital:masc
recital.legal               noun         considérant:masc
hurricane.storm             noun         ouragan:masc
duration.length             noun         durée:fem:time
leap.jump                   noun         bond:masc ; saut:masc
part_session.parliament     noun         période de session:fem
dip.decline                 noun         creux:masc ; fléchissement:masc
dip.swim                    noun         baignade:fem
dip.sauce                   noun         sauce:fem
rider.horse                 noun         cavalier:male ; cavalière:female
rider.racer                 noun         coureur:male ; coureuse:female ; motard:male ; motarde:female
dot.point                   noun         point:masc cost=1/0
lodge.house                 noun         pavillon:masc cost=1.5/0 ; loge:fem ; gîte:masc
glove.hand                  noun         gant:masc
cough.symptom               noun         toux:fem
pencil.tool                 noun         crayon:masc
prediction.forecast         noun         prédiction:fem (theme:que?) ; prévision:fem (theme:que?)
controller.person           noun         contrôleur:male ; contrôleuse:female
controller.gamepad          noun         manette:fem
learning.process            noun         apprentissage:masc:mass
merchant.trader             noun         marchand:male ; marchande:female ; commerçant:male ; commerçante:female
whip.lash                   noun         fouet:masc
counsel.lawyer              noun         avocat:male cost=1.5/0 ; avocate:female
counsel.advice              noun         conseil:masc:plural cost=4/0
constituent.voter           noun         électeur:male cost=1.5/0 ; électrice:female
constituent.part            noun         composant:masc ; constituant:masc
corps.unit                  noun         corps:masc cost=1.5/0
standing.status             noun         réputation:fem:mass ; rang:masc:mass cost=1.5/0
headache.pain               noun         mal de tête:masc
headache.problem            noun         casse-tête:masc:plural=casse-tête
thrill.excitement           noun         frisson:masc ; sensation* forte*:fem
ace.card                    noun         as:masc
constraint.limit            noun         contrainte:fem
stab.wound                  noun         coup de couteau:masc
stranger.unknown            noun         inconnu:male ; inconnue:female ; étranger:male ; étrangère:female cost=2.5/0
embassy.mission             noun         ambassade:fem
copper.metal                noun         cuivre:masc:mass
destiny.fate                noun         destin:masc ; destinée:fem
distortion.warping          noun         distorsion:fem ; déformation:fem
gesture.sign                noun         geste:masc
fighting.combat             noun         combat:masc:plural ; affrontement:masc:plural
horizon.skyline             noun         horizon:masc
canal.waterway              noun         canal:masc
clay.earth                  noun         argile:fem:mass
shareholder.owner           noun         actionnaire:either
specification.detail        noun         spécification:fem ; cahier des charges:masc
baker.person                noun         boulanger:male ; boulangère:female
hazard.danger               noun         danger:masc cost=1.5/0 ; risque:masc
tablet.device               noun         tablette:fem
tablet.pill                 noun         comprimé:masc:mass ; cachet:masc:mass
notification.notice         noun         notification:fem
disregard.neglect           noun         mépris:masc:mass (theme:de?)
predecessor.person          noun         prédécesseur:masc
trophy.prize                noun         trophée:masc
accuracy.precision          noun         précision:fem:mass ; exactitude:fem:mass
oxygen.gas                  noun         oxygène:masc:mass
mercury.metal               noun         mercure:masc:mass
sheriff.officer             noun         shérif:masc
throne.seat                 noun         trône:masc
companion.friend            noun         compagnon:male ; compagne:female
bombing.raid                noun         bombardement:masc
bombing.attack              noun         attentat à la bombe:masc ; attentat:masc
slap.blow                   noun         gifle:fem ; claque:fem
explosive.charge            noun         explosif:masc:mass
sentiment.feeling           noun         sentiment:masc
patrol.unit                 noun         patrouille:fem
administrator.manager       noun         administrateur:male ; administratrice:female
harbour.port                noun         port:masc
stair.step                  noun         marche:fem
genre.kind                  noun         genre:masc
khan.ruler                  noun         khan:masc
accountability.duty         noun         responsabilité:fem:mass cost=1.5/0 ; obligation de rendre des comptes:fem:mass
broadcasting.media          noun         radiodiffusion:fem:mass ; diffusion:fem:mass cost=1.5/0
cargo.freight               noun         cargaison:fem ; fret:masc ; chargement:masc
icon.symbol                 noun         icône:fem
grid.network                noun         réseau:masc cost=1.5/0
hood.garment                noun         capuche:fem ; cagoule:fem
hood.car                    noun         capot:masc
hood.kitchen                noun         hotte:fem
pandemic.outbreak           noun         pandémie:fem
sack.bag                    noun         sac:masc
dancer.person               noun         danseur:male ; danseuse:female
levy.tax                    noun         prélèvement:masc:measure (theme:sur?) ; taxe:fem:measure (theme:sur?)
shooting.gunfire            noun         fusillade:fem ; tir:masc cost=0/1
shooting.film               noun         tournage:masc
accusation.charge           noun         accusation:fem (theme:que?)
bacterium.germ              noun         bactérie:fem
scrutiny.examination        noun         examen:masc:mass ; contrôle:masc:mass
attendance.presence         noun         présence:fem:mass ; fréquentation:fem:mass ; participation:fem:mass cost=1.5/0
beard.hair                  noun         barbe:fem
laser.beam                  noun         laser:masc
pad.cushion                 noun         coussinet:masc ; tampon:masc
pad.paper                   noun         bloc:masc
lightning.storm             noun         foudre:fem:mass ; éclair:masc:plural
blank.gap                   noun         blanc:masc
testimony.evidence          noun         témoignage:masc
inn.hotel                   noun         auberge:fem
bankruptcy.failure          noun         faillite:fem
statue.sculpture            noun         statue:fem
oak.tree                    noun         chêne:masc
overview.summary            noun         aperçu:masc ; vue d'ensemble:fem
breakdown.failure           noun         panne:fem
breakdown.collapse          noun         rupture:fem cost=1.5/0 ; effondrement:masc
breakdown.analysis          noun         ventilation:fem ; répartition:fem
fabric.cloth                noun         tissu:masc:mass ; étoffe:fem:mass
bump.lump                   noun         bosse:fem
bump.jolt                   noun         choc:masc cost=1.5/0 ; secousse:fem
chick.bird                  noun         poussin:masc
chick.woman                 noun         nana:fem
brazilian.person            noun         Brésilien:male ; Brésilienne:female
bounce.spring               noun         rebond:masc
illustration.picture        noun         illustration:fem
illusion.fancy              noun         illusion:fem (theme:sur|que?)
driving.act                 noun         conduite:fem:mass
planning.organization       noun         planification:fem:mass
prejudice.bias              noun         préjugé:masc (theme:contre?)
sketch.drawing              noun         croquis:masc ; esquisse:fem
sketch.comedy               noun         sketch:masc
trader.merchant             noun         commerçant:male ; commerçante:female ; négociant:male ; négociante:female ; trader:masc
candle.wax                  noun         bougie:fem ; chandelle:fem ; cierge:masc
grasp.understanding         noun         compréhension:fem cost=1.5/0 ; maîtrise:fem
motive.reason               noun         motif:masc (theme:de?) ; mobile:masc (theme:de?)
reconciliation.peace        noun         réconciliation:fem
tent.shelter                noun         tente:fem
heating.system              noun         chauffage:masc:mass
showing.screening           noun         projection:fem ; séance:fem cost=1.5/0
showing.performance         noun         prestation:fem ; résultat:masc cost=4/0
supermarket.shop            noun         supermarché:masc
usage.use                   noun         utilisation:fem ; usage:masc
revolutionary.person        noun         révolutionnaire:either
aspiration.hope             noun         aspiration:fem (theme:à?)
egyptian.person             noun         Égyptien:male ; Égyptienne:female
squeeze.pressure            noun         pression:fem cost=1.5/0 ; compression:fem
whale.animal                noun         baleine:fem
con.swindle                 noun         arnaque:fem
bud.shoot                   noun         bourgeon:masc
mama.mother                 noun         maman:fem
custody.child               noun         garde:fem:mass cost=1.5/0
custody.police              noun         détention:fem:mass ; garde à vue:fem:mass
goat.animal                 noun         chèvre:fem
filling.tooth               noun         plombage:masc
filling.food                noun         garniture:fem ; farce:fem cost=0/1
dossier.file                noun         dossier:masc cost=1.5/0
analyst.expert              noun         analyste:either
epidemic.outbreak           noun         épidémie:fem
cherry.fruit                noun         cerise:fem
lesbian.person              noun         lesbienne:fem
pole.post                   noun         poteau:masc ; perche:fem ; mât:masc
pole.earth                  noun         pôle:masc
pole.person                 noun         Polonais:male ; Polonaise:female
flesh.tissue                noun         chair:fem:mass
infant.baby                 noun         nourrisson:masc
towel.cloth                 noun         serviette:fem
gravity.force               noun         gravité:fem:mass ; pesanteur:fem:mass
pesticide.chemical          noun         pesticide:masc:mass
hatred.hate                 noun         haine:fem:mass
mixture.blend               noun         mélange:masc:mass
spur.rider                  noun         éperon:masc
cartoon.film                noun         dessin* animé*:masc
cartoon.drawing             noun         caricature:fem ; dessin* humoristique*:masc
harmony.accord              noun         harmonie:fem
dock.quay                   noun         quai:masc ; dock:masc
loyalty.faith               noun         loyauté:fem:mass (theme:envers?) ; fidélité:fem:mass (theme:envers?)
scout.youth                 noun         scout:male ; scoute:female
scout.military              noun         éclaireur:male ; éclaireuse:female
nest.bird                   noun         nid:masc
abstract.summary            noun         résumé:masc
policeman.officer           noun         policier:masc cost=6.5/0 ; agent de police:masc
tan.suntan                  noun         bronzage:masc
rod.bar                     noun         tige:fem ; barre:fem cost=1.5/0 ; baguette:fem
villa.house                 noun         villa:fem
fork.cutlery                noun         fourchette:fem
fork.tool                   noun         fourche:fem
fork.junction               noun         bifurcation:fem ; embranchement:masc
trainer.coach               noun         entraîneur:male ; entraîneuse:female ; formateur:male ; formatrice:female
trainer.shoe                noun         basket:fem
motorcycle.bike             noun         moto:fem
imperative.need             noun         impératif:masc
swallow.bird                noun         hirondelle:fem
basin.river                 noun         bassin:masc
basin.bowl                  noun         cuvette:fem ; bassine:fem
abolition.ending            noun         abolition:fem ; suppression:fem cost=1.5/0
blessing.grace              noun         bénédiction:fem ; bienfait:masc
teaching.instruction        noun         enseignement:masc:mass
massacre.killing            noun         massacre:masc
certification.approval      noun         certification:fem
fitting.clothes             noun         essayage:masc
fitting.part                noun         raccord:masc
banner.flag                 noun         bannière:fem ; banderole:fem
casino.gambling             noun         casino:masc
pussy.cat                   noun         minou:masc ; chatte:fem
restoration.repair          noun         restauration:fem ; rétablissement:masc
virtue.goodness             noun         vertu:fem:mass
popularity.favor            noun         popularité:fem:mass
cheek.face                  noun         joue:fem
cheek.nerve                 noun         culot:masc:mass ; toupet:masc:mass
rubber.material             noun         caoutchouc:masc:mass
rubber.eraser               noun         gomme:fem
premiere.debut              noun         première:fem
equation.math               noun         équation:fem
ecosystem.nature            noun         écosystème:masc
imbalance.disparity         noun         déséquilibre:masc
cowboy.herder               noun         cow-boy:masc
password.code               noun         mot de passe:masc
cliff.rock                  noun         falaise:fem
salad.dish                  noun         salade:fem
witch.woman                 noun         sorcière:fem
bark.tree                   noun         écorce:fem:mass
bark.sound                  noun         aboiement:masc
blend.mixture               noun         mélange:masc:mass
escort.guard                noun         escorte:fem
backup.copy                 noun         sauvegarde:fem
backup.support              noun         renfort:masc:plural
tomato.fruit                noun         tomate:fem
creep.person                noun         sale* type*:masc
bolt.screw                  noun         boulon:masc
bolt.lock                   noun         verrou:masc
parade.procession           noun         défilé:masc ; parade:fem
seller.vendor               noun         vendeur:male ; vendeuse:female
insect.bug                  noun         insecte:masc
valve.device                noun         valve:fem ; soupape:fem ; vanne:fem
livestock.animals           noun         bétail:masc:mass
anime.cartoon               noun         anime:masc
corn.maize                  noun         maïs:masc:mass
alpha.letter                noun         alpha:masc
alternate.substitute        noun         suppléant:male ; suppléante:female
excellence.quality          noun         excellence:fem:mass
beneficiary.recipient       noun         bénéficiaire:either
chop.meat                   noun         côtelette:fem
arc.curve                   noun         arc:masc
snack.food                  noun         en-cas:masc ; collation:fem ; goûter:masc
packaging.wrapping          noun         emballage:masc:mass ; conditionnement:masc:mass
stakeholder.party           noun         partie* prenante*:fem
serial.story                noun         feuilleton:masc
pearl.gem                   noun         perle:fem
closet.cupboard             noun         placard:masc ; penderie:fem
victor.winner               noun         vainqueur:masc
nutrition.diet              noun         nutrition:fem:mass
suite.rooms                 noun         suite:fem cost=2/0
workforce.labor             noun         main-d'œuvre:fem ; effectif:masc:plural
fragment.piece              noun         fragment:masc
reactor.nuclear             noun         réacteur:masc
drought.dryness             noun         sécheresse:fem
continuation.sequel         noun         poursuite:fem {software} cost=0/never
continuation.sequel         noun         poursuite:fem cost=4/0 ; continuation:fem
flavor.taste                noun         saveur:fem:mass ; goût:masc:mass cost=1.5/0 ; parfum:masc:mass
hobby.pastime               noun         passe-temps:masc ; loisir:masc ; hobby:masc
diabetes.illness            noun         diabète:masc:mass
skate.boot                  noun         patin:masc
preservation.keeping        noun         préservation:fem:mass ; conservation:fem:mass
sensitivity.feeling         noun         sensibilité:fem:mass (theme:à?)
tier.level                  noun         niveau:masc cost=1.5/0 ; palier:masc
deed.act                    noun         acte:masc cost=1.5/0 ; action:fem cost=4/0
deed.document               noun         acte* notarié*:masc ; titre de propriété:masc
lag.delay                   noun         décalage:masc:time ; retard:masc:time cost=1.5/0 ; latence:fem:time
feminist.person             noun         féministe:either
liver.organ                 noun         foie:masc
genocide.killing            noun         génocide:masc
recycling.waste             noun         recyclage:masc:mass
forestry.industry           noun         sylviculture:fem:mass ; foresterie:fem:mass
receiver.device             noun         récepteur:masc
receiver.person             noun         destinataire:either ; receveur:male ; receveuse:female
receiver.phone              noun         combiné:masc
basket.container            noun         panier:masc ; corbeille:fem
curtain.drape               noun         rideau:masc
haunt.hangout               noun         repaire:masc
cabin.hut                   noun         cabane:fem ; chalet:masc cost=1.5/0
cabin.ship                  noun         cabine:fem
lamp.light                  noun         lampe:fem
elimination.removal         noun         suppression:fem {software} cost=0.8/never
elimination.removal         noun         élimination:fem ; suppression:fem cost=1.5/0
exploration.search          noun         exploration:fem ; prospection:fem
christianity.religion       noun         christianisme:masc:mass
generic.drug                noun         générique:masc:mass ; médicament* générique*:masc:mass
radar.device                noun         radar:masc
receipt.paper               noun         reçu:masc ; ticket de caisse:masc
receipt.receiving           noun         réception:fem:mass cost=1.5/0
conjunction.joining         noun         conjonction:fem
coordinator.person          noun         coordinateur:male ; coordinatrice:female ; coordonnateur:male ; coordonnatrice:female
successor.person            noun         successeur:masc (theme:de?)
retailer.shop               noun         détaillant:masc
derogation.exemption        noun         dérogation:fem (theme:à?)
confirmation.proof          noun         confirmation:fem (theme:que?)
intensity.strength          noun         intensité:fem:mass
rhetoric.speech             noun         rhétorique:fem:mass
vitamin.nutrient            noun         vitamine:fem:mass
cooperative.firm            noun         coopérative:fem
dirt.filth                  noun         saleté:fem:mass ; crasse:fem:mass
dirt.soil                   noun         terre:fem:mass
inventory.list              noun         inventaire:masc ; stock:masc cost=1.5/0
walking.activity            noun         marche:fem:mass
parish.church               noun         paroisse:fem
burger.food                 noun         hamburger:masc ; burger:masc
spouse.partner              noun         conjoint:male ; conjointe:female ; époux:male ; épouse:female
lemon.fruit                 noun         citron:masc
humor.comedy                noun         humour:masc:mass
honesty.truth               noun         honnêteté:fem:mass
syrian.person               noun         Syrien:male ; Syrienne:female
drift.movement              noun         dérive:fem
excitement.thrill           noun         excitation:fem:mass ; enthousiasme:masc:mass
encouragement.support       noun         encouragement:masc
outlook.prospect            noun         perspective:fem:plural ; perspective:fem
outlook.attitude            noun         vision:fem ; point de vue:masc cost=1.5/0
strand.thread               noun         brin:masc ; mèche:fem
strand.aspect               noun         volet:masc cost=1.5/0
biology.science             noun         biologie:fem:mass
mathematics.science         noun         mathématique:fem:plural
stall.stand                 noun         étal:masc ; stand:masc cost=0/1
stall.stable                noun         stalle:fem ; box:masc
resignation.quitting        noun         démission:fem (theme:de?)
resignation.acceptance      noun         résignation:fem:mass
bronze.metal                noun         bronze:masc:mass
outset.start                noun         début:masc:time cost=1.5/0
annex.appendix              noun         annexe:fem
defect.flaw                 noun         défaut:masc:mass ; anomalie:fem:mass
understanding.comprehension noun         compréhension:fem
understanding.agreement     noun         entente:fem ; accord:masc cost=1.5/0
convenience.ease            noun         commodité:fem:mass
commentary.remarks          noun         commentaire:masc
pond.water                  noun         étang:masc ; mare:fem
cod.fish                    noun         cabillaud:masc ; morue:fem
coincidence.chance          noun         coïncidence:fem ; hasard:masc
thumb.finger                noun         pouce:masc
rap.music                   noun         rap:masc:mass
marvel.wonder               noun         merveille:fem
country.rural               noun         campagne:fem:mass cost=2.5/0
healing.recovery            noun         guérison:fem:mass ; cicatrisation:fem:mass
pricing.prices              noun         tarification:fem:mass
seeker.person               noun         demandeur:male ; demandeuse:female
swell.sea                   noun         houle:fem
precedent.example           noun         précédent:masc cost=3/0
pause.break                 noun         pause:fem
podcast.audio               noun         podcast:masc
prerequisite.condition      noun         condition* préalable*:fem ; prérequis:masc
refusal.denial              noun         refus:masc (theme:de+inf?)
suburb.outskirts            noun         banlieue:fem ; faubourg:masc
disparity.gap               noun         disparité:fem
slope.incline               noun         pente:fem ; versant:masc
interface.connection        noun         interface:fem
realm.field                 noun         domaine:masc {software} cost=1/never
realm.field                 noun         domaine:masc cost=1.5/0 ; sphère:fem cost=1/0
realm.kingdom               noun         royaume:masc cost=1.5/0
flu.illness                 noun         grippe:fem:mass
ink.fluid                   noun         encre:fem:mass
coherence.logic             noun         cohérence:fem:mass
animation.film              noun         animation:fem
theft.crime                 noun         vol:masc
vacuum.void                 noun         vide:masc
punk.person                 noun         punk:either
nationalist.person          noun         nationaliste:either
organism.being              noun         organisme:masc
outrage.anger               noun         indignation:fem:mass
outrage.scandal             noun         scandale:masc cost=1.5/0 ; outrage:masc
basement.cellar             noun         sous-sol:masc
nationality.citizenship     noun         nationalité:fem
stain.mark                  noun         tache:fem
starter.dish                noun         entrée:fem cost=4/0
starter.engine              noun         démarreur:masc
starter.beginner            noun         débutant:male ; débutante:female
accommodation.lodging       noun         hébergement:masc:mass ; logement:masc:mass
accommodation.compromise    noun         arrangement:masc ; accommodement:masc
dash.punctuation            noun         tiret:masc
dash.bit                    noun         soupçon:masc:measure ; pointe:fem:measure
ion.particle                noun         ion:masc:mass
habitat.home                noun         habitat:masc
doom.ruin                   noun         perte:fem:mass cost=4/0 ; malheur:masc:mass cost=1.5/0
buzz.sound                  noun         bourdonnement:masc
buzz.excitement             noun         buzz:masc:mass ; effervescence:fem:mass
consolidation.strengthening noun         consolidation:fem
sterling.currency           noun         livre sterling:fem:mass:measure
widow.woman                 noun         veuve:fem
timber.wood                 noun         bois:masc:mass cost=1.5/0 ; bois d'œuvre:masc:mass
forge.smithy                noun         forge:fem
electronics.field           noun         électronique:fem:mass
electronics.devices         noun         appareil* électronique*:masc:plural
fare.price                  noun         tarif:masc:measure cost=1.5/0 ; prix du billet:masc:measure
cleaner.person              noun         agent d'entretien:masc
cleaner.product             noun         nettoyant:masc:mass
guilt.blame                 noun         culpabilité:fem:mass
skirt.garment               noun         jupe:fem
dj.person                   noun         DJ:either:plural=DJ
ferry.boat                  noun         ferry:masc ; bac:masc
census.count                noun         recensement:masc
pulse.heartbeat             noun         pouls:masc
pulse.signal                noun         impulsion:fem
pulse.legume                noun         légumineuse:fem
corridor.hall               noun         couloir:masc ; corridor:masc
grocery.shop                noun         épicerie:fem
dependence.reliance         noun         dépendance:fem:mass (theme:à|de?)
lawsuit.case                noun         procès:masc cost=1.5/0 ; action en justice:fem
automobile.car              noun         automobile:fem
jungle.forest               noun         jungle:fem
marathon.race               noun         marathon:masc
verdict.ruling              noun         verdict:masc
garbage.waste               noun         ordure:fem:plural ; déchet:masc:plural
foreigner.person            noun         étranger:male ; étrangère:female cost=2.5/0
counterpart.peer            noun         homologue:either
counterpart.equivalent      noun         équivalent:masc ; pendant:masc cost=4/0
recruitment.hiring          noun         recrutement:masc:mass
creativity.invention        noun         créativité:fem:mass
legislator.lawmaker         noun         législateur:male ; législatrice:female
whisper.sound               noun         murmure:masc ; chuchotement:masc
plea.appeal                 noun         appel:masc ; plaidoyer:masc
cuban.person                noun         Cubain:male ; Cubaine:female
hybrid.cross                noun         hybride:masc
gospel.scripture            noun         évangile:masc
gospel.music                noun         gospel:masc:mass
scar.mark                   noun         cicatrice:fem
phoenix.bird                noun         phénix:masc
harassment.abuse            noun         harcèlement:masc:mass
hawk.bird                   noun         faucon:masc
happening.event             noun         événement:masc cost=1.5/0
bloom.flowering             noun         floraison:fem
circulation.flow            noun         circulation:fem
circulation.press           noun         tirage:masc
rehabilitation.restoring    noun         réhabilitation:fem ; réinsertion:fem ; rééducation:fem
consciousness.awareness     noun         conscience:fem:mass
glance.look                 noun         coup d'œil:masc
teammate.player             noun         coéquipier:male ; coéquipière:female
drone.aircraft              noun         drone:masc
regulator.authority         noun         régulateur:masc ; autorité de régulation:fem
brook.stream                noun         ruisseau:masc
algorithm.method            noun         algorithme:masc
tide.sea                    noun         marée:fem
gratitude.thanks            noun         gratitude:fem:mass (theme:envers?) ; reconnaissance:fem:mass (theme:envers?) cost=1.5/0
disagreement.dispute        noun         désaccord:masc (theme:sur?)
dislike.aversion            noun         aversion:fem (theme:pour?)
courtesy.politeness         noun         courtoisie:fem:mass ; politesse:fem:mass
cosmetic.product            noun         cosmétique:masc:mass ; produit* cosmétique*:masc:mass
envelope.letter             noun         enveloppe:fem
coup.overthrow              noun         coup d'État:masc ; putsch:masc
console.device              noun         console:fem
intermediate.go_between     noun         intermédiaire:masc
curriculum.syllabus         noun         programme* scolaire*:masc ; cursus:masc
supervisor.boss             noun         superviseur:male ; superviseuse:female ; responsable:either
recession.economy           noun         récession:fem
array.range                 noun         éventail:masc ; gamme:fem
adviser.counselor           noun         conseiller:male ; conseillère:female
sensor.device               noun         capteur:masc
hormone.chemical            noun         hormone:fem:mass
ignorance.unawareness       noun         ignorance:fem:mass
contributor.person          noun         contributeur:male ; contributrice:female
tribunal.court              noun         tribunal:masc
recording.sound             noun         enregistrement:masc
frustration.feeling         noun         frustration:fem
airplane.aircraft           noun         avion:masc
bucket.pail                 noun         seau:masc
monk.religious              noun         moine:masc
broker.agent                noun         courtier:male ; courtière:female
roast.meat                  noun         rôti:masc
spike.surge                 noun         pic:masc cost=1.5/0
needle.tool                 noun         aiguille:fem
grammar.rules               noun         grammaire:fem
welsh.language              noun         gallois:masc:mass
subsidiary.company          noun         filiale:fem
earl.noble                  noun         comte:masc cost=1.5/0
ritual.rite                 noun         rituel:masc
yoga.exercise               noun         yoga:masc:mass
dressing.sauce              noun         vinaigrette:fem ; assaisonnement:masc
dressing.bandage            noun         pansement:masc
neighborhood.district       noun         quartier:masc ; voisinage:masc
diesel.fuel                 noun         diesel:masc:mass ; gazole:masc:mass
mud.dirt                    noun         boue:fem:mass
offering.gift               noun         offrande:fem
offering.product            noun         offre:fem
jerk.fool                   noun         abruti:male ; abrutie:female ; crétin:male ; crétine:female
jerk.jolt                   noun         secousse:fem
puppy.dog                   noun         chiot:masc
persecution.oppression      noun         persécution:fem
sleeve.garment              noun         manche:fem
timeline.chronology         noun         calendrier:masc {software} cost=1.3/never
timeline.chronology         noun         chronologie:fem ; calendrier:masc cost=1.5/0
mortality.death             noun         mortalité:fem:mass
cereal.grain                noun         céréale:fem
judgement.decision          noun         jugement:masc
trauma.shock                noun         traumatisme:masc
afghan.person               noun         Afghan:male ; Afghane:female
mg.weight                   noun         mg:masc:measure:plural=mg
bargain.good_buy            noun         bonne* affaire*:fem ; aubaine:fem
bargain.deal                noun         marché:masc cost=4/0
prescription.medical        noun         ordonnance:fem ; prescription:fem
casualty.victim             noun         victime:fem cost=1.5/0
beta.version                noun         bêta:fem
dioxide.compound            noun         dioxyde:masc:mass
irregularity.anomaly        noun         irrégularité:fem
ale.beer                    noun         bière:fem
rack.shelf                  noun         support:masc ; étagère:fem ; râtelier:masc
deployment.rollout          noun         déploiement:masc
impetus.drive               noun         élan:masc:mass ; impulsion:fem:mass
judiciary.courts            noun         pouvoir* judiciaire*:masc ; magistrature:fem
helmet.headgear             noun         casque:masc
romanian.person             noun         Roumain:male ; Roumaine:female
romanian.language           noun         roumain:masc:mass
veto.refusal                noun         veto:masc:plural=veto
salmon.fish                 noun         saumon:masc
fig.fruit                   noun         figue:fem
goodness.virtue             noun         bonté:fem:mass
collector.hobbyist          noun         collectionneur:male ; collectionneuse:female
collector.tax               noun         percepteur:masc ; collecteur:masc
businessman.person          noun         homme d'affaires:masc
economist.expert            noun         économiste:either
warehouse.storage           noun         entrepôt:masc
biofuel.fuel                noun         biocarburant:masc:mass
metro.subway                noun         métro:masc
pine.tree                   noun         pin:masc
investigator.detective      noun         enquêteur:male ; enquêtrice:female
marijuana.drug              noun         marijuana:fem:mass
repeal.annulment            noun         abrogation:fem
casting.actors              noun         casting:masc
offender.criminal           noun         délinquant:male ; délinquante:female ; contrevenant:male ; contrevenante:female
savage.brute                noun         sauvage:either
breakthrough.advance        noun         percée:fem ; avancée:fem
shooter.gunman              noun         tireur:male ; tireuse:female
ham.meat                    noun         jambon:masc:mass
shrink.therapist            noun         psy:either
refrain.chorus              noun         refrain:masc
swap.trade                  noun         échange:masc cost=1.5/0
arch.structure              noun         arche:fem ; arc:masc ; voûte:fem
ambulance.vehicle           noun         ambulance:fem
navigation.steering         noun         navigation:fem:mass
rookie.novice               noun         débutant:male ; débutante:female ; recrue:fem
oven.stove                  noun         four:masc
pretext.excuse              noun         prétexte:masc (theme:à|que?)
thunder.storm               noun         tonnerre:masc:mass
rental.hire                 noun         location:fem
bride.wedding               noun         mariée:fem
hail.ice                    noun         grêle:fem:mass
elevator.lift               noun         ascenseur:masc
handful.few                 noun         poignée:fem:measure
fiber.thread                noun         fibre:fem:mass
nominee.candidate           noun         candidat:male cost=1.5/0 ; candidate:female ; nommé:male ; nommée:female
glow.light                  noun         lueur:fem ; éclat:masc
gauge.instrument            noun         jauge:fem
gauge.railway               noun         écartement:masc:mass
sunshine.sun                noun         soleil:masc:mass cost=1.5/0 ; ensoleillement:masc:mass
injustice.unfairness        noun         injustice:fem
semester.term               noun         semestre:masc:time
breeding.farming            noun         élevage:masc:mass ; reproduction:fem:mass cost=1.5/0
keyboard.keys               noun         clavier:masc
foul.sport                  noun         faute:fem cost=1.5/0
sore.wound                  noun         plaie:fem
antibiotic.drug             noun         antibiotique:masc:mass
cement.material             noun         ciment:masc:mass
historian.scholar           noun         historien:male ; historienne:female
ridge.crest                 noun         crête:fem
freezing.process            noun         gel:masc:mass ; congélation:fem:mass
chess.game                  noun         échec:masc:plural
fairy.being                 noun         fée:fem
sibling.relative            noun         frère ou sœur:masc:plural="frères et sœurs"
instructor.teacher          noun         instructeur:male ; instructrice:female ; moniteur:male ; monitrice:female
kidney.organ                noun         rein:masc
hub.center                  noun         plaque* tournante*:fem ; pôle:masc ; hub:masc
hub.wheel                   noun         moyeu:masc
detection.finding           noun         détection:fem ; dépistage:masc
dye.colorant                noun         teinture:fem:mass ; colorant:masc:mass
artwork.art                 noun         œuvre d'art:fem ; illustration:fem cost=1.5/0
hygiene.cleanliness         noun         hygiène:fem:mass
machinery.machines          noun         machine:fem:plural ; machinerie:fem:mass
plague.disease              noun         peste:fem
plague.scourge              noun         fléau:masc
vintage.wine                noun         millésime:masc:time
precondition.requirement    noun         condition* préalable*:fem (theme:à?) ; préalable:masc (theme:à?)
hydrogen.gas                noun         hydrogène:masc:mass
advertisement.ad            noun         publicité:fem ; annonce:fem
bail.security               noun         caution:fem:mass:measure
laughter.sound              noun         rire:masc:mass ; rire:masc:plural
mason.builder               noun         maçon:masc
tense.grammar               noun         temps:masc cost=4/0
doctrine.belief             noun         doctrine:fem
graph.chart                 noun         graphique:masc ; graphe:masc
lad.boy                     noun         gars:masc ; garçon:masc
cafe.place                  noun         café:masc
orbit.path                  noun         orbite:fem
applause.clapping           noun         applaudissement:masc:plural
babe.darling                noun         bébé:masc ; chéri:male ; chérie:female
onion.vegetable             noun         oignon:masc
scam.fraud                  noun         arnaque:fem ; escroquerie:fem
bundle.pack                 noun         paquet:masc ; lot:masc ; liasse:fem
patriot.person              noun         patriote:either
rotation.turning            noun         rotation:fem
dope.drug                   noun         dope:fem:mass ; came:fem:mass
thrust.force                noun         poussée:fem
editorial.article           noun         éditorial:masc
dolphin.animal              noun         dauphin:masc
lens.glass                  noun         lentille:fem
lens.camera                 noun         objectif:masc cost=4/0
lens.contact                noun         lentille de contact:fem
renewal.extension           noun         renouvellement:masc ; renouveau:masc
biotechnology.science       noun         biotechnologie:fem
performer.artist            noun         artiste:either cost=1.5/0 ; interprète:either
seminar.class               noun         séminaire:masc
shelf.board                 noun         étagère:fem ; rayon:masc cost=6.5/0
vet.doctor                  noun         vétérinaire:either
vet.veteran                 noun         ancien* combattant*:masc
helping.serving             noun         portion:fem cost=2.5/0
paradise.heaven             noun         paradis:masc
subscription.membership     noun         abonnement:masc (theme:à?) ; souscription:fem (theme:à?)
fur.hair                    noun         fourrure:fem:mass ; pelage:masc:mass
rhythm.beat                 noun         rythme:masc
boycott.refusal             noun         boycott:masc
uranium.metal               noun         uranium:masc:mass
ruler.leader                noun         dirigeant:male ; dirigeante:female ; souverain:male ; souveraine:female
ruler.tool                  noun         règle:fem cost=1/0
placement.placing           noun         placement:masc cost=1.5/0
placement.internship        noun         stage:masc
booth.cubicle               noun         cabine:fem
booth.stall                 noun         stand:masc
hype.publicity              noun         battage* médiatique*:masc:mass
sunset.dusk                 noun         coucher de soleil:masc ; coucher du soleil:masc
turtle.animal               noun         tortue:fem
bulgarian.person            noun         Bulgare:either
skull.bone                  noun         crâne:masc
bacon.meat                  noun         bacon:masc:mass ; lard:masc:mass
northwest.direction         noun         nord-ouest:masc
dentist.doctor              noun         dentiste:either
buffalo.animal              noun         buffle:masc ; bison:masc
ladder.steps                noun         échelle:fem cost=1.5/0
complication.problem        noun         complication:fem
leverage.power              noun         effet de levier:masc:mass ; moyen de pression:masc:mass
overlap.area                noun         chevauchement:masc
dictator.ruler              noun         dictateur:male ; dictatrice:female
butterfly.insect            noun         papillon:masc
shipment.load               noun         envoi:masc ; expédition:fem cost=1.5/0 ; cargaison:fem
silk.fabric                 noun         soie:fem:mass
peninsula.land              noun         péninsule:fem ; presqu'île:fem
cam.camera                  noun         caméra:fem
extremist.person            noun         extrémiste:either
trim.edging                 noun         garniture:fem ; bordure:fem
grandma.relative            noun         mamie:fem ; grand-mère:fem:plural=grands-mères
trunk.tree                  noun         tronc:masc
trunk.car                   noun         coffre:masc ; malle:fem
trunk.elephant              noun         trompe:fem
sailor.seaman               noun         marin:masc ; matelot:masc
probe.device                noun         sonde:fem
probe.inquiry               noun         enquête:fem (theme:sur?)
capitalism.system           noun         capitalisme:masc:mass
clearing.glade              noun         clairière:fem
clearing.finance            noun         compensation:fem:mass
spam.mail                   noun         spam:masc:mass ; courrier* indésirable*:masc:mass ; pourriel:masc:mass
monument.memorial           noun         monument:masc
foodstuff.food              noun         denrée* alimentaire*:fem
pastor.minister             noun         pasteur:masc
whistle.device              noun         sifflet:masc
whistle.sound               noun         sifflement:masc
jeans.garment               noun         jean:masc:singular
temptation.urge             noun         tentation:fem (theme:de+inf?)
straw.stalk                 noun         paille:fem:mass
clearance.permission        noun         autorisation:fem cost=1.5/0 ; habilitation:fem
clearance.removal           noun         déblaiement:masc ; dégagement:masc
clearance.sale              noun         liquidation:fem
purse.handbag               noun         sac à main:masc
purse.coins                 noun         porte-monnaie:masc:plural=porte-monnaie ; bourse:fem
offset.shift                noun         décalage:masc ; position:fem cost=1/0
decree.order                noun         décret:masc ; arrêté:masc
injection.shot              noun         injection:fem ; piqûre:fem
vampire.monster             noun         vampire:masc
misuse.abuse                noun         mauvais* usage*:masc ; utilisation* abusive*:fem ; détournement:masc
spiral.curve                noun         spirale:fem
bachelor.unmarried          noun         célibataire:masc
disguise.costume            noun         déguisement:masc
spit.saliva                 noun         salive:fem:mass ; crachat:masc:mass
spit.roasting               noun         broche:fem
subway.metro                noun         métro:masc
civilization.culture        noun         civilisation:fem
cardinal.priest             noun         cardinal:masc:title
disclosure.revealing        noun         divulgation:fem ; révélation:fem cost=1.5/0
bomber.aircraft             noun         bombardier:masc
bomber.terrorist            noun         poseur de bombe:masc
sigh.breath                 noun         soupir:masc
inability.incapacity        noun         incapacité:fem (theme:à+inf|de+inf?)
southeast.direction         noun         sud-est:masc
printer.device              noun         imprimante:fem
printer.person              noun         imprimeur:masc
mankind.humanity            noun         humanité:fem:mass
grill.device                noun         gril:masc
belly.stomach               noun         ventre:masc
trait.feature               noun         trait:masc:mass
murderer.killer             noun         meurtrier:male ; meurtrière:female ; assassin:masc
nod.gesture                 noun         signe de tête:masc
faction.group               noun         faction:fem
massage.rub                 noun         massage:masc
streak.run                  noun         série:fem cost=1.5/0
streak.line                 noun         traînée:fem ; strie:fem
builder.person              noun         constructeur:male ; constructrice:female ; bâtisseur:male ; bâtisseuse:female
zombie.monster              noun         zombie:masc
badge.emblem                noun         badge:masc ; insigne:masc
magnitude.size              noun         ampleur:fem:mass ; magnitude:fem:mass
probability.chance          noun         probabilité:fem (theme:que+subj?)
potter.person               noun         potier:male ; potière:female
exile.banishment            noun         exil:masc
exile.person                noun         exilé:male ; exilée:female
capitalist.person           noun         capitaliste:either
wrestling.sport             noun         lutte:fem:mass cost=4/0 ; catch:masc:mass
continuity.flow             noun         continuité:fem:mass
viewpoint.opinion           noun         point de vue:masc cost=1.5/0
banker.person               noun         banquier:male ; banquière:female
curb.edge                   noun         bordure de trottoir:fem
curb.limit                  noun         frein:masc ; restriction:fem
prostitution.trade          noun         prostitution:fem:mass
ore.mineral                 noun         minerai:masc:mass
pillow.bed                  noun         oreiller:masc
kindness.goodness           noun         gentillesse:fem:mass ; bonté:fem:mass
delta.river                 noun         delta:masc
berry.fruit                 noun         baie:fem
tenant.renter               noun         locataire:either
accessory.extra             noun         accessoire:masc
accessory.accomplice        noun         complice:either
marker.sign                 noun         marqueur:masc ; repère:masc
marker.pen                  noun         feutre:masc
flooding.water              noun         inondation:fem:plural
showcase.display            noun         vitrine:fem
diplomat.envoy              noun         diplomate:either
kg.weight                   noun         kg:masc:measure:plural=kg
spice.seasoning             noun         épice:fem
repression.oppression       noun         répression:fem
suitcase.luggage            noun         valise:fem
diplomacy.relations         noun         diplomatie:fem:mass
triumph.victory             noun         triomphe:masc
cottage.house               noun         chalet:masc cost=1.5/0 ; cottage:masc ; chaumière:fem
cocktail.drink              noun         cocktail:masc
revelation.disclosure       noun         révélation:fem (theme:que?)
instability.unrest          noun         instabilité:fem:mass
balloon.toy                 noun         ballon:masc
canon.rule                  noun         canon:masc cost=1.5/0
aggression.attack           noun         agression:fem
aggression.hostility        noun         agressivité:fem:mass
jewelry.jewels              noun         bijou:masc:plural
demo.sample                 noun         démo:fem
cult.worship                noun         culte:masc
cult.sect                   noun         secte:fem
tuna.fish                   noun         thon:masc
cart.wagon                  noun         chariot:masc ; charrette:fem
relocation.move             noun         délocalisation:fem cost=0/3.5 ; déménagement:masc ; réinstallation:fem
majesty.grandeur            noun         majesté:fem:mass
tick.parasite               noun         tique:fem
tick.sign                   noun         coche:fem
deer.animal                 noun         cerf:masc ; chevreuil:masc
steak.meat                  noun         steak:masc ; bifteck:masc
cornerstone.basis           noun         pierre* angulaire*:fem
wizard.magician             noun         sorcier:masc ; magicien:masc
wizard.helper               noun         assistant:masc cost=0.5/0
prophet.seer                noun         prophète:masc
ant.insect                  noun         fourmi:fem
denial.refusal              noun         déni:masc ; démenti:masc ; refus:masc cost=1.5/0
ancestor.forebear           noun         ancêtre:either
unanimity.agreement         noun         unanimité:fem:mass
decoration.ornament         noun         décoration:fem
cloth.fabric                noun         tissu:masc:mass ; étoffe:fem:mass
cloth.rag                   noun         chiffon:masc
cemetery.graves             noun         cimetière:masc
keeper.guard                noun         gardien:male ; gardienne:female
rainbow.sky                 noun         arc-en-ciel:masc:plural=arcs-en-ciel
axe.tool                    noun         hache:fem
dynamics.forces             noun         dynamique:fem:mass
void.emptiness              noun         vide:masc ; néant:masc
catastrophe.disaster        noun         catastrophe:fem
prohibition.ban             noun         interdiction:fem (theme:de?) ; prohibition:fem (theme:de?)
jaw.bone                    noun         mâchoire:fem
stimulus.signal             noun         stimulus:masc ; stimulation:fem
homeland.country            noun         patrie:fem
collar.shirt                noun         col:masc cost=5/0
collar.dog                  noun         collier:masc
herald.messenger            noun         héraut:masc
alcoholic.person            noun         alcoolique:either
sergeant.rank               noun         sergent:masc:title
cab.taxi                    noun         taxi:masc
cab.truck                   noun         cabine:fem
embargo.ban                 noun         embargo:masc (theme:sur?)
methodology.method          noun         méthodologie:fem
firearm.gun                 noun         arme à feu:fem
thesis.paper                noun         thèse:fem
lamb.animal                 noun         agneau:masc
darling.dear                noun         chéri:male ; chérie:female
workout.exercise            noun         séance d'entraînement:fem ; entraînement:masc
jar.container               noun         pot:masc ; bocal:masc
haul.loot                   noun         butin:masc ; prise:fem
subscriber.member           noun         abonné:male ; abonnée:female
hypocrisy.falseness         noun         hypocrisie:fem:mass
prop.theater                noun         accessoire:masc
filing.submission           noun         dépôt:masc ; classement:masc cost=1.5/0
textbook.book               noun         manuel* scolaire*:masc ; manuel:masc
dessert.food                noun         dessert:masc
condemnation.censure        noun         condamnation:fem cost=1.5/0
blonde.woman                noun         blonde:fem
portal.gateway              noun         portail:masc
mob.crowd                   noun         foule:fem ; meute:fem
mob.mafia                   noun         pègre:fem ; mafia:fem
hull.ship                   noun         coque:fem
publicity.attention         noun         publicité:fem:mass
tab.window                  noun         onglet:masc
tab.key                     noun         tabulation:fem
tab.bill                    noun         note:fem:measure cost=4/0
matrix.grid                 noun         matrice:fem
likelihood.chance           noun         probabilité:fem (theme:de|que+subj?) cost=1.5/0
pensioner.retiree           noun         retraité:male ; retraitée:female
layout.arrangement          noun         disposition:fem ; mise en page:fem ; agencement:masc
pal.friend                  noun         pote:either ; copain:male ; copine:female
journalism.press            noun         journalisme:masc:mass
slogan.motto                noun         slogan:masc
gig.show                    noun         concert:masc cost=1.5/0
gig.job                     noun         petit* boulot*:masc
mechanics.science           noun         mécanique:fem:mass
gram.weight                 noun         gramme:masc:measure
instinct.impulse            noun         instinct:masc
projection.forecast         noun         projection:fem
painter.artist              noun         peintre:either
documentation.documents     noun         documentation:fem:mass
protester.demonstrator      noun         manifestant:male ; manifestante:female
additive.chemical           noun         additif:masc:mass
meme.joke                   noun         mème:masc
frog.animal                 noun         grenouille:fem
prof.teacher                noun         prof:either
token.chip                  noun         jeton:masc
token.sign                  noun         gage:masc ; témoignage:masc cost=4/0
molecule.particle           noun         molécule:fem:mass
node.point                  noun         nœud:masc
vein.vessel                 noun         veine:fem
vein.mineral                noun         filon:masc:mass
thief.criminal              noun         voleur:male ; voleuse:female
cannon.gun                  noun         canon:masc
enzyme.protein              noun         enzyme:fem:mass
dedication.devotion         noun         dévouement:masc:mass
dedication.inscription      noun         dédicace:fem
modernisation.update        noun         modernisation:fem
dial.face                   noun         cadran:masc
tailor.person               noun         tailleur:masc
southwest.direction         noun         sud-ouest:masc
carrot.vegetable            noun         carotte:fem
nap.sleep                   noun         sieste:fem ; somme:masc cost=3/0
tumor.growth                noun         tumeur:fem
ref.referee                 noun         arbitre:either cost=4/0
vest.garment                noun         gilet:masc
baroness.noble              noun         baronne:fem
misery.suffering            noun         misère:fem ; malheur:masc cost=1.5/0 ; souffrance:fem
peel.rind                   noun         pelure:fem ; zeste:masc
imprisonment.jail           noun         emprisonnement:masc:mass
grief.sorrow                noun         chagrin:masc:mass ; deuil:masc:mass
laundry.clothes             noun         linge:masc:mass ; lessive:fem:mass
laundry.shop                noun         blanchisserie:fem
gut.intestine               noun         intestin:masc ; boyau:masc
ditch.trench                noun         fossé:masc
coke.drink                  noun         coca:masc
coke.cocaine                noun         coke:fem:mass
wrist.joint                 noun         poignet:masc
milestone.stage             noun         étape* importante*:fem ; jalon:masc
fusion.merging              noun         fusion:fem
mentor.guide                noun         mentor:masc
ankle.joint                 noun         cheville:fem
fisher.person               noun         pêcheur:male ; pêcheuse:female
vector.math                 noun         vecteur:masc
pakistani.person            noun         Pakistanais:male ; Pakistanaise:female
catalogue.list              noun         catalogue:masc
cord.string                 noun         cordon:masc ; corde:fem
generator.machine           noun         générateur:masc ; groupe* électrogène*:masc
scroll.parchment            noun         rouleau:masc ; parchemin:masc
fraction.part               noun         fraction:fem
roster.list                 noun         effectif:masc cost=1.5/0 ; liste:fem cost=1.5/0
clerk.office                noun         employé:male cost=1.5/0 ; employée:female ; commis:masc
clerk.court                 noun         greffier:male ; greffière:female
clerk.shop                  noun         vendeur:male ; vendeuse:female
refuge.shelter              noun         refuge:masc
fracture.break              noun         fracture:fem
municipality.town           noun         commune:fem cost=1/0 ; municipalité:fem
wick.candle                 noun         mèche:fem
worm.animal                 noun         ver:masc
ranking.table               noun         classement:masc
disc.round                  noun         disque:masc
spike.point                 noun         pointe:fem
array.data                  noun         tableau:masc
hardware.equipment          noun         matériel:masc:mass cost=1/0
curve.line                  noun         courbe:fem
grid.lattice                noun         grille:fem
reminder.prompt             noun         rappel:masc (theme:que?)
