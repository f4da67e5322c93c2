# The vocabulary of health.
kidney_failure.health       noun         kidney failure:mass
kidney_stone.health         noun         kidney stone
gallstone.health            noun         gallstone
stroke.health               noun         stroke
blood_clot.health           noun         blood clot
skin_cancer.health          noun         skin cancer:mass
prostate_cancer.health      noun         prostate cancer:mass
cervical_cancer.health      noun         cervical cancer:mass
brain_tumor.health          noun         brain tumor ; brain tumour:british
head_injury.health          noun         head injury
cerebral_palsy.health       noun         cerebral palsy:mass
alzheimers_disease.health   noun         Alzheimer's disease:mass
parkinsons_disease.health   noun         Parkinson's disease:mass
down_syndrome.health        noun         Down syndrome:mass ; Down's syndrome:mass
rheumatoid_arthritis.health noun         rheumatoid arthritis:mass
osteoarthritis.health       noun         osteoarthritis:mass
sickle_cell_disease.health  noun         sickle cell disease:mass
chickenpox.health           noun         chickenpox:mass ; chicken pox:mass
whooping_cough.health       noun         whooping cough:mass
swine_flu.health            noun         swine flu:mass
stomach_flu.health          noun         stomach flu:mass
chest_pain.health           noun         chest pain
heartburn.health            noun         heartburn:mass
ear_infection.health        noun         ear infection
urinary_tract_infection.health noun         urinary tract infection
blood_poisoning.health      noun         blood poisoning:mass
lead_poisoning.health       noun         lead poisoning:mass
cold_sore.health            noun         cold sore
nosebleed.health            noun         nosebleed
sunstroke.health            noun         sunstroke:mass
heatstroke.health           noun         heatstroke:mass
seasickness.health          noun         seasickness:mass
hot_flash.health            noun         hot flash ; hot flush:british
slipped_disc.health         noun         slipped disc ; herniated disc
stiff_neck.health           noun         stiff neck
varicose_vein.health        noun         varicose vein
hearing_loss.health         noun         hearing loss:mass
asthma_attack.health        noun         asthma attack
bipolar_disorder.health     noun         bipolar disorder:mass
sleep_disorder.health       noun         sleep disorder
post_traumatic_stress_disorder.health noun         post-traumatic stress disorder:mass
sexually_transmitted_disease.health noun         sexually transmitted disease
red_blood_cell.health       noun         red blood cell
white_blood_cell.health     noun         white blood cell
collarbone.health           noun         collarbone
kneecap.health              noun         kneecap
small_intestine.health      noun         small intestine
large_intestine.health      noun         large intestine
lymph_node.health           noun         lymph node
baby_tooth.health           noun         baby tooth:plural="baby teeth"
respiratory_tract.health    noun         respiratory tract
body_mass_index.health      noun         body mass index
infant_mortality.health     noun         infant mortality:mass
health_insurance.health     noun         health insurance:uncountable
health_crisis.health        noun         health crisis:plural="health crises"
intensive_care.health       noun         intensive care:uncountable
palliative_care.health      noun         palliative care:uncountable
first_aid.health            noun         first aid:mass
sick_leave.health           noun         sick leave:mass
medical_history.health      noun         medical history
weight_gain.health          noun         weight gain:mass
balanced_diet.health        noun         balanced diet
blood_transfusion.health    noun         blood transfusion
screening_test.health       noun         screening test
pap_smear.health            noun         pap smear
ct_scan.health              noun         CT scan
organ_donation.health       noun         organ donation
organ_transplant.health     noun         organ transplant
heart_transplant.health     noun         heart transplant
bypass_surgery.health       noun         bypass surgery:mass
general_anesthesia.health   noun         general anesthesia:mass ; general anaesthesia:british:mass
speech_therapy.health       noun         speech therapy:mass
booster_shot.health         noun         booster shot
social_distancing.health    noun         social distancing:mass
physical_therapist.health   noun         physical therapist ; physiotherapist
teaching_hospital.health    noun         teaching hospital
birth_control_pill.health   noun         birth control pill
morning_after_pill.health   noun         morning-after pill
cough_syrup.health          noun         cough syrup:mass
eye_drops.health            noun         eye drops:plural
hand_sanitizer.health       noun         hand sanitizer:mass
sanitary_pad.health         noun         sanitary pad ; sanitary towel:british
nearsighted.health          adjective    nearsighted:participial ; short-sighted:british:participial
hiv_positive.health         adjective    HIV-positive
terminally_ill.health       adjective    terminally ill
gluten_free.health          adjective    gluten-free
feel_dizzy.health           verb         feel dizzy (agent)
feel_nauseous.health        verb         feel nauseous (agent)
regain_consciousness.health verb         regain consciousness (agent)
be_on_a_diet.health         verb         be on a diet (agent)
sprain_ones_ankle.health    verb         sprain one's ankle (agent)
sars_cov_2.virus            name         SARS-CoV-2
sars_cov.virus              name         SARS-CoV
mers_cov.virus              name         MERS-CoV
mers.disease                noun         MERS:mass
ards.syndrome               noun         ARDS:mass
pcr.method                  noun         PCR:mass
icu.ward                    noun         ICU
face_mask.masque            noun         face mask ; facemask
vaccine_candidate.candidat_vaccin noun         vaccine candidate
drug_candidate.candidat_medicament noun         drug candidate
phase_one.trial             noun         phase I
type_one.class              noun         type I
class_one.class             noun         class I
stage_one.disease           noun         stage I
acute_respiratory_distress_syndrome.sdra noun         acute respiratory distress syndrome
