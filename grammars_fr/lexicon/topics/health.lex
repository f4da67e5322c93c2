# The vocabulary of health.
kidney_failure.health       noun         insuffisance* rénale*:fem:mass
kidney_stone.health         noun         calcul* rénal*:masc
gallstone.health            noun         calcul* biliaire*:masc
stroke.health               noun         accident* vasculaire* cérébral*:masc ; AVC:masc
blood_clot.health           noun         caillot:masc ; caillot* sanguin*:masc
skin_cancer.health          noun         cancer de la peau:masc:mass
prostate_cancer.health      noun         cancer de la prostate:masc:mass
cervical_cancer.health      noun         cancer du col de l'utérus:masc:mass
brain_tumor.health          noun         tumeur* cérébrale*:fem ; tumeur au cerveau:fem
head_injury.health          noun         traumatisme* crânien*:masc
cerebral_palsy.health       noun         paralysie* cérébrale*:fem:mass
alzheimers_disease.health   noun         maladie d'Alzheimer:fem:mass
parkinsons_disease.health   noun         maladie de Parkinson:fem:mass
down_syndrome.health        noun         trisomie 21:fem:mass
rheumatoid_arthritis.health noun         polyarthrite* rhumatoïde*:fem:mass
osteoarthritis.health       noun         arthrose:fem:mass
sickle_cell_disease.health  noun         drépanocytose:fem:mass
chickenpox.health           noun         varicelle:fem:mass
whooping_cough.health       noun         coqueluche:fem:mass
swine_flu.health            noun         grippe* porcine*:fem:mass
stomach_flu.health          noun         gastro-entérite:fem:mass
chest_pain.health           noun         douleur* thoracique*:fem
heartburn.health            noun         brûlure d'estomac:fem:plural
ear_infection.health        noun         otite:fem
urinary_tract_infection.health noun         infection* urinaire*:fem
blood_poisoning.health      noun         septicémie:fem:mass
lead_poisoning.health       noun         saturnisme:masc:mass
cold_sore.health            noun         bouton de fièvre:masc
nosebleed.health            noun         saignement de nez:masc
sunstroke.health            noun         insolation:fem:mass
heatstroke.health           noun         coup de chaleur:masc:mass
seasickness.health          noun         mal de mer:masc:mass
hot_flash.health            noun         bouffée de chaleur:fem
slipped_disc.health         noun         hernie* discale*:fem
stiff_neck.health           noun         torticolis:masc
varicose_vein.health        noun         varice:fem
hearing_loss.health         noun         perte* auditive*:fem:mass
asthma_attack.health        noun         crise d'asthme:fem
bipolar_disorder.health     noun         trouble* bipolaire*:masc:mass
sleep_disorder.health       noun         trouble du sommeil:masc
post_traumatic_stress_disorder.health noun         trouble de stress post-traumatique:masc:mass
sexually_transmitted_disease.health noun         maladie* sexuellement transmissible*:fem
red_blood_cell.health       noun         globule* rouge*:masc
white_blood_cell.health     noun         globule* blanc*:masc
collarbone.health           noun         clavicule:fem
kneecap.health              noun         rotule:fem
small_intestine.health      noun         intestin* grêle*:masc
large_intestine.health      noun         gros* intestin*:masc
lymph_node.health           noun         ganglion* lymphatique*:masc
baby_tooth.health           noun         dent de lait:fem
respiratory_tract.health    noun         voie* respiratoire*:fem:plural
body_mass_index.health      noun         indice de masse corporelle:masc
infant_mortality.health     noun         mortalité* infantile*:fem:mass
health_insurance.health     noun         assurance* maladie:fem:mass
health_crisis.health        noun         crise* sanitaire*:fem
intensive_care.health       noun         soin* intensif*:masc:plural
palliative_care.health      noun         soin* palliatif*:masc:plural
first_aid.health            noun         premier* secours*:masc:plural ; premier* soin*:masc:plural
sick_leave.health           noun         congé* maladie:masc:mass ; arrêt* maladie:masc:mass
medical_history.health      noun         antécédent* médical*:masc:plural
weight_gain.health          noun         prise de poids:fem:mass
balanced_diet.health        noun         alimentation* équilibrée*:fem
blood_transfusion.health    noun         transfusion* sanguine*:fem
screening_test.health       noun         test de dépistage:masc
pap_smear.health            noun         frottis:masc
ct_scan.health              noun         scanner:masc
organ_donation.health       noun         don d'organes:masc
organ_transplant.health     noun         greffe d'organe:fem
heart_transplant.health     noun         greffe du cœur:fem
bypass_surgery.health       noun         pontage:masc:mass
general_anesthesia.health   noun         anesthésie* générale*:fem:mass
speech_therapy.health       noun         orthophonie:fem:mass
booster_shot.health         noun         dose de rappel:fem
social_distancing.health    noun         distanciation* sociale*:fem:mass
physical_therapist.health   noun         kinésithérapeute:either
teaching_hospital.health    noun         centre* hospitalier* universitaire*:masc
birth_control_pill.health   noun         pilule* contraceptive*:fem
morning_after_pill.health   noun         pilule du lendemain:fem
cough_syrup.health          noun         sirop contre la toux:masc:mass
eye_drops.health            noun         collyre:masc:singular
hand_sanitizer.health       noun         gel* hydroalcoolique*:masc:mass ; désinfectant pour les mains:masc:mass
sanitary_pad.health         noun         serviette* hygiénique*:fem
nearsighted.health          adjective    myope
hiv_positive.health         adjective    séropositif
terminally_ill.health       adjective    en phase terminale:invariable
gluten_free.health          adjective    sans gluten:invariable
feel_dizzy.health           verb         avoir des vertiges (agent) ; avoir la tête qui tourne (agent)
feel_nauseous.health        verb         avoir la nausée (agent) ; avoir mal au cœur (agent)
regain_consciousness.health verb         reprendre connaissance (agent)
be_on_a_diet.health         verb         être au régime (agent) ; suivre un régime (agent)
sprain_ones_ankle.health    verb         fouler la cheville:se_dative (agent)
sars_cov_2.virus            name         SARS-CoV-2:masc:the ; SRAS-CoV-2:masc:the cost=0/3 ; SARS-CoV-2:masc cost=0.5/never
sars_cov.virus              name         SARS-CoV:masc:the ; SRAS-CoV:masc:the cost=0/3 ; SARS-CoV:masc cost=0.5/never
mers_cov.virus              name         MERS-CoV:masc:the ; MERS-CoV:masc cost=0.5/never
mers.disease                noun         MERS:masc:mass
ards.syndrome               noun         SDRA:masc:mass
pcr.method                  noun         PCR:fem:mass
icu.ward                    noun         unité de soins intensifs:fem ; USI:fem cost=0/2
face_mask.masque            noun         masque:masc cost=4/0
vaccine_candidate.candidat_vaccin noun         candidat* vaccin*:masc ; vaccin* candidat*:masc
drug_candidate.candidat_medicament noun         candidat* médicament*:masc
phase_one.trial             noun         phase I:fem
type_one.class              noun         type I:masc
class_one.class             noun         classe I:fem
stage_one.disease           noun         stade I:masc
acute_respiratory_distress_syndrome.sdra noun         syndrome* de détresse respiratoire aiguë:masc
