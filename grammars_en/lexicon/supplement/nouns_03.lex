# Nouns found missing by French frequency lists and by word alignment.
autocrat.autocrate          noun         autocrat
covered_playground.preau    noun         covered playground
falling_asleep.endormissement noun         falling asleep:mass
preponderance.preponderance noun         preponderance:mass
periodicity.periodicite     noun         periodicity:mass
anglicism.anglicisme        noun         anglicism
apostate.apostat            noun         apostate
oddball.energumene          noun         oddball
shortening.raccourcissement noun         shortening:mass
albatross.albatros          noun         albatross
boudoir.boudoir             noun         boudoir
harlot.catin                noun         harlot
francization.francisation   noun         francization:mass
gullet.gosier               noun         gullet
gypsum.gypse                noun         gypsum:mass
hadith.hadith               noun         hadith
spite.hargne                noun         spite:mass
isthmus.isthme              noun         isthmus
risotto.risotto             noun         risotto
rotunda.rotonde             noun         rotunda
melancholy.spleen           noun         melancholy:mass
tracksuit.survetement       noun         tracksuit
burial_mound.tumulus        noun         burial mound
particularism.particularisme noun         particularism
surge.deferlement           noun         surge
lack_of_privacy.promiscuite noun         lack of privacy:mass
pimping.proxenetisme        noun         pimping:mass
snot.morve                  noun         snot:mass
imputation.imputation       noun         imputation
almond_tree.amandier        noun         almond tree
biocide.biocide             noun         biocide
half_century.demi_siecle    noun         half-century:time
overregulation.surreglementation noun         overregulation:mass
hoop.arceau                 noun         hoop
sloe.prunelle               noun         sloe
anticoagulant.anticoagulant noun         anticoagulant
mooring.amarrage            noun         mooring:mass ; docking:mass
cylinder.barillet           noun         cylinder
operetta.operette           noun         operetta
anti_racism.antiracisme     noun         anti-racism:mass
link.chainon                noun         link
cosine.cosinus              noun         cosine
verbatim_record.verbatim    noun         verbatim record
sedimentation.sedimentation noun         sedimentation:mass
progressivity.progressivite noun         progressivity:mass
pastiche.pastiche           noun         pastiche
cantata.cantate             noun         cantata
change_of_scenery.depaysement noun         change* of scenery
innkeeper.aubergiste        noun         innkeeper
hazing.bizutage             noun         hazing:mass
cantonment.cantonnement     noun         cantonment
condom.condom               noun         condom
dramaturgy.dramaturgie      noun         dramaturgy:mass
elite.gotha                 noun         elite
harki.harki                 noun         harki
hymen.hymen                 noun         hymen
schoolteacher.instit        noun         schoolteacher
mimicry.mimetisme           noun         mimicry:mass
anointing.onction           noun         anointing
eye_doctor.ophtalmo         noun         eye doctor
orangery.orangerie          noun         orangery
osmosis.osmose              noun         osmosis:mass
fellow.quidam               noun         fellow cost=1.5/0
rillettes.rillettes         noun         rillettes:plural
brook.ru                    noun         brook
recitation.recitation       noun         recitation
rhinestone.strass           noun         rhinestone
relic.survivance            noun         relic cost=1.5/0
spreading.epandage          noun         spreading:mass
mountain_pasture.alpage     noun         mountain pasture
raw_vegetables.crudite      noun         raw vegetables:plural
paleontologist.paleontologue noun         paleontologist
adjuvant.adjuvant           noun         adjuvant
ski_area.domaine_skiable    noun         ski area
decay.deliquescence         noun         decay:mass
universalism.universalisme  noun         universalism:mass
electrolysis.electrolyse    noun         electrolysis:mass
jinn.djinn                  noun         jinn
tadpole.tetard              noun         tadpole
ligature.ligature           noun         ligature
self_censorship.autocensure noun         self-censorship:mass
timer.programmateur         noun         timer
moaner.raleur               noun         moaner
viewing.visionnement        noun         viewing:mass
denunciation.delation       noun         denunciation:mass
whiff.effluve               noun         whiff
hiatus.hiatus               noun         hiatus
narrowing.retrecissement    noun         narrowing:mass ; shrinkage:mass
aphorism.aphorisme          noun         aphorism
collapse.ecroulement        noun         collapse
ratings.audimat             noun         ratings:plural
bazooka.bazooka             noun         bazooka
bimbo.bimbo                 noun         bimbo
snow_removal.deneigement    noun         snow removal:mass
beautician.estheticien      noun         beautician
diesel.gasoil               noun         diesel:mass
lip_gloss.gloss             noun         lip gloss:mass
gudgeon.goujon              noun         gudgeon
merguez_sausage.merguez     noun         merguez sausage
muslin.mousseline           noun         muslin:mass ; chiffon:mass
permaculture.permaculture   noun         permaculture:mass
boor.rustre                 noun         boor
rut.rut                     noun         rut
seminarian.seminariste      noun         seminarian
trachea.trachee             noun         trachea ; windpipe
trisomy.trisomie            noun         trisomy:mass
swirl.volute                noun         swirl
superficiality.superficialite noun         superficiality:mass
cronyism.copinage           noun         cronyism:mass
amphora.amphore             noun         amphora
smallness.petitesse         noun         smallness:mass
pincers.tenaille            noun         pincers:plural
conflagration.embrasement   noun         conflagration
extrapolation.extrapolation noun         extrapolation
insemination.insemination   noun         insemination:mass
drowsiness.somnolence       noun         drowsiness:mass
sulfide.sulfure             noun         sulfide ; sulphide:british
triumvirate.triumvirat      noun         triumvirate
gullibility.credulite       noun         gullibility:mass ; credulity:mass
fatalism.fatalisme          noun         fatalism:mass
pain_in_the_ass.chieur      noun         pain* in the ass
diuretic.diuretique         noun         diuretic
incrimination.incrimination noun         incrimination:mass
shallot.echalote            noun         shallot
exuberance.exuberance       noun         exuberance:mass
retroactivity.retroactivite noun         retroactivity:mass
tannery.tannerie            noun         tannery
expatriation.expatriation   noun         expatriation:mass
hybridization.hybridation   noun         hybridization:mass
porosity.porosite           noun         porosity:mass
crowd.attroupement          noun         crowd
pitcher.broc                noun         pitcher
laundry_room.buanderie      noun         laundry room
refreshment_stand.buvette   noun         refreshment stand
ethnography.ethnographie    noun         ethnography:mass
festivalgoer.festivalier    noun         festivalgoer
cross_country_skier.fondeur noun         cross-country skier
futsal.futsal               noun         futsal:mass
gynecology.gynecologie      noun         gynecology:mass ; gynaecology:british:mass
wintering.hivernage         noun         wintering:mass
intercession.intercession   noun         intercession:mass
liquidator.liquidateur      noun         liquidator
musculature.musculature     noun         musculature:mass
napalm.napalm               noun         napalm:mass
pitch.poix                  noun         pitch:mass
shogun.shogun               noun         shogun
music_theory.solfege        noun         music theory:mass
statuary.statuaire          noun         statuary:mass
tarsus.tarse                noun         tarsus
shearing.tonte              noun         shearing:mass ; mowing:mass
fan.ventilo                 noun         fan cost=1.5/0
geranium.geranium           noun         geranium
flamingo.flamant            noun         flamingo
inflorescence.inflorescence noun         inflorescence
despotism.despotisme        noun         despotism:mass
dunce.cancre                noun         dunce
pillowcase.taie_d_oreiller  noun         pillowcase
tact.doigte                 noun         tact:mass
manichaeism.manicheisme     noun         Manichaeism:mass
repulsion.repulsion         noun         repulsion:mass
vicissitude.vicissitude     noun         vicissitude
sweet_talk.baratin          noun         sweet talk:mass
octogenarian.octogenaire    noun         octogenarian
chocolatier.chocolatier     noun         chocolatier
exacerbation.exacerbation   noun         exacerbation
corrigendum.corrigendum     noun         corrigendum
flogging.flagellation       noun         flogging:mass ; flagellation:mass
thermos.thermos             noun         thermos
bicentennial.bicentenaire   noun         bicentennial ; bicentenary
bobsleigh.bobsleigh         noun         bobsleigh:mass
ceremonial.ceremonial       noun         ceremonial
canvassing.demarchage       noun         canvassing:mass
frenzy.emballement          noun         frenzy:mass
baptismal_font.fonts_baptismaux noun         baptismal font:singular
squalor.insalubrite         noun         squalor:mass
lifting.levage              noun         lifting:mass
bombardment.matraquage      noun         bombardment:mass
open_secret.secret_de_polichinelle noun         open secret
bestiary.bestiaire          noun         bestiary
biopic.biopic               noun         biopic
checkbook.chequier          noun         checkbook ; chequebook:british
cement_plant.cimenterie     noun         cement plant
bugle.clairon               noun         bugle
roofer.couvreur             noun         roofer
watercress.cresson          noun         watercress:mass
droppings.dejection         noun         droppings:plural
hieroglyph.hieroglyphe      noun         hieroglyph
invincibility.invincibilite noun         invincibility:mass
katana.katana               noun         katana
changing_table.table_a_langer noun         changing table
mole.mole                   noun         mole:measure
motor_skills.motricite      noun         motor skills:plural
novitiate.noviciat          noun         novitiate:time
obelisk.obelisque           noun         obelisk
pathos.pathos               noun         pathos:mass
peregrination.peregrination noun         peregrination
redistricting.redecoupage   noun         redistricting:mass
satiety.satiete             noun         satiety:mass
semite.semite               noun         Semite
leading_authority.sommite   noun         leading authority
harshness.rudesse           noun         harshness:mass
snobbery.snobisme           noun         snobbery:mass
sleepwalker.somnambule      noun         sleepwalker
decontamination.depollution noun         decontamination:mass
slavery.esclavagisme        noun         slavery:mass
glorification.glorification noun         glorification:mass
immorality.immoralite       noun         immorality:mass
condemnation.vindicte       noun         condemnation:mass
disenchantment.desenchantement noun         disenchantment:mass
singer_songwriter.chansonnier noun         singer-songwriter cost=4/0
thief.larron                noun         thief:plural=thieves
addiction.assuetude         noun         addiction:mass
outcast.reprouve            noun         outcast
creaking.grincement         noun         creaking:mass
ablution.ablution           noun         ablution
headache.cephalee           noun         headache
quintal.quintal             noun         quintal:measure
bullying.brimade            noun         bullying:mass
convict.forcat              noun         convict
phone_book.bottin           noun         phone book
moped.mobylette             noun         moped
trumpeter.trompettiste      noun         trumpeter
alluvium.alluvion           noun         alluvium:mass
weightlessness.apesanteur   noun         weightlessness:mass
herbivore.herbivore         noun         herbivore
mufti.mufti                 noun         mufti
mute.sourdine               noun         mute
subjugation.assujettissement noun         subjugation:mass
non_voter.abstentionniste   noun         non-voter
subsidence.affaissement     noun         subsidence:mass
sinkhole.aven               noun         sinkhole
horse_drawn_cab.fiacre      noun         horse-drawn cab
ingratitude.ingratitude     noun         ingratitude:mass
menagerie.menagerie         noun         menagerie
loincloth.pagne             noun         loincloth
paving.pavage               noun         paving:mass
rectitude.rectitude         noun         rectitude:mass
altarpiece.retable          noun         altarpiece
refraction.refraction       noun         refraction:mass
tightening.serrage          noun         tightening:mass
sommelier.sommelier         noun         sommelier
refocusing.recentrage       noun         refocusing:mass
transshipment.transbordement noun         transshipment:mass
apricot_tree.abricotier     noun         apricot tree
shopkeeper.boutiquier       noun         shopkeeper
lemon_tree.citronnier       noun         lemon tree
croaking.coassement         noun         croaking:mass
costume_ball.bal_costume    noun         costume ball
half_bottle.demi_bouteille  noun         half-bottle
winner.gagneur              noun         winner
kopeck.kopeck               noun         kopeck:measure
werewolf.loup_garou         noun         werewolf:plural=werewolves
mahjong.mahjong             noun         mahjong:mass
pot_holder.manique          noun         pot holder
foul_mood.humeur_massacrante noun         foul mood
parallelogram.parallelogramme noun         parallelogram
drunkard.poivrot            noun         drunkard
sweater.pullover            noun         sweater
swig.rasade                 noun         swig
gravy_boat.sauciere         noun         gravy boat
mop.serpillere              noun         mop
discount_store.solderie     noun         discount store
announcer.speakerine        noun         announcer
telepath.telepathe          noun         telepath
sugared_almond.dragee       noun         sugared almond
overlay.surcouche           noun         overlay
planetarium.planetarium     noun         planetarium
cassock.soutane             noun         cassock
relocation.relocalisation   noun         relocation:mass ; reshoring
defect.defectuosite         noun         defect
tribe.peuplade              noun         tribe
brushing.brossage           noun         brushing:mass
emolument.emolument         noun         emolument:measure
pipistrelle.pipistrelle     noun         pipistrelle
slide.diapo                 noun         slide cost=1.5/0
broom.genet                 noun         broom:mass
aside.aparte                noun         aside
infirmity.infirmite         noun         infirmity
rejuvenation.rajeunissement noun         rejuvenation:mass
depths.trefonds             noun         depths:plural
cellist.violoncelliste      noun         cellist
disaffection.desaffection   noun         disaffection:mass
masochism.masochisme        noun         masochism:mass
archdeacon.archidiacre      noun         archdeacon
chakra.chakra               noun         chakra
crystallization.cristallisation noun         crystallization:mass
high_heeled_shoe.escarpin   noun         high-heeled shoe
madder.garance              noun         madder:mass
gouache.gouache             noun         gouache:mass
hotline.hotline             noun         hotline
pastel.pastel_2             noun         pastel
quechua.quechua             noun         Quechua:mass
radicalism.radicalite       noun         radicalism:mass
salafism.salafisme          noun         Salafism:mass
sanatorium.sanatorium       noun         sanatorium
locksmithing.serrurerie     noun         locksmithing:mass
subtraction.soustraction    noun         subtraction
sticker.sticker             noun         sticker
temporality.temporalite     noun         temporality:mass
toponymy.toponymie          noun         toponymy:mass
petroleum_jelly.vaseline    noun         petroleum jelly:mass
vulva.vulve                 noun         vulva
stamen.etamine              noun         stamen
casualization.precarisation noun         casualization:mass
revisionism.revisionnisme   noun         revisionism:mass
pitching.tangage            noun         pitching:mass
utopian.utopiste            noun         utopian
patrician.patricien         noun         patrician
starlet.starlette           noun         starlet
masochist.masochiste        noun         masochist
interactivity.interactivite noun         interactivity:mass
respectability.respectabilite noun         respectability:mass
gunner.canonnier            noun         gunner
hermaphrodite.hermaphrodite noun         hermaphrodite
co_management.cogestion     noun         co-management:mass
kindness.obligeance         noun         kindness:mass
youngest_child.benjamin     noun         youngest child:plural="youngest children"
ostracism.ostracisme        noun         ostracism:mass
dysentery.dysenterie        noun         dysentery:mass
self_mockery.autoderision   noun         self-mockery:mass
surety.cautionnement        noun         surety:measure
profusion.foisonnement      noun         profusion
esotericism.esoterisme      noun         esotericism:mass
geneticist.geneticien       noun         geneticist
annunciation.annonciation   noun         Annunciation
anti_theft_device.antivol   noun         anti-theft device
self_management.autogestion noun         self-management:mass
shoulder_strap.bandouliere  noun         shoulder strap
grinding.broyage            noun         grinding:mass
shed.cabanon                noun         shed
rocky_inlet.calanque        noun         rocky inlet
carabineer.carabinier       noun         carabineer
rout.debandade              noun         rout
fakir.fakir                 noun         fakir
gaullism.gaullisme          noun         Gaullism:mass
geisha.geisha               noun         geisha
parasport.handisport        noun         parasport:mass
phallus.phallus             noun         phallus
body_hair.pilosite          noun         body hair:mass
poise.prestance             noun         poise:mass
nickname.sobriquet          noun         nickname
welding.soudage             noun         welding:mass
orientalist.orientaliste    noun         orientalist
cook.cuistot                noun         cook
stoutness.embonpoint        noun         stoutness:mass
congestion.engorgement      noun         congestion:mass
copyist.copiste             noun         copyist
shouting_match.engueulade   noun         shouting match
shared_responsibility.coresponsabilite noun         shared responsibility:mass
multifunctionality.multifonctionnalite noun         multifunctionality:mass
protein_crop.proteagineux   noun         protein crop
task_force.task_force       noun         task force
securitization.titrisation  noun         securitization:mass
redcurrant.groseille        noun         redcurrant
spinning_wheel.rouet        noun         spinning wheel
interstice.interstice       noun         interstice
finery.atours               noun         finery:mass
bulimia.boulimie            noun         bulimia:mass
data_collection.fichage     noun         data collection:mass
negligence.incurie          noun         negligence:mass
deindustrialization.desindustrialisation noun         deindustrialization:mass
infanticide.infanticide     noun         infanticide:mass
acclimatization.acclimatation noun         acclimatization:mass
benefit_recipient.allocataire noun         benefit recipient
cubit.coudee                noun         cubit:measure
discount.decote             noun         discount:measure
psychotherapist.psychotherapeute noun         psychotherapist
networking.reseautage       noun         networking:mass
dumbbell.haltere            noun         dumbbell
peasantry.paysannerie       noun         peasantry
cinder_block.parpaing       noun         cinder block
handover.retrocession       noun         handover ; retrocession
antichrist.antechrist       noun         Antichrist
anemone.anemone             noun         anemone
bidet.bidet                 noun         bidet
botox.botox                 noun         Botox:mass
hick.bouseux                noun         hick
opera_singer.cantatrice     noun         opera singer
carotid_artery.carotide     noun         carotid artery
discoloration.decoloration  noun         discoloration:mass ; bleaching:mass
neckline.encolure           noun         neckline
aestheticism.esthetisme     noun         aestheticism:mass
seahorse.hippocampe         noun         seahorse
tape_recorder.magneto       noun         tape recorder
lily_of_the_valley.muguet   noun         lily of the valley:mass
code_of_silence.omerta      noun         code* of silence
cotton_wool.ouate           noun         cotton wool:mass
pesto.pesto                 noun         pesto:mass
pre_emption.preemption      noun         pre-emption:mass
periscope.periscope         noun         periscope
saxophonist.saxophoniste    noun         saxophonist
drug_squad.brigade_des_stups noun         drug squad
fainting_fit.syncope        noun         fainting fit
secularization.secularisation noun         secularization:mass
taekwondo.taekwondo         noun         taekwondo:mass
cream_soup.veloute          noun         cream soup
vespers.vepres              noun         vespers:plural
mastiff.dogue               noun         mastiff
zookeeper.soigneur          noun         zookeeper
eaglet.aiglon               noun         eaglet
petty_theft.larcin          noun         petty theft
colonnade.colonnade         noun         colonnade
insensitivity.insensibilite noun         insensitivity:mass
ditty.chansonnette          noun         ditty
bellboy.groom               noun         bellboy
gruel.gruau                 noun         gruel:mass ; oatmeal:mass
imbroglio.imbroglio         noun         imbroglio
jihadism.djihadisme         noun         jihadism:mass
incontinence.incontinence   noun         incontinence:mass
reclassification.requalification noun         reclassification
aphrodisiac.aphrodisiaque   noun         aphrodisiac
sharecropper.metayer        noun         sharecropper
acre.arpent                 noun         acre:measure
sapwood.aubier              noun         sapwood:mass
bermuda_shorts.bermuda      noun         Bermuda shorts:plural
chorizo.chorizo             noun         chorizo:mass
restraint.contention        noun         restraint:mass
curator.curateur            noun         curator cost=1.5/0
turmeric.curcuma            noun         turmeric:mass
disorganization.desorganisation noun         disorganization:mass
germination.germination     noun         germination:mass
geophysics.geophysique      noun         geophysics:mass
geothermal_energy.geothermie noun         geothermal energy:mass
javelin.javelot             noun         javelin
airdrop.largage             noun         airdrop
dismissal.limogeage         noun         dismissal
malware.malware             noun         malware:mass
facial_expression.mimique   noun         facial expression
grapeshot.mitraille         noun         grapeshot:mass
paganism.paganisme          noun         paganism:mass
peerage.pairie              noun         peerage
pommel.pommeau              noun         pommel
showerhead.pommeau_de_douche noun         showerhead
wine_press.pressoir         noun         wine press
ring_road.periph            noun         ring road
ironing.repassage           noun         ironing:mass
roadster.roadster           noun         roadster
serval.serval               noun         serval
spatula.spatule             noun         spatula
vitriol.vitriol             noun         vitriol:mass
filling.comblement          noun         filling:mass cost=2/0
monoculture.monoculture     noun         monoculture:mass
hard_worker.bosseur         noun         hard worker
parapet.parapet             noun         parapet
tartar.tartre               noun         tartar:mass ; limescale:mass
colliery.charbonnage        noun         colliery
gap_year.annee_de_cesure    noun         gap year:time
hyphenation.cesure          noun         hyphenation:mass
count.denombrement          noun         count
indoctrination.endoctrinement noun         indoctrination:mass
maneuverability.maniabilite noun         maneuverability:mass
radon.radon                 noun         radon:mass
rationalism.rationalisme    noun         rationalism:mass
subterfuge.subterfuge       noun         subterfuge
law_of_retaliation.loi_du_talion noun         law* of retaliation
turpitude.turpitude         noun         turpitude:mass
duplicity.duplicite         noun         duplicity:mass
disapproval.reprobation     noun         disapproval:mass
electroshock.electrochoc    noun         electroshock
reactivation.reactivation   noun         reactivation:mass
flank_steak.bavette         noun         flank steak
firmament.firmament         noun         firmament
slowdown.tassement          noun         slowdown
bundle_of_sticks.fagot      noun         bundle* of sticks
proprietor.tenancier        noun         proprietor
free_for_all.foire_d_empoigne noun         free-for-all
street_performer.saltimbanque noun         street performer
boycott.boycottage          noun         boycott
getup.accoutrement          noun         getup
coitus.coit                 noun         coitus:mass
collection.encaissement     noun         collection cost=1.5/0
espresso.espresso           noun         espresso
wavering.flottement         noun         wavering:mass
smoked_haddock.haddock      noun         smoked haddock:mass
coalfield.bassin_houiller   noun         coalfield
impressionism.impressionnisme noun         Impressionism:mass
wash_drawing.lavis          noun         wash drawing
modeling.modelage           noun         modeling:mass ; modelling:british:mass
naturalism.naturalisme      noun         naturalism:mass
ophthalmology.ophtalmologie noun         ophthalmology:mass
positivism.positivisme      noun         positivism:mass
aphid.puceron               noun         aphid
dirty_cop.ripoux            noun         dirty cop
sarin.sarin                 noun         sarin:mass
sciatica.sciatique          noun         sciatica:mass
voyeurism.voyeurisme        noun         voyeurism:mass
tallow.suif                 noun         tallow:mass
cabinetmaking.ebenisterie   noun         cabinetmaking:mass
sexual_intercourse.rapport_sexuel noun         sexual intercourse:mass
economic_operator.acteur_economique noun         economic operator
dialect.parler              noun         dialect
self_improvement.developpement_personnel noun         self-improvement:mass
first_comer.premier_venu    noun         first comer
circumstances.situation     noun         circumstances:plural
company_name.raison_sociale noun         company name
weakness.point_faible       noun         weakness
bare_essentials.strict_necessaire noun         bare essentials:plural
resolve.resolution          noun         resolve:mass
problem_solving.resolution_de_problemes noun         problem solving:mass
business_owner.chef_d_entreprise noun         business owner
housing_project.grand_ensemble noun         housing project
monitoring.controle         noun         monitoring:mass cost=4/0 ; audit
continuous_assessment.controle_continu noun         continuous assessment:mass
roadworthiness_test.controle_technique noun         roadworthiness test
general_meeting.assemblee_generale noun         general meeting
achievement.resultat        noun         achievement
net_income.resultat_net     noun         net income:mass:measure
easy_way_out.solution_de_facilite noun         easy way* out
alternative.solution_de_rechange noun         alternative
fitness.condition_physique  noun         fitness:mass
little_one.petit            noun         little one
preconception.idee_recue    noun         preconception
mp.depute                   noun         MP
literal_sense.sens_propre   noun         literal sense
equity.fonds_propre         noun         equity:mass:measure
resources.moyen             noun         resources:plural:measure
cliche.lieu_commun          noun         cliché
common_sense.bon_sens       noun         common sense:mass
announcement.declaration    noun         announcement
tool.instrument             noun         tool
fat.matiere_grasse          noun         fat
main_thing.principal        noun         main thing
bias.parti_pris             noun         bias
written_exam.ecrit          noun         written exam
farm.exploitation_agricole  noun         farm
privacy.respect_de_la_vie_privee noun         privacy:mass
support.adhesion            noun         support:mass (theme:for?)
crisis_management.gestion_de_crise noun         crisis management:mass
police.force_de_l_ordre     noun         police:plural
relatives.famille           noun         relatives:plural
open_day.journee_portes_ouvertes noun         open day
opportunity.chance_2        noun         opportunity
joke.histoire_drole         noun         joke
benchmark.critere           noun         benchmark
coupon.bon_de_reduction     noun         coupon
court_of_auditors.cour_des_comptes noun         court* of auditors
operation.intervention_chirurgicale noun         operation
remit.competence            noun         remit
third_country.pays_tiers    noun         third country
room.local                  noun         room
continuation.suite          noun         continuation
private_sector.prive        noun         private sector
salary.traitement           noun         salary:measure
continuing_education.formation_continue noun         continuing education:mass
open_sea.large              noun         open sea
machinery.mecanisme         noun         machinery:uncountable
loss_of_earnings.manque_a_gagner noun         loss* of earnings:measure
withdrawal.manque           noun         withdrawal:mass
profit_sharing.participation_aux_benefices noun         profit-sharing:mass:measure
distinction.difference_2    noun         distinction ; discrepancy
old_man.vieux               noun         old man
final_blow.coup_de_grace    noun         final blow
will.volonte                noun         will (theme:to+inf?) ; determination:mass (theme:to+inf?)
illegal_immigration.immigration_clandestine noun         illegal immigration:mass
old_age.troisieme_age       noun         old age:mass:time
purpose.objet               noun         purpose
lost_property.objet_trouve  noun         lost property:mass
poor_person.pauvre          noun         poor person
loser.pauvre_type           noun         loser
array.serie                 noun         array ; raft
red_tape.lourdeur_administrative noun         red tape:mass
class.promotion             noun         class
news_item.fait_divers       noun         news item
headline.gros_titre         noun         headline
tightening.renforcement     noun         tightening:mass
capacity_building.renforcement_des_capacites noun         capacity building:mass
contravention.violation     noun         contravention
open_mindedness.ouverture_d_esprit noun         open-mindedness:mass
emotion.sentiment           noun         emotion:mass
company_car.voiture_de_fonction noun         company car
issue.theme                 noun         issue
initial_public_offering.introduction_en_bourse noun         initial public offering
honeymoon.voyage_de_noces   noun         honeymoon
social_security_contributions.charge_sociale noun         social security contributions:plural:measure
waste_of_time.perte_de_temps noun         waste* of time
guest_of_honor.invite_d_honneur noun         guest* of honor
steering_committee.comite_directeur noun         steering committee
undeclared_work.travail_au_noir noun         undeclared work:mass
audience.assistance         noun         audience
exemption.exception         noun         exemption
sitting.session_2           noun         sitting
commercial_vehicle.vehicule_utilitaire noun         commercial vehicle
deliberation.reflexion      noun         deliberation
remark.reflexion            noun         remark
assault.attaque             noun         assault
stroke.attaque              noun         stroke
instrument.outil            noun         instrument
person_concerned.interesse  noun         person* concerned
retention.maintien          noun         retention:mass ; preservation:mass
law_enforcement.maintien_de_l_ordre noun         law enforcement:mass
timescale.calendrier        noun         timescale:time
lecturer.professeur         noun         lecturer
primary_school_teacher.professeur_des_ecoles noun         primary school teacher
rage.colere                 noun         rage:mass
takeover.reprise            noun         takeover
only_son.fils_unique        noun         only son
signal.signe                noun         signal
whole_milk.lait_entier      noun         whole milk:mass
tobacconist.bureau_de_tabac noun         tobacconist
shift.transfert             noun         shift cost=1.5/0
damages.dommages_et_interets noun         damages:plural:measure
moan.plainte                noun         moan
streamlining.simplification noun         streamlining:mass
good_neighborliness.bon_voisinage noun         good neighborliness:mass
detainee.prisonnier         noun         detainee ; captive
school.etablissement_scolaire noun         school
kind.espece                 noun         kind[bare_noun] ; sort[bare_noun]
livelihood.moyen_d_existence noun         livelihood
boarding_school.pension     noun         boarding school
method.mode                 noun         method
misuse.abus                 noun         misuse:mass
changeover.transition       noun         changeover
record.proces_verbal        noun         record ; ticket
job_cut.suppression_d_emploi noun         job cut
disabled_person.handicape   noun         disabled person
modern_language.langue_vivante noun         modern language
downturn.baisse             noun         downturn
lack.defaut                 noun         lack
person.individu             noun         person
learner.eleve               noun         learner
former_student.ancien_eleve noun         former student
devastation.destruction     noun         devastation:mass ; demolition
gratitude.remerciement      noun         gratitude:mass
globe.planete               noun         globe cost=4/0
issue.problematique         noun         issue ; problem
display.manifestation       noun         display cost=4/0
consequence.repercussion    noun         consequence ; implication
deficiency.lacune           noun         deficiency cost=1.5/0 ; omission
water.flotte                noun         water:mass cost=4/0
emergency_exit.issue_de_secours noun         emergency exit
toll_free_number.numero_vert noun         toll-free number
spirits.alcool_fort         noun         spirits:plural
exception.derogation        noun         exception
seat.place_assise           noun         seat
income.recette              noun         income:mass:measure ; takings:plural:measure
sanitary_facilities.sanitaire noun         sanitary facilities:plural
merger.concentration        noun         merger
fall.diminution             noun         fall (theme:in?) ; decline (theme:in?)
payee.beneficiaire          noun         payee
rainfall.pluie              noun         rainfall:uncountable
term.duree                  noun         term:time
phrase.phrase               noun         phrase
supply.distribution         noun         supply ; delivery cost=1.5/0
large_retailers.grande_distribution noun         large retailers:plural
migrant.immigrant           noun         migrant
incompetent.incapable       noun         incompetent
burden.contrainte           noun         burden
moron.idiot_2               noun         moron
equipment.appareil          noun         equipment:uncountable
view.conception             noun         view ; concept
strength.resistance         noun         strength:mass
disagreement.divergence     noun         disagreement:mass
scale.etendue               noun         scale cost=1.5/0
adherent.partisan           noun         adherent
offset.compensation         noun         offset:measure
verdict.jugement            noun         verdict
removal.elimination         noun         removal cost=1.5/0
overcoat.manteau            noun         overcoat
official.agent              noun         official
skill.qualification         noun         skill
category.rubrique           noun         category
remembrance.memoire         noun         remembrance:mass
thesis.memoire              noun         thesis:plural=theses ; brief
cross_border_worker.frontalier noun         cross-border worker
tax_system.fiscalite        noun         tax system
influx.flux                 noun         influx
beef.viande_bovine          noun         beef:mass cost=4/0
speed.rythme                noun         speed
prosecution.ministere_public noun         prosecution
residence.sejour            noun         residence:mass
living_room.sejour          noun         living room
landline.fixe               noun         landline
disarray.confusion          noun         disarray:mass ; embarrassment:mass
start.lancement             noun         start ; startup
glance.regard               noun         glance
misapprehension.malentendu  noun         misapprehension
service.prestation          noun         service
discrepancy.disparite       noun         discrepancy ; difference
disgrace.scandale           noun         disgrace
estimate.prevision          noun         estimate ; projection
retraining.recyclage        noun         retraining:mass
spot.coin                   noun         spot
scientist.chercheur         noun         scientist
authority.instance          noun         authority
planning.programmation      noun         planning:mass
disadvantage.handicap_2     noun         disadvantage
livestock_farming.elevage   noun         livestock farming:mass ; rearing:mass
farm.elevage                noun         farm
farmer.eleveur              noun         farmer ; livestock farmer
takeover.acquisition_2      noun         takeover
boost.elan                  noun         boost ; impulse
incentive.encouragement     noun         incentive
failure.faillite            noun         failure ; insolvency
concern.crainte             noun         concern:mass ; misgiving
half_year.semestre          noun         half-year:time
obstacle.entrave            noun         obstacle
rest.pause                  noun         rest:time
discussion.conversation     noun         discussion:mass
facility.dispositif         noun         facility ; instrument
topicality.actualite        noun         topicality:mass ; relevance:mass
quality_mark.label          noun         quality mark
offshoring.delocalisation   noun         offshoring:mass
deferral.report             noun         deferral ; delay cost=1.5/0
railway.rail                noun         railway
host.foule                  noun         host
cluster.foyer               noun         cluster
lifting.levee               noun         lifting:mass
pleasure.joie               noun         pleasure ; happiness:mass
chasm.fosse                 noun         chasm
lunchtime.midi              noun         lunchtime:mass:time
lack.penurie                noun         lack
day_before.veille           noun         day* before:time
monitoring.veille           noun         monitoring:mass cost=1.5/0
award.attribution           noun         award
plurality.pluralisme        noun         plurality:mass
element.composante          noun         element
budget.enveloppe            noun         budget:measure ; appropriation:measure cost=1.5/0
youngster.adolescent        noun         youngster
expert_assessment.expertise noun         expert assessment ; appraisal
specific_feature.specificite noun         specific feature ; characteristic
uncertainty.insecurite      noun         uncertainty:mass
evil.fleau                  noun         evil
marking.correction          noun         marking:mass ; proofreading:mass
thrashing.correction        noun         thrashing
feeling.emotion_2           noun         feeling
perspective.optique         noun         perspective ; viewpoint
reintroduction.retablissement noun         reintroduction ; re-establishment
appointment.designation     noun         appointment ; nomination
fire_hydrant.bouche_d_incendie noun         fire hydrant
businessman.entrepreneur    noun         businessman:plural=businessmen
submission.depot            noun         submission ; tabling:mass
felling.abattage            noun         felling:mass
laptop.portable             noun         laptop ; notebook
bathroom.toilette           noun         bathroom ; restroom
motive.motivation           noun         motive
possibility.hypothese       noun         possibility ; scenario
section.departement         noun         section cost=1.5/0
power.prerogative           noun         power
return.restitution          noun         return ; refund
scale.envergure             noun         scale cost=1.5/0 ; scope cost=1.5/0
manual.guide                noun         manual
verdict.appreciation        noun         verdict ; judgment
intervention.ingerence      noun         intervention:mass ; meddling:mass
skill.savoir_faire          noun         skill
forty_or_so.quarantaine     noun         forty or so:measure
gap.faille                  noun         gap ; weakness
elimination.eradication     noun         elimination
saving.epargne              noun         saving:mass
yield.recolte               noun         yield
contract_worker.contractuel noun         contract worker
viability.rentabilite       noun         viability:mass
range.spectre               noun         range
hunger.famine               noun         hunger:mass
change.mutation             noun         change ; transformation
transfer.mutation           noun         transfer
rollout.deploiement         noun         rollout
structure.architecture      noun         structure
worsening.deterioration     noun         worsening:mass ; damage:mass
retreat.recul               noun         retreat ; setback
labeling.marquage           noun         labeling:mass ; tagging:mass
nutcase.dingue              noun         nutcase
tobacco_use.tabagisme       noun         tobacco use:mass
conclusion.cloture          noun         conclusion
combination.melange         noun         combination
supply.livraison            noun         supply
profile.visibilite          noun         profile
liquid_assets.liquidite     noun         liquid assets:plural:measure
lawfulness.legalite         noun         lawfulness:mass
setting.fixation            noun         setting:mass cost=1.5/0
fastener.fixation           noun         fastener cost=4/0 ; binding
motto.slogan_2              noun         motto
scene.theatre               noun         scene cost=1.5/0
planning.amenagement        noun         planning:mass ; layout
adjustment.amenagement      noun         adjustment
regional_planning.amenagement_du_territoire noun         regional planning:mass
support.accompagnement      noun         support:mass
fellow_citizen.compatriote  noun         fellow citizen
indulgence.complaisance     noun         indulgence:mass
flag_of_convenience.pavillon_de_complaisance noun         flag* of convenience
bike.bicyclette             noun         bike
replacement.substitution    noun         replacement
failure.manquement          noun         failure ; shortcoming
market.debouche             noun         market
balance.balance             noun         balance
recovery.reconstitution     noun         recovery ; rebuilding:mass
re_enactment.reconstitution noun         re-enactment
employee.collaborateur      noun         employee ; staff member
assistant.collaborateur     noun         assistant ; contributor
supervisor.controleur       noun         supervisor ; auditor
religion.culte              noun         religion:mass
practicability.faisabilite  noun         practicability:mass
opposite_number.homologue   noun         opposite number
spectrum.gamme              noun         spectrum
vending_machine.distributeur noun         vending machine
dealer.distributeur         noun         dealer cost=3.5/0
host.multitude              noun         host
conciliation.mediation_2    noun         conciliation:mass
lane.file                   noun         lane
queue.file                  noun         queue
enemy.adversaire            noun         enemy
attitude.mentalite          noun         attitude
shortcoming.carence         noun         shortcoming ; weakness
seniors.aine                noun         seniors:plural
sending.envoi               noun         sending:mass ; dispatch
aim.finalite                noun         aim
job.metier                  noun         job
skill.aptitude              noun         skill
stimulus.stimulant          noun         stimulus:plural=stimuli ; incentive
secondment.detachement      noun         secondment
assembly.rassemblement      noun         assembly
crockery.vaisselle          noun         crockery:mass ; tableware:mass
drawback.desavantage        noun         drawback
clash.confrontation         noun         clash
sample.prelevement          noun         sample
deduction.prelevement       noun         deduction:measure ; direct debit:measure
flood.afflux                noun         flood ; flow
fire_hose.lance_d_incendie  noun         fire hose
prolongation.prolongation   noun         prolongation
allocation.affectation      noun         allocation ; appropriation cost=1.5/0
treatment.therapie          noun         treatment:mass
mining.extraction           noun         mining:mass
taboo.interdit              noun         taboo ; prohibition
spare_wheel.roue_de_secours noun         spare wheel
delivery.delivrance         noun         delivery:mass cost=1.5/0
escalation.intensification  noun         escalation
tenet.doctrine              noun         tenet
decline.regression          noun         decline ; step* backwards
safe.coffre                 noun         safe
dispute.querelle            noun         dispute ; argument
company.firme               noun         company
security.valeur_mobiliere   noun         security:measure
homeland.pays_natal         noun         homeland
association.groupement      noun         association ; group
blow.revers                 noun         blow
search.quete                noun         search
collection.quete            noun         collection cost=1.5/0
charging.tarification       noun         charging:mass
bathing.baignade            noun         bathing:mass
pessimist.pessimiste        noun         pessimist
influence.rayonnement       noun         influence:mass
prize.recompense            noun         prize
easing.assouplissement      noun         easing:mass
characteristic.particularite noun         characteristic ; particularity
business.business           noun         business:mass
incident.episode            noun         incident
removal.eloignement         noun         removal cost=1.5/0 ; deportation
distance.eloignement        noun         distance ; estrangement:mass
gentleness.douceur          noun         gentleness:mass ; softness:mass
mildness.douceur            noun         mildness:mass
posting.affichage           noun         posting:mass
manners.tenue               noun         manners:plural
divorcee.divorce            noun         divorcee
recovery.valorisation       noun         recovery:mass
promotion.valorisation      noun         promotion ; enhancement
stocktaking.inventaire      noun         stocktaking:mass ; list
interdependency.interdependance noun         interdependency
livelihood.moyen_de_subsistance noun         livelihood
cure_all.panacee            noun         cure-all
leaflet.brochure            noun         leaflet
mic.micro                   noun         mic ; mike
channel.circuit             noun         channel
inflexibility.rigidite      noun         inflexibility:mass
honesty.sincerite           noun         honesty:mass
outcome.aboutissement       noun         outcome ; completion cost=1.5/0
precariousness.precarite    noun         precariousness:mass ; poverty:mass
counterfeiting.falsification noun         counterfeiting:mass ; tampering:mass
resistance_fighter.resistant noun         resistance fighter
equality.parite             noun         equality:mass ; gender balance:mass
player.protagoniste         noun         player ; main character
brochure.prospectus         noun         brochure
center.pole                 noun         center ; cluster
approval.assentiment        noun         approval:mass ; consent:mass
section.segment             noun         section cost=1.5/0
noise_pollution.nuisance_sonore noun         noise pollution:uncountable
restlessness.agitation      noun         restlessness:mass ; excitement:mass
catalytic_converter.catalyseur noun         catalytic converter
carbon_sink.puits_de_carbone noun         carbon sink
statement.enonce            noun         statement ; wording
retailer.commercant         noun         retailer
failure.dysfonctionnement   noun         failure ; failing
shortcoming.deficience      noun         shortcoming
department.rayon            noun         department
proliferation.multiplication noun         proliferation
weakness.fragilite          noun         weakness ; vulnerability
mess.petrin                 noun         mess
pullover.pull               noun         pullover
revaluation.reevaluation    noun         revaluation
cleansing.epuration         noun         cleansing:mass ; purge cost=4/0
refrigerator.frigo          noun         refrigerator
achievement.conquete        noun         achievement
records.archive             noun         records:plural
ability.faculte             noun         ability (theme:to+inf?) cost=1.5/0
edge.peripherie             noun         edge cost=1.5/0
drug_user.toxicomane        noun         drug user
tire.pneumatique            noun         tire ; tyre:british
judge.magistrat             noun         judge:title
recruitment.embauche        noun         recruitment:mass
girl.nana                   noun         girl cost=4/0 ; girlfriend
added_value.plus_value      noun         added value:mass
division.clivage            noun         division ; split
guarantee.gage              noun         guarantee
gap.decalage                noun         gap ; discrepancy
unlawfulness.illegalite     noun         unlawfulness:mass
digitization.numerisation   noun         digitization:mass ; digitalization:mass
maniac.obsede               noun         maniac
inland_navigation.navigation_fluviale noun         inland navigation:mass
renting.location            noun         renting:mass ; lease
world.globe                 noun         world
nomination.investiture      noun         nomination ; investiture
van.utilitaire              noun         van ; commercial vehicle
cleverness.habilete         noun         cleverness:mass ; dexterity:mass
murderer.tueur              noun         murderer
background.antecedent       noun         background
uprising.revolte            noun         uprising ; rebellion
lack_of_confidence.defiance noun         lack* of confidence
tour.excursion              noun         tour ; hike
establishment.implantation  noun         establishment cost=1.5/0 ; location cost=4/0
reworking.remaniement       noun         reworking:mass
dockworker.docker           noun         dockworker ; longshoreman:plural=longshoremen
imagination.imaginaire      noun         imagination
aside.parenthese            noun         aside ; digression
minimum.plancher            noun         minimum
opponent.rival_2            noun         opponent cost=1.5/0
swine_fever.peste_porcine   noun         swine fever:mass
traineeship.stage           noun         traineeship
pipe_dream.utopie           noun         pipe dream
attic.comble                noun         attic
stopover.escale             noun         stopover ; layover
glass.vitre                 noun         glass:mass
protest.contestation        noun         protest ; dispute
seed.germe                  noun         seed {software} cost=0/never
seed.germe                  noun         seed cost=1.5/0
complaint.grief             noun         complaint
washing.linge               noun         washing:mass
cloth.linge                 noun         cloth
ambiguity.imprecision       noun         ambiguity:mass ; imprecision:mass
stationing.stationnement    noun         stationing:mass
spying.espionnage           noun         spying:mass
disease.pathologie          noun         disease ; illness
stupid_thing.betise         noun         stupid thing ; blunder
robustness.solidite         noun         robustness:mass ; soundness:mass
peace_of_mind.serenite      noun         peace of mind:mass
left_hander.gaucher         noun         left-hander ; southpaw
pursuer.poursuivant         noun         pursuer
position.positionnement     noun         position ; stance
flourishing.epanouissement  noun         flourishing:mass ; development:mass
trick.ficelle               noun         trick cost=1.5/0
milestone.borne             noun         milestone ; marker
provision.provision         noun         provision:measure ; reserve:measure
willingness.empressement    noun         willingness:mass ; readiness:mass
hairpin_bend.lacet          noun         hairpin bend
deposit.consigne            noun         deposit:measure cost=1.5/0
faith.confession            noun         faith cost=1.5/0
duplication.redondance      noun         duplication:mass cost=1.5/0
allegiance.fidelite         noun         allegiance:mass ; faithfulness:mass
exemption.dispense          noun         exemption ; dispensation
friends_and_family.entourage noun         friends and family:plural
diesel_fuel.gazole          noun         diesel fuel:mass
invalidity.invalidite       noun         invalidity:mass
mess.bazar                  noun         mess ; junk:mass
luck.veine                  noun         luck:mass
dealer.negociant            noun         dealer cost=1.5/0 ; merchant
patchwork.mosaique          noun         patchwork
shift.glissement            noun         shift cost=1.5/0
education.scolarite         noun         education:mass:time
stigmatization.stigmatisation noun         stigmatization:mass
disembarkation.debarquement noun         disembarkation:mass ; unloading:mass
appeal.attractivite         noun         appeal:mass
news.info                   noun         news:mass
handrail.rampe              noun         handrail ; banister
candlelit_dinner.diner_aux_chandelles noun         candlelit dinner
customers.clientele         noun         customers:plural ; customer base
closet.armoire              noun         closet
anchoring.ancrage           noun         anchoring:mass ; foothold
mix.dosage                  noun         mix cost=2/0 ; balance
cut.compression             noun         cut ; cutback
rock.caillou                noun         rock cost=1.5/0
condemnation.denonciation   noun         condemnation
termination.denonciation    noun         termination
plan.forfait                noun         plan
circumvention.contournement noun         circumvention:mass
road_signs.signalisation    noun         road signs:plural
gown.blouse                 noun         gown ; smock
thaw.fonte                  noun         thaw cost=4/0
body.depouille              noun         body ; mortal remains:plural
disposal.ecoulement         noun         disposal:mass
imprisonment.incarceration  noun         imprisonment:mass
celebration.festivite       noun         celebration cost=1.5/0
wooden_floor.parquet        noun         wooden floor ; parquet:mass
prosecution.parquet         noun         prosecution ; prosecutors:plural
fees.honoraire              noun         fees:plural:measure
processor.transformateur    noun         processor
connivance.connivence       noun         connivance:mass ; complicity:mass
range.palette               noun         range
seal.scelle                 noun         seal
cooling.refrigeration       noun         cooling:mass
welfare_state.etat_providence noun         welfare state
username.identifiant        noun         username ; login
admissibility.admissibilite noun         admissibility:mass
slap_in_the_face.camouflet  noun         slap* in the face
consomme.consomme           noun         consommé
eraser.gomme                noun         eraser
squad.escadron              noun         squad
benchmark.referentiel       noun         benchmark ; reference framework
increase.majoration         noun         increase:measure ; surcharge:measure
designer_label.griffe       noun         designer label
grown_up.grande_personne    noun         grown-up
employee.travailleur        noun         employee
self_employed_worker.travailleur_independant noun         self-employed worker
project_officer.charge_de_mission noun         project officer
manufacturer.producteur     noun         manufacturer
stakeholder.acteur          noun         stakeholder
participant.acteur          noun         participant
operator.acteur             noun         operator
waiter.garcon               noun         waiter
tomboy.garcon_manque        noun         tomboy
best_man.garcon_d_honneur   noun         best man
offender.auteur             noun         offender cost=2/0
consultant.conseiller       noun         consultant
trader.operateur            noun         trader
migrant.immigre_2           noun         migrant
employer.patron             noun         employer
producer.fabricant          noun         producer
paramedic.secouriste        noun         paramedic
haulier.transporteur        noun         haulier
grandpa.grand_pere          noun         grandpa
pickpocket.voleur_a_la_tire noun         pickpocket
maker.constructeur          noun         maker cost=2/0
mother.maman                noun         mother
father.papa                 noun         father:title
partner.interlocuteur       noun         partner
contact_person.interlocuteur noun         contact person
replacement.successeur      noun         replacement
operator.gestionnaire       noun         operator
sponsor.repondant           noun         sponsor
legal_expert.juriste        noun         legal expert
farmer.exploitant_agricole  noun         farmer
teacher.maitre              noun         teacher
payer.contributeur          noun         payer
killer.meurtrier            noun         killer
saleswoman.vendeuse         noun         saleswoman
owner.detenteur             noun         owner
sponsor.promoteur           noun         sponsor
fan.amateur                 noun         fan cost=1.5/0
farmer.cultivateur          noun         farmer
boy.gamin                   noun         boy
trafficker.passeur          noun         trafficker
deputy.suppleant_2          noun         deputy
pupil.ecolier               noun         pupil
doctor.toubib               noun         doctor:title cost=4/0
driver.automobiliste        noun         driver cost=1.5/0
boyfriend.jules             noun         boyfriend
torturer.bourreau           noun         torturer
addict.drogue               noun         addict
godparent.parrain           noun         godparent
teacher.instructeur         noun         teacher
pariah.paria                noun         pariah
disabled_person.invalide    noun         disabled person
social_partner.partenaire_social noun         social partner
judiciary.justice           noun         judiciary
workforce.personnel         noun         workforce
law_enforcement.force_de_l_ordre noun         law enforcement:mass
small_and_medium_sized_enterprise.petite_et_moyenne_entreprise noun         small and medium-sized enterprise
young_people.jeunesse       noun         young people:plural
great_power.grande_puissance noun         great power
forces.troupe               noun         forces:plural
legislature.legislateur     noun         legislature
monitoring_center.observatoire noun         monitoring center
body.entite                 noun         body
federation.confederation    noun         federation
magistracy.magistrature     noun         magistracy
forum.enceinte              noun         forum
forum.tribune               noun         forum
theme.sujet                 noun         theme
ability.possibilite         noun         ability cost=1.5/0
rule.article                noun         rule
asset.ressource             noun         asset
repercussion.consequence    noun         repercussion cost=2/0
factor.element              noun         factor
component.element           noun         component
part.element                noun         part
point.element               noun         point
feature.element             noun         feature
arrangement.regime          noun         arrangement cost=3.5/0
problem.difficulte          noun         problem
rules.reglementation        noun         rules:plural
soul.esprit                 noun         soul
methodology.methode         noun         methodology
heading.ligne               noun         heading cost=4/0
course_of_action.ligne_de_conduite noun         course of action
outline.grande_ligne        noun         outline:singular
fabric.structure            noun         fabric
issue.dossier               noun         issue
matter.dossier              noun         matter
thrust.orientation          noun         thrust
virtue.merite               noun         virtue
worth.merite                noun         worth:mass
leverage.influence          noun         leverage:mass
aspiration.ambition         noun         aspiration
limitation.restriction      noun         limitation
result.fruit                noun         result
rationale.logique           noun         rationale
philosophy.logique          noun         philosophy
group.categorie             noun         group
reputation.image            noun         reputation
level.degre                 noun         level
extent.degre                noun         extent
limit.seuil                 noun         limit
upper_limit.plafond         noun         upper limit
idea.notion                 noun         idea
proportion.pourcentage      noun         proportion
deficiency.faiblesse        noun         deficiency cost=2/0
stimulus.incitation         noun         stimulus
responsibility.ressort      noun         responsibility:mass
competence.ressort          noun         competence:mass
membership.composition      noun         membership
make_up.composition         noun         make-up
momentum.impulsion          noun         momentum:mass
stimulus.impulsion          noun         stimulus
drive.impulsion             noun         drive
spur.impulsion              noun         spur
part.volet                  noun         part
section.volet               noun         section cost=1.5/0
element.volet               noun         element
procedure.modalite          noun         procedure
method.modalite             noun         method
details.modalite            noun         details:plural
addition.complement         noun         addition
perspective.angle           noun         perspective
standpoint.angle            noun         standpoint
requirement.prescription    noun         requirement
provision.prescription      noun         provision
link.connexion              noun         link
luck.fortune_2              noun         luck:mass
scope.sphere                noun         scope cost=1.5/0
expectation.esperance       noun         expectation
range.variete               noun         range
tenor.teneur                noun         tenor cost=6/0
tax_base.assiette_fiscale   noun         tax base
purpose.vocation            noun         purpose
obstacle.frein              noun         obstacle
faith.croyance              noun         faith cost=1.5/0
impact.retombee             noun         impact
repercussion.retombee       noun         repercussion cost=1.5/0
dosage.dose_2               noun         dosage
shortcoming.defaillance     noun         shortcoming
deficiency.defaillance      noun         deficiency cost=1.5/0
division.fracture           noun         division
irregularity.anomalie       noun         irregularity
claim.pretention            noun         claim cost=1.5/0
side.facette                noun         side
imbalance.asymetrie         noun         imbalance
size.superficie             noun         size
route.trace                 noun         route
vehicle.vecteur             noun         vehicle
benchmark.repere            noun         benchmark
landmark.repere             noun         landmark
tendency.propension         noun         tendency
workings.rouage             noun         workings:plural
stratagem.stratageme        noun         stratagem
spiral.engrenage            noun         spiral
foretaste.avant_gout        noun         foretaste
stumbling_block.obstacle_2  noun         stumbling block
subsidy.aide                noun         subsidy:measure
finance.financement         noun         finance:mass:measure
loan.credit                 noun         loan:measure
mortgage.credit_immobilier  noun         mortgage:measure
livelihood.revenu           noun         livelihood:measure
sum.montant                 noun         sum:measure
fee.taxe                    noun         fee:measure
inheritance.patrimoine      noun         inheritance:measure
payment.remuneration        noun         payment:measure
compensation.reparation     noun         compensation:mass:measure
appropriation.dotation      noun         appropriation:measure cost=1.5/0
allocation.dotation         noun         allocation:measure
funding.dotation            noun         funding:measure:uncountable
profit.gain_2               noun         profit:measure
public_contract.marche_public noun         public contract
judgment.decision           noun         judgment
proceeding.procedure        noun         proceeding
safeguard.protection_2      noun         safeguard
transmission.transport      noun         transmission:mass
expansion.elargissement     noun         expansion cost=3.5/0
extension.elargissement     noun         extension
widening.elargissement      noun         widening
battle.lutte                noun         battle
combat.lutte                noun         combat:mass
manufacturing.production    noun         manufacturing:mass
setting_up.creation         noun         setting up
mainstreaming.integration   noun         mainstreaming:mass
formation.constitution      noun         formation
punishment.sanction         noun         punishment
taking.prise                noun         taking
stance.prise_de_position    noun         stance
blood_test.prise_de_sang    noun         blood test
vigilance.surveillance      noun         vigilance:mass
repatriation.retour         noun         repatriation:mass
smuggling.trafic            noun         smuggling:mass
implementation.execution_2  noun         implementation:mass
drafting.elaboration        noun         drafting:mass
drawing_up.elaboration      noun         drawing up
feat.tour_de_force          noun         feat
phone_call.coup_de_fil      noun         phone call
reconciliation.conciliation noun         reconciliation:mass
consent.approbation         noun         consent:mass
assent.approbation          noun         assent:mass cost=1.5/0
enlargement.extension       noun         enlargement:mass
apportionment.repartition   noun         apportionment
sharing.repartition         noun         sharing:mass
nutrition.alimentation      noun         nutrition:mass
broadcasting.radio          noun         broadcasting:mass
transition.passage          noun         transition
attack.atteinte             noun         attack
violation.atteinte          noun         violation
upgrade.modernisation       noun         upgrade
stride.avancee              noun         stride cost=6/0
differentiation.distinction noun         differentiation
acquisition.achat           noun         acquisition:mass
restart.relance             noun         restart
stimulus.relance            noun         stimulus
assessment.bilan            noun         assessment
oppression.repression       noun         oppression:mass
waiver.exemption_2          noun         waiver
ban.embargo                 noun         ban
implementation.transposition noun         implementation:mass
delivery.fourniture         noun         delivery:mass cost=1.5/0
protection.sauvegarde       noun         protection:mass
preservation.sauvegarde     noun         preservation:mass
monitoring.supervision      noun         monitoring:mass cost=1.5/0
establishment.instauration  noun         establishment cost=1.5/0
creation.instauration       noun         creation
dialogue.concertation       noun         dialogue:mass
drafting.redaction          noun         drafting:mass
dismantling.demantelement   noun         dismantling:mass
decommissioning.demantelement noun         decommissioning:mass
progress.avancement         noun         progress:uncountable
re_examination.reexamen     noun         re-examination
blockade.blocage            noun         blockade
block.blocage               noun         block
meeting.entretien           noun         meeting
breach.non_respect          noun         breach
failure_to_comply.non_respect noun         failure to comply
assent.consentement         noun         assent:mass cost=1.5/0
testing.experimentation     noun         testing:uncountable
collection.perception       noun         collection cost=1.5/0
collection.recouvrement     noun         collection cost=1.5/0
abuse.derive                noun         abuse
return.rapatriement         noun         return
outrage.atrocite            noun         outrage
intake.absorption           noun         intake
unification.reunification   noun         unification:mass
inclusion.inscription       noun         inclusion
renewal.renovation          noun         renewal:mass
approval.aval               noun         approval:mass
backing.aval                noun         backing:mass
volunteering.benevolat      noun         volunteering:mass
consolidation.assainissement noun         consolidation:mass
cleanup.assainissement      noun         cleanup
distinction.differenciation noun         distinction
overtaking.depassement      noun         overtaking:mass
migration.emigration        noun         migration
integration.insertion       noun         integration:mass
inclusion.insertion         noun         inclusion:mass
approval.homologation       noun         approval
settlement.colonisation     noun         settlement cost=1.5/0
pillage.pillage             noun         pillage:mass
supervision.encadrement     noun         supervision:mass
release.dissemination       noun         release
reduction.abaissement       noun         reduction
ownership.appropriation     noun         ownership:mass
rectification.rectification noun         rectification
dumping.deversement         noun         dumping:mass
discharge.deversement       noun         discharge
decommissioning.declassement noun         decommissioning:mass
invoicing.facturation       noun         invoicing:mass
denial.negation             noun         denial
cleansing.purification      noun         cleansing:mass
cleansing.nettoyage         noun         cleansing:mass
cartography.cartographie    noun         cartography:mass
approval.agrement           noun         approval
ridicule.raillerie          noun         ridicule:mass
tightening.resserrement     noun         tightening
bachelor_party.enterrement_de_vie_de_garcon noun         bachelor party
paperwork.paperasserie      noun         paperwork:uncountable
stockpiling.stockage        noun         stockpiling:mass
occasion.fois               noun         occasion
clash.conflit               noun         clash
disagreement.differend      noun         disagreement:mass
conflict.differend          noun         conflict:mass
clash.choc                  noun         clash
slump.recession             noun         slump
boom.expansion              noun         boom
dispute.controverse         noun         dispute
rise.progression            noun         rise
worsening.degradation       noun         worsening
spiral.escalade             noun         spiral
performance.spectacle       noun         performance
delay.ralentissement        noun         delay cost=1.5/0
break.interruption          noun         break
termination.interruption    noun         termination
upheaval.perturbation       noun         upheaval:mass
dispute.dispute             noun         dispute
wrangle.dispute             noun         wrangle
trip.trajet                 noun         trip
wreck.naufrage              noun         wreck
gunshot.detonation          noun         gunshot
explosion.detonation        noun         explosion
advance.percee              noun         advance
rural_depopulation.exode_rural noun         rural depopulation:mass
dispute.contentieux         noun         dispute
birth.accouchement          noun         birth:mass
journey.periple             noun         journey
massacre.tuerie             noun         massacre
division.scission           noun         division
resistance.opposition_2     noun         resistance:mass
misgiving.reserve           noun         misgiving
perception.impression       noun         perception (theme:that?)
desire.souhait              noun         desire cost=1.5/0
inconsistency.contradiction_2 noun         inconsistency
willingness.disponibilite   noun         willingness:mass
mood.atmosphere             noun         mood cost=2/0
destitution.misere          noun         destitution:mass
infection.contamination     noun         infection:mass
suspicion.mefiance          noun         suspicion:mass cost=1.5/0
reservation.reticence       noun         reservation
incoherence.incoherence     noun         incoherence:mass
bad_luck.malheur            noun         bad luck:mass
inability.impossibilite     noun         inability
fear.angoisse               noun         fear:mass
cohabitation.cohabitation   noun         cohabitation:mass
disagreement.discorde       noun         disagreement:mass
mess.bordel                 noun         mess
enthusiasm.zele             noun         enthusiasm:mass
breathing_space.repit       noun         breathing space:mass
disappointment.desillusion  noun         disappointment
comfort.consolation         noun         comfort:mass
overpopulation.surpopulation noun         overpopulation:mass
habit.manie                 noun         habit
predominance.predominance   noun         predominance:mass
pluralism.pluralite         noun         pluralism:mass
thanks.gratitude_2          noun         thanks:plural
behavior.attitude           noun         behavior:mass
confidentiality.secret      noun         confidentiality:mass
nerve.courage               noun         nerve:mass cost=2/0
justice.equite              noun         justice:mass
steadfastness.fermete       noun         steadfastness:mass
secrecy.confidentialite     noun         secrecy:mass
mutuality.reciprocite       noun         mutuality:mass
diversity.variete           noun         diversity:mass
momentum.dynamisme          noun         momentum:mass
creditworthiness.solvabilite noun         creditworthiness:mass
self_interest.egoisme       noun         self-interest:mass
fairness.impartialite       noun         fairness:mass
daring.audace               noun         daring:mass
accuracy.justesse           noun         accuracy:mass
farsightedness.clairvoyance noun         farsightedness:mass
nerve.toupet                noun         nerve:mass cost=1.5/0
announcement.communication  noun         announcement
observation.remarque        noun         observation
rhetoric.discours           noun         rhetoric:mass
sign.signal                 noun         sign cost=1.5/0
newscast.journal_televise   noun         newscast
overview.vision_d_ensemble  noun         overview
tune.chanson                noun         tune
explanatory_memorandum.expose_des_motifs noun         explanatory memorandum
section.chapitre            noun         section cost=1.5/0
designation.indication      noun         designation
wording.formule             noun         wording
recipe.formule              noun         recipe
correspondence.courrier     noun         correspondence:mass
reference.mention_2         noun         reference
indication.indice           noun         indication
indicator.indice            noun         indicator
sign.indice                 noun         sign cost=1.5/0
excuse.alibi                noun         excuse
argument.raisonnement       noun         argument
list.catalogue              noun         list
evidence.temoignage         noun         evidence:uncountable
name.denomination           noun         name
designation.denomination    noun         designation
name.appellation            noun         name
picture.photographie        noun         picture cost=1.5/0
finding.decouverte          noun         finding
correction.correctif        noun         correction
argument.these              noun         argument
composition.dissertation    noun         composition
story.conte                 noun         story
blame.blame                 noun         blame:mass
outline.esquisse            noun         outline
picture.portrait            noun         picture cost=1.5/0
lecture.sermon              noun         lecture
payslip.feuille_de_paie     noun         payslip
shot.prise_de_vue           noun         shot
ages.eternite               noun         ages:plural
area.territoire             noun         area
woodland.foret              noun         woodland
district.circonscription    noun         district
countryside.paysage         noun         countryside:mass
land.surface                noun         land:mass
mall.galerie_marchande      noun         mall
one_stop_shop.guichet_unique noun         one-stop shop
side.rive                   noun         side
scene.decor                 noun         scene cost=1.5/0
basement.cave               noun         basement
grassland.paturage          noun         grassland cost=6/0
intersection.croisement     noun         intersection
section.troncon             noun         section cost=1.5/0
wetland.marais              noun         wetland
city.metropole              noun         city
chamber.salle               noun         chamber cost=1.5/0
chamber.enceinte            noun         chamber cost=1.5/0
crosswalk.passage_pour_pietons noun         crosswalk ; pedestrian crossing
superstore.grande_surface   noun         superstore
ice_cream_parlor.glacier    noun         ice cream parlor
facility.infrastructure     noun         facility
stove.four                  noun         stove cost=2/0
machine.engin               noun         machine
gear.engin                  noun         gear:mass
hat.casquette               noun         hat
seat.fauteuil               noun         seat
wallet.porte_monnaie        noun         wallet
dish.assiette               noun         dish
dam.digue                   noun         dam
bell.sonnerie               noun         bell
ringtone.sonnerie           noun         ringtone
weapons.armement            noun         weapons:plural
truck.poids_lourd           noun         truck
foodstuff.aliment           noun         foodstuff
slice.morceau               noun         slice
feed.fourrage               noun         feed:mass cost=1.5/0
bean.graine                 noun         bean
disease.affection           noun         disease
illness.affection           noun         illness
headache.migraine           noun         headache
peel.peau                   noun         peel
smell.parfum                noun         smell
kilogram.kilo               noun         kilogram:measure cost=6/0
gramme.gramme               noun         gramme:british:measure
social_welfare.protection_sociale noun         social welfare:mass
burden_of_proof.charge_de_la_preuve noun         burden* of proof
freedom_of_speech.liberte_de_parole noun         freedom* of speech:mass
presence_of_mind.presence_d_esprit noun         presence* of mind:mass
fringe_benefit.avantage_social noun         fringe benefit
character_trait.trait_de_caractere noun         character trait
professional_secrecy.secret_professionnel noun         professional secrecy:mass
life_insurance.assurance_vie noun         life insurance:uncountable
happy_medium.juste_milieu   noun         happy medium
natural_habitat.milieu_naturel noun         natural habitat
procedure.marche_a_suivre   noun         procedure
carbon_footprint.bilan_carbone noun         carbon footprint
touchstone.pierre_de_touche noun         touchstone
limitation_period.delai_de_prescription noun         limitation period
flip_side.revers_de_la_medaille noun         flip side
standstill.point_mort       noun         standstill
gray_area.zone_d_ombre      noun         gray area
care.prise_en_charge        noun         care:uncountable
consideration.prise_en_compte noun         consideration:mass cost=1.5/0
takeover.prise_de_pouvoir   noun         takeover
hostage_taking.prise_d_otages noun         hostage-taking:mass
killing.mise_a_mort         noun         killing
tutoring.soutien_scolaire   noun         tutoring:mass
legal_aid.aide_juridique    noun         legal aid:mass
home_help.aide_a_domicile   noun         home help:mass
influence_peddling.trafic_d_influence noun         influence peddling:mass
round_of_introductions.tour_de_table noun         round* of introductions
overview.tour_d_horizon     noun         overview
spelling_mistake.faute_d_orthographe noun         spelling mistake
boost.coup_de_fouet         noun         boost
whim.coup_de_tete           noun         whim
misstep.faux_pas            noun         misstep
first_aid.premier_secours   noun         first aid:mass
overzealousness.exces_de_zele noun         overzealousness:mass
summit_meeting.rencontre_au_sommet noun         summit meeting
dramatic_twist.coup_de_theatre noun         dramatic twist
setback.coup_dur            noun         setback
gust.coup_de_vent           noun         gust
thunderclap.coup_de_tonnerre noun         thunderclap
industrial_dispute.conflit_social noun         industrial dispute
power_cut.panne_de_courant  noun         power cut
summer_vacation.grande_vacance noun         summer vacation:singular:time
timeout.temps_mort          noun         timeout:time
city_councillor.conseiller_municipal noun         city councillor
investigating_judge.juge_d_instruction noun         investigating judge
mental_patient.malade_mental noun         mental patient
close_relative.proche_parent noun         close relative
head_waiter.maitre_d_hotel  noun         head waiter
political_class.classe_politique noun         political class
large_company.grande_entreprise noun         large company
village_hall.salle_des_fetes noun         village hall
registered_office.siege_social noun         registered office
reception_center.centre_d_accueil noun         reception center
bladed_weapon.arme_blanche  noun         bladed weapon
socket.prise_de_courant     noun         socket
cleaning_product.produit_d_entretien noun         cleaning product
beauty_product.produit_de_beaute noun         beauty product
witticism.trait_d_esprit    noun         witticism
acknowledgment_of_receipt.accuse_de_reception noun         acknowledgment* of receipt
polite_phrase.formule_de_politesse noun         polite phrase
alarm_signal.signal_d_alarme noun         alarm signal
ratio.proportion_2          noun         ratio
scheme.schema               noun         scheme cost=1.5/0
