# The vocabulary of business.
sales_revenue.business      noun         chiffre d'affaires:masc:mass:measure
net_income.business         noun         bénéfice* net*:masc:mass:measure ; résultat* net*:masc:mass:measure
operating_profit.business   noun         résultat d'exploitation:masc:measure
cash_flow.business          noun         flux de trésorerie:masc:measure ; trésorerie:fem:measure
working_capital.business    noun         fonds de roulement:masc:mass:measure
share_capital.business      noun         capital* social*:masc:mass:measure
overhead_costs.business     noun         frais* généraux*:masc:plural:measure
shipping_costs.business     noun         frais de port:masc:plural:measure ; frais de livraison:masc:plural:measure
cost_price.business         noun         prix de revient:masc:measure
selling_price.business      noun         prix de vente:masc:measure
security_deposit.business   noun         dépôt de garantie:masc:measure
severance_pay.business      noun         indemnité de licenciement:fem:plural:measure
unemployment_benefit.business noun         allocation* chômage:fem:measure
wealth_tax.business         noun         impôt sur la fortune:masc:measure
inheritance_tax.business    noun         droit de succession:masc:plural:measure
value_added_tax.business    noun         taxe sur la valeur ajoutée:fem:measure
public_spending.business    noun         dépense* publique*:fem:plural:measure
trade_surplus.business      noun         excédent* commercial*:masc:measure
mortgage_loan.business      noun         prêt* immobilier*:masc:measure
break_even_point.business   noun         seuil de rentabilité:masc
value_for_money.business    noun         rapport* qualité-prix:masc:mass
market_capitalization.business noun         capitalisation* boursière*:fem
stock_market.business       noun         marché* boursier*:masc ; Bourse:fem
stock_exchange.business     noun         Bourse:fem ; bourse:fem
housing_market.business     noun         marché* immobilier*:masc
domestic_market.business    noun         marché* intérieur*:masc
trade_war.business          noun         guerre* commerciale*:fem
economy_of_scale.business   noun         économie d'échelle:fem
brand_image.business        noun         image de marque:fem
after_sales_service.business noun         service* après-vente:masc:mass
public_relations.business   noun         relation* publique*:fem:plural
human_resources.business    noun         ressource* humaine*:fem:plural
project_management.business noun         gestion de projet:fem:mass
risk_management.business    noun         gestion des risques:fem:mass
life_insurance.business     noun         assurance* vie:fem:mass
business_day.business       noun         jour* ouvrable*:masc ; jour* ouvré*:masc
initial_public_offering.business noun         introduction en Bourse:fem
job_cut.business            noun         suppression d'emplois:fem
advertising_campaign.business noun         campagne* publicitaire*:fem
trade_show.business         noun         salon* professionnel*:masc
stock_market_crash.business noun         krach* boursier*:masc
economic_downturn.business  noun         ralentissement* économique*:masc
fundraising.business        noun         collecte de fonds:fem:mass ; levée de fonds:fem:mass
crowdfunding.business       noun         financement* participatif*:masc:mass
income_statement.business   noun         compte de résultat:masc
bank_statement.business     noun         relevé* bancaire*:masc ; relevé de compte:masc
expense_report.business     noun         note de frais:fem
business_plan.business      noun         plan d'affaires:masc
fixed_term_contract.business noun         contrat à durée déterminée:masc ; CDD:masc
permanent_contract.business noun         contrat à durée indéterminée:masc ; CDI:masc
supervisory_board.business  noun         conseil de surveillance:masc
works_council.business      noun         comité d'entreprise:masc
limited_liability_company.business noun         société à responsabilité limitée:fem
nonprofit_organization.business noun         organisation à but non lucratif:fem
chief_executive_officer.business noun         directeur* général*:male ; directrice* générale*:female
chief_financial_officer.business noun         directeur* financier*:male ; directrice* financière*:female
senior_executive.business   noun         cadre* supérieur*:masc
certified_accountant.business noun         expert-comptable:masc:plural=experts-comptables
go_public.business          verb         entrer en Bourse:être (agent)
go_on_strike.business       verb         mettre en grève:se (agent) ; faire grève (agent)
go_into_debt.business       verb         endetter:se (agent)
raise_funds.business        verb         lever des fonds (agent) ; collecter des fonds (agent)
do_business.business        verb         faire des affaires (agent theme:avec?)
make_an_appointment.business verb         prendre rendez-vous (agent theme:avec?)
second_hand.business        adjective    d'occasion:invariable
publicly_traded.business    adjective    coté* en Bourse
year_on_year.business       adverb       sur un an:manner
please_find_attached.letter formula      veuillez trouver ci-joint (theme:np) cost=-2/0 ; vous trouverez ci-joint (theme:np) cost=-2/2.5
look_forward_to_reply.letter formula      dans l'attente de votre réponse
yours_sincerely.salutations formula      je vous prie d'agréer mes salutations distinguées ; veuillez agréer mes salutations distinguées ; nous vous prions d'agréer nos salutations distinguées ; veuillez agréer nos salutations distinguées ; je vous prie d'agréer l'expression de mes salutations distinguées
remain_at_disposal.letter   verb         rester à votre disposition:être (agent)
further_information.details noun         renseignement* complémentaire*:masc:plural ; renseignement* complémentaire*:masc:mass cost=0/2
aa_battery.cell             noun         pile* AA:fem
aaa_battery.cell            noun         pile* AAA:fem
