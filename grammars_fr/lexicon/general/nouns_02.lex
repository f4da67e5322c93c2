# Nouns by the frequency of their English headword, from rank 1501.
strength.power              noun         force:fem:mass (theme:de+inf?) cost=1/0 ; puissance:fem:mass (theme:de+inf?) cost=1/0 ; solidité:fem:mass (theme:de+inf?)
strength.asset              noun         point* fort*:masc:mass ; atout:masc:mass
origin.source               noun         origine:fem ; provenance:fem
pro.expert                  noun         pro:either
cash.money                  noun         argent liquide:masc:mass:measure ; espèce:fem:plural:measure cost=4/0 ; liquidité:fem:plural:measure
terrorist.person            noun         terroriste:either
substance.matter            noun         substance:fem:mass
substance.essence           noun         fond:masc:mass
lock.door                   noun         serrure:fem ; verrou:masc
lock.canal                  noun         écluse:fem
lock.hair                   noun         mèche:fem
injury.wound                noun         blessure:fem ; lésion:fem
flower.plant                noun         fleur:fem
route.way                   noun         itinéraire:masc ; route:fem cost=1.5/0 ; voie:fem ; trajet:masc
swim.dip                    noun         baignade:fem
fat.grease                  noun         graisse:fem:mass ; matière* grasse*:fem:mass
category.class              noun         catégorie:fem
enemy.foe                   noun         ennemi:male ; ennemie:female
institute.body              noun         institut:masc
bridge.structure            noun         pont:masc ; passerelle:fem
bridge.game                 noun         bridge:masc:mass
apple.fruit                 noun         pomme:fem
escape.flight               noun         évasion:fem ; fuite:fem
plane.aircraft              noun         avion:masc
plane.tool                  noun         rabot:masc
boat.vessel                 noun         bateau:masc ; barque:fem ; embarcation:fem
load.burden                 noun         charge:fem ; chargement:masc
restaurant.eatery           noun         restaurant:masc
shock.blow                  noun         choc:masc
discrimination.bias         noun         discrimination:fem:mass (theme:contre|envers?)
refugee.person              noun         réfugié:male ; réfugiée:female
japanese.language           noun         japonais:masc:mass
japanese.person             noun         Japonais:male ; Japonaise:female
congress.meeting            noun         congrès:masc
initial.letter              noun         initiale:fem
acting.craft                noun         jeu:masc:mass cost=1.5/0 ; métier d'acteur:masc:mass
background.context          noun         contexte:masc cost=4/0
background.picture          noun         arrière-plan:masc ; fond:masc cost=0/1.5
background.origin           noun         milieu:masc ; origine:fem cost=1.5/0 ; parcours:masc cost=1.5/0
object.thing                noun         objet:masc ; but:masc cost=1/0
kingdom.realm               noun         royaume:masc
taste.flavour               noun         goût:masc:mass (theme:pour?) ; saveur:fem:mass (theme:pour?)
taste.sample                noun         avant-goût:masc ; aperçu:masc
writer.author               noun         écrivain:male ; écrivaine:female ; auteur:male cost=1.5/0 ; autrice:female
efficiency.quality          noun         efficacité:fem:mass ; rendement:masc:mass ; efficience:fem:mass
wash.cleaning               noun         lavage:masc cost=4/0
lift.elevator               noun         ascenseur:masc
milk.drink                  noun         lait:masc:mass
queen.monarch               noun         reine:fem:title
queen.cards                 noun         dame:fem
coast.shore                 noun         côte:fem ; littoral:masc cost=2.5/0
opposition.resistance       noun         opposition:fem:mass (theme:à?)
entry.entering              noun         entrée:fem (theme:dans?) ; article:masc (theme:dans?) cost=1.5/0
entry.contest               noun         inscription:fem cost=1.5/0 ; participation:fem cost=1.5/0
religion.faith              noun         religion:fem
mobile.phone                noun         portable:masc ; mobile:masc
guideline.rule              noun         ligne* directrice*:fem ; orientation:fem cost=5/0 ; directive:fem cost=1.5/0
shoe.footwear               noun         chaussure:fem ; soulier:masc
multiple.number             noun         multiple:masc
tear.eye                    noun         larme:fem
tear.rip_n                  noun         déchirure:fem
surface.outside             noun         surface:fem
smile.grin_n                noun         sourire:masc
fashion.style               noun         mode:fem:mass
fashion.manner              noun         façon:fem ; manière:fem cost=1.5/0
volume.amount               noun         volume:masc ; tome:masc
grade.mark                  noun         note:fem cost=1.5/0
grade.year                  noun         classe:fem cost=1.5/0 ; année:fem cost=4/0
grade.quality               noun         qualité:fem:mass cost=1.5/0 ; grade:masc:mass
youth.age                   noun         jeunesse:fem:mass:time
youth.person                noun         jeune:either
wave.sea                    noun         vague:fem
wave.physics                noun         onde:fem
wave.gesture                noun         signe de la main:masc
lesson.class                noun         leçon:fem (theme:de?) ; cours:masc (theme:de?) ; enseignement:masc (theme:de?)
captain.leader              noun         capitaine:either:title ; commandant:masc:title cost=1.5/0
muslim.person               noun         musulman:male ; musulmane:female
kiss.lips_n                 noun         baiser:masc ; bisou:masc
infrastructure.systems      noun         infrastructure:fem:mass ; infrastructure:fem:plural
penalty.punishment          noun         sanction:fem ; peine:fem ; pénalité:fem
penalty.football            noun         penalty:masc
rose.flower                 noun         rose:fem
rank.position               noun         rang:masc ; grade:masc
actor.performer             noun         acteur:male ; actrice:female ; comédien:male ; comédienne:female
presence.being_there        noun         présence:fem
chamber.assembly            noun         chambre:fem ; assemblée:fem cost=1.5/3.5 ; hémicycle:masc
mouth.body                  noun         bouche:fem ; gueule:fem
mouth.river                 noun         embouchure:fem
leadership.leading          noun         leadership:masc:mass ; direction:fem:mass cost=1.5/0
leadership.leaders          noun         dirigeant:masc:plural ; direction:fem cost=1.5/0
paragraph.text              noun         paragraphe:masc ; alinéa:masc
italian.language            noun         italien:masc:mass
italian.person              noun         Italien:male ; Italienne:female
trend.tendency              noun         tendance:fem (theme:à?) ; évolution:fem (theme:vers?) cost=1.5/0
expression.utterance        noun         expression:fem
gay.person                  noun         gay:masc ; homosexuel:male ; homosexuelle:female
permit.licence              noun         permis:masc ; autorisation:fem cost=1.5/0
introduction.start          noun         introduction:fem (theme:à?) ; mise en place:fem (theme:à?) ; instauration:fem (theme:à?)
introduction.people         noun         présentation:fem
indian.person               noun         Indien:male ; Indienne:female
boss.chief                  noun         patron:male ; patronne:female ; chef:either cost=4/0
currency.money              noun         monnaie:fem:measure ; devise:fem:measure
bet.wager_n                 noun         pari:masc
net.mesh                    noun         filet:masc
quarter.fourth              noun         quart:masc:measure
quarter.months              noun         trimestre:masc:time
quarter.district            noun         quartier:masc cost=1.5/0
unemployment.jobless        noun         chômage:masc:mass
profile.outline             noun         profil:masc
shift.change                noun         changement:masc (theme:de?) cost=1.5/0 ; évolution:fem (theme:de?) cost=1.5/1 ; déplacement:masc (theme:de?) cost=1.5/0
shift.work                  noun         poste:masc:time ; service:masc:time cost=1.5/0 ; équipe:fem:time cost=4/0
topic.subject               noun         thème:masc {software} cost=1.8/never
topic.subject               noun         sujet:masc cost=1/0 ; thème:masc cost=1.5/0
making.production           noun         fabrication:fem:mass ; réalisation:fem:mass
tip.advice                  noun         conseil:masc ; astuce:fem ; tuyau:masc
tip.end                     noun         bout:masc cost=1.5/0 ; pointe:fem ; extrémité:fem cost=1.5/0
tip.money                   noun         pourboire:masc:measure
tip.dump                    noun         décharge:fem cost=1.5/0
guard.person                noun         garde:masc ; gardien:male ; gardienne:female
guard.corps                 noun         garde:fem
soul.spirit                 noun         âme:fem
soul.music                  noun         soul:fem:mass
protest.demonstration       noun         manifestation:fem ; protestation:fem
newspaper.press             noun         journal:masc
display.screen_n            noun         affichage:masc ; écran:masc cost=1/1
display.show                noun         démonstration:fem ; exposition:fem cost=1.5/0 ; étalage:masc
faith.belief                noun         foi:fem:mass (theme:en?) ; confiance:fem:mass (theme:en|dans?) cost=0/1
assist.sport                noun         passe* décisive*:fem
custom.tradition            noun         coutume:fem ; usage:masc
hall.room                   noun         salle:fem
hall.entrance               noun         hall:masc ; entrée:fem cost=1.5/0 ; couloir:masc
scare.fright                noun         frayeur:fem ; alerte:fem cost=1.5/0
ad.advert                   noun         publicité:fem ; pub:fem ; annonce:fem
scope.range                 noun         portée:fem ; champ d'application:masc cost=0/2 ; étendue:fem
scope.room                  noun         marge:fem:mass (theme:de?) ; possibilité:fem:mass (theme:de?)
conversation.talk           noun         conversation:fem ; discussion:fem cost=1/0
republican.person           noun         républicain:male ; républicaine:female
bottom.lowest               noun         fond:masc ; bas:masc
bottom.buttocks             noun         derrière:masc ; fesse:fem:plural
criticism.blame             noun         critique:fem:mass (theme:que?) ; critique:fem:plural (theme:que?)
cap.hat                     noun         casquette:fem ; bonnet:masc
cap.lid                     noun         bouchon:masc ; capuchon:masc
cap.limit                   noun         plafond:masc
error.mistake               noun         erreur:fem
square.plaza                noun         place:fem cost=1.5/0
square.shape                noun         carré:masc
square.board                noun         case:fem
suspect.person              noun         suspect:male ; suspecte:female
pair.two                    noun         paire:fem ; couple:masc cost=1/0
beer.drink                  noun         bière:fem:mass
variety.kind                noun         variété:fem ; diversité:fem
meat.food                   noun         viande:fem:mass
click.mouse_n               noun         clic:masc ; déclic:masc
chemical.product            noun         produit* chimique*:masc:mass ; substance* chimique*:fem:mass
holiday.vacation            noun         vacance:fem:plural:time ; congé:masc:time
holiday.feast               noun         jour* férié*:masc:time ; fête:fem:time
hire.rental                 noun         location:fem:mass
sugar.food                  noun         sucre:masc:mass
champion.winner             noun         champion:male ; championne:female
champion.advocate           noun         défenseur:masc
length.size                 noun         longueur:fem:mass
length.duration             noun         durée:fem:time cost=4/0
equality.parity             noun         égalité:fem:mass
vision.view                 noun         vision:fem
vision.sight                noun         vue:fem:mass cost=1.5/0
assembly.body               noun         assemblée:fem
assembly.fitting            noun         assemblage:masc:mass ; montage:masc:mass
lunch.meal                  noun         déjeuner:masc:mass ; dîner:canadian:masc:mass
chapter.book                noun         chapitre:masc
chapter.branch              noun         section:fem cost=1.5/0
wedding.ceremony            noun         mariage:masc cost=5/0 ; noce:fem:plural
participation.taking_part   noun         participation:fem:mass (theme:à?)
till.register               noun         caisse:fem cost=1.5/0
switch.button               noun         interrupteur:masc ; commutateur:masc
switch.change_n             noun         passage:masc (theme:à?) cost=1.5/0 ; changement:masc (theme:à?) cost=1.5/0
charter.document            noun         charte:fem
divide.gap                  noun         fossé:masc ; fracture:fem cost=4/0 ; clivage:masc
adoption.taking             noun         adoption:fem
stream.brook                noun         ruisseau:masc cost=0/3 ; cours d'eau:masc cost=5/0
arrangement.plan            noun         disposition:fem ; modalité:fem ; dispositif:masc cost=1.5/0
arrangement.agreement       noun         arrangement:masc ; accord:masc cost=1.5/3
metal.material              noun         métal:masc:mass
haven.refuge                noun         refuge:masc cost=1.5/0 ; havre:masc
birthday.day                noun         anniversaire:masc:time
identity.self               noun         identité:fem
socialist.person            noun         socialiste:either
independence.freedom        noun         indépendance:fem:mass (theme:de?) ; autonomie:fem:mass (theme:de?) cost=1.5/0
trading.commerce            noun         commerce:masc:mass ; négoce:masc:mass ; échange:masc:plural cost=1.5/0
crowd.people                noun         foule:fem ; public:masc cost=1.5/0
email.message               noun         e-mail:masc ; courriel:masc ; mail:masc ; courrier* électronique*:masc
wage.pay                    noun         salaire:masc:measure
birth.being_born            noun         naissance:fem
proof.evidence              noun         preuve:fem:mass (theme:de|que?)
proof.print                 noun         épreuve:fem cost=1.5/0
gender.sex                  noun         genre:masc:mass cost=1.5/0 ; sexe:masc:mass cost=1.5/0
coordinate.position         noun         coordonnée:fem
theme.subject               noun         thème:masc
edge.rim                    noun         bord:masc ; lisière:fem ; arête:fem
edge.advantage              noun         avantage:masc cost=1.5/0
edge.blade                  noun         tranchant:masc
corner.angle                noun         angle:masc {software} cost=1.3/never
corner.angle                noun         coin:masc ; angle:masc cost=3/0
corner.bend                 noun         virage:masc cost=5/0
root.plant                  noun         racine:fem
remark.comment              noun         remarque:fem (theme:sur?) ; observation:fem (theme:sur?) ; propos:masc (theme:sur?)
fruit.food                  noun         fruit:masc
fruit.collective            noun         fruit:masc:plural
resident.person             noun         habitant:male ; habitante:female ; résident:male ; résidente:female ; riverain:male ; riveraine:female
resident.doctor             noun         interne:either
intervention.action         noun         intervention:fem
statistic.figure            noun         statistique:fem
excuse.pretext              noun         excuse:fem (theme:pour|pour+inf?) ; prétexte:masc (theme:pour|pour+inf?)
platform.base               noun         plateforme:fem ; plate-forme:fem:plural=plates-formes
platform.rail               noun         quai:masc
platform.stage              noun         tribune:fem cost=4/0 ; estrade:fem
platform.politics           noun         programme:masc cost=1.5/0
hole.gap                    noun         trou:masc
smoke.fumes                 noun         fumée:fem:mass
royal.person                noun         membre de la famille royale:masc
core.centre                 noun         cœur:masc cost=1/0 ; noyau:masc cost=0.5/0
core.fruit                  noun         trognon:masc
egg.food                    noun         œuf:masc
egg.cell                    noun         ovule:masc
novel.book                  noun         roman:masc
distribution.supply         noun         distribution:fem ; répartition:fem ; diffusion:fem
concrete.material           noun         béton:masc:mass
establishment.founding      noun         création:fem:mass cost=1.5/0 ; établissement:masc:mass ; mise en place:fem:mass cost=0/2
establishment.premises      noun         établissement:masc
establishment.elite         noun         establishment:masc
marketing.promotion         noun         marketing:masc:mass ; commercialisation:fem:mass
recognition.acknowledgement noun         reconnaissance:fem:mass (theme:que?)
declaration.statement       noun         déclaration:fem
membership.belonging        noun         adhésion:fem:mass (theme:à?) ; appartenance:fem:mass (theme:à?)
membership.members          noun         membre:masc:plural cost=4/0 ; effectif:masc:plural cost=1.5/0
dimension.aspect            noun         dimension:fem:mass
prevention.averting         noun         prévention:fem:mass
survey.poll                 noun         enquête:fem (theme:sur?) ; sondage:masc (theme:sur?) cost=1.5/0 ; étude:fem (theme:sur?) cost=1.5/0
survey.land                 noun         relevé:masc cost=4/0 ; levé:masc
tea.drink                   noun         thé:masc:mass
coordination.organizing     noun         coordination:fem:mass
command.computer            noun         commande:fem
command.order               noun         ordre:masc
command.authority           noun         commandement:masc:mass
command.mastery             noun         maîtrise:fem:mass
recovery.economy            noun         reprise:fem (theme:de?) ; relance:fem (theme:de?) ; redressement:masc (theme:de?)
recovery.health             noun         rétablissement:masc ; guérison:fem
recovery.retrieval          noun         récupération:fem cost=0.5/0 ; recouvrement:masc
hero.person                 noun         héros:masc
incident.event              noun         incident:masc
suggestion.proposal         noun         suggestion:fem (theme:que?) ; proposition:fem (theme:que?)
estate.land                 noun         domaine:masc cost=1.5/0 ; propriété:fem cost=1.5/0
estate.inheritance          noun         succession:fem:measure cost=2.5/0 ; patrimoine:masc:measure cost=2.5/0
storm.weather               noun         tempête:fem ; orage:masc cost=5/0
magazine.press              noun         magazine:masc ; revue:fem cost=1.5/0
magazine.gun                noun         chargeur:masc
finger.body                 noun         doigt:masc
planet.world                noun         planète:fem
cycle.series                noun         cycle:masc:time
fee.charge                  noun         frais:masc:plural:measure ; droit:masc:measure cost=1.5/0 ; redevance:fem:measure
conservative.person         noun         conservateur:male ; conservatrice:female
burden.load                 noun         charge:fem ; fardeau:masc ; poids:masc cost=1.5/0
cast.actors                 noun         distribution:fem ; casting:masc
cast.plaster                noun         plâtre:masc
drawing.picture             noun         dessin:masc
mail.post                   noun         courrier:masc:mass
guest.visitor               noun         invité:male ; invitée:female ; hôte:either ; convive:either
guest.hotel                 noun         client:male cost=1.5/0 ; cliente:female
victory.win                 noun         victoire:fem (theme:sur?)
working.functioning         noun         fonctionnement:masc
revenue.income              noun         recette:fem:plural:measure (theme:de?) ; revenu:masc:mass:measure (theme:de?) ; chiffre d'affaires:masc:mass:measure (theme:de?)
maximum.limit               noun         maximum:masc
noise.sound                 noun         bruit:masc:mass
jack.lifting                noun         cric:masc
jack.card                   noun         valet:masc
jack.socket                 noun         prise jack:fem
temperature.heat            noun         température:fem:mass
competitiveness.economy     noun         compétitivité:fem:mass
restriction.limit           noun         restriction:fem (theme:à|sur?) ; limitation:fem (theme:de?)
dude.guy                    noun         mec:masc
honor.esteem                noun         honneur:masc:mass (theme:de+inf?)
preparation.readying        noun         préparation:fem:mass (theme:à?)
girlfriend.partner          noun         petite* amie*:fem ; copine:fem
asset.advantage             noun         atout:masc
asset.finance               noun         actif:masc:measure ; bien:masc:measure ; avoir:masc:measure
warning.caution             noun         avertissement:masc (theme:que?) ; alerte:fem (theme:que?) cost=1/0 ; mise en garde:fem (theme:que?)
wing.limb                   noun         aile:fem
wing.player                 noun         ailier:masc
clothes.garments            noun         vêtement:masc:plural cost=1.5/0 ; habit:masc:plural
promotion.advance           noun         promotion:fem:mass
financing.funding           noun         financement:masc:mass:measure
concentrate.extract         noun         concentré:masc:mass
buying.act                  noun         achat:masc:mass cost=1.5/0
dear.darling                noun         chéri:male ; chérie:female
prize.award                 noun         prix:masc cost=2/0
expectation.hope            noun         attente:fem (theme:que?)
sanction.penalty            noun         sanction:fem (theme:contre?)
bond.tie                    noun         lien:masc
bond.finance                noun         obligation:fem:measure cost=1.5/0
bond.chemistry              noun         liaison:fem cost=1.5/0
tradition.custom            noun         tradition:fem
consultation.advice         noun         consultation:fem:mass ; concertation:fem:mass
pattern.model               noun         modèle:masc cost=1.5/0 ; schéma:masc cost=1.5/0
pattern.design              noun         motif:masc
solid.matter                noun         solide:masc:mass
prisoner.captive            noun         prisonnier:male ; prisonnière:female ; détenu:male ; détenue:female
technique.method            noun         technique:fem
explanation.account         noun         explication:fem (theme:de|à?)
fault.blame                 noun         faute:fem
fault.defect                noun         défaut:masc:mass cost=2.5/0 ; défaillance:fem:mass
fault.geology               noun         faille:fem
yard.court                  noun         cour:fem cost=1.5/0
yard.length                 noun         yard:masc:measure ; verge:canadian:fem:measure
yard.garden                 noun         jardin:masc
yard.worksite               noun         chantier:masc cost=2.5/0
dispute.quarrel             noun         différend:masc (theme:sur?) ; litige:masc (theme:sur?) ; conflit:masc (theme:sur?) cost=1.5/0
housing.homes               noun         logement:masc:mass
housing.casing              noun         boîtier:masc
decline.fall                noun         déclin:masc (theme:de?) ; baisse:fem (theme:de?) ; recul:masc (theme:de?)
asylum.refuge               noun         asile:masc:mass
pension.retirement          noun         pension:fem:measure ; retraite:fem:measure
operator.agent              noun         opérateur:male ; opératrice:female ; exploitant:masc
museum.place                noun         musée:masc
shirt.garment               noun         chemise:fem ; maillot:masc
junior.person               noun         junior:either ; cadet:male ; cadette:female
recall.withdrawal           noun         rappel:masc
snow.flakes                 noun         neige:fem:mass
fix.patch                   noun         correctif:masc ; solution:fem
bottle.container            noun         bouteille:fem ; flacon:masc
complaint.grievance         noun         plainte:fem (theme:que?) ; réclamation:fem (theme:que?)
capture.seizure             noun         capture:fem ; prise:fem
delegation.envoys           noun         délégation:fem
edition.issue               noun         édition:fem
delight.joy                 noun         plaisir:masc:mass cost=1.5/0 ; joie:fem:mass ; délice:masc:mass
fraud.deceit                noun         fraude:fem:mass ; escroquerie:fem:mass
journal.periodical          noun         revue:fem
immigrant.person            noun         immigré:male ; immigrée:female ; immigrant:male ; immigrante:female
opposite.reverse            noun         contraire:masc ; inverse:masc ; opposé:masc
rail.track                  noun         rail:masc
rail.handrail               noun         rampe:fem ; barre:fem cost=1.5/0
exception.special_case      noun         exception:fem (theme:à?)
friendly.match              noun         match* amical*:masc
label.tag                   noun         étiquette:fem cost=0.5/0 ; libellé:masc
label.brand                 noun         label:masc
truck.vehicle               noun         camion:masc
pool.swimming               noun         piscine:fem
pool.puddle                 noun         mare:fem ; flaque:fem
pool.game                   noun         billard:masc:mass
pool.reserve                noun         réserve:fem cost=1.5/0 ; pool:masc
achievement.success         noun         réussite:fem cost=1.5/0 ; réalisation:fem ; accomplissement:masc
client.customer             noun         client:male cost=1/0 ; cliente:female
bomb.weapon                 noun         bombe:fem
engineering.field           noun         ingénierie:fem:mass ; génie:masc:mass
flag.banner                 noun         drapeau:masc ; pavillon:masc cost=7.5/0 ; indicateur:masc
flag.option                 noun         indicateur:masc ; drapeau:masc
graduate.person             noun         diplômé:male ; diplômée:female
senate.chamber              noun         sénat:masc
expenditure.spending        noun         dépense:fem:plural:measure ; dépense:fem:mass:measure
audience.public             noun         public:masc cost=1.5/0 ; auditoire:masc ; audience:fem
sight.vision                noun         vue:fem:mass cost=1.5/0
sight.spectacle             noun         spectacle:masc cost=1.5/0
sight.attraction            noun         site* touristique*:masc
tourism.travel              noun         tourisme:masc:mass
railway.network             noun         chemin de fer:masc ; voie* ferrée*:fem
software.program            noun         logiciel:masc:mass
blog.site                   noun         blog:masc ; blogue:canadian:masc
minor.child                 noun         mineur:male ; mineure:female
crash.accident              noun         accident:masc ; crash:masc ; collision:fem
crash.market                noun         krach:masc
crash.computer              noun         plantage:masc
crash.noise                 noun         fracas:masc
plenty.abundance            noun         abondance:fem:mass
appearance.look             noun         apparence:fem:mass ; aspect:masc:mass cost=1/0
appearance.showing          noun         apparition:fem
appearance.court            noun         comparution:fem
quiet.peace                 noun         calme:masc:mass
description.account         noun         description:fem
sky.heavens                 noun         ciel:masc:plural=cieux
sum.amount                  noun         somme:fem:measure
sum.arithmetic              noun         calcul:masc ; addition:fem
ex.partner                  noun         ex:either
scientist.person            noun         scientifique:either
approval.consent            noun         autorisation:fem:mass {software} cost=1.6/never
approval.consent            noun         approbation:fem:mass ; accord:masc:mass cost=1/0 ; autorisation:fem:mass cost=2.5/0
giant.being                 noun         géant:male ; géante:female
component.part              noun         composant:masc ; composante:fem
belief.faith                noun         croyance:fem (theme:en|que?) ; conviction:fem (theme:que|en?)
silver.metal                noun         argent:masc:mass cost=2/0
extreme.limit               noun         extrême:masc
prospect.outlook            noun         perspective:fem (theme:de?)
evil.wrong                  noun         mal:masc:mass
sample.specimen             noun         échantillon:masc cost=0.5/0
assistant.helper            noun         assistant:male cost=0.5/0 ; assistante:female
crew.team                   noun         équipage:masc ; équipe:fem cost=1.5/0
frame.border                noun         cadre:masc
frame.structure             noun         châssis:masc ; charpente:fem
frame.film                  noun         image:fem {software} cost=1/never
frame.film                  noun         image:fem cost=1.5/0
frame.glasses               noun         monture:fem
iron.metal                  noun         fer:masc:mass
iron.appliance              noun         fer à repasser:masc
existence.being             noun         existence:fem:mass
governor.official           noun         gouverneur:male:title ; gouverneure:female:title
journalist.person           noun         journaliste:either
engineer.person             noun         ingénieur:male ; ingénieure:female
violation.breach            noun         infraction:fem {software} cost=0.8/never
violation.breach            noun         violation:fem ; infraction:fem cost=4/0
circle.shape                noun         cercle:masc
circle.milieu               noun         milieu:masc ; cercle:masc
ruin.remains                noun         ruine:fem
defeat.loss                 noun         défaite:fem
advocate.supporter          noun         défenseur:masc ; partisan:male cost=1.5/1 ; partisane:female
advocate.lawyer             noun         avocat:male cost=1.5/0 ; avocate:female
greek.person                noun         Grec:male ; Grecque:female
greek.language              noun         grec:masc:mass
brief.instructions          noun         dossier:masc cost=1.5/0 ; mission:fem cost=1.5/0
ocean.sea                   noun         océan:masc
gap.difference              noun         écart:masc ; fossé:masc
gap.lack                    noun         lacune:fem ; vide:masc
gap.hole                    noun         trou:masc ; espace:masc cost=1.5/0
expense.cost                noun         dépense:fem:measure ; frais:masc:plural:measure
diversity.variety           noun         diversité:fem:mass
troop.soldiers              noun         troupe:fem
native.person               noun         natif:male ; native:female ; autochtone:either
branch.tree                 noun         branche:fem
branch.office               noun         succursale:fem ; agence:fem cost=1.5/0
appointment.meeting         noun         rendez-vous:masc
appointment.naming          noun         nomination:fem
download.file               noun         téléchargement:masc
smell.odour                 noun         odeur:fem:mass
bitch.insult                noun         salope:fem ; garce:fem
bitch.dog                   noun         chienne:fem
shadow.dark                 noun         ombre:fem
hat.headwear                noun         chapeau:masc
pilot.flyer                 noun         pilote:either
mandate.authority           noun         mandat:masc (theme:pour+inf?)
rent.payment                noun         loyer:masc:measure
repair.mending              noun         réparation:fem
journey.trip                noun         voyage:masc ; trajet:masc ; parcours:masc cost=1.5/0
tooth.mouth                 noun         dent:fem
meal.food                   noun         repas:masc
meal.flour                  noun         farine:fem:mass
upset.surprise              noun         surprise:fem cost=1.5/0
festival.event              noun         festival:masc ; fête:fem
mess.disorder               noun         désordre:masc ; pagaille:fem ; gâchis:masc
preserve.area               noun         réserve:fem cost=1.5/0
preserve.domain             noun         chasse* gardée*:fem ; apanage:masc
beauty.quality              noun         beauté:fem:mass
pleasure.joy                noun         plaisir:masc:mass (theme:de|de+inf?)
web.internet                noun         web:masc
web.spider                  noun         toile:fem cost=7.5/0
web.network                 noun         réseau:masc cost=1.5/0
pound.weight_money          noun         livre:fem:measure cost=1.5/0
pound.animals               noun         fourrière:fem
manufacturer.maker          noun         fabricant:masc ; constructeur:masc
vessel.ship                 noun         navire:masc ; vaisseau:masc
vessel.container            noun         récipient:masc
visa.permit                 noun         visa:masc
asian.person                noun         Asiatique:either
steel.metal                 noun         acier:masc:mass
smoking.habit               noun         tabagisme:masc:mass
safeguard.protection        noun         garantie:fem cost=1.5/0 ; sauvegarde:fem
alcohol.drink               noun         alcool:masc:mass
classic.work                noun         classique:masc
extension.widening          noun         extension:fem
extension.time              noun         prolongation:fem
extension.phone             noun         poste:masc
wound.injury                noun         blessure:fem ; plaie:fem
cake.pastry                 noun         gâteau:masc
discharge.release           noun         décharge:fem cost=7.5/0 ; rejet:masc
discharge.hospital          noun         sortie:fem cost=1.5/0
shoulder.joint              noun         épaule:fem
flexibility.give            noun         flexibilité:fem:mass ; souplesse:fem:mass
apartment.home              noun         appartement:masc
virus.germ                  noun         virus:masc
bowl.dish                   noun         bol:masc ; saladier:masc
turkish.language            noun         turc:masc:mass
rush.haste                  noun         précipitation:fem ; ruée:fem ; hâte:fem
magic.sorcery               noun         magie:fem:mass
bay.coast                   noun         baie:fem
ending.story                noun         fin:fem cost=1/0 ; dénouement:masc
ending.grammar              noun         terminaison:fem
protocol.rules              noun         protocole:masc
attorney.lawyer             noun         avocat:male cost=1.5/0 ; avocate:female
behavior.conduct            noun         comportement:masc:mass ; conduite:fem:mass
coming.arrival              noun         venue:fem ; arrivée:fem cost=1.5/0
breakfast.meal              noun         petit* déjeuner*:masc:mass ; petit-déjeuner:masc:mass:plural=petits-déjeuners cost=-1/1
canadian.person             noun         Canadien:male ; Canadienne:female
patent.right                noun         brevet:masc
consumption.use             noun         consommation:fem:mass
edit.change                 noun         modification:fem cost=0.5/0
consensus.agreement         noun         consensus:masc (theme:que?)
harm.damage                 noun         mal:masc:mass ; préjudice:masc:mass ; tort:masc:mass
prince.royal                noun         prince:masc:title
motor.engine                noun         moteur:masc
corporation.company         noun         société:fem cost=1.5/0 ; entreprise:fem cost=1.5/0
ear.organ                   noun         oreille:fem
ear.corn                    noun         épi:masc
settlement.agreement        noun         règlement:masc cost=1.5/0 ; accord:masc cost=1.5/0
settlement.colony           noun         colonie:fem cost=1.5/0 ; implantation:fem
settlement.village          noun         localité:fem ; agglomération:fem cost=2.5/0
ray.beam                    noun         rayon:masc:mass
ray.fish                    noun         raie:fem
labor.birth                 noun         travail:masc:mass ; accouchement:masc:mass
labor.workers               noun         main-d'œuvre:fem:mass
labor.birth_2               noun         accouchement:masc:mass
era.period                  noun         ère:fem:time ; époque:fem:time
tank.container              noun         réservoir:masc ; citerne:fem ; cuve:fem
tank.military               noun         char:masc ; tank:masc
pact.treaty                 noun         pacte:masc
mount.mountain              noun         mont:masc
mount.support               noun         support:masc ; monture:fem
dutch.language              noun         néerlandais:masc:mass
intelligence.mind           noun         intelligence:fem:mass
intelligence.spying         noun         renseignement:masc:mass cost=1.5/0
valley.land                 noun         vallée:fem
heading.title               noun         rubrique:fem cost=0/2 ; titre:masc cost=1.5/0
stable.horses               noun         écurie:fem
counter.desk                noun         comptoir:masc ; guichet:masc
counter.meter               noun         compteur:masc
marine.soldier              noun         marine:masc
relative.kin                noun         parent:male cost=1.5/0 ; parente:female ; proche:either
colour.hue                  noun         couleur:fem:mass
moon.satellite              noun         lune:fem
trap.snare                  noun         piège:masc
cop.police                  noun         flic:masc ; policier:male cost=4/0 ; policière:female
volunteer.person            noun         bénévole:either ; volontaire:either
mode.way                    noun         mode:masc
forum.meeting               noun         forum:masc
bound.limit                 noun         limite:fem cost=1/0 ; borne:fem
bound.jump                  noun         bond:masc
welfare.wellbeing           noun         bien-être:masc:mass
welfare.benefits            noun         aide* sociale*:fem:mass:measure
alliance.union              noun         alliance:fem
chicken.bird                noun         poulet:masc ; poule:fem cost=7.5/0
civilian.person             noun         civil:male ; civile:female
wheel.disc                  noun         roue:fem
wheel.steering              noun         volant:masc cost=2.5/0
impression.feeling          noun         impression:fem (theme:que|de|de+inf?)
impression.mimicry          noun         imitation:fem
protein.molecule            noun         protéine:fem:mass
talent.gift                 noun         talent:masc:mass
competence.ability          noun         compétence:fem:mass
split.division              noun         scission:fem ; division:fem
saying.proverb              noun         dicton:masc ; proverbe:masc
aircraft.plane              noun         avion:masc ; appareil:masc ; aéronef:masc
favour.service              noun         service:masc cost=4/0 ; faveur:fem
favor.kindness              noun         faveur:fem ; service:masc cost=4/0
involvement.part            noun         implication:fem:mass (theme:dans?) ; participation:fem:mass (theme:dans?) cost=1.5/0
knock.blow                  noun         coup:masc
barrier.obstacle            noun         barrière:fem (theme:à?) ; obstacle:masc (theme:à?) cost=1.5/0 ; entrave:fem (theme:à?)
governance.rule             noun         gouvernance:fem:mass
spell.magic                 noun         sort:masc ; sortilège:masc
spell.period                noun         période:fem:time cost=4/0
plate.dish                  noun         assiette:fem
plate.sheet                 noun         plaque:fem
plate.illustration          noun         planche:fem
studio.room                 noun         studio:masc ; atelier:masc
evaluation.assessment       noun         évaluation:fem
mix.mixture                 noun         mélange:masc:mass
blind.window                noun         store:masc
drunk.person                noun         ivrogne:either
combination.mix             noun         combinaison:fem
button.knob                 noun         bouton:masc
concert.music               noun         concert:masc
bother.trouble              noun         ennui:masc:mass ; tracas:masc:mass
pose.posture                noun         pose:fem
publication.work            noun         publication:fem
carbon.element              noun         carbone:masc:mass
bone.skeleton               noun         os:masc
bone.fish                   noun         arête:fem
voter.elector               noun         électeur:male ; électrice:female
clock.timepiece             noun         horloge:fem ; pendule:fem
transition.change           noun         transition:fem (theme:vers?)
calm.peace                  noun         calme:masc:mass
constant.value              noun         constante:fem
ministry.department         noun         ministère:masc
experiment.test             noun         expérience:fem ; expérimentation:fem
awareness.knowledge         noun         conscience:fem:mass ; sensibilisation:fem:mass ; prise de conscience:fem:mass
ally.partner                noun         allié:male ; alliée:female
referendum.vote             noun         référendum:masc (theme:sur?)
seed.grain                  noun         graine:fem ; semence:fem cost=0/2 ; pépin:masc
seed.tennis                 noun         tête de série:fem
saw.tool                    noun         scie:fem
boost.push                  noun         coup de pouce:masc ; impulsion:fem
advertising.publicity       noun         publicité:fem:mass
toy.plaything               noun         jouet:masc
inch.length                 noun         pouce:masc:measure
panel.board                 noun         panneau:masc cost=0.5/0
panel.experts               noun         panel:masc ; comité:masc ; jury:masc
kitchen.room                noun         cuisine:fem cost=7.5/0
palestinian.person          noun         Palestinien:male ; Palestinienne:female
zero.nought                 noun         zéro:masc
airline.company             noun         compagnie* aérienne*:fem
reward.prize                noun         récompense:fem:measure
crack.split                 noun         fissure:fem ; fente:fem
crack.sound                 noun         craquement:masc
electricity.power           noun         électricité:fem:mass
gate.door                   noun         porte:fem ; portail:masc cost=7.5/0 ; barrière:fem
gate.lock                   noun         vanne:fem
pollution.dirt              noun         pollution:fem:mass
binding.book                noun         reliure:fem
swedish.language            noun         suédois:masc:mass
subsidy.grant               noun         subvention:fem:measure (theme:à?)
rape.crime                  noun         viol:masc:mass
rape.plant                  noun         colza:masc:mass
jail.prison                 noun         prison:fem:mass cost=1.5/0
spin.rotation               noun         rotation:fem
fake.forgery                noun         faux:masc ; contrefaçon:fem
compensation.payment        noun         indemnisation:fem:mass:measure ; compensation:fem:mass:measure ; indemnité:fem:mass:measure
compensation.pay            noun         rémunération:fem:mass:measure
alarm.signal                noun         alarme:fem
alarm.fear                  noun         inquiétude:fem:mass
factory.plant               noun         usine:fem
employer.boss               noun         employeur:male ; employeuse:female
obstacle.barrier            noun         obstacle:masc (theme:à?)
selection.choice            noun         sélection:fem ; choix:masc cost=1/0
dick.penis                  noun         bite:fem
scream.cry                  noun         cri:masc cost=2.5/0 ; hurlement:masc
vice.fault                  noun         vice:masc:mass
vice.tool                   noun         étau:masc
pocket.pouch                noun         poche:fem
healthcare.care             noun         soins de santé:masc:plural
rescue.saving               noun         sauvetage:masc ; secours:masc
encounter.meeting           noun         rencontre:fem cost=1.5/0
uniform.outfit              noun         uniforme:masc
wealth.riches               noun         richesse:fem:mass:measure ; fortune:fem:mass:measure
wealth.abundance            noun         profusion:fem:mass ; mine:fem:mass
transaction.deal            noun         transaction:fem ; opération:fem cost=0.5/0
delivery.goods              noun         livraison:fem
delivery.birth              noun         accouchement:masc
row.line                    noun         rangée:fem ; rang:masc cost=1/0 ; ligne:fem cost=1/1
row.quarrel                 noun         dispute:fem cost=1.5/0 ; querelle:fem
orange.fruit                noun         orange:fem
orange.hue                  noun         orange:masc:mass
mayor.official              noun         maire:either:title
observation.remark          noun         observation:fem
comparison.likening         noun         comparaison:fem (theme:avec?)
boyfriend.partner           noun         petit* ami*:masc ; copain:masc
battery.cell                noun         batterie:fem ; pile:fem cost=0.5/0
bell.church                 noun         cloche:fem
bell.door                   noun         sonnette:fem
editor.press                noun         rédacteur:male ; rédactrice:female ; éditeur:male ; éditrice:female
editor.program              noun         éditeur:masc
editor.film                 noun         monteur:male ; monteuse:female
praise.acclaim              noun         éloge:masc:plural ; louange:fem:plural
yellow.hue                  noun         jaune:masc:mass
symptom.sign                noun         symptôme:masc
trick.stunt                 noun         tour:masc cost=7.5/0 ; ruse:fem
trick.tip                   noun         astuce:fem ; truc:masc cost=0/1
suicide.death               noun         suicide:masc:mass
shower.wash                 noun         douche:fem
shower.rain                 noun         averse:fem
shame.disgrace              noun         honte:fem:mass
flood.water                 noun         inondation:fem ; crue:fem
flood.mass                  noun         flot:masc ; déluge:masc
emphasis.stress             noun         accent:masc:mass (theme:sur?) ; insistance:fem:mass (theme:sur?)
telephone.device            noun         téléphone:masc
revolution.uprising         noun         révolution:fem
revolution.turn             noun         tour:masc cost=4/0
senator.official            noun         sénateur:male:title ; sénatrice:female:title
corruption.graft            noun         corruption:fem:mass
gear.equipment              noun         équipement:masc:mass ; matériel:masc:mass cost=1.5/0
gear.speed                  noun         vitesse:fem cost=1.5/0 ; engrenage:masc
cutting.act                 noun         découpe:fem ; coupe:fem cost=1.5/0
cutting.press               noun         coupure:fem
cutting.plant               noun         bouture:fem
contest.competition         noun         concours:masc ; compétition:fem cost=2.5/0
diet.food                   noun         régime:masc cost=1.5/0 ; alimentation:fem
drama.play                  noun         drame:masc
drama.theatre               noun         théâtre:masc:mass cost=1.5/0 ; art* dramatique*:masc:mass
cloud.sky                   noun         nuage:masc:mass
cloud.computing             noun         cloud:masc
polish.language             noun         polonais:masc:mass
polish.wax                  noun         cirage:masc:mass ; cire:fem:mass
resistance.opposition       noun         résistance:fem:mass (theme:à?)
percentage.share            noun         pourcentage:masc:measure
petition.appeal             noun         pétition:fem ; requête:fem
academic.scholar            noun         universitaire:either
fox.animal                  noun         renard:masc
height.tallness             noun         hauteur:fem:mass ; taille:fem:mass cost=1/1
height.peak                 noun         apogée:masc ; comble:masc
height.altitude             noun         altitude:fem:mass cost=4/0
salt.seasoning              noun         sel:masc:mass
courage.bravery             noun         courage:masc:mass (theme:de+inf?)
infection.illness           noun         infection:fem
neighbor.person             noun         voisin:male ; voisine:female
depth.deepness              noun         profondeur:fem:mass
cream.dairy                 noun         crème:fem:mass
shake.jolt                  noun         secousse:fem
supporter.backer            noun         partisan:male ; partisane:female ; sympathisant:male ; sympathisante:female
supporter.fan               noun         supporter:masc
liberty.freedom             noun         liberté:fem:mass
deficit.shortfall           noun         déficit:masc:measure
sub.submarine               noun         sous-marin:masc cost=1.5/0
tobacco.leaf                noun         tabac:masc:mass
plot.story                  noun         intrigue:fem
plot.conspiracy             noun         complot:masc
plot.land                   noun         parcelle:fem ; terrain:masc
plot.graph                  noun         graphique:masc ; tracé:masc
continent.land              noun         continent:masc
coin.money                  noun         pièce:fem:measure ; pièce de monnaie:fem:measure
poll.survey                 noun         sondage:masc
poll.vote                   noun         scrutin:masc
household.home              noun         ménage:masc ; foyer:masc
visitor.guest               noun         visiteur:male ; visiteuse:female
bike.bicycle                noun         vélo:masc
bike.motorcycle             noun         moto:fem cost=1.5/0
squad.team                  noun         équipe:fem cost=1.5/0 ; escouade:fem ; brigade:fem
climb.ascent                noun         montée:fem ; ascension:fem cost=6.5/0
ideal.principle             noun         idéal:masc
clause.contract             noun         clause:fem
clause.grammar              noun         proposition:fem
enforcement.application     noun         application:fem:mass ; exécution:fem:mass
outline.shape               noun         contour:masc
outline.summary             noun         aperçu:masc ; plan:masc cost=1.5/0
jersey.shirt                noun         maillot:masc
tech.technology             noun         technologie:fem:mass cost=1.5/0 ; tech:fem:mass
crop.plant                  noun         culture:fem cost=1.5/0 ; récolte:fem
moral.lesson                noun         morale:fem cost=5/0
pillar.column               noun         pilier:masc
seal.stamp                  noun         sceau:masc
seal.animal                 noun         phoque:masc
seal.gasket                 noun         joint:masc
ambition.aim                noun         ambition:fem (theme:de+inf?)
province.region             noun         province:fem
reader.person               noun         lecteur:male ; lectrice:female
freeze.halt                 noun         gel:masc (theme:de?)
incentive.spur              noun         incitation:fem (theme:à+inf?) ; motivation:fem (theme:à+inf?)
photograph.picture          noun         photographie:fem ; photo:fem cost=1.5/0
tone.sound                  noun         ton:masc:mass ; tonalité:fem:mass
reverse.opposite            noun         inverse:masc ; revers:masc
reverse.gear                noun         marche arrière:fem:mass
storage.keeping             noun         stockage:masc:mass ; rangement:masc:mass
salary.pay                  noun         salaire:masc:measure
resume.career               noun         CV:masc ; curriculum vitae:masc
expansion.growth            noun         expansion:fem:mass ; extension:fem:mass cost=0.5/2
migration.move              noun         migration:fem:mass
phenomenon.occurrence       noun         phénomène:masc
communist.person            noun         communiste:either
chase.pursuit               noun         poursuite:fem cost=1.5/0
decrease.drop               noun         diminution:fem (theme:de?) ; baisse:fem (theme:de?)
coat.garment                noun         manteau:masc
coat.layer                  noun         couche:fem:mass cost=2.5/0
coat.fur                    noun         pelage:masc
ton.weight                  noun         tonne:fem:measure
personality.character       noun         personnalité:fem:mass
bush.shrub                  noun         buisson:masc
bush.wild                   noun         brousse:fem:mass
tower.structure             noun         tour:fem cost=1.5/0
silence.quiet               noun         silence:masc:mass
bureau.office               noun         bureau:masc cost=1.5/0
angel.spirit                noun         ange:masc
anniversary.date            noun         anniversaire:masc:time
contrast.difference         noun         contraste:masc:mass (theme:avec?)
savings.money               noun         économie:fem:plural:measure cost=1.5/0 ; épargne:fem:singular:measure
savings.money_2             noun         épargne:fem:singular:measure ; économie:fem:plural:measure cost=1.5/0
surgery.medicine            noun         chirurgie:fem:mass ; opération:fem:mass cost=0/2
surgery.office              noun         cabinet* médical*:masc
stake.issue                 noun         enjeu:masc
stake.share                 noun         participation:fem:measure (theme:dans?) cost=1.5/0
stake.post                  noun         pieu:masc ; piquet:masc
coverage.cover              noun         couverture:fem:mass {software} cost=0/never
coverage.cover              noun         couverture:fem:mass cost=4/0
sink.kitchen                noun         évier:masc ; lavabo:masc
monster.beast               noun         monstre:masc
chat.online                 noun         chat:masc ; tchat:masc
trafficking.trade           noun         trafic:masc:mass (theme:de?) ; traite:fem:mass (theme:de?)
mobility.movement           noun         mobilité:fem:mass
stadium.arena               noun         stade:masc
representation.depiction    noun         représentation:fem
nurse.carer                 noun         infirmière:fem ; infirmier:masc
divorce.split               noun         divorce:masc
peak.top                    noun         sommet:masc cost=1.5/0 ; pic:masc
israeli.person              noun         Israélien:male ; Israélienne:female
crown.royal                 noun         couronne:fem
exclusive.scoop             noun         exclusivité:fem
quota.share                 noun         quota:masc:measure ; contingent:masc:measure
pen.writing                 noun         stylo:masc
pen.enclosure               noun         enclos:masc
investor.person             noun         investisseur:male ; investisseuse:female
catholic.person             noun         catholique:either
reservation.booking         noun         réservation:fem
reservation.doubt           noun         réserve:fem cost=1.5/0
serving.portion             noun         portion:fem cost=1.5/0
habit.custom                noun         habitude:fem (theme:de|de+inf?)
neck.body                   noun         cou:masc ; nuque:fem
neck.bottle                 noun         goulot:masc
instruction.order           noun         instruction:fem ; consigne:fem
instruction.teaching        noun         enseignement:masc:mass
bath.wash                   noun         bain:masc
bath.tub                    noun         baignoire:fem
soil.earth                  noun         sol:masc:mass ; terre:fem:mass
singer.person               noun         chanteur:male ; chanteuse:female
hurry.haste                 noun         hâte:fem
absence.lack                noun         absence:fem
stretch.section             noun         tronçon:masc ; étendue:fem
stretch.exercise            noun         étirement:masc
tape.recording              noun         cassette:fem ; bande:fem cost=5/0
tape.adhesive               noun         ruban* adhésif*:masc:mass ; scotch:masc:mass
heaven.paradise             noun         paradis:masc:mass ; ciel:masc:mass:plural=cieux cost=1.5/0
chart.ranking               noun         classement:masc cost=1.5/0 ; hit-parade:masc
chart.map                   noun         carte:fem cost=1.5/0
intellectual.person         noun         intellectuel:male ; intellectuelle:female
relief.ease                 noun         soulagement:masc:mass
relief.aid                  noun         secours:masc:mass ; aide:fem:mass
relief.terrain              noun         relief:masc:mass cost=0.5/0
max.limit                   noun         max:masc
judgment.verdict            noun         jugement:masc (theme:sur?) ; arrêt:masc (theme:sur?)
judgment.sense              noun         discernement:masc:mass (theme:sur?) ; jugement:masc:mass (theme:sur?)
collapse.downfall           noun         effondrement:masc (theme:de?)
fleet.ships                 noun         flotte:fem
lane.traffic                noun         voie:fem ; couloir:masc
lane.path                   noun         ruelle:fem ; chemin:masc
maintenance.upkeep          noun         entretien:masc:mass ; maintenance:fem:mass ; maintien:masc:mass cost=0/2
maintenance.alimony         noun         pension* alimentaire*:fem:mass:measure
roof.top                    noun         toit:masc
bite.wound                  noun         morsure:fem ; piqûre:fem
bite.mouthful               noun         bouchée:fem
sacrifice.offering          noun         sacrifice:masc
arab.person                 noun         Arabe:either
provider.supplier           noun         fournisseur:masc ; prestataire:masc
gallery.art                 noun         galerie:fem
gallery.seats               noun         tribune:fem cost=5/0
illness.disease             noun         maladie:fem cost=1.5/0
destruction.ruin            noun         destruction:fem:mass
chocolate.sweet             noun         chocolat:masc:mass
bread.loaf                  noun         pain:masc:mass
dump.tip                    noun         décharge:fem cost=1.5/0 ; dépotoir:masc
mate.friend                 noun         pote:either ; copain:male ; copine:female
sheet.paper                 noun         feuille:fem ; fiche:fem
sheet.bed                   noun         drap:masc
sheet.metal                 noun         tôle:fem ; plaque:fem
opponent.rival              noun         adversaire:either ; opposant:male cost=0/2 ; opposante:female
pet.animal                  noun         animal de compagnie:masc ; animal* domestique*:masc
dependent.person            noun         personne à charge:fem
equivalent.counterpart      noun         équivalent:masc
compliance.conformity       noun         respect:masc:mass (theme:de?) ; conformité:fem:mass (theme:à|avec?)
pitch.field                 noun         terrain:masc
pitch.tone                  noun         hauteur:fem:mass cost=1.5/0 ; ton:masc:mass
pitch.sales                 noun         argumentaire:masc
literature.writing          noun         littérature:fem:mass
literature.brochures        noun         documentation:fem:mass cost=1.5/0
manufacturing.making        noun         fabrication:fem:mass
fool.idiot                  noun         imbécile:either ; idiot:male ; idiote:female
dare.a_challenge            noun         défi:masc cost=4/0
proportion.share            noun         proportion:fem ; part:fem
index.indicator             noun         indice:masc
index.list                  noun         index:masc ; indice:masc
nose.face                   noun         nez:masc
championship.contest        noun         championnat:masc
principal.school            noun         directeur:male cost=1.5/0 ; directrice:female ; proviseur:masc
principal.capital           noun         capital:masc:mass:measure cost=1.5/0 ; principal:masc:mass:measure
breath.air                  noun         souffle:masc ; haleine:fem ; respiration:fem
deputy.second               noun         adjoint:male ; adjointe:female
deputy.legislator           noun         député:male ; députée:female
guitar.instrument           noun         guitare:fem
emotion.feeling             noun         émotion:fem
portion.part                noun         partie:fem cost=1.5/0 ; portion:fem
rice.grain                  noun         riz:masc:mass
retirement.pension          noun         retraite:fem:mass
cheese.dairy                noun         fromage:masc:mass
cable.wire                  noun         câble:masc
dozen.twelve                noun         douzaine:fem:measure
personnel.staff             noun         personnel:masc:mass cost=1.5/0
construct.concept           noun         construction:fem cost=1.5/0 ; concept:masc
deadline.limit              noun         date* limite*:fem:time ; délai:masc:time ; échéance:fem:time
adventure.exploit           noun         aventure:fem
strip.band                  noun         bande:fem
transportation.transport    noun         transport:masc:mass cost=1.5/0
permission.leave            noun         permission:fem:mass (theme:de+inf?) ; autorisation:fem:mass (theme:de+inf?) ; droit:masc:mass (theme:de+inf?) cost=1.5/0
collective.group            noun         collectif:masc
cheat.person                noun         tricheur:male ; tricheuse:female
uncle.kin                   noun         oncle:masc:title
interpretation.reading      noun         interprétation:fem
translation.text            noun         traduction:fem
id.document                 noun         pièce d'identité:fem
id.identifier               noun         identifiant:masc
tag.label                   noun         étiquette:fem cost=1/0 ; balise:fem
convert.person              noun         converti:male ; convertie:female
inquiry.investigation       noun         enquête:fem (theme:sur?)
inquiry.question            noun         demande:fem
log.wood                    noun         bûche:fem ; rondin:masc
muscle.tissue               noun         muscle:masc
golf.sport                  noun         golf:masc:mass
disability.handicap         noun         handicap:masc ; invalidité:fem
coal.fuel                   noun         charbon:masc:mass
characteristic.feature      noun         caractéristique:fem:mass
retail.trade                noun         commerce de détail:masc:mass ; vente au détail:fem:mass
bat.animal                  noun         chauve-souris:fem:plural=chauves-souris
bat.club                    noun         batte:fem
researcher.scientist        noun         chercheur:male ; chercheuse:female
drag.air                    noun         traînée:fem:mass
pace.speed                  noun         rythme:masc:mass ; allure:fem:mass
pace.step                   noun         pas:masc cost=1.5/0
stem.stalk                  noun         tige:fem
tune.melody                 noun         air:masc cost=1.5/0 ; mélodie:fem
trigger.gun                 noun         détente:fem ; gâchette:fem
trigger.stimulus            noun         déclencheur:masc
plenary.session             noun         plénière:fem ; séance* plénière*:fem
tournament.contest          noun         tournoi:masc
mill.grinder                noun         moulin:masc
mill.factory                noun         usine:fem cost=1.5/0
radical.person              noun         radical:male ; radicale:female
resort.holiday              noun         station:fem ; complexe* touristique*:masc
heritage.legacy             noun         patrimoine:masc:mass ; héritage:masc:mass
mirror.glass                noun         miroir:masc ; glace:fem cost=1/0
tourist.person              noun         touriste:either
chest.body                  noun         poitrine:fem ; torse:masc
chest.box                   noun         coffre:masc
auditor.accounts            noun         auditeur:male ; auditrice:female ; vérificateur:male ; vérificatrice:female
bathroom.room               noun         salle de bains:fem ; salle de bain:fem
bathroom.toilet             noun         toilettes:fem:plural
solo.music                  noun         solo:masc
presentation.talk           noun         présentation:fem ; exposé:masc
symbol.sign                 noun         symbole:masc
mask.cover                  noun         masque:masc
participant.person          noun         participant:male (theme:à?) ; participante:female (theme:à?)
twin.sibling                noun         jumeau:male ; jumelle:female
baseball.sport              noun         baseball:masc:mass
sharp.music                 noun         dièse:masc
grave.tomb                  noun         tombe:fem
breach.violation            noun         violation:fem cost=1.5/0 ; infraction:fem cost=4/0 ; manquement:masc
breach.gap                  noun         brèche:fem
comic.strip                 noun         bande* dessinée*:fem ; BD:fem:plural=BD
comic.comedian              noun         comique:either ; humoriste:either
taxpayer.person             noun         contribuable:either
plain.land                  noun         plaine:fem
assault.attack              noun         agression:fem (theme:contre?) ; assaut:masc (theme:contre?)
unknown.mystery             noun         inconnu:masc ; inconnue:fem
chip.silicon                noun         puce:fem
chip.fried                  noun         frite:fem
chip.crisp                  noun         chips:fem
chip.token                  noun         jeton:masc
chip.fragment               noun         éclat:masc cost=4/0 ; copeau:masc
trail.path                  noun         sentier:masc ; piste:fem cost=1.5/3
trail.trace                 noun         trace:fem cost=1.5/0 ; traînée:fem
knife.blade                 noun         couteau:masc
exploit.feat                noun         exploit:masc
therapy.treatment           noun         thérapie:fem:mass ; traitement:masc:mass cost=1.5/0
desk.table                  noun         bureau:masc cost=1.5/0
roman.person                noun         Romain:male ; Romaine:female
implication.consequence     noun         implication:fem (theme:pour?) ; conséquence:fem (theme:pour?) ; incidence:fem (theme:pour?)
joy.delight                 noun         joie:fem:mass
universe.cosmos             noun         univers:masc
saint.holy                  noun         saint:male:title ; sainte:female:title
subsidiarity.principle      noun         subsidiarité:fem:mass
wire.metal                  noun         fil de fer:masc:mass
format.layout               noun         format:masc
philosophy.thought          noun         philosophie:fem:mass
mining.industry             noun         exploitation* minière*:fem:mass
slip.mistake                noun         faux pas:masc ; lapsus:masc
slip.paper                  noun         bordereau:masc
effectiveness.efficacy      noun         efficacité:fem:mass
thinking.thought            noun         réflexion:fem:mass cost=1.5/0 ; pensée:fem:mass
concentration.focus         noun         concentration:fem:mass
upgrade.update              noun         mise à niveau:fem ; amélioration:fem cost=1/0
gang.band                   noun         gang:masc ; bande:fem cost=4.5/0
knee.joint                  noun         genou:masc:plural=genoux
pump.device                 noun         pompe:fem
entertainment.fun           noun         divertissement:masc:mass ; spectacle:masc:mass cost=1.5/0
sponsor.backer              noun         sponsor:masc ; parrain:masc ; commanditaire:masc
reading.act                 noun         lecture:fem
reading.measure             noun         relevé:masc
closing.end                 noun         fermeture:fem ; clôture:fem
leak.escape                 noun         fuite:fem
boot.shoe                   noun         botte:fem
boot.car                    noun         coffre:masc
boot.startup                noun         démarrage:masc ; amorçage:masc
formation.forming           noun         formation:fem
determination.resolve       noun         détermination:fem:mass (theme:à+inf?)
ski.gear                    noun         ski:masc
gene.dna                    noun         gène:masc
pride.feeling               noun         fierté:fem:mass ; orgueil:masc:mass
aviation.flying             noun         aviation:fem:mass
tennis.sport                noun         tennis:masc:mass
navy.fleet                  noun         marine:fem
running.sport               noun         course à pied:fem:mass
running.sport_2             noun         course:fem:mass cost=1.5/0 ; course à pied:fem:mass
running.management          noun         gestion:fem:mass cost=1.5/0 ; fonctionnement:masc:mass
formula.recipe              noun         formule:fem
vegetable.food              noun         légume:masc
slave.person                noun         esclave:either
tragedy.disaster            noun         tragédie:fem ; drame:masc
examination.check           noun         examen:masc
undertaking.enterprise      noun         entreprise:fem cost=4/0
undertaking.promise         noun         engagement:masc cost=1.5/0
interior.inside             noun         intérieur:masc
humanity.mankind            noun         humanité:fem:mass
vacation.holiday            noun         vacances:fem:plural:time
cousin.kin                  noun         cousin:male ; cousine:female
torture.pain                noun         torture:fem:mass
nick.cut                    noun         entaille:fem
idiot.fool                  noun         idiot:male ; idiote:female ; imbécile:either
credibility.trust           noun         crédibilité:fem:mass
kilometer.length            noun         kilomètre:masc:measure
tension.strain              noun         tension:fem
significance.importance     noun         importance:fem:mass cost=1.5/0 ; signification:fem:mass ; portée:fem:mass
adjustment.tuning           noun         adaptation:fem {software} cost=1.6/never
adjustment.tuning           noun         ajustement:masc ; réglage:masc cost=0.5/0 ; adaptation:fem cost=2.5/0
dignity.worth               noun         dignité:fem:mass
atmosphere.air              noun         atmosphère:fem:mass
atmosphere.mood             noun         ambiance:fem ; atmosphère:fem ; climat:masc cost=1.5/0
lip.mouth                   noun         lèvre:fem
quantity.amount             noun         quantité:fem:measure
empire.realm                noun         empire:masc
homework.school             noun         devoir:masc:plural
academy.school              noun         académie:fem
warrant.order               noun         mandat:masc
organ.body                  noun         organe:masc
organ.instrument            noun         orgue:masc
tweet.post                  noun         tweet:masc
plastic.material            noun         plastique:masc:mass
string.cord                 noun         ficelle:fem ; corde:fem
string.computing            noun         chaîne:fem ; chaîne de caractères:fem
string.series               noun         série:fem cost=1.5/0
server.computer             noun         serveur:masc
bunch.lot                   noun         tas:masc ; bande:fem cost=1.5/0
bunch.flowers               noun         bouquet:masc
bunch.grapes                noun         grappe:fem
info.facts                  noun         info:fem:plural ; info:fem:mass
ombudsman.official          noun         médiateur:male ; médiatrice:female
flash.light                 noun         éclair:masc cost=0/2 ; flash:masc
breast.body                 noun         sein:masc ; poitrine:fem
roma.people                 noun         Rom:masc:plural
taxation.taxes              noun         fiscalité:fem:mass ; imposition:fem:mass ; taxation:fem:mass
diamond.gem                 noun         diamant:masc:mass
diamond.shape               noun         losange:masc
inclusion.adding            noun         inclusion:fem:mass ; intégration:fem:mass cost=1/0
statute.law                 noun         loi:fem cost=1.5/0 ; statut:masc cost=1.5/0
fate.destiny                noun         destin:masc:mass ; sort:masc:mass
hook.peg                    noun         crochet:masc
hook.fishing                noun         hameçon:masc
grace.charm                 noun         grâce:fem:mass
sand.grains                 noun         sable:masc:mass
hunt.chase                  noun         chasse:fem
killer.murderer             noun         tueur:male ; tueuse:female ; assassin:masc
phrase.grammar              noun         locution:fem ; syntagme:masc
highway.road                noun         autoroute:fem
childhood.youth             noun         enfance:fem:time
angle.corner                noun         angle:masc
ruling.decision             noun         décision:fem (theme:que?) cost=1.5/0 ; arrêt:masc (theme:que?) cost=1.5/0 ; jugement:masc (theme:que?)
weekly.magazine             noun         hebdomadaire:masc
disorder.illness            noun         trouble:masc
disorder.mess               noun         désordre:masc:mass
korean.person               noun         Coréen:male ; Coréenne:female
korean.language             noun         coréen:masc:mass
punch.blow                  noun         coup de poing:masc
punch.drink                 noun         punch:masc:mass
prayer.worship              noun         prière:fem
boundary.limit              noun         limite:fem cost=1/0 ; frontière:fem cost=1/0
preference.liking           noun         préférence:fem (theme:pour?)
bid.offer                   noun         offre:fem ; enchère:fem
bid.attempt                 noun         tentative:fem (theme:de+inf?) cost=1.5/0
bid.candidacy               noun         candidature:fem
ghost.spirit                noun         fantôme:masc
commander.officer           noun         commandant:male ; commandante:female
racism.prejudice            noun         racisme:masc:mass
parallel.analogy            noun         parallèle:masc
inspection.check            noun         inspection:fem ; contrôle:masc
acid.chemical               noun         acide:masc:mass
cure.remedy                 noun         remède:masc:mass (theme:contre|à?) cost=4/0
cure.recovery               noun         guérison:fem
ford.river                  noun         gué:masc
legend.myth                 noun         légende:fem
bedroom.room                noun         chambre:fem ; chambre à coucher:fem
designer.creator            noun         concepteur:male ; conceptrice:female ; designer:either ; créateur:male ; créatrice:female
debut.start                 noun         début:masc:plural cost=1.5/0 ; début:masc cost=1.5/0
dragon.beast                noun         dragon:masc
dish.food                   noun         plat:masc
input.data                  noun         saisie:fem {software} cost=0.8/never
input.data                  noun         entrée:fem cost=1/0 ; saisie:fem cost=7.5/0
input.contribution          noun         contribution:fem:mass cost=1.5/3.5 ; apport:masc:mass cost=1.5/0
stamp.postage               noun         timbre:masc
stamp.mark                  noun         tampon:masc ; cachet:masc
echo.sound                  noun         écho:masc
decision_making.process     noun         prise de décision:fem:mass
appropriation.budget        noun         crédit:masc:measure cost=1.5/0
appropriation.taking        noun         appropriation:fem:mass
residence.home              noun         résidence:fem ; domicile:masc cost=1.5/0
belt.waist                  noun         ceinture:fem
belt.machine                noun         courroie:fem
interaction.exchange        noun         interaction:fem
revision.review             noun         révision:fem
mood.temper                 noun         humeur:fem ; ambiance:fem
mood.grammar                noun         mode:masc cost=4/0
steam.vapour                noun         vapeur:fem:mass
fighter.person              noun         combattant:male ; combattante:female
fighter.plane               noun         chasseur:masc cost=1.5/0 ; avion de chasse:masc
reputation.name             noun         réputation:fem:mass
veteran.soldier             noun         ancien* combattant*:masc ; vétéran:masc
dynamic.process             noun         dynamique:fem
dig.archaeology             noun         fouille:fem
dig.gibe                    noun         pique:fem
basketball.sport            noun         basket:masc:mass ; basket-ball:masc:mass
premier.leader              noun         premier* ministre*:masc:title
specialist.expert           noun         spécialiste:either (theme:de|en?)
desert.land                 noun         désert:masc
discipline.order            noun         discipline:fem:mass
piss.urine                  noun         pisse:fem:mass
carrier.transport           noun         transporteur:masc
carrier.bearer              noun         porteur:male ; porteuse:female
carrier.telecom             noun         opérateur:masc
shell.covering              noun         coquille:fem ; coquillage:masc ; carapace:fem
shell.munition              noun         obus:masc
shell.program               noun         shell:masc ; interpréteur de commandes:masc
nut.food                    noun         noix:fem ; fruit à coque:masc
nut.bolt                    noun         écrou:masc
founder.creator             noun         fondateur:male ; fondatrice:female
tiger.cat                   noun         tigre:masc
depression.illness          noun         dépression:fem:mass ; crise:fem:mass cost=4/0
comfort.ease                noun         confort:masc:mass
comfort.solace              noun         réconfort:masc:mass
beef.meat                   noun         bœuf:masc:mass ; viande* bovine*:fem:mass cost=0/2
sin.wrong                   noun         péché:masc
bible.book                  noun         Bible:fem
exam.test                   noun         examen:masc
margin.edge                 noun         marge:fem
disadvantage.drawback       noun         inconvénient:masc:mass ; désavantage:masc:mass
applicant.candidate         noun         candidat:male cost=1.5/0 ; candidate:female ; demandeur:male ; demandeuse:female
weakness.frailty            noun         faiblesse:fem:mass
math.subject                noun         maths:fem:plural
disposal.removal            noun         élimination:fem:mass cost=1.5/0
announcement.notice         noun         annonce:fem (theme:que?)
charity.organization        noun         association* caritative*:fem ; organisme de bienfaisance:masc
charity.kindness            noun         charité:fem:mass
trace.mark                  noun         trace:fem
czech.person                noun         Tchèque:either
czech.language              noun         tchèque:masc:mass
discovery.find              noun         découverte:fem (theme:que?)
crush.love                  noun         béguin:masc
arrival.coming              noun         arrivée:fem
nail.finger                 noun         ongle:masc
nail.metal                  noun         clou:masc
bicycle.bike                noun         vélo:masc ; bicyclette:fem
transmission.sending        noun         transmission:fem
transmission.gearbox        noun         boîte de vitesses:fem ; transmission:fem
lion.cat                    noun         lion:masc
thread.fibre                noun         fil:masc
thread.discussion           noun         fil de discussion:masc
thread.process              noun         thread:masc ; fil d'exécution:masc
satellite.orbit             noun         satellite:masc
yield.return                noun         rendement:masc:measure
banking.sector              noun         secteur* bancaire*:masc:mass ; banque:fem:mass cost=1.5/0
slide.picture               noun         diapositive:fem
slide.playground            noun         toboggan:masc
slide.decline               noun         glissement:masc ; baisse:fem
alert.warning               noun         alerte:fem
cheer.shout                 noun         acclamation:fem
portuguese.language         noun         portugais:masc:mass
consent.agreement           noun         consentement:masc:mass ; accord:masc:mass cost=1/0
burning.combustion          noun         combustion:fem:mass ; brûlage:masc:mass
banana.fruit                noun         banane:fem
composition.makeup          noun         composition:fem
composition.essay           noun         rédaction:fem
privacy.private_life        noun         vie* privée*:fem:mass ; confidentialité:fem:mass ; intimité:fem:mass
conviction.belief           noun         conviction:fem (theme:que?)
conviction.verdict          noun         condamnation:fem
critic.reviewer             noun         critique:either ; détracteur:male ; détractrice:female
manufacture.making          noun         fabrication:fem:mass
training.education          noun         formation:fem:mass
training.sport              noun         entraînement:masc:mass
hanging.execution           noun         pendaison:fem
screw.fastener              noun         vis:fem
athlete.sport               noun         athlète:either ; sportif:male ; sportive:female
closure.closing             noun         fermeture:fem cost=0.5/0 ; clôture:fem
donor.money                 noun         donateur:male ; donatrice:female ; bailleur de fonds:masc
donor.organ                 noun         donneur:male ; donneuse:female
tribute.homage              noun         hommage:masc (theme:à?)
bonus.extra                 noun         prime:fem:measure ; bonus:masc:measure
friendship.bond             noun         amitié:fem:mass
handling.management         noun         traitement:masc:mass cost=1.5/0 ; gestion:fem:mass cost=1.5/0 ; manipulation:fem:mass cost=1.5/0
handling.management_2       noun         gestion:fem:mass cost=1/0 ; traitement:masc:mass cost=1/0 ; manipulation:fem:mass cost=1/0
handling.goods              noun         manutention:fem:mass
tap.water                   noun         robinet:masc
tap.touch_lightly           noun         tape:fem
ceremony.rite               noun         cérémonie:fem
mouse.rodent                noun         souris:fem
princess.royal              noun         princesse:fem:title
cabinet.government          noun         cabinet:masc ; gouvernement:masc cost=1.5/0
cabinet.furniture           noun         armoire:fem ; placard:masc
exposure.contact            noun         exposition:fem:mass (theme:à?) cost=2.5/0
exposure.publicity          noun         visibilité:fem:mass
ceiling.top                 noun         plafond:masc
capability.ability          noun         capacité:fem:mass (theme:de+inf|à+inf?)
rip.tear_hole               noun         déchirure:fem
wolf.canine                 noun         loup:masc
punishment.penalty          noun         punition:fem:mass ; châtiment:masc:mass ; peine:fem:mass
teen.youth                  noun         ado:either ; adolescent:male ; adolescente:female
poem.verse                  noun         poème:masc
soccer.sport                noun         football:masc:mass ; foot:masc:mass ; soccer:canadian:masc:mass
earthquake.tremor           noun         tremblement de terre:masc ; séisme:masc
ease.facility               noun         facilité:fem:mass ; aisance:fem:mass
replacement.act             noun         remplacement:masc
replacement.person          noun         remplaçant:male ; remplaçante:female
mystery.enigma              noun         mystère:masc
campus.university           noun         campus:masc
vaccine.shot                noun         vaccin:masc:mass (theme:contre?)
kit.set                     noun         kit:masc ; trousse:fem
kit.sportswear              noun         tenue:fem
racist.person               noun         raciste:either
clothing.clothes            noun         vêtement:masc:plural cost=5/0 ; habillement:masc:mass
cow.cattle                  noun         vache:fem
discount.rebate             noun         réduction:fem:measure ; remise:fem:measure ; rabais:masc:measure
venture.enterprise          noun         entreprise:fem cost=1.5/0 ; aventure:fem cost=1.5/0
premium.payment             noun         prime:fem:measure
brush.bristles              noun         brosse:fem
brush.paint                 noun         pinceau:masc
circuit.loop                noun         circuit:masc
collaboration.teamwork      noun         collaboration:fem:mass
exclusion.barring           noun         exclusion:fem:mass (theme:de?)
piano.instrument            noun         piano:masc
anxiety.worry               noun         anxiété:fem:mass ; angoisse:fem:mass ; inquiétude:fem:mass
contemporary.person         noun         contemporain:male ; contemporaine:female
temple.shrine               noun         temple:masc
temple.head                 noun         tempe:fem
liability.responsibility    noun         responsabilité:fem:mass cost=1.5/0
liability.burden            noun         handicap:masc ; boulet:masc
anger.rage                  noun         colère:fem:mass (theme:contre?)
shout.cry                   noun         cri:masc cost=1.5/0
activist.campaigner         noun         militant:male ; militante:female ; activiste:either
maker.producer              noun         fabricant:masc ; créateur:male cost=0/1 ; créatrice:female
reflection.thought          noun         réflexion:fem:mass (theme:sur?)
reflection.image            noun         reflet:masc
compound.chemical           noun         composé:masc:mass
compound.enclosure          noun         enceinte:fem cost=1.5/0 ; complexe:masc
prosperity.wealth           noun         prospérité:fem:mass
bore.person                 noun         raseur:male ; raseuse:female
pizza.dish                  noun         pizza:fem
miller.person               noun         meunier:male ; meunière:female
indicator.sign              noun         indicateur:masc cost=0.5/0
indicator.car               noun         clignotant:masc
stare.look                  noun         regard:masc
landscape.scenery           noun         paysage:masc
elite.top                   noun         élite:fem
indication.sign             noun         indication:fem (theme:de|que?) ; signe:masc (theme:de|que?) cost=1.5/0
horror.dread                noun         horreur:fem:mass
tunnel.passage              noun         tunnel:masc
signature.name              noun         signature:fem
uncertainty.doubt           noun         incertitude:fem:mass (theme:sur?)
medal.award                 noun         médaille:fem
reconstruction.rebuilding   noun         reconstruction:fem:mass ; reconstitution:fem:mass
spite.malice                noun         dépit:masc:mass ; méchanceté:fem:mass
castle.fort                 noun         château:masc
observer.watcher            noun         observateur:male ; observatrice:female
slight.snub                 noun         affront:masc
pink.hue                    noun         rose:masc:mass
tongue.mouth                noun         langue:fem cost=1.5/0
musical.show                noun         comédie* musicale*:fem
hip.joint                   noun         hanche:fem
fisherman.person            noun         pêcheur:masc
ownership.possession        noun         propriété:fem:mass cost=1/0 ; possession:fem:mass
unity.oneness               noun         unité:fem:mass
passion.ardour              noun         passion:fem (theme:pour?)
reporter.press              noun         journaliste:either ; reporter:either
surveillance.watch          noun         surveillance:fem:mass
registration.enrolment      noun         inscription:fem:mass cost=7.5/0 ; enregistrement:masc:mass cost=1.5/0 ; immatriculation:fem:mass
ambassador.envoy            noun         ambassadeur:male ; ambassadrice:female
offensive.attack            noun         offensive:fem (theme:contre?)
exploitation.use            noun         exploitation:fem:mass
jury.panel                  noun         jury:masc
laboratory.lab              noun         laboratoire:masc
qualification.skill         noun         qualification:fem:mass ; diplôme:masc:mass
qualification.reservation   noun         réserve:fem cost=1.5/0 ; nuance:fem
priest.cleric               noun         prêtre:masc
removal.taking_away         noun         retrait:masc:mass {software} cost=0.8/never
removal.taking_away         noun         suppression:fem:mass cost=0/2 ; retrait:masc:mass cost=7.5/0 ; enlèvement:masc:mass
removal.house_move          noun         déménagement:masc
removal.dismissal           noun         destitution:fem ; révocation:fem
destination.goal            noun         destination:fem
engagement.commitment       noun         engagement:masc cost=1.5/0
engagement.betrothal        noun         fiançailles:fem:plural
meter.length                noun         mètre:masc:measure
meter.gauge                 noun         compteur:masc
deposit.bank                noun         dépôt:masc:measure ; acompte:masc:measure ; caution:fem:measure
deposit.ore                 noun         gisement:masc:mass
deposit.security            noun         caution:fem:measure
comedy.humour               noun         comédie:fem
embrace.clasp               noun         étreinte:fem
tale.story                  noun         conte:masc ; récit:masc ; histoire:fem cost=4/0
domain.field                noun         domaine:masc {software} cost=1/never
domain.field                noun         domaine:masc cost=1.5/0
warrior.fighter             noun         guerrier:male ; guerrière:female
conservation.protection     noun         conservation:fem:mass ; préservation:fem:mass
fantasy.daydream            noun         fantasme:masc ; fantaisie:fem
fantasy.genre               noun         fantasy:fem:mass ; fantastique:masc:mass
supplement.addition         noun         supplément:masc ; complément:masc
superior.boss               noun         supérieur:male ; supérieure:female
possession.owning           noun         possession:fem:mass ; détention:fem:mass
bull.cattle                 noun         taureau:masc
pin.needle                  noun         épingle:fem ; broche:fem
pin.code                    noun         code PIN:masc ; code* secret*:masc
pin.badge                   noun         badge:masc ; pin's:masc
hunter.person               noun         chasseur:male ; chasseuse:female
monthly.magazine            noun         mensuel:masc
pig.swine                   noun         cochon:masc ; porc:masc
lab.laboratory              noun         laboratoire:masc ; labo:masc
lover.partner               noun         amant:male ; amante:female ; amoureux:male cost=0/3 ; amoureuse:female
lover.fan                   noun         amateur:male ; amatrice:female
shine.gloss                 noun         éclat:masc:mass
exhaust.fumes               noun         échappement:masc:mass
developer.software          noun         développeur:male ; développeuse:female
developer.property          noun         promoteur:male ; promotrice:female
logic.reason                noun         logique:fem:mass
pot.jar                     noun         pot:masc
pot.cooking                 noun         marmite:fem ; casserole:fem
pot.cannabis                noun         herbe:fem:mass cost=4/0
duck.bird                   noun         canard:masc
tissue.body                 noun         tissu:masc:mass
tissue.paper                noun         mouchoir:masc
hungarian.language          noun         hongrois:masc:mass
hungarian.person            noun         Hongrois:male ; Hongroise:female
scenario.case               noun         scénario:masc
programming.coding          noun         programmation:fem:mass
sail.canvas                 noun         voile:fem
cigarette.tobacco           noun         cigarette:fem
shield.armour               noun         bouclier:masc
jet.plane                   noun         jet:masc ; avion à réaction:masc
frequency.rate              noun         fréquence:fem:mass
outbreak.disease            noun         épidémie:fem ; foyer:masc
outbreak.start              noun         déclenchement:masc
migrant.person              noun         migrant:male ; migrante:female
rally.meeting               noun         rassemblement:masc ; meeting:masc cost=0/2
rally.race                  noun         rallye:masc
rally.recovery              noun         reprise:fem ; rebond:masc
potato.vegetable            noun         pomme de terre:fem ; patate:fem
ratio.proportion            noun         rapport:masc ; ratio:masc ; taux:masc
rocket.space                noun         fusée:fem
rocket.weapon               noun         roquette:fem
donation.gift               noun         don:masc:measure (theme:à?) ; donation:fem:measure (theme:à?)
broadcast.programme         noun         émission:fem ; diffusion:fem
execution.carrying_out      noun         exécution:fem
bug.software                noun         bug:masc ; bogue:masc
bug.insect                  noun         insecte:masc ; bestiole:fem cost=0/1
bug.germ                    noun         microbe:masc ; virus:masc
bug.microphone              noun         micro:masc ; mouchard:masc
entity.being                noun         entité:fem
forecast.prediction         noun         prévision:fem
demonstration.protest       noun         manifestation:fem
demonstration.showing       noun         démonstration:fem
merit.worth                 noun         mérite:masc:mass
objection.protest           noun         objection:fem (theme:à?)
jacket.garment              noun         veste:fem ; blouson:masc
survival.living             noun         survie:fem:mass
bang.noise                  noun         détonation:fem ; claquement:masc
spy.agent                   noun         espion:male ; espionne:female
conciliation.mediation      noun         conciliation:fem:mass
twist.plot                  noun         rebondissement:masc
twist.turn                  noun         torsion:fem
database.data               noun         base de données:fem
crystal.mineral             noun         cristal:masc:mass
recruit.newcomer            noun         recrue:fem
notion.idea                 noun         notion:fem (theme:de|que?) ; idée:fem (theme:de|que?) cost=1.5/0
alien.space                 noun         extraterrestre:either
alien.foreigner             noun         étranger:male ; étrangère:female cost=2.5/0
holding.farm                noun         exploitation:fem
holding.shares              noun         participation:fem:measure cost=1.5/0 ; avoir:masc:measure
holding.organizing          noun         tenue:fem:mass
dust.dirt                   noun         poussière:fem:mass
actress.performer           noun         actrice:fem ; comédienne:fem
charm.appeal                noun         charme:masc:mass
guardian.keeper             noun         gardien:male ; gardienne:female
guardian.legal              noun         tuteur:male ; tutrice:female
creature.being              noun         créature:fem
bench.seat                  noun         banc:masc
bench.work                  noun         établi:masc
happiness.joy               noun         bonheur:masc:mass
accounting.books            noun         comptabilité:fem:mass
avenue.street               noun         avenue:fem
avenue.option               noun         piste:fem cost=1.5/0 ; voie:fem
mortgage.loan               noun         prêt* immobilier*:masc:measure ; hypothèque:fem:measure
prompt.computing            noun         invite:fem
audit.check                 noun         audit:masc ; vérification:fem cost=0.5/0
devil.demon                 noun         diable:masc ; démon:masc cost=1.5/0
butter.dairy                noun         beurre:masc:mass
rear.back                   noun         arrière:masc
graphic.picture             noun         graphique:masc ; illustration:fem cost=1.5/0
pants.legwear               noun         pantalon:masc:singular
inflation.prices            noun         inflation:fem:mass
privilege.right             noun         privilège:masc (theme:de|de+inf?)
pipe.tube                   noun         tuyau:masc ; conduite:fem ; canalisation:fem
pipe.smoking                noun         pipe:fem
hop.leap                    noun         saut:masc ; bond:masc
federation.union            noun         fédération:fem
recipe.cooking              noun         recette:fem (theme:de?)
theater.stage               noun         théâtre:masc
cookie.sweet                noun         biscuit:masc ; cookie:masc
supervision.oversight       noun         surveillance:fem:mass ; supervision:fem:mass ; contrôle:masc:mass
satisfaction.content        noun         satisfaction:fem:mass
architecture.design         noun         architecture:fem:mass
sequence.series             noun         séquence:fem ; suite:fem
poison.toxin                noun         poison:masc:mass
script.film                 noun         scénario:masc
script.program              noun         script:masc
script.writing              noun         écriture:fem cost=1.5/0
nazi.person                 noun         nazi:male ; nazie:female
stance.position             noun         position:fem (theme:sur?) cost=1.5/0 ; attitude:fem (theme:sur?)
bishop.cleric               noun         évêque:masc:title
bishop.chess                noun         fou:masc
output.production           noun         production:fem:mass cost=1.5/0 ; rendement:masc:mass
output.data                 noun         sortie:fem {software} cost=0/never
output.data                 noun         sortie:fem cost=1.5/0
beating.assault             noun         passage à tabac:masc ; raclée:fem
beating.thrashing           noun         raclée:fem ; passage à tabac:masc
beating.pulse               noun         battement:masc
shore.coast                 noun         rivage:masc ; rive:fem ; côte:fem cost=1.5/0
profession.job              noun         profession:fem ; métier:masc
float.parade                noun         char:masc
float.buoy                  noun         flotteur:masc
rebel.person                noun         rebelle:either
auto.vehicle                noun         auto:fem
abortion.termination        noun         avortement:masc:mass
insult.abuse                noun         insulte:fem (theme:à?) ; injure:fem (theme:à?)
tube.pipe                   noun         tube:masc
tube.underground            noun         métro:masc
sole.shoe                   noun         semelle:fem
sole.foot                   noun         plante:fem cost=4/0
sole.fish                   noun         sole:fem
celebration.party           noun         célébration:fem ; fête:fem cost=0/3
tail.animal                 noun         queue:fem
crossing.voyage             noun         traversée:fem
crossing.place              noun         passage:masc cost=1.5/0
buddy.friend                noun         pote:either ; copain:male ; copine:female
knight.noble                noun         chevalier:masc
knight.chess                noun         cavalier:masc
occupation.control          noun         occupation:fem
occupation.job              noun         profession:fem ; métier:masc cost=1.5/0
economics.science           noun         économie:fem:mass cost=1.5/0 ; sciences économiques:fem:plural
stomach.organ               noun         estomac:masc ; ventre:masc
blast.explosion             noun         explosion:fem cost=1.5/0 ; souffle:masc
guidance.advice             noun         conseil:masc:plural ; orientation:fem:mass cost=1.5/0
guidance.steering           noun         guidage:masc:mass
celebrity.star              noun         célébrité:fem
mexican.person              noun         Mexicain:male ; Mexicaine:female
sword.weapon                noun         épée:fem
snap.photo                  noun         cliché:masc
holder.owner                noun         titulaire:either ; détenteur:male ; détentrice:female
holder.stand                noun         support:masc
craft.trade                 noun         artisanat:masc ; métier:masc cost=1.5/0
craft.vessel                noun         embarcation:fem ; engin:masc
deck.ship                   noun         pont:masc cost=1.5/0
deck.terrace                noun         terrasse:fem cost=1.5/0
invitation.request          noun         invitation:fem (theme:à|à+inf?)
autumn.season               noun         automne:masc:mass:time
hunting.sport               noun         chasse:fem:mass
confusion.muddle            noun         confusion:fem:mass
timetable.schedule          noun         calendrier:masc cost=2.5/3 ; horaire:masc ; emploi du temps:masc
moderate.person             noun         modéré:male ; modérée:female
freak.oddity                noun         monstre:masc ; cinglé:male ; cinglée:female
exhibit.display             noun         pièce* exposée*:fem ; exposition:fem cost=1.5/0
exhibit.evidence            noun         pièce à conviction:fem
fence.barrier               noun         clôture:fem cost=2/0 ; barrière:fem
inspiration.idea            noun         inspiration:fem:mass
evolution.change            noun         évolution:fem:mass
palace.residence            noun         palais:masc
spectrum.range              noun         spectre:masc ; éventail:masc
exhibition.show             noun         exposition:fem
sovereignty.rule            noun         souveraineté:fem:mass (theme:sur?)
grass.plant                 noun         herbe:fem:mass ; gazon:masc:mass ; pelouse:fem:mass cost=1.5/0
column.article              noun         chronique:fem cost=2.5/0 ; rubrique:fem
strain.stress               noun         tension:fem:mass ; pression:fem:mass cost=1.5/0
strain.variety              noun         souche:fem
strain.injury               noun         entorse:fem ; élongation:fem
yell.cry                    noun         cri:masc cost=1.5/0 ; hurlement:masc
textile.cloth               noun         textile:masc:mass
liquid.fluid                noun         liquide:masc:mass
wipe.cloth                  noun         lingette:fem
gray.hue                    noun         gris:masc:mass
swing.seat                  noun         balançoire:fem
swing.shift                 noun         revirement:masc
swing.music                 noun         swing:masc:mass
nerve.fibre                 noun         nerf:masc
nerve.cheek                 noun         culot:masc:mass (theme:de+inf?) ; cran:masc:mass (theme:de+inf?)
shelter.refuge              noun         abri:masc ; refuge:masc cost=6.5/0
segment.part                noun         segment:masc
segment.fruit               noun         quartier:masc cost=4/0
scandal.outrage             noun         scandale:masc
juice.drink                 noun         jus:masc:mass
porn.pornography            noun         porno:masc:mass
transit.passage             noun         transit:masc:mass
clip.video                  noun         extrait:masc {software} cost=0.8/never
clip.video                  noun         clip:masc ; extrait:masc cost=1.5/1
clip.fastener               noun         pince:fem ; attache:fem
distinction.difference      noun         distinction:fem
essay.text                  noun         essai:masc (theme:sur?) cost=1.5/0 ; dissertation:fem (theme:sur?) ; rédaction:fem (theme:sur?)
automatic.car               noun         voiture* automatique*:fem
clarity.clearness           noun         clarté:fem:mass
sphere.field                noun         domaine:masc {software} cost=1.8/never
sphere.field                noun         sphère:fem ; domaine:masc cost=1.5/0
bullet.shot                 noun         balle:fem
bullet.list                 noun         puce:fem {software} cost=0/never
bullet.list                 noun         puce:fem cost=4/0
terror.fear                 noun         terreur:fem:mass
threshold.limit             noun         seuil:masc
duke.noble                  noun         duc:masc
device.gadget               noun         appareil:masc ; dispositif:masc cost=0/1 ; périphérique:masc ; engin:masc
journal.diary               noun         journal:masc cost=1.5/0
layer.stratum               noun         couche:fem:mass ; calque:masc:mass
exit.way_out                noun         sortie:fem (theme:de?)
rating.score                noun         note:fem cost=1/0 ; notation:fem ; évaluation:fem
plane.surface               noun         plan:masc cost=1.5/0
wire.cable                  noun         fil:masc ; câble:masc cost=0/1
stream.flow                 noun         flux:masc cost=1/0 ; flot:masc ; courant:masc
chart.graph                 noun         graphique:masc ; diagramme:masc ; tableau:masc cost=0/3
license.permit              noun         autorisation:fem {software} cost=1.6/never
license.permit              noun         licence:fem ; permis:masc ; autorisation:fem cost=1.5/0
phrase.expression           noun         expression:fem cost=1.5/0 ; formule:fem cost=1.5/0
log.record                  noun         journal:masc cost=1/0
cookie.web                  noun         cookie:masc
chat.conversation           noun         discussion:fem cost=1/0 ; conversation:fem
filter.sieve                noun         filtre:masc
attribute.feature           noun         attribut:masc:mass
certificate.document        noun         certificat:masc ; attestation:fem
column.pillar               noun         colonne:fem
summary.digest              noun         synthèse:fem {software} cost=0.8/never
summary.digest              noun         résumé:masc ; synthèse:fem cost=7.5/0
chain.links                 noun         chaîne:fem cost=0.3/0
