# Nouns found missing by French frequency lists and by word alignment.
revaluation.reevaluation    noun         revaluation
cleansing.epuration         noun         cleansing:mass ; purge
refrigerator.frigo          noun         refrigerator
achievement.conquete        noun         achievement
records.archive             noun         records:plural
ability.faculte             noun         ability (theme:to+inf?)
edge.peripherie             noun         edge
drug_user.toxicomane        noun         drug user
tire.pneumatique            noun         tire ; tyre:british
journeyman.compagnon        noun         journeyman:plural=journeymen
judge.magistrat             noun         judge:title
recruitment.embauche        noun         recruitment:mass
girl.nana                   noun         girl ; girlfriend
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
establishment.implantation  noun         establishment ; location
reworking.remaniement       noun         reworking:mass
dockworker.docker           noun         dockworker ; longshoreman:plural=longshoremen
imagination.imaginaire      noun         imagination
aside.parenthese            noun         aside ; digression
minimum.plancher            noun         minimum
opponent.rival_2            noun         opponent
swine_fever.peste_porcine   noun         swine fever:mass
traineeship.stage           noun         traineeship
pipe_dream.utopie           noun         pipe dream
attic.comble                noun         attic
stopover.escale             noun         stopover ; layover
glass.vitre                 noun         glass:mass
protest.contestation        noun         protest ; dispute
seed.germe                  noun         seed
complaint.grief             noun         complaint
washing.linge               noun         washing:mass
cloth.linge                 noun         cloth
ambiguity.imprecision       noun         ambiguity ; imprecision:mass
stationing.stationnement    noun         stationing:mass
spying.espionnage           noun         spying:mass
disease.pathologie          noun         disease ; illness
stupid_thing.betise         noun         stupid thing ; blunder
robustness.solidite         noun         robustness:mass ; soundness:mass
peace_of_mind.serenite      noun         peace of mind:mass
left_hander.gaucher         noun         left-hander ; southpaw
pursuer.poursuivant         noun         pursuer
haggling.marchandage        noun         haggling:mass ; horse-trading:mass
position.positionnement     noun         position ; stance
flourishing.epanouissement  noun         flourishing:mass ; development:mass
trick.ficelle               noun         trick
milestone.borne             noun         milestone ; marker
provision.provision         noun         provision:measure ; reserve:measure
willingness.empressement    noun         willingness:mass ; readiness:mass
hairpin_bend.lacet          noun         hairpin bend
deposit.consigne            noun         deposit:measure
faith.confession            noun         faith
duplication.redondance      noun         duplication:mass
allegiance.fidelite         noun         allegiance:mass ; faithfulness:mass
exemption.dispense          noun         exemption ; dispensation
friends_and_family.entourage noun         friends and family:plural
diesel_fuel.gazole          noun         diesel fuel:mass
invalidity.invalidite       noun         invalidity:mass
mess.bazar                  noun         mess ; junk:mass
luck.veine                  noun         luck:mass
dealer.negociant            noun         dealer ; merchant
patchwork.mosaique          noun         patchwork
shift.glissement            noun         shift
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
mix.dosage                  noun         mix ; balance
cut.compression             noun         cut ; cutback
rock.caillou                noun         rock
condemnation.denonciation   noun         condemnation
termination.denonciation    noun         termination
plan.forfait                noun         plan
circumvention.contournement noun         circumvention:mass
road_signs.signalisation    noun         road signs:plural
gown.blouse                 noun         gown ; smock
thaw.fonte                  noun         thaw
body.depouille              noun         body ; mortal remains:plural
disposal.ecoulement         noun         disposal:mass
imprisonment.incarceration  noun         imprisonment:mass
celebration.festivite       noun         celebration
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
diatribe.diatribe           noun         diatribe ; tirade
squad.escadron              noun         squad
benchmark.referentiel       noun         benchmark ; reference framework
increase.majoration         noun         increase:measure ; surcharge:measure
designer_label.griffe       noun         designer label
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
offender.auteur             noun         offender
consultant.conseiller       noun         consultant
trader.operateur            noun         trader
migrant.immigre_2           noun         migrant
employer.patron             noun         employer
producer.fabricant          noun         producer
haulier.transporteur        noun         haulier
grandpa.grand_pere          noun         grandpa
pickpocket.voleur_a_la_tire noun         pickpocket
maker.constructeur          noun         maker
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
fan.amateur                 noun         fan
farmer.cultivateur          noun         farmer
boy.gamin                   noun         boy
trafficker.passeur          noun         trafficker
deputy.suppleant_2          noun         deputy
pupil.ecolier               noun         pupil
doctor.toubib               noun         doctor:title
pretender.pretendant        noun         pretender
driver.automobiliste        noun         driver
boyfriend.jules             noun         boyfriend
torturer.bourreau           noun         torturer
workaholic.bourreau_de_travail noun         workaholic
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
ability.possibilite         noun         ability
rule.article                noun         rule
asset.ressource             noun         asset
repercussion.consequence    noun         repercussion
factor.element              noun         factor
component.element           noun         component
part.element                noun         part
point.element               noun         point
feature.element             noun         feature
arrangement.regime          noun         arrangement
problem.difficulte          noun         problem
rules.reglementation        noun         rules:plural
soul.esprit                 noun         soul
methodology.methode         noun         methodology
heading.ligne               noun         heading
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
deficiency.faiblesse        noun         deficiency
stimulus.incitation         noun         stimulus
responsibility.ressort      noun         responsibility
competence.ressort          noun         competence:mass
ratio.proportion_2          noun         ratio
membership.composition      noun         membership
make_up.composition         noun         make-up
momentum.impulsion          noun         momentum:mass
stimulus.impulsion          noun         stimulus
drive.impulsion             noun         drive
spur.impulsion              noun         spur
part.volet                  noun         part
section.volet               noun         section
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
scope.sphere                noun         scope
expectation.esperance       noun         expectation
range.variete               noun         range
tenor.teneur                noun         tenor
tax_base.assiette_fiscale   noun         tax base
purpose.vocation            noun         purpose
obstacle.frein              noun         obstacle
faith.croyance              noun         faith
impact.retombee             noun         impact
repercussion.retombee       noun         repercussion
dosage.dose_2               noun         dosage
shortcoming.defaillance     noun         shortcoming
deficiency.defaillance      noun         deficiency
scheme.schema               noun         scheme
division.fracture           noun         division
irregularity.anomalie       noun         irregularity
claim.pretention            noun         claim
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
appropriation.dotation      noun         appropriation:measure
allocation.dotation         noun         allocation:measure
funding.dotation            noun         funding:mass:measure
profit.gain_2               noun         profit:measure
public_contract.marche_public noun         public contract
judgment.decision           noun         judgment
proceeding.procedure        noun         proceeding
safeguard.protection_2      noun         safeguard
transmission.transport      noun         transmission
expansion.elargissement     noun         expansion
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
vigilance.surveillance      noun         vigilance:mass
repatriation.retour         noun         repatriation
smuggling.trafic            noun         smuggling:mass
implementation.execution_2  noun         implementation
drafting.elaboration        noun         drafting:mass
drawing_up.elaboration      noun         drawing up
feat.tour_de_force          noun         feat
reconciliation.conciliation noun         reconciliation
consent.approbation         noun         consent:mass
assent.approbation          noun         assent:mass
enlargement.extension       noun         enlargement
apportionment.repartition   noun         apportionment
sharing.repartition         noun         sharing:mass
nutrition.alimentation      noun         nutrition:mass
broadcasting.radio          noun         broadcasting:mass
transition.passage          noun         transition
attack.atteinte             noun         attack
violation.atteinte          noun         violation
upgrade.modernisation       noun         upgrade
stride.avancee              noun         stride
differentiation.distinction noun         differentiation
acquisition.achat           noun         acquisition
restart.relance             noun         restart
stimulus.relance            noun         stimulus
assessment.bilan            noun         assessment
oppression.repression       noun         oppression:mass
waiver.exemption_2          noun         waiver
ban.embargo                 noun         ban
implementation.transposition noun         implementation
delivery.fourniture         noun         delivery
protection.sauvegarde       noun         protection:mass
preservation.sauvegarde     noun         preservation:mass
monitoring.supervision      noun         monitoring:mass
establishment.instauration  noun         establishment
creation.instauration       noun         creation
dialogue.concertation       noun         dialogue
drafting.redaction          noun         drafting:mass
dismantling.demantelement   noun         dismantling:mass
decommissioning.demantelement noun         decommissioning:mass
progress.avancement         noun         progress:mass
re_examination.reexamen     noun         re-examination
blockade.blocage            noun         blockade
block.blocage               noun         block
meeting.entretien           noun         meeting
breach.non_respect          noun         breach
failure_to_comply.non_respect noun         failure to comply
assent.consentement         noun         assent:mass
testing.experimentation     noun         testing:mass
collection.perception       noun         collection
collection.recouvrement     noun         collection
abuse.derive                noun         abuse
return.rapatriement         noun         return
outrage.atrocite            noun         outrage
intake.absorption           noun         intake
unification.reunification   noun         unification
inclusion.inscription       noun         inclusion
renewal.renovation          noun         renewal
approval.aval               noun         approval:mass
backing.aval                noun         backing:mass
volunteering.benevolat      noun         volunteering:mass
consolidation.assainissement noun         consolidation
cleanup.assainissement      noun         cleanup
distinction.differenciation noun         distinction
overtaking.depassement      noun         overtaking:mass
migration.emigration        noun         migration
integration.insertion       noun         integration:mass
inclusion.insertion         noun         inclusion:mass
approval.homologation       noun         approval
settlement.colonisation     noun         settlement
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
paperwork.paperasserie      noun         paperwork:mass
stockpiling.stockage        noun         stockpiling:mass
occasion.fois               noun         occasion
clash.conflit               noun         clash
disagreement.differend      noun         disagreement
conflict.differend          noun         conflict
clash.choc                  noun         clash
slump.recession             noun         slump
boom.expansion              noun         boom
dispute.controverse         noun         dispute
rise.progression            noun         rise
worsening.degradation       noun         worsening
spiral.escalade             noun         spiral
performance.spectacle       noun         performance
delay.ralentissement        noun         delay
break.interruption          noun         break
termination.interruption    noun         termination
upheaval.perturbation       noun         upheaval
dispute.dispute             noun         dispute
wrangle.dispute             noun         wrangle
trip.trajet                 noun         trip
wreck.naufrage              noun         wreck
gunshot.detonation          noun         gunshot
explosion.detonation        noun         explosion
advance.percee              noun         advance
rural_depopulation.exode_rural noun         rural depopulation:mass
dispute.contentieux         noun         dispute
birth.accouchement          noun         birth
aftershock.replique         noun         aftershock
journey.periple             noun         journey
massacre.tuerie             noun         massacre
division.scission           noun         division
resistance.opposition_2     noun         resistance:mass
misgiving.reserve           noun         misgiving
perception.impression       noun         perception
desire.souhait              noun         desire
inconsistency.contradiction_2 noun         inconsistency
willingness.disponibilite   noun         willingness:mass
mood.atmosphere             noun         mood
destitution.misere          noun         destitution:mass
infection.contamination     noun         infection
suspicion.mefiance          noun         suspicion:mass
reservation.reticence       noun         reservation
incoherence.incoherence     noun         incoherence:mass
bad_luck.malheur            noun         bad luck:mass
inability.impossibilite     noun         inability
fear.angoisse               noun         fear
cohabitation.cohabitation   noun         cohabitation:mass
tiredness.fatigue           noun         tiredness:mass
disagreement.discorde       noun         disagreement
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
nerve.courage               noun         nerve:mass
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
aggressiveness.agressivite  noun         aggressiveness:mass
opportunism.opportunisme    noun         opportunism:mass
farsightedness.clairvoyance noun         farsightedness:mass
leniency.clemence           noun         leniency:mass
nerve.toupet                noun         nerve:mass
announcement.communication  noun         announcement
observation.remarque        noun         observation
rhetoric.discours           noun         rhetoric:mass
sign.signal                 noun         sign
newscast.journal_televise   noun         newscast
overview.vision_d_ensemble  noun         overview
tune.chanson                noun         tune
explanatory_memorandum.expose_des_motifs noun         explanatory memorandum
section.chapitre            noun         section
designation.indication      noun         designation
wording.formule             noun         wording
recipe.formule              noun         recipe
correspondence.courrier     noun         correspondence:mass
reference.mention_2         noun         reference
indication.indice           noun         indication
indicator.indice            noun         indicator
sign.indice                 noun         sign
excuse.alibi                noun         excuse
argument.raisonnement       noun         argument
list.catalogue              noun         list
evidence.temoignage         noun         evidence:mass
name.denomination           noun         name
designation.denomination    noun         designation
name.appellation            noun         name
picture.photographie        noun         picture
finding.decouverte          noun         finding
correction.correctif        noun         correction
argument.these              noun         argument
composition.dissertation    noun         composition
story.conte                 noun         story
blame.blame                 noun         blame:mass
outline.esquisse            noun         outline
picture.portrait            noun         picture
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
scene.decor                 noun         scene
basement.cave               noun         basement
grassland.paturage          noun         grassland
intersection.croisement     noun         intersection
section.troncon             noun         section
wetland.marais              noun         wetland
city.metropole              noun         city
chamber.salle               noun         chamber
chamber.enceinte            noun         chamber
superstore.grande_surface   noun         superstore
ice_cream_parlor.glacier    noun         ice cream parlor
facility.infrastructure     noun         facility
stove.four                  noun         stove
machine.engin               noun         machine
gear.engin                  noun         gear:mass
lightbulb.ampoule           noun         lightbulb
hat.casquette               noun         hat
seat.fauteuil               noun         seat
wallet.porte_monnaie        noun         wallet
dustbin.poubelle            noun         dustbin
dish.assiette               noun         dish
dam.digue                   noun         dam
bell.sonnerie               noun         bell
ringtone.sonnerie           noun         ringtone
weapons.armement            noun         weapons:plural
truck.poids_lourd           noun         truck
foodstuff.aliment           noun         foodstuff
slice.morceau               noun         slice
feed.fourrage               noun         feed:mass
bean.graine                 noun         bean
disease.affection           noun         disease
illness.affection           noun         illness
headache.migraine           noun         headache
peel.peau                   noun         peel
smell.parfum                noun         smell
kilogram.kilo               noun         kilogram:measure
gramme.gramme               noun         gramme:british:measure
