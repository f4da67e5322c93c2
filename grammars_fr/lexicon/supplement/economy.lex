# Economy.
current_account.compte_courant noun         compte* courant*:masc cost=8/0 ; balance* courante*:fem
current_account_deficit.deficit_courant noun         déficit* courant*:masc ; déficit de la balance courante:masc ; déficit des comptes courants:masc
current_account_surplus.excedent_courant noun         excédent* courant*:masc ; excédent de la balance courante:masc
budget_surplus.excedent_budgetaire noun         excédent* budgétaire*:masc
fiscal_deficit.deficit_budgetaire noun         déficit* budgétaire*:masc cost=8/0
government_deficit.deficit_public noun         déficit* public*:masc
tax_policy.politique_fiscale noun         politique* fiscale*:fem
fiscal_stimulus.relance_budgetaire noun         relance* budgétaire*:fem
fiscal_discipline.discipline_budgetaire noun         discipline* budgétaire*:fem
fiscal_consolidation.assainissement_budgetaire noun         assainissement* budgétaire*:masc ; consolidation* budgétaire*:fem
fiscal_austerity.austerite_budgetaire noun         austérité* budgétaire*:fem ; rigueur* budgétaire*:fem
fiscal_union.union_budgetaire noun         union* budgétaire*:fem
fiscal_year.exercice_budgetaire noun         exercice* budgétaire*:masc
monetary_easing.assouplissement_monetaire noun         assouplissement* monétaire*:masc
quantitative_easing.assouplissement_quantitatif noun         assouplissement* quantitatif*:masc
monetary_tightening.resserrement_monetaire noun         resserrement* monétaire*:masc
money_supply.masse_monetaire noun         masse* monétaire*:fem
key_rate.taux_directeur     noun         taux* directeur*:masc
rate_hike.hausse_taux       noun         hausse des taux:fem cost=8/0 ; relèvement des taux:masc
rate_cut.baisse_taux        noun         baisse des taux:fem
inflation_target.objectif_inflation noun         objectif d'inflation:masc
savings_rate.taux_epargne   noun         taux d'épargne:masc
employment_rate.taux_emploi noun         taux d'emploi:masc
participation_rate.taux_activite noun         taux d'activité:masc
poverty_rate.taux_pauvrete  noun         taux de pauvreté:masc
fertility_rate.taux_fecondite noun         taux de fécondité:masc
success_rate.taux_reussite  noun         taux de réussite:masc
government_debt.dette_publique noun         dette* publique*:fem cost=8/0
foreign_debt.dette_exterieure noun         dette* extérieure*:fem
household_debt.endettement_menages noun         endettement des ménages:masc ; dette des ménages:fem
debt_burden.fardeau_dette   noun         fardeau de la dette:masc ; poids de la dette:masc
debt_relief.allegement_dette noun         allègement de la dette:masc cost=8/0 ; allégement de la dette:masc
debt_service.service_dette  noun         service de la dette:masc
debt_ceiling.plafond_dette  noun         plafond de la dette:masc
debt_level.niveau_endettement noun         niveau d'endettement:masc
debt_ratio.taux_endettement noun         taux d'endettement:masc ; ratio d'endettement:masc
debt_crisis.crise_dette     noun         crise de la dette:fem
debt_restructuring.restructuration_dette noun         restructuration de la dette:fem
government_bond.obligation_etat noun         obligation d'État:fem ; emprunt d'État:masc
treasury_bond.bon_tresor    noun         bon du Trésor:masc
bond_market.marche_obligataire noun         marché* obligataire*:masc
bond_yield.rendement_obligataire noun         rendement* obligataire*:masc
equity_market.marche_actions noun         marché des actions:masc
capital_market.marche_capitaux noun         marché des capitaux:masc
housing_market.marche_immobilier noun         marché* immobilier*:masc cost=8/0 ; marché du logement:masc
foreign_exchange_market.marche_changes noun         marché des changes:masc
free_market.marche_libre    noun         marché* libre*:masc ; libre* marché*:masc
market_forces.force_marche  noun         force du marché:fem:plural
market_access.acces_marche  noun         accès au marché:masc
market_failure.defaillance_marche noun         défaillance du marché:fem
share_price.cours_action    noun         cours de l'action:masc cost=8/0 ; cours* boursier*:masc
stock_index.indice_boursier noun         indice* boursier*:masc
house_price.prix_immobilier_2 noun         prix de l'immobilier:masc cost=8/0 ; prix des logements:masc
commodity_price.prix_matieres noun         prix des matières premières:masc
asset_price.prix_actifs     noun         prix des actifs:masc
consumer_price.prix_consommation noun         prix à la consommation:masc
energy_price.prix_energie   noun         prix de l'énergie:masc
food_price.prix_alimentaire noun         prix* alimentaire*:masc ; prix des denrées alimentaires:masc
price_stability.stabilite_prix noun         stabilité des prix:fem
price_index.indice_prix     noun         indice des prix:masc
price_control.controle_prix noun         contrôle des prix:masc
price_war.guerre_prix       noun         guerre des prix:fem
housing_bubble.bulle_immobiliere noun         bulle* immobilière*:fem
asset_bubble.bulle_speculative noun         bulle* spéculative*:fem
capital_flow.flux_capitaux  noun         flux de capitaux:masc
capital_inflow.afflux_capitaux noun         afflux de capitaux:masc ; entrée de capitaux:fem
capital_outflow.sortie_capitaux noun         sortie de capitaux:fem
capital_flight.fuite_capitaux noun         fuite des capitaux:fem
capital_control.controle_capitaux noun         contrôle des capitaux:masc
capital_requirement.exigence_fonds noun         exigence de fonds propres:fem
capital_increase.augmentation_capital noun         augmentation de capital:fem
human_capital.capital_humain noun         capital* humain*:masc
foreign_direct_investment.investissement_direct noun         investissement* direct* étranger*:masc
foreign_exchange_reserves.reserve_change noun         réserve de change:fem:plural
reserve_currency.monnaie_reserve noun         monnaie de réserve:fem
currency_war.guerre_monnaies noun         guerre des monnaies:fem
trade_policy.politique_commerciale noun         politique* commerciale*:fem
trade_talks.negociation_commerciale noun         négociation* commerciale*:fem:plural
trade_relations.relation_commerciale noun         relation* commerciale*:fem:plural
trade_dispute.differend_commercial noun         différend* commercial*:masc ; litige* commercial*:masc
trade_flow.flux_commercial  noun         flux* commercial*:masc
trading_system.systeme_commercial noun         système* commercial*:masc
world_trade.commerce_mondial noun         commerce* mondial*:masc
foreign_trade.commerce_exterieur noun         commerce* extérieur*:masc cost=8/0
trade.echange_commercial    noun         échange* commercial*:masc:plural
free_trade_area.zone_libre  noun         zone de libre-échange:fem
free_trade_agreement.accord_libre noun         accord de libre-échange:masc cost=8/0
export_subsidy.subvention_exportation noun         subvention à l'exportation:fem
value_chain.chaine_valeur   noun         chaîne de valeur:fem
global_economy.economie_mondiale noun         économie* mondiale*:fem
real_economy.economie_reelle noun         économie* réelle*:fem
knowledge_economy.economie_connaissance noun         économie de la connaissance:fem ; économie du savoir:fem
informal_economy.economie_informelle noun         économie* informelle*:fem
underground_economy.economie_souterraine noun         économie* souterraine*:fem
advanced_economy.economie_avancee noun         économie* avancée*:fem
emerging_economy.economie_emergente noun         économie* émergente*:fem
economic_downturn.ralentissement_economique noun         ralentissement* économique*:masc cost=8/0
economic_outlook.perspective_economique noun         perspective* économique*:fem:plural
economic_climate.conjoncture_economique noun         conjoncture* économique*:fem
business_cycle.cycle_economique noun         cycle* économique*:masc
business_climate.climat_affaires noun         climat des affaires:masc
business_model.modele_economique noun         modèle* économique*:masc cost=8/0 ; modèle d'entreprise:masc
growth_model.modele_croissance noun         modèle de croissance:masc
growth_prospects.perspective_croissance noun         perspective de croissance:fem:plural
growth_forecast.prevision_croissance noun         prévision de croissance:fem
engine_of_growth.moteur_croissance noun         moteur de croissance:masc ; moteur de la croissance:masc
productivity_growth.croissance_productivite noun         croissance de la productivité:fem
productivity_gain.gain_productivite noun         gain de productivité:masc
wage_growth.croissance_salaires noun         croissance des salaires:fem ; progression des salaires:fem
aggregate_demand.demande_globale noun         demande* globale*:fem
domestic_demand.demande_interieure noun         demande* intérieure*:fem
consumer_confidence.confiance_consommateurs noun         confiance des consommateurs:fem cost=8/0 ; moral des ménages:masc
investor_confidence.confiance_investisseurs noun         confiance des investisseurs:fem
consumer_spending.depense_consommation noun         dépense de consommation:fem:plural ; consommation des ménages:fem
military_spending.depense_militaire noun         dépense* militaire*:fem:plural
social_spending.depense_sociale noun         dépense* sociale*:fem:plural
health_spending.depense_sante noun         dépense de santé:fem:plural
spending_cut.reduction_depenses noun         réduction des dépenses:fem
budget_cut.coupe_budgetaire noun         coupe* budgétaire*:fem cost=8/0 ; restriction* budgétaire*:fem
tax_cut.baisse_impot        noun         baisse d'impôt:fem ; réduction d'impôt:fem ; baisse des impôts:fem
tax_increase.hausse_impot   noun         hausse d'impôt:fem ; hausse des impôts:fem ; augmentation d'impôt:fem
tax_break.allegement_fiscal noun         allègement* fiscal*:masc cost=8/0 ; avantage* fiscal*:masc
tax_system.systeme_fiscal   noun         système* fiscal*:masc ; régime* fiscal*:masc
tax_reform.reforme_fiscale  noun         réforme* fiscale*:fem
tax_loophole.niche_fiscale  noun         niche* fiscale*:fem cost=8/0
tax_avoidance.optimisation_fiscale noun         optimisation* fiscale*:fem
tax_fraud.fraude_fiscale    noun         fraude* fiscale*:fem cost=8/0
tax_competition.concurrence_fiscale noun         concurrence* fiscale*:fem
carbon_tax.taxe_carbone     noun         taxe carbone:fem
payroll_tax.charge_sociale  noun         charge* sociale*:fem:plural cost=8/0
stimulus_package.plan_relance noun         plan de relance:masc cost=8/0
rescue_package.plan_sauvetage noun         plan de sauvetage:masc cost=8/0
aid_package.plan_aide       noun         plan d'aide:masc
reform_package.train_reformes noun         train de réformes:masc ; paquet de réformes:masc
package_of_measures.train_mesures noun         train de mesures:masc ; ensemble de mesures:masc ; paquet de mesures:masc
austerity_plan.plan_austerite noun         plan d'austérité:masc ; plan de rigueur:masc
draft_budget.projet_budget  noun         projet de budget:masc
balanced_budget.equilibre_budgetaire noun         équilibre* budgétaire*:masc ; budget* équilibré*:masc
balance_sheet.bilan_comptable noun         bilan* comptable*:masc
banking_system.systeme_bancaire noun         système* bancaire*:masc
banking_sector.secteur_bancaire noun         secteur* bancaire*:masc cost=8/0
banking_crisis.crise_bancaire noun         crise* bancaire*:fem
banking_union.union_bancaire noun         union* bancaire*:fem
bank_run.panique_bancaire   noun         panique* bancaire*:fem ; ruée* bancaire*:fem
bank_failure.faillite_bancaire noun         faillite* bancaire*:fem
bank_loan.pret_bancaire     noun         prêt* bancaire*:masc ; crédit* bancaire*:masc
bad_loan.creance_douteuse   noun         créance* douteuse*:fem
lender_of_last_resort.preteur_dernier noun         prêteur en dernier ressort:masc
moral_hazard.alea_moral     noun         aléa* moral*:masc
risk_premium.prime_risque   noun         prime de risque:fem
risk_aversion.aversion_risque noun         aversion au risque:fem
stress_test.test_resistance noun         test de résistance:masc
safe_haven.valeur_refuge    noun         valeur refuge:fem
sovereign_wealth_fund.fonds_souverain noun         fonds* souverain*:masc
investment_fund.fonds_investissement noun         fonds d'investissement:masc
public_funds.fonds_public   noun         fonds* public*:masc:plural ; argent* public*:masc
borrowing_cost.cout_emprunt noun         coût d'emprunt:masc
production_cost.cout_production noun         coût de production:masc
income_inequality.inegalite_revenus noun         inégalité de revenus:fem ; inégalité des revenus:fem
income_distribution.repartition_revenus noun         répartition des revenus:fem
income_gap.ecart_revenus    noun         écart de revenus:masc
pay_gap.ecart_salarial      noun         écart* salarial*:masc cost=8/0 ; écart de salaire:masc
per_capita_income.revenu_par noun         revenu par habitant:masc
disposable_income.revenu_disponible noun         revenu* disponible*:masc
basic_income.revenu_base    noun         revenu de base:masc ; revenu* universel*:masc
pay_rise.augmentation_salaire noun         augmentation de salaire:fem cost=8/0 ; hausse des salaires:fem
job_loss.perte_emploi       noun         perte d'emploi:fem
job_cut.suppression_emplois noun         suppression d'emplois:fem cost=8/0 ; suppression de postes:fem
job_security.securite_emploi noun         sécurité de l'emploi:fem
job_insecurity.precarite_emploi noun         précarité de l'emploi:fem
full_employment.plein_emploi noun         plein* emploi*:masc cost=8/0 ; plein-emploi:masc
youth_unemployment.chomage_jeunes noun         chômage des jeunes:masc
long_term_unemployment.chomage_longue noun         chômage de longue durée:masc
mass_unemployment.chomage_masse noun         chômage de masse:masc
unemployment_benefit.allocation_chomage noun         allocation chômage:fem cost=8/0 ; indemnité de chômage:fem
labor_law.droit_travail     noun         droit du travail:masc cost=8/0
labor_code.code_travail     noun         code du travail:masc
labor_shortage.penurie_main noun         pénurie de main-d'œuvre:fem
labor_standard.norme_travail noun         norme du travail:fem
undeclared_work.travail_noir noun         travail au noir:masc cost=8/0 ; travail* dissimulé*:masc
temporary_work.travail_interimaire noun         travail* intérimaire*:masc ; travail* temporaire*:masc
working_life.vie_professionnelle noun         vie* professionnelle*:fem ; vie* active*:fem
labor_dispute.conflit_social noun         conflit* social*:masc cost=8/0
redundancy_plan.plan_social noun         plan* social*:masc
retirement_age.age_retraite noun         âge de la retraite:masc cost=8/0 ; âge de départ à la retraite:masc
pension_system.systeme_retraite noun         système de retraite:masc
social_safety_net.filet_securite noun         filet de sécurité sociale:masc
welfare_benefit.prestation_sociale noun         prestation* sociale*:fem
child_benefit.allocation_familiale noun         allocation* familiale*:fem
operating_profit.benefice_exploitation_2 noun         bénéfice d'exploitation:masc cost=8/0 ; résultat* opérationnel*:masc
corporate_governance.gouvernance_entreprise noun         gouvernance d'entreprise:fem
comparative_advantage.avantage_comparatif noun         avantage* comparatif*:masc
fair_competition.concurrence_loyale noun         concurrence* loyale*:fem
free_competition.libre_concurrence noun         libre* concurrence*:fem
competition_policy.politique_concurrence noun         politique de concurrence:fem ; politique de la concurrence:fem
level_playing_field.condition_concurrence noun         condition de concurrence équitables:fem:plural
race_to_the_bottom.nivellement_par noun         nivellement par le bas:masc
state_aid.aide_etat         noun         aide d'État:fem cost=8/0 ; aide* publique*:fem
administrative_burden.charge_administrative noun         charge* administrative*:fem
car_industry.industrie_automobile noun         industrie* automobile*:fem ; secteur* automobile*:masc
oil_industry.industrie_petroliere noun         industrie* pétrolière*:fem
arms_industry.industrie_armement noun         industrie de l'armement:fem
film_industry.industrie_cinema noun         industrie du cinéma:fem ; industrie* cinématographique*:fem
music_industry.industrie_musicale noun         industrie* musicale*:fem ; industrie du disque:fem
tourism_industry.secteur_tourisme noun         secteur du tourisme:masc ; industrie du tourisme:fem
steel_industry.industrie_siderurgique noun         industrie* sidérurgique*:fem
manufacturing_sector.secteur_manufacturier noun         secteur* manufacturier*:masc
service_sector.secteur_services noun         secteur des services:masc ; secteur* tertiaire*:masc
energy_sector.secteur_energie noun         secteur de l'énergie:masc ; secteur* énergétique*:masc
construction_sector.secteur_construction noun         secteur de la construction:masc cost=8/0
industrial_output.production_industrielle noun         production* industrielle*:fem
energy_policy.politique_energetique noun         politique* énergétique*:fem
energy_security.securite_energetique noun         sécurité* énergétique*:fem
energy_transition.transition_energetique noun         transition* énergétique*:fem
energy_mix.bouquet_energetique noun         bouquet* énergétique*:masc ; mix* énergétique*:masc
energy_supply.approvisionnement_energetique noun         approvisionnement* énergétique*:masc ; approvisionnement en énergie:masc
energy_source.source_energie noun         source d'énergie:fem
energy_consumption.consommation_energie noun         consommation d'énergie:fem cost=8/0 ; consommation* énergétique*:fem
energy_market.marche_energie noun         marché de l'énergie:masc
energy_resource.ressource_energetique noun         ressource* énergétique*:fem
energy_crisis.crise_energetique noun         crise* énergétique*:fem
energy_independence.independance_energetique noun         indépendance* énergétique*:fem
gas_supply.approvisionnement_gaz noun         approvisionnement en gaz:masc
food_supply.approvisionnement_alimentaire noun         approvisionnement* alimentaire*:masc
security_of_supply.securite_approvisionnement noun         sécurité d'approvisionnement:fem ; sécurité de l'approvisionnement:fem
water_resource.ressource_eau noun         ressource en eau:fem ; ressource* hydrique*:fem
water_quality.qualite_eau   noun         qualité de l'eau:fem
power_grid.reseau_electrique noun         réseau* électrique*:masc cost=8/0
power_generation.production_electricite noun         production d'électricité:fem
oil_production.production_petroliere noun         production* pétrolière*:fem ; production de pétrole:fem
oil_revenue.recette_petroliere noun         recette* pétrolière*:fem:plural ; revenu* pétrolier*:masc:plural
oil_shock.choc_petrolier    noun         choc* pétrolier*:masc
carbon_neutrality.neutralite_carbone noun         neutralité carbone:fem
carbon_price.prix_carbone   noun         prix du carbone:masc
emissions_trading.echange_quotas noun         échange de quotas d'émission:masc
emission_reduction.reduction_emissions noun         réduction des émissions:fem
climate_policy.politique_climatique noun         politique* climatique*:fem
climate_action.action_climatique_2 noun         action* climatique*:fem cost=8/0 ; action pour le climat:fem
climate_crisis.crise_climatique noun         crise* climatique*:fem
climate_agreement.accord_sur noun         accord sur le climat:masc
extreme_weather_event.phenomene_meteorologique noun         phénomène* météorologique* extrême*:masc
sea_level_rise.elevation_niveau noun         élévation du niveau de la mer:fem cost=8/0 ; montée des eaux:fem
environmental_damage.dommage_environnemental noun         dommage* environnemental*:masc:plural
food_security.securite_alimentaire noun         sécurité* alimentaire*:fem cost=8/0
food_aid.aide_alimentaire   noun         aide* alimentaire*:fem
food_crisis.crise_alimentaire noun         crise* alimentaire*:fem
food_waste.gaspillage_alimentaire noun         gaspillage* alimentaire*:masc
food_product.produit_alimentaire noun         produit* alimentaire*:masc
development_cooperation.cooperation_developpement noun         coopération au développement:fem
development_goal.objectif_developpement noun         objectif de développement:masc
foreign_aid.aide_exterieure noun         aide* extérieure*:fem ; aide* étrangère*:fem
emergency_aid.aide_urgence  noun         aide d'urgence:fem
financial_assistance.aide_financiere noun         aide* financière*:fem
poverty_reduction.reduction_pauvrete noun         réduction de la pauvreté:fem
nuclear_safety.surete_nucleaire noun         sûreté* nucléaire*:fem
maritime_safety.securite_maritime noun         sécurité* maritime*:fem
safety_standard.norme_securite noun         norme de sécurité:fem
quality_standard.norme_qualite noun         norme de qualité:fem
property_right.droit_propriete noun         droit de propriété:masc
own_resources.ressource_propre noun         ressource* propre*:fem:plural
service_provision.prestation_services noun         prestation de services:fem
late_payment.retard_paiement noun         retard de paiement:masc
mode_of_transport.mode_transport noun         mode de transport:masc
way_of_working.mode_fonctionnement noun         mode de fonctionnement:masc
mode_of_production.mode_production noun         mode de production:masc
research.travail_recherche  noun         travail de recherche:masc:plural
developing_world.monde_developpement noun         monde en développement:masc
developed_world.monde_developpe noun         monde* développé*:masc
emerging_country.pays_emergent noun         pays* émergent*:masc
least_developed_country.pays_moins noun         pays* les moins avancés:masc
recipient_country.pays_beneficiaire noun         pays* bénéficiaire*:masc
donor_country.pays_donateur noun         pays donateur:masc
candidate_country.pays_candidat noun         pays* candidat*:masc cost=8/0
partner_country.pays_partenaire noun         pays* partenaire*:masc
producer_country.pays_producteur noun         pays* producteur*:masc
exporting_country.pays_exportateur noun         pays* exportateur*:masc
creditor_country.pays_creancier noun         pays* créancier*:masc
debtor_country.pays_debiteur noun         pays* débiteur*:masc
transit_country.pays_transit noun         pays de transit:masc
low_income_country.pays_faible noun         pays à faible revenu:masc
middle_income_country.pays_revenu noun         pays à revenu intermédiaire:masc
high_income_country.pays_revenu noun         pays à revenu élevé:masc
trading_partner.partenaire_commercial noun         partenaire* commercial*:masc cost=8/0
state_owned_enterprise.entreprise_publique noun         entreprise* publique*:fem ; entreprise d'État:fem
listed_company.societe_cotee noun         société* cotée*:fem ; entreprise* cotée*:fem
shell_company.societe_ecran noun         société écran:fem
oil_company.compagnie_petroliere noun         compagnie* pétrolière*:fem
tech_company.entreprise_technologique_2 noun         entreprise* technologique*:fem cost=8/0
family_business.entreprise_familiale noun         entreprise* familiale*:fem
joint_venture.coentreprise  noun         coentreprise:fem cost=8/0 ; entreprise* commune*:fem
rating_agency.agence_notation noun         agence de notation:fem cost=8/0
credit_institution.etablissement_credit noun         établissement de crédit:masc
financial_institution.institution_financiere noun         institution* financière*:fem ; établissement* financier*:masc
business_community.milieu_affaires noun         milieu d'affaires:masc:plural
market_participant.acteur_marche noun         acteur du marché:masc
economic_actor.acteur_economique noun         acteur* économique*:masc cost=8/0
big_business.grande_entreprise noun         grande* entreprise*:fem:plural cost=8/0
working_population.population_active noun         population* active*:fem cost=8/0
working_poor.travailleur_pauvre noun         travailleur* pauvre*:masc:plural
central_banker.banquier_central noun         banquier* central*:either
business_leader.chef_entreprise noun         chef d'entreprise:either cost=8/0 ; dirigeant d'entreprise:either
union_leader.dirigeant_syndical noun         dirigeant* syndical*:either ; responsable* syndical*:either
skilled_worker.travailleur_qualifie noun         travailleur* qualifié*:either
posted_worker.travailleur_detache noun         travailleur* détaché*:either
job_seeker.demandeur_emploi noun         demandeur d'emploi:either cost=8/0
fund_manager.gestionnaire_fonds noun         gestionnaire de fonds:either
chief_economist.economiste_chef noun         économiste en chef:either
monetary_union.union_monetaire noun         union* monétaire*:fem
two_year_high.plus_haut     noun         plus* haut* niveau depuis deux ans:masc:singular
two_year_low.plus_bas       noun         plus* bas* niveau depuis deux ans:masc:singular
two_month_high.plus_haut    noun         plus* haut* niveau depuis deux mois:masc:singular
two_month_low.plus_bas      noun         plus* bas* niveau depuis deux mois:masc:singular
three_year_high.plus_haut   noun         plus* haut* niveau depuis trois ans:masc:singular
three_year_low.plus_bas     noun         plus* bas* niveau depuis trois ans:masc:singular
three_month_high.plus_haut  noun         plus* haut* niveau depuis trois mois:masc:singular
three_month_low.plus_bas    noun         plus* bas* niveau depuis trois mois:masc:singular
four_year_high.plus_haut    noun         plus* haut* niveau depuis quatre ans:masc:singular
four_year_low.plus_bas      noun         plus* bas* niveau depuis quatre ans:masc:singular
four_month_high.plus_haut   noun         plus* haut* niveau depuis quatre mois:masc:singular
four_month_low.plus_bas     noun         plus* bas* niveau depuis quatre mois:masc:singular
five_year_high.plus_haut    noun         plus* haut* niveau depuis cinq ans:masc:singular
five_year_low.plus_bas      noun         plus* bas* niveau depuis cinq ans:masc:singular
five_month_high.plus_haut   noun         plus* haut* niveau depuis cinq mois:masc:singular
five_month_low.plus_bas     noun         plus* bas* niveau depuis cinq mois:masc:singular
six_year_high.plus_haut     noun         plus* haut* niveau depuis six ans:masc:singular
six_year_low.plus_bas       noun         plus* bas* niveau depuis six ans:masc:singular
six_month_high.plus_haut    noun         plus* haut* niveau depuis six mois:masc:singular
six_month_low.plus_bas      noun         plus* bas* niveau depuis six mois:masc:singular
seven_year_high.plus_haut   noun         plus* haut* niveau depuis sept ans:masc:singular
seven_year_low.plus_bas     noun         plus* bas* niveau depuis sept ans:masc:singular
seven_month_high.plus_haut  noun         plus* haut* niveau depuis sept mois:masc:singular
seven_month_low.plus_bas    noun         plus* bas* niveau depuis sept mois:masc:singular
eight_year_high.plus_haut   noun         plus* haut* niveau depuis huit ans:masc:singular
eight_year_low.plus_bas     noun         plus* bas* niveau depuis huit ans:masc:singular
eight_month_high.plus_haut  noun         plus* haut* niveau depuis huit mois:masc:singular
eight_month_low.plus_bas    noun         plus* bas* niveau depuis huit mois:masc:singular
nine_year_high.plus_haut    noun         plus* haut* niveau depuis neuf ans:masc:singular
nine_year_low.plus_bas      noun         plus* bas* niveau depuis neuf ans:masc:singular
nine_month_high.plus_haut   noun         plus* haut* niveau depuis neuf mois:masc:singular
nine_month_low.plus_bas     noun         plus* bas* niveau depuis neuf mois:masc:singular
ten_year_high.plus_haut     noun         plus* haut* niveau depuis dix ans:masc:singular
ten_year_low.plus_bas       noun         plus* bas* niveau depuis dix ans:masc:singular
ten_month_high.plus_haut    noun         plus* haut* niveau depuis dix mois:masc:singular
ten_month_low.plus_bas      noun         plus* bas* niveau depuis dix mois:masc:singular
record_high.niveau_record   noun         niveau* record*:masc ; plus* haut* historique*:masc
record_low.plus_bas         noun         plus* bas* historique*:masc
