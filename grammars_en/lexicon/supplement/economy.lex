# Economy.
current_account.compte_courant noun         current account cost=8/0
current_account_deficit.deficit_courant noun         current account deficit ; current-account deficit
current_account_surplus.excedent_courant noun         current account surplus ; current-account surplus
budget_surplus.excedent_budgetaire noun         budget surplus
fiscal_deficit.deficit_budgetaire noun         fiscal deficit
government_deficit.deficit_public noun         government deficit ; public deficit
tax_policy.politique_fiscale noun         tax policy
fiscal_stimulus.relance_budgetaire noun         fiscal stimulus
fiscal_discipline.discipline_budgetaire noun         fiscal discipline
fiscal_consolidation.assainissement_budgetaire noun         fiscal consolidation
fiscal_austerity.austerite_budgetaire noun         fiscal austerity
fiscal_union.union_budgetaire noun         fiscal union
fiscal_year.exercice_budgetaire noun         fiscal year cost=8/0
monetary_easing.assouplissement_monetaire noun         monetary easing
quantitative_easing.assouplissement_quantitatif noun         quantitative easing
monetary_tightening.resserrement_monetaire noun         monetary tightening
money_supply.masse_monetaire noun         money supply
key_rate.taux_directeur     noun         key rate ; policy rate ; benchmark rate
rate_hike.hausse_taux       noun         rate hike cost=8/0 ; rate rise
rate_cut.baisse_taux        noun         rate cut
inflation_target.objectif_inflation noun         inflation target
savings_rate.taux_epargne   noun         savings rate ; saving rate
employment_rate.taux_emploi noun         employment rate
participation_rate.taux_activite noun         participation rate
poverty_rate.taux_pauvrete  noun         poverty rate
fertility_rate.taux_fecondite noun         fertility rate
success_rate.taux_reussite  noun         success rate
government_debt.dette_publique noun         government debt
foreign_debt.dette_exterieure noun         foreign debt ; external debt
household_debt.endettement_menages noun         household debt
debt_burden.fardeau_dette   noun         debt burden
debt_relief.allegement_dette noun         debt relief cost=8/0
debt_service.service_dette  noun         debt service
debt_ceiling.plafond_dette  noun         debt ceiling
debt_level.niveau_endettement noun         debt level
debt_ratio.taux_endettement noun         debt ratio
debt_crisis.crise_dette     noun         debt crisis
debt_restructuring.restructuration_dette noun         debt restructuring
government_bond.obligation_etat noun         government bond
treasury_bond.bon_tresor    noun         treasury bond ; treasury bill
bond_market.marche_obligataire noun         bond market
bond_yield.rendement_obligataire noun         bond yield
equity_market.marche_actions noun         equity market
capital_market.marche_capitaux noun         capital market
housing_market.marche_immobilier noun         housing market cost=8/0 ; property market ; real estate market
foreign_exchange_market.marche_changes noun         foreign exchange market ; currency market
free_market.marche_libre    noun         free market
market_forces.force_marche  noun         market forces:plural
market_access.acces_marche  noun         market access
market_failure.defaillance_marche noun         market failure
share_price.cours_action    noun         share price cost=8/0
stock_index.indice_boursier noun         stock index
house_price.prix_immobilier_2 noun         house price cost=8/0 ; housing price
commodity_price.prix_matieres noun         commodity price
asset_price.prix_actifs     noun         asset price
consumer_price.prix_consommation noun         consumer price
energy_price.prix_energie   noun         energy price
food_price.prix_alimentaire noun         food price
price_stability.stabilite_prix noun         price stability
price_index.indice_prix     noun         price index
price_control.controle_prix noun         price control
price_war.guerre_prix       noun         price war
housing_bubble.bulle_immobiliere noun         housing bubble ; real estate bubble ; property bubble
asset_bubble.bulle_speculative noun         asset bubble
capital_flow.flux_capitaux  noun         capital flow
capital_inflow.afflux_capitaux noun         capital inflow
capital_outflow.sortie_capitaux noun         capital outflow
capital_flight.fuite_capitaux noun         capital flight
capital_control.controle_capitaux noun         capital control
capital_requirement.exigence_fonds noun         capital requirement
capital_increase.augmentation_capital noun         capital increase
human_capital.capital_humain noun         human capital
foreign_direct_investment.investissement_direct noun         foreign direct investment
foreign_exchange_reserves.reserve_change noun         foreign exchange reserves:plural ; foreign reserves:plural ; currency reserves:plural
reserve_currency.monnaie_reserve noun         reserve currency
currency_war.guerre_monnaies noun         currency war
trade_policy.politique_commerciale noun         trade policy
trade_talks.negociation_commerciale noun         trade talks:plural cost=8/0 ; trade negotiations:plural
trade_relations.relation_commerciale noun         trade relations:plural
trade_dispute.differend_commercial noun         trade dispute
trade_flow.flux_commercial  noun         trade flow
trading_system.systeme_commercial noun         trading system
world_trade.commerce_mondial noun         world trade ; global trade
foreign_trade.commerce_exterieur noun         foreign trade cost=8/0 ; external trade
trade.echange_commercial    noun         trade:mass
free_trade_area.zone_libre  noun         free trade area ; free-trade zone
free_trade_agreement.accord_libre noun         free trade agreement cost=8/0 ; free-trade agreement
export_subsidy.subvention_exportation noun         export subsidy
value_chain.chaine_valeur   noun         value chain
global_economy.economie_mondiale noun         global economy ; world economy
real_economy.economie_reelle noun         real economy
knowledge_economy.economie_connaissance noun         knowledge economy
informal_economy.economie_informelle noun         informal economy
underground_economy.economie_souterraine noun         underground economy ; shadow economy
advanced_economy.economie_avancee noun         advanced economy
emerging_economy.economie_emergente noun         emerging economy
economic_downturn.ralentissement_economique noun         economic downturn cost=8/0 ; economic slowdown
economic_outlook.perspective_economique noun         economic outlook
economic_climate.conjoncture_economique noun         economic climate
business_cycle.cycle_economique noun         business cycle
business_climate.climat_affaires noun         business climate ; business environment
business_model.modele_economique noun         business model cost=8/0
growth_model.modele_croissance noun         growth model
growth_prospects.perspective_croissance noun         growth prospects:plural
growth_forecast.prevision_croissance noun         growth forecast
engine_of_growth.moteur_croissance noun         engine of growth ; growth engine ; driver of growth
productivity_growth.croissance_productivite noun         productivity growth
productivity_gain.gain_productivite noun         productivity gain
wage_growth.croissance_salaires noun         wage growth
aggregate_demand.demande_globale noun         aggregate demand
domestic_demand.demande_interieure noun         domestic demand
consumer_confidence.confiance_consommateurs noun         consumer confidence cost=8/0
investor_confidence.confiance_investisseurs noun         investor confidence
consumer_spending.depense_consommation noun         consumer spending cost=8/0
military_spending.depense_militaire noun         military spending ; defense spending ; defence spending
social_spending.depense_sociale noun         social spending
health_spending.depense_sante noun         health spending
spending_cut.reduction_depenses noun         spending cut
budget_cut.coupe_budgetaire noun         budget cut cost=8/0
tax_cut.baisse_impot        noun         tax cut cost=8/0
tax_increase.hausse_impot   noun         tax increase ; tax hike ; tax rise
tax_break.allegement_fiscal noun         tax break cost=8/0
tax_system.systeme_fiscal   noun         tax system cost=8/0
tax_reform.reforme_fiscale  noun         tax reform
tax_loophole.niche_fiscale  noun         tax loophole
tax_avoidance.optimisation_fiscale noun         tax avoidance cost=8/0
tax_fraud.fraude_fiscale    noun         tax fraud
tax_competition.concurrence_fiscale noun         tax competition
carbon_tax.taxe_carbone     noun         carbon tax
payroll_tax.charge_sociale  noun         payroll tax
stimulus_package.plan_relance noun         stimulus package cost=8/0 ; stimulus plan
rescue_package.plan_sauvetage noun         rescue package ; rescue plan ; bailout package
aid_package.plan_aide       noun         aid package
reform_package.train_reformes noun         reform package
package_of_measures.train_mesures noun         package of measures ; set of measures
austerity_plan.plan_austerite noun         austerity plan
draft_budget.projet_budget  noun         draft budget
balanced_budget.equilibre_budgetaire noun         balanced budget
balance_sheet.bilan_comptable noun         balance sheet cost=8/0
banking_system.systeme_bancaire noun         banking system
banking_sector.secteur_bancaire noun         banking sector ; banking industry
banking_crisis.crise_bancaire noun         banking crisis
banking_union.union_bancaire noun         banking union
bank_run.panique_bancaire   noun         bank run
bank_failure.faillite_bancaire noun         bank failure
bank_loan.pret_bancaire     noun         bank loan
bad_loan.creance_douteuse   noun         bad loan ; bad debt ; non-performing loan
lender_of_last_resort.preteur_dernier noun         lender of last resort
moral_hazard.alea_moral     noun         moral hazard
risk_premium.prime_risque   noun         risk premium
risk_aversion.aversion_risque noun         risk aversion
stress_test.test_resistance noun         stress test
safe_haven.valeur_refuge    noun         safe haven cost=8/0
sovereign_wealth_fund.fonds_souverain noun         sovereign wealth fund
investment_fund.fonds_investissement noun         investment fund
public_funds.fonds_public   noun         public funds:plural cost=8/0 ; public money
borrowing_cost.cout_emprunt noun         borrowing cost cost=8/0
production_cost.cout_production noun         production cost cost=8/0
income_inequality.inegalite_revenus noun         income inequality
income_distribution.repartition_revenus noun         income distribution
income_gap.ecart_revenus    noun         income gap
pay_gap.ecart_salarial      noun         pay gap cost=8/0
per_capita_income.revenu_par noun         per capita income
disposable_income.revenu_disponible noun         disposable income
basic_income.revenu_base    noun         basic income
pay_rise.augmentation_salaire noun         pay rise cost=8/0 ; wage increase
job_loss.perte_emploi       noun         job loss
job_cut.suppression_emplois noun         job cut cost=8/0
job_security.securite_emploi noun         job security
job_insecurity.precarite_emploi noun         job insecurity
full_employment.plein_emploi noun         full employment cost=8/0
youth_unemployment.chomage_jeunes noun         youth unemployment
long_term_unemployment.chomage_longue noun         long-term unemployment
mass_unemployment.chomage_masse noun         mass unemployment
unemployment_benefit.allocation_chomage noun         unemployment benefit cost=8/0
labor_law.droit_travail     noun         labor law cost=8/0 ; employment law
labor_code.code_travail     noun         labor code ; labour code
labor_shortage.penurie_main noun         labor shortage ; labour shortage
labor_standard.norme_travail noun         labor standard ; labour standard
undeclared_work.travail_noir noun         undeclared work cost=8/0
temporary_work.travail_interimaire noun         temporary work cost=8/0
working_life.vie_professionnelle noun         working life
labor_dispute.conflit_social noun         labor dispute
redundancy_plan.plan_social noun         redundancy plan
retirement_age.age_retraite noun         retirement age cost=8/0
pension_system.systeme_retraite noun         pension system
social_safety_net.filet_securite noun         social safety net
welfare_benefit.prestation_sociale noun         welfare benefit ; social benefit
child_benefit.allocation_familiale noun         child benefit ; family allowance
operating_profit.benefice_exploitation_2 noun         operating profit cost=8/0
corporate_governance.gouvernance_entreprise noun         corporate governance
comparative_advantage.avantage_comparatif noun         comparative advantage
fair_competition.concurrence_loyale noun         fair competition
free_competition.libre_concurrence noun         free competition
competition_policy.politique_concurrence noun         competition policy
level_playing_field.condition_concurrence noun         level playing field cost=8/0
race_to_the_bottom.nivellement_par noun         race to the bottom
state_aid.aide_etat         noun         state aid cost=8/0
administrative_burden.charge_administrative noun         administrative burden
car_industry.industrie_automobile noun         car industry ; auto industry ; automotive industry
oil_industry.industrie_petroliere noun         oil industry
arms_industry.industrie_armement noun         arms industry
film_industry.industrie_cinema noun         film industry
music_industry.industrie_musicale noun         music industry
tourism_industry.secteur_tourisme noun         tourism industry
steel_industry.industrie_siderurgique noun         steel industry cost=8/0
manufacturing_sector.secteur_manufacturier noun         manufacturing sector
service_sector.secteur_services noun         service sector
energy_sector.secteur_energie noun         energy sector
construction_sector.secteur_construction noun         construction sector
industrial_output.production_industrielle noun         industrial output
energy_policy.politique_energetique noun         energy policy
energy_security.securite_energetique noun         energy security
energy_transition.transition_energetique noun         energy transition
energy_mix.bouquet_energetique noun         energy mix
energy_supply.approvisionnement_energetique noun         energy supply
energy_source.source_energie noun         energy source
energy_consumption.consommation_energie noun         energy consumption cost=8/0
energy_market.marche_energie noun         energy market
energy_resource.ressource_energetique noun         energy resource
energy_crisis.crise_energetique noun         energy crisis
energy_independence.independance_energetique noun         energy independence
gas_supply.approvisionnement_gaz noun         gas supply
food_supply.approvisionnement_alimentaire noun         food supply
security_of_supply.securite_approvisionnement noun         security of supply
water_resource.ressource_eau noun         water resource
water_quality.qualite_eau   noun         water quality
power_grid.reseau_electrique noun         power grid cost=8/0 ; electricity grid
power_generation.production_electricite noun         power generation ; electricity generation
oil_production.production_petroliere noun         oil production
oil_revenue.recette_petroliere noun         oil revenue
oil_shock.choc_petrolier    noun         oil shock
carbon_neutrality.neutralite_carbone noun         carbon neutrality
carbon_price.prix_carbone   noun         carbon price
emissions_trading.echange_quotas noun         emissions trading
emission_reduction.reduction_emissions noun         emission reduction ; emissions reduction
climate_policy.politique_climatique noun         climate policy
climate_action.action_climatique_2 noun         climate action cost=8/0
climate_crisis.crise_climatique noun         climate crisis
climate_agreement.accord_sur noun         climate agreement ; climate deal
extreme_weather_event.phenomene_meteorologique noun         extreme weather event
sea_level_rise.elevation_niveau noun         sea level rise cost=8/0 ; sea-level rise
environmental_damage.dommage_environnemental noun         environmental damage
food_security.securite_alimentaire noun         food security
food_aid.aide_alimentaire   noun         food aid
food_crisis.crise_alimentaire noun         food crisis
food_waste.gaspillage_alimentaire noun         food waste
food_product.produit_alimentaire noun         food product
development_cooperation.cooperation_developpement noun         development cooperation
development_goal.objectif_developpement noun         development goal
foreign_aid.aide_exterieure noun         foreign aid
emergency_aid.aide_urgence  noun         emergency aid
financial_assistance.aide_financiere noun         financial assistance ; financial aid
poverty_reduction.reduction_pauvrete noun         poverty reduction
nuclear_safety.surete_nucleaire noun         nuclear safety
maritime_safety.securite_maritime noun         maritime safety
safety_standard.norme_securite noun         safety standard
quality_standard.norme_qualite noun         quality standard
property_right.droit_propriete noun         property right
own_resources.ressource_propre noun         own resources:plural
service_provision.prestation_services noun         service provision ; provision of services
late_payment.retard_paiement noun         late payment
mode_of_transport.mode_transport noun         mode of transport
way_of_working.mode_fonctionnement noun         way of working ; mode of operation
mode_of_production.mode_production noun         mode of production
research.travail_recherche  noun         research:mass
developing_world.monde_developpement noun         developing world
developed_world.monde_developpe noun         developed world
emerging_country.pays_emergent noun         emerging country
least_developed_country.pays_moins noun         least developed country
recipient_country.pays_beneficiaire noun         recipient country ; beneficiary country
donor_country.pays_donateur noun         donor country
candidate_country.pays_candidat noun         candidate country
partner_country.pays_partenaire noun         partner country
producer_country.pays_producteur noun         producer country ; producing country
exporting_country.pays_exportateur noun         exporting country
creditor_country.pays_creancier noun         creditor country
debtor_country.pays_debiteur noun         debtor country
transit_country.pays_transit noun         transit country
low_income_country.pays_faible noun         low-income country
middle_income_country.pays_revenu noun         middle-income country
high_income_country.pays_revenu noun         high-income country
trading_partner.partenaire_commercial noun         trading partner cost=8/0 ; trade partner
state_owned_enterprise.entreprise_publique noun         state-owned enterprise ; state-owned company
listed_company.societe_cotee noun         listed company
shell_company.societe_ecran noun         shell company cost=8/0
oil_company.compagnie_petroliere noun         oil company
tech_company.entreprise_technologique_2 noun         tech company cost=8/0 ; technology company
family_business.entreprise_familiale noun         family business
joint_venture.coentreprise  noun         joint venture cost=8/0
rating_agency.agence_notation noun         rating agency cost=8/0 ; credit rating agency
credit_institution.etablissement_credit noun         credit institution
financial_institution.institution_financiere noun         financial institution
business_community.milieu_affaires noun         business community cost=8/0
market_participant.acteur_marche noun         market participant ; market player
economic_actor.acteur_economique noun         economic actor ; economic player
big_business.grande_entreprise noun         big business
working_population.population_active noun         working population
working_poor.travailleur_pauvre noun         working poor:plural
central_banker.banquier_central noun         central banker
business_leader.chef_entreprise noun         business leader cost=8/0
union_leader.dirigeant_syndical noun         union leader
skilled_worker.travailleur_qualifie noun         skilled worker
posted_worker.travailleur_detache noun         posted worker
job_seeker.demandeur_emploi noun         job seeker cost=8/0 ; jobseeker
fund_manager.gestionnaire_fonds noun         fund manager
chief_economist.economiste_chef noun         chief economist
monetary_union.union_monetaire noun         monetary union ; currency union
two_year_high.plus_haut     noun         two-year high
two_year_low.plus_bas       noun         two-year low
two_month_high.plus_haut    noun         two-month high
two_month_low.plus_bas      noun         two-month low
three_year_high.plus_haut   noun         three-year high
three_year_low.plus_bas     noun         three-year low
three_month_high.plus_haut  noun         three-month high
three_month_low.plus_bas    noun         three-month low
four_year_high.plus_haut    noun         four-year high
four_year_low.plus_bas      noun         four-year low
four_month_high.plus_haut   noun         four-month high
four_month_low.plus_bas     noun         four-month low
five_year_high.plus_haut    noun         five-year high
five_year_low.plus_bas      noun         five-year low
five_month_high.plus_haut   noun         five-month high
five_month_low.plus_bas     noun         five-month low
six_year_high.plus_haut     noun         six-year high
six_year_low.plus_bas       noun         six-year low
six_month_high.plus_haut    noun         six-month high
six_month_low.plus_bas      noun         six-month low
seven_year_high.plus_haut   noun         seven-year high
seven_year_low.plus_bas     noun         seven-year low
seven_month_high.plus_haut  noun         seven-month high
seven_month_low.plus_bas    noun         seven-month low
eight_year_high.plus_haut   noun         eight-year high
eight_year_low.plus_bas     noun         eight-year low
eight_month_high.plus_haut  noun         eight-month high
eight_month_low.plus_bas    noun         eight-month low
nine_year_high.plus_haut    noun         nine-year high
nine_year_low.plus_bas      noun         nine-year low
nine_month_high.plus_haut   noun         nine-month high
nine_month_low.plus_bas     noun         nine-month low
ten_year_high.plus_haut     noun         ten-year high
ten_year_low.plus_bas       noun         ten-year low
ten_month_high.plus_haut    noun         ten-month high
ten_month_low.plus_bas      noun         ten-month low
record_high.niveau_record   noun         record high ; all-time high
record_low.plus_bas         noun         record low ; all-time low
