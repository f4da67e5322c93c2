# Nouns found missing by French frequency lists and by word alignment.
autocrat.autocrate          noun         autocrate:either
covered_playground.preau    noun         préau:masc
falling_asleep.endormissement noun         endormissement:masc:mass
preponderance.preponderance noun         prépondérance:fem:mass
periodicity.periodicite     noun         périodicité:fem:mass
anglicism.anglicisme        noun         anglicisme:masc
apostate.apostat            noun         apostat:male ; apostate:female
oddball.energumene          noun         énergumène:either
shortening.raccourcissement noun         raccourcissement:masc:mass
albatross.albatros          noun         albatros:masc
boudoir.boudoir             noun         boudoir:masc
harlot.catin                noun         catin:fem
francization.francisation   noun         francisation:fem:mass
gullet.gosier               noun         gosier:masc
gypsum.gypse                noun         gypse:masc:mass
hadith.hadith               noun         hadith:masc
spite.hargne                noun         hargne:fem:mass
isthmus.isthme              noun         isthme:masc
risotto.risotto             noun         risotto:masc
rotunda.rotonde             noun         rotonde:fem
melancholy.spleen           noun         spleen:masc:mass
tracksuit.survetement       noun         survêtement:masc
burial_mound.tumulus        noun         tumulus:masc
particularism.particularisme noun         particularisme:masc
surge.deferlement           noun         déferlement:masc
lack_of_privacy.promiscuite noun         promiscuité:fem:mass
pimping.proxenetisme        noun         proxénétisme:masc:mass
snot.morve                  noun         morve:fem:mass
imputation.imputation       noun         imputation:fem
almond_tree.amandier        noun         amandier:masc
biocide.biocide             noun         biocide:masc:mass
half_century.demi_siecle    noun         demi-siècle:masc:time
overregulation.surreglementation noun         surréglementation:fem:mass
hoop.arceau                 noun         arceau:masc
sloe.prunelle               noun         prunelle:fem
anticoagulant.anticoagulant noun         anticoagulant:masc:mass
mooring.amarrage            noun         amarrage:masc:mass
cylinder.barillet           noun         barillet:masc
operetta.operette           noun         opérette:fem
anti_racism.antiracisme     noun         antiracisme:masc:mass
link.chainon                noun         chaînon:masc
cosine.cosinus              noun         cosinus:masc
verbatim_record.verbatim    noun         verbatim:masc
sedimentation.sedimentation noun         sédimentation:fem:mass
progressivity.progressivite noun         progressivité:fem:mass
pastiche.pastiche           noun         pastiche:masc
cantata.cantate             noun         cantate:fem
change_of_scenery.depaysement noun         dépaysement:masc
innkeeper.aubergiste        noun         aubergiste:either
hazing.bizutage             noun         bizutage:masc:mass
cantonment.cantonnement     noun         cantonnement:masc
condom.condom               noun         condom:masc
dramaturgy.dramaturgie      noun         dramaturgie:fem:mass
elite.gotha                 noun         gotha:masc
harki.harki                 noun         harki:masc
hymen.hymen                 noun         hymen:masc
schoolteacher.instit        noun         instit:either
mimicry.mimetisme           noun         mimétisme:masc:mass
anointing.onction           noun         onction:fem
eye_doctor.ophtalmo         noun         ophtalmo:either
orangery.orangerie          noun         orangerie:fem
osmosis.osmose              noun         osmose:fem:mass
fellow.quidam               noun         quidam:masc
rillettes.rillettes         noun         rillettes:fem:plural
brook.ru                    noun         ru:masc
recitation.recitation       noun         récitation:fem
rhinestone.strass           noun         strass:masc
relic.survivance            noun         survivance:fem
spreading.epandage          noun         épandage:masc:mass
mountain_pasture.alpage     noun         alpage:masc
raw_vegetables.crudite      noun         crudité:fem:plural
paleontologist.paleontologue noun         paléontologue:either
adjuvant.adjuvant           noun         adjuvant:masc:mass
ski_area.domaine_skiable    noun         domaine* skiable*:masc
decay.deliquescence         noun         déliquescence:fem:mass
universalism.universalisme  noun         universalisme:masc:mass
electrolysis.electrolyse    noun         électrolyse:fem:mass
jinn.djinn                  noun         djinn:masc
tadpole.tetard              noun         têtard:masc
ligature.ligature           noun         ligature:fem
self_censorship.autocensure noun         autocensure:fem:mass
timer.programmateur         noun         programmateur:masc
moaner.raleur               noun         râleur:male ; râleuse:female
viewing.visionnement        noun         visionnement:masc:mass
denunciation.delation       noun         délation:fem:mass
whiff.effluve               noun         effluve:masc:mass
hiatus.hiatus               noun         hiatus:masc
narrowing.retrecissement    noun         rétrécissement:masc:mass
aphorism.aphorisme          noun         aphorisme:masc
collapse.ecroulement        noun         écroulement:masc
ratings.audimat             noun         audimat:masc:singular
bazooka.bazooka             noun         bazooka:masc
bimbo.bimbo                 noun         bimbo:fem
snow_removal.deneigement    noun         déneigement:masc:mass
beautician.estheticien      noun         esthéticien:male ; esthéticienne:female
diesel.gasoil               noun         gasoil:masc:mass
lip_gloss.gloss             noun         gloss:masc:mass
gudgeon.goujon              noun         goujon:masc
merguez_sausage.merguez     noun         merguez:fem
muslin.mousseline           noun         mousseline:fem:mass
permaculture.permaculture   noun         permaculture:fem:mass
boor.rustre                 noun         rustre:either
rut.rut                     noun         rut:masc
seminarian.seminariste      noun         séminariste:masc
trachea.trachee             noun         trachée:fem
trisomy.trisomie            noun         trisomie:fem:mass
swirl.volute                noun         volute:fem
superficiality.superficialite noun         superficialité:fem:mass
cronyism.copinage           noun         copinage:masc:mass
amphora.amphore             noun         amphore:fem
smallness.petitesse         noun         petitesse:fem:mass
pincers.tenaille            noun         tenaille:fem:plural
conflagration.embrasement   noun         embrasement:masc
extrapolation.extrapolation noun         extrapolation:fem
insemination.insemination   noun         insémination:fem:mass
drowsiness.somnolence       noun         somnolence:fem:mass
sulfide.sulfure             noun         sulfure:masc:mass
triumvirate.triumvirat      noun         triumvirat:masc
gullibility.credulite       noun         crédulité:fem:mass
fatalism.fatalisme          noun         fatalisme:masc:mass
pain_in_the_ass.chieur      noun         chieur:male ; chieuse:female
diuretic.diuretique         noun         diurétique:masc:mass
incrimination.incrimination noun         incrimination:fem:mass
shallot.echalote            noun         échalote:fem
exuberance.exuberance       noun         exubérance:fem:mass
retroactivity.retroactivite noun         rétroactivité:fem:mass
tannery.tannerie            noun         tannerie:fem
expatriation.expatriation   noun         expatriation:fem:mass
hybridization.hybridation   noun         hybridation:fem:mass
porosity.porosite           noun         porosité:fem:mass
crowd.attroupement          noun         attroupement:masc
pitcher.broc                noun         broc:masc
laundry_room.buanderie      noun         buanderie:fem
refreshment_stand.buvette   noun         buvette:fem
ethnography.ethnographie    noun         ethnographie:fem:mass
festivalgoer.festivalier    noun         festivalier:male ; festivalière:female
cross_country_skier.fondeur noun         fondeur:male ; fondeuse:female
futsal.futsal               noun         futsal:masc:mass
gynecology.gynecologie      noun         gynécologie:fem:mass
wintering.hivernage         noun         hivernage:masc:mass
intercession.intercession   noun         intercession:fem:mass
liquidator.liquidateur      noun         liquidateur:male ; liquidatrice:female
musculature.musculature     noun         musculature:fem:mass
napalm.napalm               noun         napalm:masc:mass
pitch.poix                  noun         poix:fem:mass
shogun.shogun               noun         shogun:masc
music_theory.solfege        noun         solfège:masc:mass
statuary.statuaire          noun         statuaire:fem:mass
tarsus.tarse                noun         tarse:masc
shearing.tonte              noun         tonte:fem:mass
fan.ventilo                 noun         ventilo:masc
geranium.geranium           noun         géranium:masc
flamingo.flamant            noun         flamant:masc ; flamant* rose*:masc
inflorescence.inflorescence noun         inflorescence:fem
despotism.despotisme        noun         despotisme:masc:mass
dunce.cancre                noun         cancre:masc
pillowcase.taie_d_oreiller  noun         taie d'oreiller:fem ; taie:fem
tact.doigte                 noun         doigté:masc:mass
manichaeism.manicheisme     noun         manichéisme:masc:mass
repulsion.repulsion         noun         répulsion:fem:mass
vicissitude.vicissitude     noun         vicissitude:fem
sweet_talk.baratin          noun         baratin:masc:mass
octogenarian.octogenaire    noun         octogénaire:either
chocolatier.chocolatier     noun         chocolatier:male ; chocolatière:female
exacerbation.exacerbation   noun         exacerbation:fem
corrigendum.corrigendum     noun         corrigendum:masc
flogging.flagellation       noun         flagellation:fem:mass
thermos.thermos             noun         thermos:masc
bicentennial.bicentenaire   noun         bicentenaire:masc
bobsleigh.bobsleigh         noun         bobsleigh:masc:mass
ceremonial.ceremonial       noun         cérémonial:masc
canvassing.demarchage       noun         démarchage:masc:mass
frenzy.emballement          noun         emballement:masc:mass
baptismal_font.fonts_baptismaux noun         fonts baptismaux:masc:plural
squalor.insalubrite         noun         insalubrité:fem:mass
lifting.levage              noun         levage:masc:mass
bombardment.matraquage      noun         matraquage:masc:mass
open_secret.secret_de_polichinelle noun         secret de polichinelle:masc
bestiary.bestiaire          noun         bestiaire:masc
biopic.biopic               noun         biopic:masc
checkbook.chequier          noun         chéquier:masc
cement_plant.cimenterie     noun         cimenterie:fem
bugle.clairon               noun         clairon:masc
roofer.couvreur             noun         couvreur:masc
watercress.cresson          noun         cresson:masc:mass
droppings.dejection         noun         déjection:fem:plural
hieroglyph.hieroglyphe      noun         hiéroglyphe:masc
invincibility.invincibilite noun         invincibilité:fem:mass
katana.katana               noun         katana:masc
changing_table.table_a_langer noun         table à langer:fem
mole.mole                   noun         mole:fem:measure
motor_skills.motricite      noun         motricité:fem:mass:singular
novitiate.noviciat          noun         noviciat:masc:time
obelisk.obelisque           noun         obélisque:masc
pathos.pathos               noun         pathos:masc:mass
peregrination.peregrination noun         pérégrination:fem
redistricting.redecoupage   noun         redécoupage:masc:mass
satiety.satiete             noun         satiété:fem:mass
semite.semite               noun         sémite:either
leading_authority.sommite   noun         sommité:fem
harshness.rudesse           noun         rudesse:fem:mass
snobbery.snobisme           noun         snobisme:masc:mass
sleepwalker.somnambule      noun         somnambule:either
decontamination.depollution noun         dépollution:fem:mass
slavery.esclavagisme        noun         esclavagisme:masc:mass
glorification.glorification noun         glorification:fem:mass
immorality.immoralite       noun         immoralité:fem:mass
condemnation.vindicte       noun         vindicte:fem:mass
disenchantment.desenchantement noun         désenchantement:masc:mass
singer_songwriter.chansonnier noun         chansonnier:male ; chansonnière:female
thief.larron                noun         larron:masc
addiction.assuetude         noun         assuétude:fem
outcast.reprouve            noun         réprouvé:male ; réprouvée:female
creaking.grincement         noun         grincement:masc:mass
ablution.ablution           noun         ablution:fem
headache.cephalee           noun         céphalée:fem
quintal.quintal             noun         quintal:masc:measure
bullying.brimade            noun         brimade:fem:plural
convict.forcat              noun         forçat:masc
phone_book.bottin           noun         bottin:masc
moped.mobylette             noun         mobylette:fem
trumpeter.trompettiste      noun         trompettiste:either
alluvium.alluvion           noun         alluvion:fem:plural
weightlessness.apesanteur   noun         apesanteur:fem:mass
herbivore.herbivore         noun         herbivore:masc
mufti.mufti                 noun         mufti:masc
mute.sourdine               noun         sourdine:fem
subjugation.assujettissement noun         assujettissement:masc:mass
non_voter.abstentionniste   noun         abstentionniste:either
subsidence.affaissement     noun         affaissement:masc:mass
sinkhole.aven               noun         aven:masc
horse_drawn_cab.fiacre      noun         fiacre:masc
ingratitude.ingratitude     noun         ingratitude:fem:mass
menagerie.menagerie         noun         ménagerie:fem
loincloth.pagne             noun         pagne:masc
paving.pavage               noun         pavage:masc:mass
rectitude.rectitude         noun         rectitude:fem:mass
altarpiece.retable          noun         retable:masc
refraction.refraction       noun         réfraction:fem:mass
tightening.serrage          noun         serrage:masc:mass
sommelier.sommelier         noun         sommelier:male ; sommelière:female
refocusing.recentrage       noun         recentrage:masc:mass
transshipment.transbordement noun         transbordement:masc:mass
apricot_tree.abricotier     noun         abricotier:masc
shopkeeper.boutiquier       noun         boutiquier:male ; boutiquière:female
lemon_tree.citronnier       noun         citronnier:masc
croaking.coassement         noun         coassement:masc:mass
costume_ball.bal_costume    noun         bal* costumé*:masc
half_bottle.demi_bouteille  noun         demi-bouteille:fem
winner.gagneur              noun         gagneur:male ; gagneuse:female
kopeck.kopeck               noun         kopeck:masc:measure
werewolf.loup_garou         noun         loup-garou:masc
mahjong.mahjong             noun         mahjong:masc:mass
pot_holder.manique          noun         manique:fem
foul_mood.humeur_massacrante noun         humeur* massacrante*:fem
parallelogram.parallelogramme noun         parallélogramme:masc
drunkard.poivrot            noun         poivrot:masc
sweater.pullover            noun         pullover:masc
swig.rasade                 noun         rasade:fem
gravy_boat.sauciere         noun         saucière:fem
mop.serpillere              noun         serpillère:fem
discount_store.solderie     noun         solderie:fem
announcer.speakerine        noun         speakerine:fem
telepath.telepathe          noun         télépathe:either
sugared_almond.dragee       noun         dragée:fem
overlay.surcouche           noun         surcouche:fem
planetarium.planetarium     noun         planétarium:masc
cassock.soutane             noun         soutane:fem
relocation.relocalisation   noun         relocalisation:fem
defect.defectuosite         noun         défectuosité:fem
tribe.peuplade              noun         peuplade:fem
brushing.brossage           noun         brossage:masc:mass
emolument.emolument         noun         émolument:masc:measure
pipistrelle.pipistrelle     noun         pipistrelle:fem
slide.diapo                 noun         diapo:fem
broom.genet                 noun         genêt:masc:mass
aside.aparte                noun         aparté:masc
infirmity.infirmite         noun         infirmité:fem
rejuvenation.rajeunissement noun         rajeunissement:masc:mass
depths.trefonds             noun         tréfonds:masc:plural
cellist.violoncelliste      noun         violoncelliste:either
disaffection.desaffection   noun         désaffection:fem:mass
masochism.masochisme        noun         masochisme:masc:mass
archdeacon.archidiacre      noun         archidiacre:masc
chakra.chakra               noun         chakra:masc
crystallization.cristallisation noun         cristallisation:fem:mass
high_heeled_shoe.escarpin   noun         escarpin:masc
madder.garance              noun         garance:fem:mass
gouache.gouache             noun         gouache:fem:mass
hotline.hotline             noun         hotline:fem
pastel.pastel_2             noun         pastel:masc
quechua.quechua             noun         quechua:masc:mass
radicalism.radicalite       noun         radicalité:fem:mass
salafism.salafisme          noun         salafisme:masc:mass
sanatorium.sanatorium       noun         sanatorium:masc
locksmithing.serrurerie     noun         serrurerie:fem:mass
subtraction.soustraction    noun         soustraction:fem
sticker.sticker             noun         sticker:masc
temporality.temporalite     noun         temporalité:fem:mass
toponymy.toponymie          noun         toponymie:fem:mass
petroleum_jelly.vaseline    noun         vaseline:fem:mass
vulva.vulve                 noun         vulve:fem
stamen.etamine              noun         étamine:fem
casualization.precarisation noun         précarisation:fem:mass
revisionism.revisionnisme   noun         révisionnisme:masc:mass
pitching.tangage            noun         tangage:masc:mass
utopian.utopiste            noun         utopiste:either
patrician.patricien         noun         patricien:male ; patricienne:female
starlet.starlette           noun         starlette:fem
masochist.masochiste        noun         masochiste:either ; maso:either
interactivity.interactivite noun         interactivité:fem:mass
respectability.respectabilite noun         respectabilité:fem:mass
gunner.canonnier            noun         canonnier:masc
hermaphrodite.hermaphrodite noun         hermaphrodite:either
co_management.cogestion     noun         cogestion:fem:mass
kindness.obligeance         noun         obligeance:fem:mass
youngest_child.benjamin     noun         benjamin:male ; benjamine:female
ostracism.ostracisme        noun         ostracisme:masc:mass
dysentery.dysenterie        noun         dysenterie:fem:mass
self_mockery.autoderision   noun         autodérision:fem:mass
surety.cautionnement        noun         cautionnement:masc:measure
profusion.foisonnement      noun         foisonnement:masc
esotericism.esoterisme      noun         ésotérisme:masc:mass
geneticist.geneticien       noun         généticien:male ; généticienne:female
annunciation.annonciation   noun         annonciation:fem
anti_theft_device.antivol   noun         antivol:masc
self_management.autogestion noun         autogestion:fem:mass
shoulder_strap.bandouliere  noun         bandoulière:fem
grinding.broyage            noun         broyage:masc:mass
shed.cabanon                noun         cabanon:masc
rocky_inlet.calanque        noun         calanque:fem
carabineer.carabinier       noun         carabinier:masc
rout.debandade              noun         débandade:fem
fakir.fakir                 noun         fakir:masc
gaullism.gaullisme          noun         gaullisme:masc:mass
geisha.geisha               noun         geisha:fem
parasport.handisport        noun         handisport:masc:mass
phallus.phallus             noun         phallus:masc
body_hair.pilosite          noun         pilosité:fem:mass
poise.prestance             noun         prestance:fem:mass
nickname.sobriquet          noun         sobriquet:masc
welding.soudage             noun         soudage:masc:mass
orientalist.orientaliste    noun         orientaliste:either
cook.cuistot                noun         cuistot:masc
stoutness.embonpoint        noun         embonpoint:masc:mass
congestion.engorgement      noun         engorgement:masc:mass
copyist.copiste             noun         copiste:either
shouting_match.engueulade   noun         engueulade:fem
shared_responsibility.coresponsabilite noun         coresponsabilité:fem:mass
multifunctionality.multifonctionnalite noun         multifonctionnalité:fem:mass
protein_crop.proteagineux   noun         protéagineux:masc
task_force.task_force       noun         task-force:fem
securitization.titrisation  noun         titrisation:fem:mass
redcurrant.groseille        noun         groseille:fem
spinning_wheel.rouet        noun         rouet:masc
interstice.interstice       noun         interstice:masc
finery.atours               noun         atours:masc:plural
bulimia.boulimie            noun         boulimie:fem:mass
data_collection.fichage     noun         fichage:masc:mass
negligence.incurie          noun         incurie:fem:mass
deindustrialization.desindustrialisation noun         désindustrialisation:fem:mass
infanticide.infanticide     noun         infanticide:masc:mass
acclimatization.acclimatation noun         acclimatation:fem:mass
benefit_recipient.allocataire noun         allocataire:either
cubit.coudee                noun         coudée:fem:measure
discount.decote             noun         décote:fem:measure
psychotherapist.psychotherapeute noun         psychothérapeute:either
networking.reseautage       noun         réseautage:masc:mass
dumbbell.haltere            noun         haltère:masc
peasantry.paysannerie       noun         paysannerie:fem
cinder_block.parpaing       noun         parpaing:masc
handover.retrocession       noun         rétrocession:fem
antichrist.antechrist       noun         antéchrist:masc
anemone.anemone             noun         anémone:fem
bidet.bidet                 noun         bidet:masc
botox.botox                 noun         botox:masc:mass
hick.bouseux                noun         bouseux:male ; bouseuse:female
opera_singer.cantatrice     noun         cantatrice:fem
carotid_artery.carotide     noun         carotide:fem
discoloration.decoloration  noun         décoloration:fem:mass
neckline.encolure           noun         encolure:fem
aestheticism.esthetisme     noun         esthétisme:masc:mass
seahorse.hippocampe         noun         hippocampe:masc
tape_recorder.magneto       noun         magnéto:masc
lily_of_the_valley.muguet   noun         muguet:masc:mass
code_of_silence.omerta      noun         omerta:fem
cotton_wool.ouate           noun         ouate:fem:mass
pesto.pesto                 noun         pesto:masc:mass
pre_emption.preemption      noun         préemption:fem:mass
periscope.periscope         noun         périscope:masc
saxophonist.saxophoniste    noun         saxophoniste:either
drug_squad.brigade_des_stups noun         brigade des stups:fem
fainting_fit.syncope        noun         syncope:fem
secularization.secularisation noun         sécularisation:fem:mass
taekwondo.taekwondo         noun         taekwondo:masc:mass
cream_soup.veloute          noun         velouté:masc
vespers.vepres              noun         vêpres:fem:plural
mastiff.dogue               noun         dogue:masc
zookeeper.soigneur          noun         soigneur:male ; soigneuse:female
eaglet.aiglon               noun         aiglon:masc
petty_theft.larcin          noun         larcin:masc
colonnade.colonnade         noun         colonnade:fem
insensitivity.insensibilite noun         insensibilité:fem:mass
ditty.chansonnette          noun         chansonnette:fem
bellboy.groom               noun         groom:masc
gruel.gruau                 noun         gruau:masc:mass
imbroglio.imbroglio         noun         imbroglio:masc
jihadism.djihadisme         noun         djihadisme:masc:mass
incontinence.incontinence   noun         incontinence:fem:mass
reclassification.requalification noun         requalification:fem
aphrodisiac.aphrodisiaque   noun         aphrodisiaque:masc:mass
sharecropper.metayer        noun         métayer:male ; métayère:female
acre.arpent                 noun         arpent:masc:measure
sapwood.aubier              noun         aubier:masc:mass
bermuda_shorts.bermuda      noun         bermuda:masc:singular
chorizo.chorizo             noun         chorizo:masc:mass
restraint.contention        noun         contention:fem:mass
curator.curateur            noun         curateur:male ; curatrice:female
turmeric.curcuma            noun         curcuma:masc:mass
disorganization.desorganisation noun         désorganisation:fem:mass
germination.germination     noun         germination:fem:mass
geophysics.geophysique      noun         géophysique:fem:mass
geothermal_energy.geothermie noun         géothermie:fem:mass
javelin.javelot             noun         javelot:masc
airdrop.largage             noun         largage:masc
dismissal.limogeage         noun         limogeage:masc
malware.malware             noun         malware:masc:mass
facial_expression.mimique   noun         mimique:fem
grapeshot.mitraille         noun         mitraille:fem:mass
paganism.paganisme          noun         paganisme:masc:mass
peerage.pairie              noun         pairie:fem
pommel.pommeau              noun         pommeau:masc
showerhead.pommeau_de_douche noun         pommeau de douche:masc
wine_press.pressoir         noun         pressoir:masc
ring_road.periph            noun         périph:masc
ironing.repassage           noun         repassage:masc:mass
roadster.roadster           noun         roadster:masc
serval.serval               noun         serval:masc
spatula.spatule             noun         spatule:fem
vitriol.vitriol             noun         vitriol:masc:mass
filling.comblement          noun         comblement:masc:mass
monoculture.monoculture     noun         monoculture:fem:mass
hard_worker.bosseur         noun         bosseur:male ; bosseuse:female
parapet.parapet             noun         parapet:masc
tartar.tartre               noun         tartre:masc:mass
colliery.charbonnage        noun         charbonnage:masc
gap_year.annee_de_cesure    noun         année de césure:fem:time
hyphenation.cesure          noun         césure:fem:mass
count.denombrement          noun         dénombrement:masc
indoctrination.endoctrinement noun         endoctrinement:masc:mass
maneuverability.maniabilite noun         maniabilité:fem:mass
radon.radon                 noun         radon:masc:mass
rationalism.rationalisme    noun         rationalisme:masc:mass
subterfuge.subterfuge       noun         subterfuge:masc
law_of_retaliation.loi_du_talion noun         loi du talion:fem
turpitude.turpitude         noun         turpitude:fem:mass
duplicity.duplicite         noun         duplicité:fem:mass
disapproval.reprobation     noun         réprobation:fem:mass
electroshock.electrochoc    noun         électrochoc:masc
reactivation.reactivation   noun         réactivation:fem:mass
flank_steak.bavette         noun         bavette:fem
firmament.firmament         noun         firmament:masc
slowdown.tassement          noun         tassement:masc
bundle_of_sticks.fagot      noun         fagot:masc
proprietor.tenancier        noun         tenancier:male ; tenancière:female
free_for_all.foire_d_empoigne noun         foire d'empoigne:fem
street_performer.saltimbanque noun         saltimbanque:either
boycott.boycottage          noun         boycottage:masc
getup.accoutrement          noun         accoutrement:masc
coitus.coit                 noun         coït:masc:mass
collection.encaissement     noun         encaissement:masc
espresso.espresso           noun         espresso:masc
wavering.flottement         noun         flottement:masc:mass
smoked_haddock.haddock      noun         haddock:masc:mass
coalfield.bassin_houiller   noun         bassin* houiller*:masc
impressionism.impressionnisme noun         impressionnisme:masc:mass
wash_drawing.lavis          noun         lavis:masc
modeling.modelage           noun         modelage:masc:mass
naturalism.naturalisme      noun         naturalisme:masc:mass
ophthalmology.ophtalmologie noun         ophtalmologie:fem:mass
positivism.positivisme      noun         positivisme:masc:mass
aphid.puceron               noun         puceron:masc
dirty_cop.ripoux            noun         ripoux:masc
sarin.sarin                 noun         sarin:masc:mass
sciatica.sciatique          noun         sciatique:fem:mass
voyeurism.voyeurisme        noun         voyeurisme:masc:mass
tallow.suif                 noun         suif:masc:mass
cabinetmaking.ebenisterie   noun         ébénisterie:fem:mass
sexual_intercourse.rapport_sexuel noun         rapport* sexuel*:masc:mass
economic_operator.acteur_economique noun         acteur* économique*:masc
dialect.parler              noun         parler:masc
self_improvement.developpement_personnel noun         développement* personnel*:masc:mass
first_comer.premier_venu    noun         premier* venu*:masc
circumstances.situation     noun         situation:fem cost=1.5/0
company_name.raison_sociale noun         raison* sociale*:fem
weakness.point_faible       noun         point* faible*:masc:mass
bare_essentials.strict_necessaire noun         strict* nécessaire*:masc
resolve.resolution          noun         résolution:fem:mass cost=1.5/0
problem_solving.resolution_de_problemes noun         résolution de problèmes:fem:mass
business_owner.chef_d_entreprise noun         chef d'entreprise:either
housing_project.grand_ensemble noun         grand* ensemble*:masc
monitoring.controle         noun         contrôle:masc:mass
continuous_assessment.controle_continu noun         contrôle* continu*:masc:mass
roadworthiness_test.controle_technique noun         contrôle* technique*:masc
general_meeting.assemblee_generale noun         assemblée* générale*:fem
achievement.resultat        noun         résultat:masc cost=1.5/0
net_income.resultat_net     noun         résultat* net*:masc:mass:measure
easy_way_out.solution_de_facilite noun         solution de facilité:fem
alternative.solution_de_rechange noun         solution de rechange:fem
fitness.condition_physique  noun         condition* physique*:fem:mass
little_one.petit            noun         petit:male ; petite:female
preconception.idee_recue    noun         idée* reçue*:fem
mp.depute                   noun         député:male ; députée:female
literal_sense.sens_propre   noun         sens* propre*:masc
equity.fonds_propre         noun         fonds* propre*:masc:plural:measure
resources.moyen             noun         moyen:masc:plural:measure
cliche.lieu_commun          noun         lieu* commun*:masc
common_sense.bon_sens       noun         bon* sens:masc:mass
announcement.declaration    noun         déclaration:fem
tool.instrument             noun         instrument:masc cost=1.5/0
fat.matiere_grasse          noun         matière* grasse*:fem:mass
main_thing.principal        noun         principal:masc
bias.parti_pris             noun         parti* pris:masc
written_exam.ecrit          noun         écrit:masc
farm.exploitation_agricole  noun         exploitation* agricole*:fem
privacy.respect_de_la_vie_privee noun         respect de la vie privée:masc:mass
support.adhesion            noun         adhésion:fem:mass (theme:à?) cost=1.5/0
crisis_management.gestion_de_crise noun         gestion de crise:fem:mass
police.force_de_l_ordre     noun         force de l'ordre:fem:plural
relatives.famille           noun         famille:fem
open_day.journee_portes_ouvertes noun         journée portes ouvertes:fem
opportunity.chance_2        noun         chance:fem
joke.histoire_drole         noun         histoire* drôle*:fem
benchmark.critere           noun         critère:masc
coupon.bon_de_reduction     noun         bon de réduction:masc
court_of_auditors.cour_des_comptes noun         cour des comptes:fem
operation.intervention_chirurgicale noun         intervention* chirurgicale*:fem
remit.competence            noun         compétence:fem
third_country.pays_tiers    noun         pays tiers:masc
room.local                  noun         local:masc
continuation.suite          noun         suite:fem
private_sector.prive        noun         privé:masc
salary.traitement           noun         traitement:masc:measure cost=4/0
continuing_education.formation_continue noun         formation* continue*:fem:mass
open_sea.large              noun         large:masc cost=2.5/0
machinery.mecanisme         noun         mécanisme:masc:mass cost=1.5/0
loss_of_earnings.manque_a_gagner noun         manque à gagner:masc:measure
withdrawal.manque           noun         manque:masc:mass cost=1.5/0
profit_sharing.participation_aux_benefices noun         participation aux bénéfices:fem:mass:measure
distinction.difference_2    noun         différence:fem
old_man.vieux               noun         vieux:masc
final_blow.coup_de_grace    noun         coup de grâce:masc
will.volonte                noun         volonté:fem:mass (theme:de+inf?)
illegal_immigration.immigration_clandestine noun         immigration* clandestine*:fem:mass
old_age.troisieme_age       noun         troisième âge:masc:mass:time
purpose.objet               noun         objet:masc cost=1.5/0
lost_property.objet_trouve  noun         objet* trouvé*:masc:plural
poor_person.pauvre          noun         pauvre:either
loser.pauvre_type           noun         pauvre* type*:masc
array.serie                 noun         série:fem cost=1.5/0
red_tape.lourdeur_administrative noun         lourdeur* administrative*:fem:plural
class.promotion             noun         promotion:fem cost=1.5/0
news_item.fait_divers       noun         fait* divers:masc
headline.gros_titre         noun         gros* titre*:masc
tightening.renforcement     noun         renforcement:masc:mass
capacity_building.renforcement_des_capacites noun         renforcement des capacités:masc:mass
contravention.violation     noun         violation:fem cost=1.5/0
open_mindedness.ouverture_d_esprit noun         ouverture d'esprit:fem:mass
emotion.sentiment           noun         sentiment:masc
company_car.voiture_de_fonction noun         voiture de fonction:fem
issue.theme                 noun         thème:masc cost=6.5/0
initial_public_offering.introduction_en_bourse noun         introduction en bourse:fem
honeymoon.voyage_de_noces   noun         voyage de noces:masc
social_security_contributions.charge_sociale noun         charge* sociale*:fem:plural:measure
waste_of_time.perte_de_temps noun         perte de temps:fem
guest_of_honor.invite_d_honneur noun         invité d'honneur:masc
steering_committee.comite_directeur noun         comité* directeur*:masc
undeclared_work.travail_au_noir noun         travail au noir:masc:mass
audience.assistance         noun         assistance:fem
exemption.exception         noun         exception:fem cost=1.5/0
sitting.session_2           noun         session:fem
commercial_vehicle.vehicule_utilitaire noun         véhicule* utilitaire*:masc
deliberation.reflexion      noun         réflexion:fem cost=1.5/0
remark.reflexion            noun         réflexion:fem cost=1.5/0
assault.attaque             noun         attaque:fem cost=1.5/0
stroke.attaque              noun         attaque:fem cost=1.5/0
instrument.outil            noun         outil:masc cost=1.5/0
person_concerned.interesse  noun         intéressé:male ; intéressée:female
retention.maintien          noun         maintien:masc:mass
law_enforcement.maintien_de_l_ordre noun         maintien de l'ordre:masc:mass
timescale.calendrier        noun         calendrier:masc:time cost=1.5/0
lecturer.professeur         noun         professeur:either
primary_school_teacher.professeur_des_ecoles noun         professeur des écoles:either
rage.colere                 noun         colère:fem:mass
takeover.reprise            noun         reprise:fem
only_son.fils_unique        noun         fils* unique*:masc
signal.signe                noun         signe:masc cost=1.5/0
whole_milk.lait_entier      noun         lait* entier*:masc:mass
tobacconist.bureau_de_tabac noun         bureau de tabac:masc
shift.transfert             noun         transfert:masc cost=1.5/0
damages.dommages_et_interets noun         dommages et intérêts:masc:plural:measure
moan.plainte                noun         plainte:fem cost=1.5/0
streamlining.simplification noun         simplification:fem:mass
good_neighborliness.bon_voisinage noun         bon voisinage:masc:mass
detainee.prisonnier         noun         prisonnier:male cost=1.5/0 ; prisonnière:female
school.etablissement_scolaire noun         établissement* scolaire*:masc
kind.espece                 noun         espèce:fem cost=1.5/0
livelihood.moyen_d_existence noun         moyen d'existence:masc:plural
boarding_school.pension     noun         pension:fem cost=1.5/0
method.mode                 noun         mode:masc
misuse.abus                 noun         abus:masc:mass cost=1.5/0
changeover.transition       noun         transition:fem
record.proces_verbal        noun         procès-verbal:masc:plural=procès-verbaux
job_cut.suppression_d_emploi noun         suppression d'emploi:fem
disabled_person.handicape   noun         handicapé:male ; handicapée:female
modern_language.langue_vivante noun         langue* vivante*:fem
downturn.baisse             noun         baisse:fem
lack.defaut                 noun         défaut:masc cost=1.5/0
person.individu             noun         individu:masc
learner.eleve               noun         élève:either cost=1.5/0
former_student.ancien_eleve noun         ancien* élève*:masc
devastation.destruction     noun         destruction:fem:mass cost=1.5/0
gratitude.remerciement      noun         remerciement:masc:plural
globe.planete               noun         planète:fem
issue.problematique         noun         problématique:fem
display.manifestation       noun         manifestation:fem
consequence.repercussion    noun         répercussion:fem
deficiency.lacune           noun         lacune:fem
water.flotte                noun         flotte:fem:mass
emergency_exit.issue_de_secours noun         issue de secours:fem
toll_free_number.numero_vert noun         numéro* vert*:masc
spirits.alcool_fort         noun         alcool* fort*:masc
exception.derogation        noun         dérogation:fem
seat.place_assise           noun         place* assise*:fem
income.recette              noun         recette:fem:plural:measure
sanitary_facilities.sanitaire noun         sanitaire:masc:plural
merger.concentration        noun         concentration:fem cost=1.5/0
fall.diminution             noun         diminution:fem (theme:de?)
payee.beneficiaire          noun         bénéficiaire:either
rainfall.pluie              noun         pluie:fem:plural
term.duree                  noun         durée:fem:time cost=1.5/0
phrase.phrase               noun         phrase:fem
supply.distribution         noun         distribution:fem
large_retailers.grande_distribution noun         grande* distribution*:fem
migrant.immigrant           noun         immigrant:male ; immigrante:female
incompetent.incapable       noun         incapable:either
burden.contrainte           noun         contrainte:fem
moron.idiot_2               noun         idiot:male ; idiote:female
equipment.appareil          noun         appareil:masc:plural
view.conception             noun         conception:fem cost=1.5/0
strength.resistance         noun         résistance:fem:mass cost=1.5/0
disagreement.divergence     noun         divergence:fem
scale.etendue               noun         étendue:fem:mass
adherent.partisan           noun         partisan:male cost=1.5/0 ; partisane:female
offset.compensation         noun         compensation:fem:measure
verdict.jugement            noun         jugement:masc
removal.elimination         noun         élimination:fem cost=1.5/0
overcoat.manteau            noun         manteau:masc
official.agent              noun         agent:masc cost=1.5/0
skill.qualification         noun         qualification:fem:mass
category.rubrique           noun         rubrique:fem
remembrance.memoire         noun         mémoire:fem:mass cost=1.5/0
thesis.memoire              noun         mémoire:masc cost=1.5/0
cross_border_worker.frontalier noun         frontalier:male ; frontalière:female
tax_system.fiscalite        noun         fiscalité:fem
influx.flux                 noun         flux:masc cost=1.5/0
beef.viande_bovine          noun         viande* bovine*:fem:mass
speed.rythme                noun         rythme:masc:mass
prosecution.ministere_public noun         ministère* public*:masc
residence.sejour            noun         séjour:masc:mass cost=1.5/0
living_room.sejour          noun         séjour:masc cost=1.5/0
landline.fixe               noun         fixe:masc
disarray.confusion          noun         confusion:fem:mass
start.lancement             noun         lancement:masc cost=1.5/0
glance.regard               noun         regard:masc
misapprehension.malentendu  noun         malentendu:masc
service.prestation          noun         prestation:fem
discrepancy.disparite       noun         disparité:fem
disgrace.scandale           noun         scandale:masc cost=1.5/0
estimate.prevision          noun         prévision:fem
retraining.recyclage        noun         recyclage:masc:mass
spot.coin                   noun         coin:masc cost=1.5/0
scientist.chercheur         noun         chercheur:male cost=1.5/0 ; chercheuse:female
authority.instance          noun         instance:fem
planning.programmation      noun         programmation:fem:mass
disadvantage.handicap_2     noun         handicap:masc
livestock_farming.elevage   noun         élevage:masc:mass
farm.elevage                noun         élevage:masc
farmer.eleveur              noun         éleveur:male ; éleveuse:female
takeover.acquisition_2      noun         acquisition:fem
boost.elan                  noun         élan:masc
incentive.encouragement     noun         encouragement:masc
failure.faillite            noun         faillite:fem
concern.crainte             noun         crainte:fem
half_year.semestre          noun         semestre:masc:time
obstacle.entrave            noun         entrave:fem
rest.pause                  noun         pause:fem:time
discussion.conversation     noun         conversation:fem
facility.dispositif         noun         dispositif:masc cost=1.5/0
topicality.actualite        noun         actualité:fem:mass
quality_mark.label          noun         label:masc
offshoring.delocalisation   noun         délocalisation:fem:mass
deferral.report             noun         report:masc
railway.rail                noun         rail:masc
host.foule                  noun         foule:fem
cluster.foyer               noun         foyer:masc
lifting.levee               noun         levée:fem:mass
pleasure.joie               noun         joie:fem
chasm.fosse                 noun         fossé:masc
lunchtime.midi              noun         midi:masc:mass:time
lack.penurie                noun         pénurie:fem
day_before.veille           noun         veille:fem:time
monitoring.veille           noun         veille:fem:mass
award.attribution           noun         attribution:fem
plurality.pluralisme        noun         pluralisme:masc:mass
element.composante          noun         composante:fem
budget.enveloppe            noun         enveloppe:fem:measure
youngster.adolescent        noun         adolescent:male ; adolescente:female
expert_assessment.expertise noun         expertise:fem
specific_feature.specificite noun         spécificité:fem:mass
uncertainty.insecurite      noun         insécurité:fem:mass
evil.fleau                  noun         fléau:masc
marking.correction          noun         correction:fem:mass
thrashing.correction        noun         correction:fem
feeling.emotion_2           noun         émotion:fem
perspective.optique         noun         optique:fem
reintroduction.retablissement noun         rétablissement:masc
appointment.designation     noun         désignation:fem
fire_hydrant.bouche_d_incendie noun         bouche d'incendie:fem
businessman.entrepreneur    noun         entrepreneur:male ; entrepreneuse:female
submission.depot            noun         dépôt:masc
felling.abattage            noun         abattage:masc:mass
laptop.portable             noun         portable:masc
bathroom.toilette           noun         toilette:fem:plural
motive.motivation           noun         motivation:fem
possibility.hypothese       noun         hypothèse:fem
section.departement         noun         département:masc
power.prerogative           noun         prérogative:fem
return.restitution          noun         restitution:fem
scale.envergure             noun         envergure:fem:mass
manual.guide                noun         guide:masc
verdict.appreciation        noun         appréciation:fem
intervention.ingerence      noun         ingérence:fem
skill.savoir_faire          noun         savoir-faire:masc:mass
forty_or_so.quarantaine     noun         quarantaine:fem:measure
gap.faille                  noun         faille:fem
elimination.eradication     noun         éradication:fem
saving.epargne              noun         épargne:fem:mass
yield.recolte               noun         récolte:fem
contract_worker.contractuel noun         contractuel:male ; contractuelle:female
viability.rentabilite       noun         rentabilité:fem:mass
range.spectre               noun         spectre:masc
hunger.famine               noun         famine:fem:mass
change.mutation             noun         mutation:fem cost=5/0
transfer.mutation           noun         mutation:fem cost=1.5/0
rollout.deploiement         noun         déploiement:masc
structure.architecture      noun         architecture:fem cost=1.5/0
worsening.deterioration     noun         détérioration:fem:mass
retreat.recul               noun         recul:masc
labeling.marquage           noun         marquage:masc:mass
nutcase.dingue              noun         dingue:either
tobacco_use.tabagisme       noun         tabagisme:masc:mass
conclusion.cloture          noun         clôture:fem
combination.melange         noun         mélange:masc
supply.livraison            noun         livraison:fem
profile.visibilite          noun         visibilité:fem:mass
liquid_assets.liquidite     noun         liquidité:fem:plural:measure
lawfulness.legalite         noun         légalité:fem:mass
setting.fixation            noun         fixation:fem:mass
fastener.fixation           noun         fixation:fem
motto.slogan_2              noun         slogan:masc
scene.theatre               noun         théâtre:masc cost=1.5/0
planning.amenagement        noun         aménagement:masc:mass
adjustment.amenagement      noun         aménagement:masc
regional_planning.amenagement_du_territoire noun         aménagement du territoire:masc:mass
support.accompagnement      noun         accompagnement:masc:mass
fellow_citizen.compatriote  noun         compatriote:either
indulgence.complaisance     noun         complaisance:fem:mass
flag_of_convenience.pavillon_de_complaisance noun         pavillon de complaisance:masc
bike.bicyclette             noun         bicyclette:fem
replacement.substitution    noun         substitution:fem
failure.manquement          noun         manquement:masc
market.debouche             noun         débouché:masc
balance.balance             noun         balance:fem
recovery.reconstitution     noun         reconstitution:fem
re_enactment.reconstitution noun         reconstitution:fem
employee.collaborateur      noun         collaborateur:male ; collaboratrice:female
assistant.collaborateur     noun         collaborateur:male ; collaboratrice:female
supervisor.controleur       noun         contrôleur:male ; contrôleuse:female
religion.culte              noun         culte:masc
practicability.faisabilite  noun         faisabilité:fem:mass
opposite_number.homologue   noun         homologue:either
spectrum.gamme              noun         gamme:fem
vending_machine.distributeur noun         distributeur:masc
dealer.distributeur         noun         distributeur:male ; distributrice:female
host.multitude              noun         multitude:fem cost=2.5/0
conciliation.mediation_2    noun         médiation:fem:mass
lane.file                   noun         file:fem
queue.file                  noun         file:fem
enemy.adversaire            noun         adversaire:either
attitude.mentalite          noun         mentalité:fem
shortcoming.carence         noun         carence:fem
seniors.aine                noun         aîné:masc:plural
sending.envoi               noun         envoi:masc:mass
aim.finalite                noun         finalité:fem
job.metier                  noun         métier:masc cost=6.5/0
skill.aptitude              noun         aptitude:fem:mass
stimulus.stimulant          noun         stimulant:masc
secondment.detachement      noun         détachement:masc
assembly.rassemblement      noun         rassemblement:masc
crockery.vaisselle          noun         vaisselle:fem:mass
drawback.desavantage        noun         désavantage:masc
clash.confrontation         noun         confrontation:fem
sample.prelevement          noun         prélèvement:masc:mass
deduction.prelevement       noun         prélèvement:masc:measure
flood.afflux                noun         afflux:masc
fire_hose.lance_d_incendie  noun         lance d'incendie:fem
prolongation.prolongation   noun         prolongation:fem
allocation.affectation      noun         affectation:fem
treatment.therapie          noun         thérapie:fem
mining.extraction           noun         extraction:fem:mass
taboo.interdit              noun         interdit:masc
spare_wheel.roue_de_secours noun         roue de secours:fem
delivery.delivrance         noun         délivrance:fem
escalation.intensification  noun         intensification:fem
tenet.doctrine              noun         doctrine:fem cost=1.5/0
decline.regression          noun         régression:fem
safe.coffre                 noun         coffre:masc
dispute.querelle            noun         querelle:fem
company.firme               noun         firme:fem
security.valeur_mobiliere   noun         valeur* mobilière*:fem:measure
homeland.pays_natal         noun         pays* natal*:masc
association.groupement      noun         groupement:masc
blow.revers                 noun         revers:masc
search.quete                noun         quête:fem cost=1.5/0
collection.quete            noun         quête:fem cost=1.5/0
charging.tarification       noun         tarification:fem:mass
bathing.baignade            noun         baignade:fem:mass
pessimist.pessimiste        noun         pessimiste:either
influence.rayonnement       noun         rayonnement:masc:mass
prize.recompense            noun         récompense:fem cost=2.5/0
easing.assouplissement      noun         assouplissement:masc:mass
characteristic.particularite noun         particularité:fem:mass
business.business           noun         business:masc:mass
incident.episode            noun         épisode:masc cost=1.5/0
removal.eloignement         noun         éloignement:masc
distance.eloignement        noun         éloignement:masc
gentleness.douceur          noun         douceur:fem:mass
mildness.douceur            noun         douceur:fem:mass
posting.affichage           noun         affichage:masc:mass
manners.tenue               noun         tenue:fem:mass
divorcee.divorce            noun         divorcé:male ; divorcée:female
recovery.valorisation       noun         valorisation:fem:mass
promotion.valorisation      noun         valorisation:fem
stocktaking.inventaire      noun         inventaire:masc:mass cost=2.5/0
interdependency.interdependance noun         interdépendance:fem
livelihood.moyen_de_subsistance noun         moyen de subsistance:masc:plural
cure_all.panacee            noun         panacée:fem
leaflet.brochure            noun         brochure:fem
mic.micro                   noun         micro:masc
channel.circuit             noun         circuit:masc cost=1.5/0
inflexibility.rigidite      noun         rigidité:fem:mass
honesty.sincerite           noun         sincérité:fem:mass
outcome.aboutissement       noun         aboutissement:masc
precariousness.precarite    noun         précarité:fem:mass
counterfeiting.falsification noun         falsification:fem:mass
resistance_fighter.resistant noun         résistant:male ; résistante:female
equality.parite             noun         parité:fem:mass
player.protagoniste         noun         protagoniste:either
brochure.prospectus         noun         prospectus:masc
center.pole                 noun         pôle:masc
approval.assentiment        noun         assentiment:masc:mass
section.segment             noun         segment:masc
noise_pollution.nuisance_sonore noun         nuisance* sonore*:fem:plural
restlessness.agitation      noun         agitation:fem:mass
catalytic_converter.catalyseur noun         catalyseur:masc
carbon_sink.puits_de_carbone noun         puits de carbone:masc
statement.enonce            noun         énoncé:masc
retailer.commercant         noun         commerçant:male ; commerçante:female
failure.dysfonctionnement   noun         dysfonctionnement:masc
shortcoming.deficience      noun         déficience:fem
department.rayon            noun         rayon:masc cost=6.5/0
proliferation.multiplication noun         multiplication:fem
weakness.fragilite          noun         fragilité:fem:mass
mess.petrin                 noun         pétrin:masc
pullover.pull               noun         pull:masc
revaluation.reevaluation    noun         réévaluation:fem
cleansing.epuration         noun         épuration:fem:mass
refrigerator.frigo          noun         frigo:masc
achievement.conquete        noun         conquête:fem cost=2.5/0
records.archive             noun         archive:fem:plural
ability.faculte             noun         faculté:fem:mass (theme:de+inf?) cost=4/0
edge.peripherie             noun         périphérie:fem
drug_user.toxicomane        noun         toxicomane:either
tire.pneumatique            noun         pneumatique:masc
judge.magistrat             noun         magistrat:male:title ; magistrate:female:title
recruitment.embauche        noun         embauche:fem:mass
girl.nana                   noun         nana:fem
added_value.plus_value      noun         plus-value:fem:mass
division.clivage            noun         clivage:masc
guarantee.gage              noun         gage:masc
gap.decalage                noun         décalage:masc
unlawfulness.illegalite     noun         illégalité:fem:mass
digitization.numerisation   noun         numérisation:fem:mass
maniac.obsede               noun         obsédé:male ; obsédée:female
inland_navigation.navigation_fluviale noun         navigation* fluviale*:fem:mass
renting.location            noun         location:fem:mass
world.globe                 noun         globe:masc
nomination.investiture      noun         investiture:fem
van.utilitaire              noun         utilitaire:masc
cleverness.habilete         noun         habileté:fem:mass
murderer.tueur              noun         tueur:male ; tueuse:female
background.antecedent       noun         antécédent:masc:plural
uprising.revolte            noun         révolte:fem
lack_of_confidence.defiance noun         défiance:fem
tour.excursion              noun         excursion:fem
establishment.implantation  noun         implantation:fem
reworking.remaniement       noun         remaniement:masc:mass
dockworker.docker           noun         docker:masc
imagination.imaginaire      noun         imaginaire:masc
aside.parenthese            noun         parenthèse:fem
minimum.plancher            noun         plancher:masc
opponent.rival_2            noun         rival:male ; rivale:female
swine_fever.peste_porcine   noun         peste* porcine*:fem:mass
traineeship.stage           noun         stage:masc
pipe_dream.utopie           noun         utopie:fem
attic.comble                noun         comble:masc:plural
stopover.escale             noun         escale:fem
glass.vitre                 noun         vitre:fem:mass
protest.contestation        noun         contestation:fem
seed.germe                  noun         germe:masc
complaint.grief             noun         grief:masc
washing.linge               noun         linge:masc:mass
cloth.linge                 noun         linge:masc
ambiguity.imprecision       noun         imprécision:fem:mass
stationing.stationnement    noun         stationnement:masc:mass
spying.espionnage           noun         espionnage:masc:mass
disease.pathologie          noun         pathologie:fem
stupid_thing.betise         noun         bêtise:fem
robustness.solidite         noun         solidité:fem:mass
peace_of_mind.serenite      noun         sérénité:fem:mass
left_hander.gaucher         noun         gaucher:male ; gauchère:female
pursuer.poursuivant         noun         poursuivant:male ; poursuivante:female
position.positionnement     noun         positionnement:masc
flourishing.epanouissement  noun         épanouissement:masc:mass
trick.ficelle               noun         ficelle:fem
milestone.borne             noun         borne:fem
provision.provision         noun         provision:fem:measure
willingness.empressement    noun         empressement:masc:mass
hairpin_bend.lacet          noun         lacet:masc
deposit.consigne            noun         consigne:fem:measure
faith.confession            noun         confession:fem
duplication.redondance      noun         redondance:fem:mass
allegiance.fidelite         noun         fidélité:fem:mass
exemption.dispense          noun         dispense:fem
friends_and_family.entourage noun         entourage:masc
diesel_fuel.gazole          noun         gazole:masc:mass
invalidity.invalidite       noun         invalidité:fem:mass
mess.bazar                  noun         bazar:masc
luck.veine                  noun         veine:fem:mass cost=4/0
dealer.negociant            noun         négociant:male ; négociante:female
patchwork.mosaique          noun         mosaïque:fem
shift.glissement            noun         glissement:masc
education.scolarite         noun         scolarité:fem:mass:time
stigmatization.stigmatisation noun         stigmatisation:fem:mass
disembarkation.debarquement noun         débarquement:masc:mass
appeal.attractivite         noun         attractivité:fem:mass
news.info                   noun         info:fem:plural
handrail.rampe              noun         rampe:fem
candlelit_dinner.diner_aux_chandelles noun         dîner aux chandelles:masc
customers.clientele         noun         clientèle:fem
closet.armoire              noun         armoire:fem
anchoring.ancrage           noun         ancrage:masc:mass
mix.dosage                  noun         dosage:masc
cut.compression             noun         compression:fem
rock.caillou                noun         caillou:masc:mass:plural=cailloux
condemnation.denonciation   noun         dénonciation:fem
termination.denonciation    noun         dénonciation:fem
plan.forfait                noun         forfait:masc
circumvention.contournement noun         contournement:masc:mass
road_signs.signalisation    noun         signalisation:fem
gown.blouse                 noun         blouse:fem
thaw.fonte                  noun         fonte:fem
body.depouille              noun         dépouille:fem
disposal.ecoulement         noun         écoulement:masc:mass
imprisonment.incarceration  noun         incarcération:fem:mass
celebration.festivite       noun         festivité:fem
wooden_floor.parquet        noun         parquet:masc cost=4/0
prosecution.parquet         noun         parquet:masc
fees.honoraire              noun         honoraire:masc:plural:measure
processor.transformateur    noun         transformateur:masc
connivance.connivence       noun         connivence:fem:mass
range.palette               noun         palette:fem
seal.scelle                 noun         scellé:masc
cooling.refrigeration       noun         réfrigération:fem:mass
welfare_state.etat_providence noun         État providence:masc
username.identifiant        noun         identifiant:masc
admissibility.admissibilite noun         admissibilité:fem:mass
slap_in_the_face.camouflet  noun         camouflet:masc
consomme.consomme           noun         consommé:masc
eraser.gomme                noun         gomme:fem
squad.escadron              noun         escadron:masc
benchmark.referentiel       noun         référentiel:masc
increase.majoration         noun         majoration:fem:measure
designer_label.griffe       noun         griffe:fem
grown_up.grande_personne    noun         grande* personne*:fem
employee.travailleur        noun         travailleur:male ; travailleuse:female
self_employed_worker.travailleur_independant noun         travailleur* indépendant*:masc
project_officer.charge_de_mission noun         chargé de mission:masc
manufacturer.producteur     noun         producteur:masc cost=1.5/0
stakeholder.acteur          noun         acteur:masc cost=1.5/0
participant.acteur          noun         acteur:masc cost=1.5/0
operator.acteur             noun         acteur:masc cost=1.5/0
waiter.garcon               noun         garçon:masc
tomboy.garcon_manque        noun         garçon* manqué*:masc
best_man.garcon_d_honneur   noun         garçon d'honneur:masc
offender.auteur             noun         auteur:masc cost=4/0
consultant.conseiller       noun         conseiller:male cost=1.5/0 ; conseillère:female
trader.operateur            noun         opérateur:masc
migrant.immigre_2           noun         immigré:male ; immigrée:female
employer.patron             noun         patron:male cost=1.5/0 ; patronne:female
producer.fabricant          noun         fabricant:masc
paramedic.secouriste        noun         secouriste:either
haulier.transporteur        noun         transporteur:masc
grandpa.grand_pere          noun         grand-père:plural=grands-pères:masc
pickpocket.voleur_a_la_tire noun         voleur à la tire:masc
maker.constructeur          noun         constructeur:masc
mother.maman                noun         maman:fem
father.papa                 noun         papa:masc:title
partner.interlocuteur       noun         interlocuteur:male ; interlocutrice:female
contact_person.interlocuteur noun         interlocuteur:male ; interlocutrice:female
replacement.successeur      noun         successeur:masc cost=1.5/0
operator.gestionnaire       noun         gestionnaire:either
sponsor.repondant           noun         répondant:masc cost=0/3
legal_expert.juriste        noun         juriste:either
farmer.exploitant_agricole  noun         exploitant* agricole*:masc
teacher.maitre              noun         maître:male cost=1.5/0 ; maîtresse:female cost=7.5/0
payer.contributeur          noun         contributeur:masc
killer.meurtrier            noun         meurtrier:male ; meurtrière:female
saleswoman.vendeuse         noun         vendeuse:fem
owner.detenteur             noun         détenteur:male ; détentrice:female
sponsor.promoteur           noun         promoteur:masc
fan.amateur                 noun         amateur:masc
farmer.cultivateur          noun         cultivateur:male ; cultivatrice:female
boy.gamin                   noun         gamin:masc
trafficker.passeur          noun         passeur:masc
deputy.suppleant_2          noun         suppléant:male ; suppléante:female
pupil.ecolier               noun         écolier:male ; écolière:female
doctor.toubib               noun         toubib:masc:title
driver.automobiliste        noun         automobiliste:either
boyfriend.jules             noun         jules:masc
torturer.bourreau           noun         bourreau:masc
addict.drogue               noun         drogué:male ; droguée:female
godparent.parrain           noun         parrain:masc
teacher.instructeur         noun         instructeur:male ; instructrice:female
pariah.paria                noun         paria:masc
disabled_person.invalide    noun         invalide:either
social_partner.partenaire_social noun         partenaire* social*:masc
judiciary.justice           noun         justice:fem cost=1.5/0
workforce.personnel         noun         personnel:masc cost=1.5/0
law_enforcement.force_de_l_ordre noun         force de l'ordre:fem:plural
small_and_medium_sized_enterprise.petite_et_moyenne_entreprise noun         petite* et moyenne* entreprise*:fem
young_people.jeunesse       noun         jeunesse:fem
great_power.grande_puissance noun         grande* puissance*:fem
forces.troupe               noun         troupe:fem:plural cost=1.5/0
legislature.legislateur     noun         législateur:masc
monitoring_center.observatoire noun         observatoire:masc
body.entite                 noun         entité:fem
federation.confederation    noun         confédération:fem
magistracy.magistrature     noun         magistrature:fem
forum.enceinte              noun         enceinte:fem cost=4/0
forum.tribune               noun         tribune:fem cost=1.5/0
theme.sujet                 noun         sujet:masc cost=1.5/0
ability.possibilite         noun         possibilité:fem
rule.article                noun         article:masc cost=1.5/0
asset.ressource             noun         ressource:fem
repercussion.consequence    noun         conséquence:fem
factor.element              noun         élément:masc cost=1.5/0
component.element           noun         élément:masc cost=1.5/0
part.element                noun         élément:masc cost=1.5/0
point.element               noun         élément:masc cost=1.5/0
feature.element             noun         élément:masc cost=1.5/0
arrangement.regime          noun         régime:masc cost=1.5/0
problem.difficulte          noun         difficulté:fem cost=1.5/0
rules.reglementation        noun         réglementation:fem
soul.esprit                 noun         esprit:masc
methodology.methode         noun         méthode:fem cost=1.5/0
heading.ligne               noun         ligne:fem cost=1.5/0
course_of_action.ligne_de_conduite noun         ligne de conduite:fem
outline.grande_ligne        noun         grande* ligne*:fem:plural
fabric.structure            noun         structure:fem cost=1.5/0
issue.dossier               noun         dossier:masc cost=2.5/0
matter.dossier              noun         dossier:masc cost=1.5/0
thrust.orientation          noun         orientation:fem cost=1.5/0
virtue.merite               noun         mérite:masc cost=1.5/0
worth.merite                noun         mérite:masc:mass cost=1.5/0
leverage.influence          noun         influence:fem:mass cost=1.5/0
aspiration.ambition         noun         ambition:fem
limitation.restriction      noun         restriction:fem
result.fruit                noun         fruit:masc cost=1.5/0
rationale.logique           noun         logique:fem
philosophy.logique          noun         logique:fem
group.categorie             noun         catégorie:fem
reputation.image            noun         image:fem cost=1.5/0
level.degre                 noun         degré:masc cost=1.5/0
extent.degre                noun         degré:masc cost=1.5/0
limit.seuil                 noun         seuil:masc
upper_limit.plafond         noun         plafond:masc
idea.notion                 noun         notion:fem
proportion.pourcentage      noun         pourcentage:masc cost=1.5/0
deficiency.faiblesse        noun         faiblesse:fem
stimulus.incitation         noun         incitation:fem
responsibility.ressort      noun         ressort:masc
competence.ressort          noun         ressort:masc:mass
membership.composition      noun         composition:fem
make_up.composition         noun         composition:fem
momentum.impulsion          noun         impulsion:fem:mass
stimulus.impulsion          noun         impulsion:fem
drive.impulsion             noun         impulsion:fem
spur.impulsion              noun         impulsion:fem
part.volet                  noun         volet:masc cost=1.5/0
section.volet               noun         volet:masc cost=1.5/0
element.volet               noun         volet:masc cost=1.5/0
procedure.modalite          noun         modalité:fem
method.modalite             noun         modalité:fem
details.modalite            noun         modalité:fem:plural
addition.complement         noun         complément:masc
perspective.angle           noun         angle:masc cost=1.5/0
standpoint.angle            noun         angle:masc cost=1.5/0
requirement.prescription    noun         prescription:fem
provision.prescription      noun         prescription:fem
link.connexion              noun         connexion:fem
luck.fortune_2              noun         fortune:fem:mass
scope.sphere                noun         sphère:fem cost=1.5/0
expectation.esperance       noun         espérance:fem cost=2.5/0
range.variete               noun         variété:fem
tenor.teneur                noun         teneur:fem
tax_base.assiette_fiscale   noun         assiette* fiscale*:fem
purpose.vocation            noun         vocation:fem cost=2.5/0
obstacle.frein              noun         frein:masc
faith.croyance              noun         croyance:fem
impact.retombee             noun         retombée:fem
repercussion.retombee       noun         retombée:fem
dosage.dose_2               noun         dose:fem
shortcoming.defaillance     noun         défaillance:fem
deficiency.defaillance      noun         défaillance:fem
division.fracture           noun         fracture:fem cost=4/0
irregularity.anomalie       noun         anomalie:fem
claim.pretention            noun         prétention:fem
side.facette                noun         facette:fem
imbalance.asymetrie         noun         asymétrie:fem
size.superficie             noun         superficie:fem
route.trace                 noun         tracé:masc
vehicle.vecteur             noun         vecteur:masc
benchmark.repere            noun         repère:masc
landmark.repere             noun         repère:masc
tendency.propension         noun         propension:fem
workings.rouage             noun         rouage:masc:plural
stratagem.stratageme        noun         stratagème:masc
spiral.engrenage            noun         engrenage:masc
foretaste.avant_gout        noun         avant-goût:masc
stumbling_block.obstacle_2  noun         obstacle:masc cost=1.5/0
subsidy.aide                noun         aide:fem:measure
finance.financement         noun         financement:masc:mass:measure
loan.credit                 noun         crédit:masc:measure cost=1.5/0
mortgage.credit_immobilier  noun         crédit* immobilier*:masc:measure
livelihood.revenu           noun         revenu:masc:measure
sum.montant                 noun         montant:masc:measure
fee.taxe                    noun         taxe:fem:measure
inheritance.patrimoine      noun         patrimoine:masc:measure cost=1.5/0
payment.remuneration        noun         rémunération:fem:measure
compensation.reparation     noun         réparation:fem:mass:measure
appropriation.dotation      noun         dotation:fem:measure
allocation.dotation         noun         dotation:fem:measure
funding.dotation            noun         dotation:fem:mass:measure
profit.gain_2               noun         gain:masc:measure
public_contract.marche_public noun         marché* public*:masc
judgment.decision           noun         décision:fem cost=1.5/0
proceeding.procedure        noun         procédure:fem
safeguard.protection_2      noun         protection:fem
transmission.transport      noun         transport:masc cost=1.5/0
expansion.elargissement     noun         élargissement:masc
extension.elargissement     noun         élargissement:masc
widening.elargissement      noun         élargissement:masc
battle.lutte                noun         lutte:fem
combat.lutte                noun         lutte:fem:mass
manufacturing.production    noun         production:fem:mass cost=1.5/0
setting_up.creation         noun         création:fem cost=1.5/0
mainstreaming.integration   noun         intégration:fem:mass cost=4/0
formation.constitution      noun         constitution:fem
punishment.sanction         noun         sanction:fem
taking.prise                noun         prise:fem
stance.prise_de_position    noun         prise de position:fem
blood_test.prise_de_sang    noun         prise de sang:fem
vigilance.surveillance      noun         surveillance:fem:mass
repatriation.retour         noun         retour:masc cost=1.5/0
smuggling.trafic            noun         trafic:masc:mass cost=4/0
implementation.execution_2  noun         exécution:fem
drafting.elaboration        noun         élaboration:fem:mass
drawing_up.elaboration      noun         élaboration:fem
feat.tour_de_force          noun         tour de force:masc
phone_call.coup_de_fil      noun         coup de fil:masc
reconciliation.conciliation noun         conciliation:fem
consent.approbation         noun         approbation:fem:mass
assent.approbation          noun         approbation:fem:mass
enlargement.extension       noun         extension:fem
apportionment.repartition   noun         répartition:fem
sharing.repartition         noun         répartition:fem:mass
nutrition.alimentation      noun         alimentation:fem:mass cost=1.5/0
broadcasting.radio          noun         radio:fem:mass
transition.passage          noun         passage:masc cost=1.5/0
attack.atteinte             noun         atteinte:fem
violation.atteinte          noun         atteinte:fem
upgrade.modernisation       noun         modernisation:fem
stride.avancee              noun         avancée:fem
differentiation.distinction noun         distinction:fem
acquisition.achat           noun         achat:masc cost=1.5/0
restart.relance             noun         relance:fem
stimulus.relance            noun         relance:fem
assessment.bilan            noun         bilan:masc
oppression.repression       noun         répression:fem:mass
waiver.exemption_2          noun         exemption:fem
ban.embargo                 noun         embargo:masc
implementation.transposition noun         transposition:fem
delivery.fourniture         noun         fourniture:fem
protection.sauvegarde       noun         sauvegarde:fem:mass
preservation.sauvegarde     noun         sauvegarde:fem:mass
monitoring.supervision      noun         supervision:fem:mass
establishment.instauration  noun         instauration:fem
creation.instauration       noun         instauration:fem
dialogue.concertation       noun         concertation:fem
drafting.redaction          noun         rédaction:fem:mass
dismantling.demantelement   noun         démantèlement:masc:mass
decommissioning.demantelement noun         démantèlement:masc:mass
progress.avancement         noun         avancement:masc:mass
re_examination.reexamen     noun         réexamen:masc
blockade.blocage            noun         blocage:masc
block.blocage               noun         blocage:masc
meeting.entretien           noun         entretien:masc cost=1.5/0
breach.non_respect          noun         non-respect:masc
failure_to_comply.non_respect noun         non-respect:masc
assent.consentement         noun         consentement:masc:mass
testing.experimentation     noun         expérimentation:fem:mass
collection.perception       noun         perception:fem
collection.recouvrement     noun         recouvrement:masc
abuse.derive                noun         dérive:fem
return.rapatriement         noun         rapatriement:masc
outrage.atrocite            noun         atrocité:fem
intake.absorption           noun         absorption:fem
unification.reunification   noun         réunification:fem
inclusion.inscription       noun         inscription:fem cost=1.5/0
renewal.renovation          noun         rénovation:fem
approval.aval               noun         aval:masc:mass
backing.aval                noun         aval:masc:mass
volunteering.benevolat      noun         bénévolat:masc:mass
consolidation.assainissement noun         assainissement:masc
cleanup.assainissement      noun         assainissement:masc
distinction.differenciation noun         différenciation:fem
overtaking.depassement      noun         dépassement:masc:mass
migration.emigration        noun         émigration:fem
integration.insertion       noun         insertion:fem:mass
inclusion.insertion         noun         insertion:fem:mass
approval.homologation       noun         homologation:fem
settlement.colonisation     noun         colonisation:fem cost=7.5/0
pillage.pillage             noun         pillage:masc:mass
supervision.encadrement     noun         encadrement:masc:mass
release.dissemination       noun         dissémination:fem
reduction.abaissement       noun         abaissement:masc
ownership.appropriation     noun         appropriation:fem:mass
rectification.rectification noun         rectification:fem
dumping.deversement         noun         déversement:masc:mass
discharge.deversement       noun         déversement:masc
decommissioning.declassement noun         déclassement:masc:mass
invoicing.facturation       noun         facturation:fem:mass
denial.negation             noun         négation:fem
cleansing.purification      noun         purification:fem:mass
cleansing.nettoyage         noun         nettoyage:masc:mass
cartography.cartographie    noun         cartographie:fem:mass
approval.agrement           noun         agrément:masc
ridicule.raillerie          noun         raillerie:fem:mass
tightening.resserrement     noun         resserrement:masc
bachelor_party.enterrement_de_vie_de_garcon noun         enterrement de vie de garçon:masc
paperwork.paperasserie      noun         paperasserie:fem:mass
stockpiling.stockage        noun         stockage:masc:mass
occasion.fois               noun         fois:fem cost=1.5/0
clash.conflit               noun         conflit:masc cost=1.5/0
disagreement.differend      noun         différend:masc
conflict.differend          noun         différend:masc
clash.choc                  noun         choc:masc cost=1.5/0
slump.recession             noun         récession:fem
boom.expansion              noun         expansion:fem
dispute.controverse         noun         controverse:fem cost=1.5/0
rise.progression            noun         progression:fem
worsening.degradation       noun         dégradation:fem cost=7.5/0
spiral.escalade             noun         escalade:fem
performance.spectacle       noun         spectacle:masc cost=1.5/0
delay.ralentissement        noun         ralentissement:masc
break.interruption          noun         interruption:fem
termination.interruption    noun         interruption:fem
upheaval.perturbation       noun         perturbation:fem
dispute.dispute             noun         dispute:fem
wrangle.dispute             noun         dispute:fem cost=1.5/0
trip.trajet                 noun         trajet:masc
wreck.naufrage              noun         naufrage:masc
gunshot.detonation          noun         détonation:fem
explosion.detonation        noun         détonation:fem
advance.percee              noun         percée:fem
rural_depopulation.exode_rural noun         exode* rural*:masc:mass
dispute.contentieux         noun         contentieux:masc
birth.accouchement          noun         accouchement:masc
journey.periple             noun         périple:masc
massacre.tuerie             noun         tuerie:fem
division.scission           noun         scission:fem
resistance.opposition_2     noun         opposition:fem:mass cost=1.5/0
misgiving.reserve           noun         réserve:fem cost=1.5/0
perception.impression       noun         impression:fem (theme:que?)
desire.souhait              noun         souhait:masc
inconsistency.contradiction_2 noun         contradiction:fem cost=1.5/0
willingness.disponibilite   noun         disponibilité:fem:mass
mood.atmosphere             noun         atmosphère:fem
destitution.misere          noun         misère:fem:mass
infection.contamination     noun         contamination:fem
suspicion.mefiance          noun         méfiance:fem:mass
reservation.reticence       noun         réticence:fem
incoherence.incoherence     noun         incohérence:fem:mass
bad_luck.malheur            noun         malheur:masc:mass cost=5/0
inability.impossibilite     noun         impossibilité:fem
fear.angoisse               noun         angoisse:fem
cohabitation.cohabitation   noun         cohabitation:fem:mass
disagreement.discorde       noun         discorde:fem
mess.bordel                 noun         bordel:masc
enthusiasm.zele             noun         zèle:masc:mass
breathing_space.repit       noun         répit:masc:mass
disappointment.desillusion  noun         désillusion:fem
comfort.consolation         noun         consolation:fem:mass
overpopulation.surpopulation noun         surpopulation:fem:mass
habit.manie                 noun         manie:fem
predominance.predominance   noun         prédominance:fem:mass
pluralism.pluralite         noun         pluralité:fem:mass
thanks.gratitude_2          noun         gratitude:fem
behavior.attitude           noun         attitude:fem:mass
confidentiality.secret      noun         secret:masc:mass cost=1.5/0
nerve.courage               noun         courage:masc:mass
justice.equite              noun         équité:fem:mass
steadfastness.fermete       noun         fermeté:fem:mass
secrecy.confidentialite     noun         confidentialité:fem:mass
mutuality.reciprocite       noun         réciprocité:fem:mass
diversity.variete           noun         variété:fem:mass
momentum.dynamisme          noun         dynamisme:masc:mass
creditworthiness.solvabilite noun         solvabilité:fem:mass
self_interest.egoisme       noun         égoïsme:masc:mass
fairness.impartialite       noun         impartialité:fem:mass
daring.audace               noun         audace:fem:mass
accuracy.justesse           noun         justesse:fem:mass
farsightedness.clairvoyance noun         clairvoyance:fem:mass
nerve.toupet                noun         toupet:masc:mass
announcement.communication  noun         communication:fem
observation.remarque        noun         remarque:fem
rhetoric.discours           noun         discours:masc:mass cost=1.5/0
sign.signal                 noun         signal:masc
newscast.journal_televise   noun         journal* télévisé*:masc
overview.vision_d_ensemble  noun         vision d'ensemble:fem
tune.chanson                noun         chanson:fem cost=1.5/0
explanatory_memorandum.expose_des_motifs noun         exposé des motifs:masc
section.chapitre            noun         chapitre:masc cost=1.5/0
designation.indication      noun         indication:fem
wording.formule             noun         formule:fem cost=1.5/0
recipe.formule              noun         formule:fem cost=1.5/0
correspondence.courrier     noun         courrier:masc:mass
reference.mention_2         noun         mention:fem cost=1.5/0
indication.indice           noun         indice:masc
indicator.indice            noun         indice:masc
sign.indice                 noun         indice:masc
excuse.alibi                noun         alibi:masc
argument.raisonnement       noun         raisonnement:masc
list.catalogue              noun         catalogue:masc cost=5/0
evidence.temoignage         noun         témoignage:masc:mass cost=1.5/0
name.denomination           noun         dénomination:fem
designation.denomination    noun         dénomination:fem
name.appellation            noun         appellation:fem
picture.photographie        noun         photographie:fem cost=5/0
finding.decouverte          noun         découverte:fem cost=1.5/0
correction.correctif        noun         correctif:masc
argument.these              noun         thèse:fem cost=1.5/0
composition.dissertation    noun         dissertation:fem
story.conte                 noun         conte:masc cost=5/0
blame.blame                 noun         blâme:masc:mass
outline.esquisse            noun         esquisse:fem
picture.portrait            noun         portrait:masc cost=7.5/0
lecture.sermon              noun         sermon:masc
payslip.feuille_de_paie     noun         feuille de paie:fem
shot.prise_de_vue           noun         prise de vue:fem
ages.eternite               noun         éternité:fem
area.territoire             noun         territoire:masc cost=1.5/0
woodland.foret              noun         forêt:fem cost=1.5/0
district.circonscription    noun         circonscription:fem
countryside.paysage         noun         paysage:masc:mass cost=1.5/0
land.surface                noun         surface:fem:mass cost=1.5/0
mall.galerie_marchande      noun         galerie* marchande*:fem
one_stop_shop.guichet_unique noun         guichet* unique*:masc
side.rive                   noun         rive:fem
scene.decor                 noun         décor:masc cost=6.5/0
basement.cave               noun         cave:fem
grassland.paturage          noun         pâturage:masc
intersection.croisement     noun         croisement:masc
section.troncon             noun         tronçon:masc
wetland.marais              noun         marais:masc
city.metropole              noun         métropole:fem cost=7.5/0
chamber.salle               noun         salle:fem
chamber.enceinte            noun         enceinte:fem cost=7.5/0
crosswalk.passage_pour_pietons noun         passage pour piétons:masc
superstore.grande_surface   noun         grande* surface*:fem cost=1.5/0
ice_cream_parlor.glacier    noun         glacier:masc
facility.infrastructure     noun         infrastructure:fem cost=1.5/0
stove.four                  noun         four:masc
machine.engin               noun         engin:masc
gear.engin                  noun         engin:masc:mass
hat.casquette               noun         casquette:fem
seat.fauteuil               noun         fauteuil:masc cost=7.5/0
wallet.porte_monnaie        noun         porte-monnaie:masc
dish.assiette               noun         assiette:fem
dam.digue                   noun         digue:fem
bell.sonnerie               noun         sonnerie:fem
ringtone.sonnerie           noun         sonnerie:fem
weapons.armement            noun         armement:masc
truck.poids_lourd           noun         poids* lourd*:masc
foodstuff.aliment           noun         aliment:masc
slice.morceau               noun         morceau:masc
feed.fourrage               noun         fourrage:masc:mass
bean.graine                 noun         graine:fem
disease.affection           noun         affection:fem
illness.affection           noun         affection:fem
headache.migraine           noun         migraine:fem
peel.peau                   noun         peau:fem
smell.parfum                noun         parfum:masc:mass
kilogram.kilo               noun         kilo:masc:measure
gramme.gramme               noun         gramme:masc:measure
social_welfare.protection_sociale noun         protection* sociale*:fem:mass
burden_of_proof.charge_de_la_preuve noun         charge de la preuve:fem
freedom_of_speech.liberte_de_parole noun         liberté de parole:fem:mass
presence_of_mind.presence_d_esprit noun         présence d'esprit:fem:mass
fringe_benefit.avantage_social noun         avantage* social*:masc
character_trait.trait_de_caractere noun         trait de caractère:masc
professional_secrecy.secret_professionnel noun         secret* professionnel*:masc:mass
life_insurance.assurance_vie noun         assurance vie:fem:mass
happy_medium.juste_milieu   noun         juste* milieu*:masc
natural_habitat.milieu_naturel noun         milieu* naturel*:masc cost=2.5/0
procedure.marche_a_suivre   noun         marche à suivre:fem
carbon_footprint.bilan_carbone noun         bilan carbone:masc
touchstone.pierre_de_touche noun         pierre de touche:fem
limitation_period.delai_de_prescription noun         délai de prescription:masc
flip_side.revers_de_la_medaille noun         revers de la médaille:masc
standstill.point_mort       noun         point* mort*:masc
gray_area.zone_d_ombre      noun         zone d'ombre:fem
care.prise_en_charge        noun         prise en charge:fem:mass
consideration.prise_en_compte noun         prise en compte:fem:mass
takeover.prise_de_pouvoir   noun         prise de pouvoir:fem cost=1.5/0
hostage_taking.prise_d_otages noun         prise d'otages:fem:mass
killing.mise_a_mort         noun         mise à mort:fem
tutoring.soutien_scolaire   noun         soutien* scolaire*:masc:mass
legal_aid.aide_juridique    noun         aide* juridique*:fem:mass
home_help.aide_a_domicile   noun         aide à domicile:fem:mass
influence_peddling.trafic_d_influence noun         trafic d'influence:masc:mass
round_of_introductions.tour_de_table noun         tour de table:masc
overview.tour_d_horizon     noun         tour d'horizon:masc
spelling_mistake.faute_d_orthographe noun         faute d'orthographe:fem
boost.coup_de_fouet         noun         coup de fouet:masc
whim.coup_de_tete           noun         coup de tête:masc
misstep.faux_pas            noun         faux* pas:masc
first_aid.premier_secours   noun         premier* secours:masc:plural
overzealousness.exces_de_zele noun         excès de zèle:masc:mass
summit_meeting.rencontre_au_sommet noun         rencontre au sommet:fem
dramatic_twist.coup_de_theatre noun         coup de théâtre:masc
setback.coup_dur            noun         coup* dur*:masc
gust.coup_de_vent           noun         coup de vent:masc
thunderclap.coup_de_tonnerre noun         coup de tonnerre:masc
industrial_dispute.conflit_social noun         conflit* social*:masc
power_cut.panne_de_courant  noun         panne de courant:fem
summer_vacation.grande_vacance noun         grande* vacance*:fem:plural:time
timeout.temps_mort          noun         temps* mort*:masc:time
city_councillor.conseiller_municipal noun         conseiller* municipal*:masc
investigating_judge.juge_d_instruction noun         juge d'instruction:masc
mental_patient.malade_mental noun         malade* mental*:masc
close_relative.proche_parent noun         proche* parent*:masc
head_waiter.maitre_d_hotel  noun         maître d'hôtel:masc
political_class.classe_politique noun         classe* politique*:fem
large_company.grande_entreprise noun         grande* entreprise*:fem
village_hall.salle_des_fetes noun         salle des fêtes:fem
registered_office.siege_social noun         siège* social*:masc
reception_center.centre_d_accueil noun         centre d'accueil:masc
bladed_weapon.arme_blanche  noun         arme* blanche*:fem
socket.prise_de_courant     noun         prise de courant:fem
cleaning_product.produit_d_entretien noun         produit d'entretien:masc
beauty_product.produit_de_beaute noun         produit de beauté:masc
witticism.trait_d_esprit    noun         trait d'esprit:masc
acknowledgment_of_receipt.accuse_de_reception noun         accusé de réception:masc
polite_phrase.formule_de_politesse noun         formule de politesse:fem
alarm_signal.signal_d_alarme noun         signal d'alarme:masc
ratio.proportion_2          noun         proportion:fem
scheme.schema               noun         schéma:masc cost=1.5/0
